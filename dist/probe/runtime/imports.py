"""Keeps the probe's imports and the student's apart, and adjusts libraries as they are imported."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import reduce, wraps
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

from . import student_code

Adjustment = Callable[[ModuleType], object]

# What CPython has loaded before any script starts; a student's file cannot hide these.
startup_modules: set[str] = set()

_LIBRARY_PATH = list(sys.path)
_student_names: set[str] = set()
_adjustments: dict[str, list[Adjustment]] = {}


def modules_in(folder: str) -> set[str]:
    names = os.listdir(folder)
    packages = {name for name in names if os.path.isfile(os.path.join(folder, name, "__init__.py"))}
    return packages | {name.removesuffix(".py") for name in names if name.endswith(".py")}


def put_first(*folders: str) -> None:
    """Makes imports resolve as in a new interpreter that has these folders first on its path."""
    sys.path[:0] = folders
    names = {name for folder in folders for name in modules_in(folder)}
    names -= {*startup_modules, *sys.builtin_module_names}
    _student_names.update(names)
    for name in _loaded_under(names):
        del sys.modules[name]


def _loaded_under(packages: set[str]) -> list[str]:
    loaded = packages & sys.modules.keys()
    return [name for name in sys.modules if name.partition(".")[0] in loaded] if loaded else []


@contextmanager
def from_libraries() -> Iterator[None]:
    """Inside, `import random` means the library even if the student has a `random.py`."""
    path = sys.path[:]
    names = [name for name in _loaded_under(_student_names) if student_code.owns_module(sys.modules[name])]
    students = {name: sys.modules.pop(name) for name in names}
    sys.path[:] = _LIBRARY_PATH
    try:
        yield
    finally:
        sys.path[:] = path
        sys.modules.update(students)


def is_library(name: str) -> bool:
    return name in sys.stdlib_module_names or PathFinder.find_spec(name, _LIBRARY_PATH) is not None


def when_imported(name: str, adjust: Adjustment) -> None:
    """Adjusts a library module now if it is loaded, and otherwise once it is. It imports nothing."""
    if name in sys.modules and not student_code.owns_module(sys.modules[name]):
        adjust(sys.modules[name])
    if not _adjustments:
        sys.meta_path.insert(0, _AdjustingFinder())
    _adjustments.setdefault(name, []).append(adjust)


class _AdjustingFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, _: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name in _adjustments else None
        if spec is None or spec.loader is None or student_code.owns(spec.origin or ""):
            return None
        execute = spec.loader.exec_module

        def execute_and_adjust(module: ModuleType) -> None:
            execute(module)
            for adjust in _adjustments[name]:
                adjust(module)

        spec.loader.exec_module = execute_and_adjust  # type: ignore[method-assign]
        return spec


def around(owner: object, name: str) -> Callable[[Callable[..., object]], None]:
    """Replaces a library's function with the decorated one, which gets the original as its first argument."""
    original = getattr(owner, name)

    def replace(wrapper: Callable[..., object]) -> None:
        setattr(owner, name, wraps(original)(lambda *args, **options: wrapper(original, *args, **options)))

    return replace


def wrap(module: str, path: str, wrapper: Callable[..., object]) -> None:
    """`around` for a path such as `Axes.hist`, once its module is imported. Some releases may lack it."""
    *owners, name = path.split(".")

    def adjust(loaded: ModuleType) -> None:
        with suppress(AttributeError):
            around(reduce(getattr, owners, loaded), name)(wrapper)

    when_imported(module, adjust)
