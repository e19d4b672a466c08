"""Finds everything that a check can reach, and notices afterwards whether any of it has changed.

It knows only plain data, the student's own code and a few libraries without state. A check that reaches
anything else gets a fork of its own. Code that is written to get past this can only disturb its own checks.
"""

import builtins
import dis
import gc
import sys
from collections import deque
from functools import cache, cached_property
from types import BuiltinFunctionType, CellType, CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from ..runtime import student_code

_MOST_OBJECTS = 2000
_IMMUTABLE = {int, float, complex, str, bytes, bool, range, type(None), type(...)}
# All of their state is in the objects that they refer to.
_CONTAINERS = {list, tuple, set, frozenset, deque, CellType, MethodType}
_CONTAINERS |= {property, classmethod, staticmethod}
_STATELESS_NAMES = """abc bisect _bisect cmath collections copy dataclasses datetime fractions functools
    _functools heapq _heapq itertools math operator _operator re statistics string typing"""
_NAMES_WITH_EFFECTS = """print input open exec eval compile globals locals vars dir id hash breakpoint help
    exit quit display get_ipython __import__ __builtins__ __globals__ __subclasses__ __del__ samples"""
_STATELESS_MODULES, _WITH_EFFECTS = set(_STATELESS_NAMES.split()), set(_NAMES_WITH_EFFECTS.split())
_REAL_BUILTINS = dict(vars(builtins))


class Unknown(Exception):
    """The check reaches something whose state cannot be compared."""


@cache
def _names_used(code: CodeType) -> tuple[frozenset[str], frozenset[str]]:
    """The globals that it reads, and the modules that it imports, in its inner functions too."""
    steps = list(dis.get_instructions(code))
    read = {
        step.argval
        for step in steps
        if step.opname in ("LOAD_GLOBAL", "LOAD_NAME", "LOAD_FROM_DICT_OR_GLOBALS")
    }
    imported = {step.argval for step in steps if step.opname == "IMPORT_NAME"}
    if _WITH_EFFECTS & (
        read | {name for name in code.co_names if name.startswith("__") or name == "samples"}
    ):
        raise Unknown
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            inner = _names_used(constant)
            read, imported = read | inner[0], imported | inner[1]
    return frozenset(read), frozenset(imported)


def sets_attributes(code: CodeType) -> bool:
    inner = (constant for constant in code.co_consts if isinstance(constant, CodeType))
    return (
        not {"setattr", "delattr"}.isdisjoint(code.co_names)
        or any(step.opname in ("STORE_ATTR", "DELETE_ATTR") for step in dis.get_instructions(code))
        or any(map(sets_attributes, inner))
    )


def _is_stateless(module: object) -> bool:
    return module in _STATELESS_MODULES and not student_code.owns_module(sys.modules.get(str(module)))


def values_used(code: CodeType, names: dict[str, Any]) -> list[object]:
    read, imported = _names_used(code)
    if not all(_is_stateless(module) and module in sys.modules for module in imported):
        raise Unknown
    if any(vars(builtins).get(name) is not _REAL_BUILTINS.get(name) for name in read):
        raise Unknown
    return [*(names[name] for name in read if name in names), *(sys.modules[name] for name in imported)]


def _is_students(kind: type) -> bool:
    return student_code.owns_module(sys.modules.get(kind.__module__))


def _class_members(kind: type) -> list[object]:
    """Without what Python and `dataclass` keep there for themselves."""
    if "__del__" in vars(kind) or not (type(kind) is type or type(kind).__name__ == "ABCMeta"):
        raise Unknown
    return [
        member
        for name, member in vars(kind).items()
        if not (name.startswith("__") or name == "_abc_impl" or type(member).__name__.endswith("descriptor"))
        or type(member) in (property, classmethod, staticmethod)
        or (type(member) is FunctionType and student_code.owns(member.__code__.co_filename))
        or (name == "__init__" and type(member) is FunctionType)
    ]


def _parts(value: Any) -> list[object]:
    """What it refers to. That is also all that can change in it."""
    kind = type(value)
    if kind in _CONTAINERS:
        return gc.get_referents(value)
    if kind is dict:
        return [*value, *value.values()]
    if kind is cached_property:
        return [value.func]
    if kind is FunctionType and (
        student_code.owns(value.__code__.co_filename) or value.__code__.co_filename == "<string>"
    ):
        own = [value.__defaults__, value.__kwdefaults__, value.__closure__, vars(value)]
        return [*own, *values_used(value.__code__, value.__globals__)]
    if issubclass(kind, type) and _is_students(value):
        return [*value.__bases__, *vars(value), *_class_members(value)]
    if _is_students(kind) and all(
        base is object or _is_students(base) or base.__name__ == "ABC" for base in kind.__mro__
    ):
        if "__slots__" not in dir(kind) or kind.__slots__ == ():
            return [kind, object.__getattribute__(value, "__dict__")]
    elif kind is ModuleType and _is_stateless(value.__name__):
        return []
    elif kind in (FunctionType, BuiltinFunctionType) or issubclass(kind, type):
        name = value.__name__
        is_plain_builtin = _REAL_BUILTINS.get(name) is value and name not in _WITH_EFFECTS
        if is_plain_builtin or _is_stateless(value.__module__):
            return []
    raise Unknown


def _namespace_of(value: Any) -> dict[str, Any] | None:
    """Where it can bind a name that it never reads, so that `_parts` does not lead there."""
    if type(value) is FunctionType and student_code.owns(value.__code__.co_filename):
        return value.__globals__
    return vars(value) if type(value) is ModuleType else None


class Reach:
    def __init__(self, roots: list[object], names: dict[str, Any]) -> None:
        self._before: dict[int, tuple[object, list[object]]] = {}
        namespaces = {id(names): names}
        waiting = list(roots)
        for value in waiting:
            if type(value) not in _IMMUTABLE and id(value) not in self._before:
                parts = _parts(value)
                self._before[id(value)] = value, parts
                waiting += parts
                if len(waiting) > _MOST_OBJECTS:
                    raise Unknown
                if namespace := _namespace_of(value):
                    namespaces[id(namespace)] = namespace
        self._before.update({key: (each, _parts(each)) for key, each in namespaces.items()})

    def is_unchanged(self) -> bool:
        try:
            return all(_are_same(parts, _parts(value)) for value, parts in self._before.values())
        except Unknown:
            return False


def _are_same(before: list[object], after: list[object]) -> bool:
    return list(map(id, before)) == list(map(id, after))
