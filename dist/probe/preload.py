"""Imports the heavy libraries before any student code runs, so that no time limit includes them."""

import gc
from contextlib import suppress
from importlib import import_module


def import_all(modules: list[str]) -> None:
    # Importing makes no garbage worth finding, and frozen objects stay shared between forks.
    gc.disable()
    for name in modules:
        # The student's own import will fail in the same way, and that is reported.
        with suppress(Exception):
            import_module(name)
    gc.freeze()
    gc.enable()
