"""Gives the Python programs that a `command` check starts the probe's own seed and import path."""

import os
import random
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType


class _NumpySeeder:
    def __init__(self, seed: int) -> None:
        self._seed = seed

    def find_spec(self, name: str, path: Sequence[str] | None, _: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == "numpy.random" else None
        if spec and spec.loader:
            execute = spec.loader.exec_module

            def execute_and_seed(module: ModuleType) -> None:
                execute(module)
                module.seed(self._seed)

            spec.loader.exec_module = execute_and_seed  # type: ignore[method-assign]
        return spec


# Taken out, so that a pool's workers do not all draw the same numbers.
if (_seed := os.environ.pop("EXERCISE_CHECKER_SEED", None)) is not None:
    random.seed(int(_seed))
    sys.meta_path.insert(0, _NumpySeeder(int(_seed)))
if _sources := os.environ.get("EXERCISE_CHECKER_SOURCES"):
    sys.path.append(_sources)
