"""Waits for awaitables, on the notebook's own event loop if there is one."""

import sys
from collections.abc import Awaitable

from . import imports


def result_of(awaitable: Awaitable[object]) -> object:
    with imports.from_libraries():
        import asyncio

    async def wait() -> object:
        return await awaitable

    if helpers := sys.modules.get("IPython.core.async_helpers"):
        return helpers.get_asyncio_loop().run_until_complete(wait())
    return asyncio.new_event_loop().run_until_complete(wait())
