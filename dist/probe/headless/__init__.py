"""Lets `turtle` run without a screen and without tkinter. Nothing more is loaded until it is imported.

This folder uses no other part of the probe, since the programs that a `command` check starts load it too.
"""

import os
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# Called with each turtle screen as it is made.
on_screen: list[Callable[[object], None]] = []


class _TurtleFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, _: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == "turtle" else None
        # A student's own `turtle.py` hides the library's here as it does anywhere.
        if not spec or not spec.loader or os.path.dirname(spec.origin or "") != os.path.dirname(os.__file__):
            return None
        execute = spec.loader.exec_module

        def execute_without_screen(module: ModuleType) -> None:
            import_module(".turtle_module", __name__).load(module, execute, on_screen)

        spec.loader.exec_module = execute_without_screen  # type: ignore[method-assign]
        return spec


def install() -> None:
    sys.meta_path.insert(0, _TurtleFinder())
