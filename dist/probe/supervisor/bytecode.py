"""Caches the bytecode of the probe's optional parts. The confined process cannot write it."""

import os
from functools import cache
from importlib.util import cache_from_source

from ..protocol import HANDLERS

_PROBE = os.path.dirname(os.path.dirname(__file__))


def _is_current(source: str) -> bool:
    try:
        return os.path.getmtime(cache_from_source(source)) >= os.path.getmtime(source)
    except OSError:
        return False


@cache
def cache_for(op: str) -> None:
    module = HANDLERS[op][0].split(".")
    if _is_current(os.path.join(_PROBE, *module) + ".py") or not os.access(_PROBE, os.W_OK):
        return
    import compileall

    compileall.compile_dir(os.path.join(_PROBE, module[0]), quiet=2)
