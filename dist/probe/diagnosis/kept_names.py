"""Keeps a notebook's names between two cells, so that later trials need not run the cells above."""

import math
import os
import sys
from contextlib import suppress
from copy import deepcopy
from types import BuiltinFunctionType, FunctionType, ModuleType
from typing import Any, NamedTuple

from ..operations import dispatch, evaluation
from ..plots import register
from ..protocol import Request
from ..runtime import seeding, streams, student_code
from . import rewind, tables

_ATOMS = (type(None), bool, int, float, complex, str, bytes, range, ModuleType, BuiltinFunctionType)
_TABLES = ("DataFrame", "Series")
_MOST_ITEMS, _MOST_ARRAY_ITEMS = 5000, 2_000_000


class _CannotCopy(Exception):
    """The cells run again instead."""


class _Copier:
    """Copies only what it knows to copy faithfully and quickly. Two names of one list still share it."""

    def __init__(self) -> None:
        self._copies: dict[int, Any] = {}
        self._buffers: set[int] = set()
        self._items = self._array_items = 0

    def copy(self, value: Any) -> Any:
        self._items += 1
        if self._items > _MOST_ITEMS:
            raise _CannotCopy
        if type(value) in _ATOMS:
            return value
        if id(value) not in self._copies:
            self._copies[id(value)] = self._new_copy(value)
        return self._copies[id(value)]

    def _new_copy(self, value: Any) -> Any:
        kind = type(value)
        library = kind.__module__.partition(".")[0]
        if kind in (list, tuple, set):
            return kind(map(self.copy, value))
        if kind is dict:
            return {self.copy(key): self.copy(item) for key, item in value.items()}
        if kind is FunctionType and student_code.owns(value.__code__.co_filename):
            defaults = [*(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values()]
            if not value.__closure__ and not vars(value) and all(type(each) in _ATOMS for each in defaults):
                return value
        elif kind is FunctionType or (isinstance(value, type) and value.__module__ != "__main__"):
            return value
        elif library == "pandas" and kind.__name__ in _TABLES:
            return self._copy_of_array(value)
        elif library == "numpy" and kind.__name__ == "ndarray" and not value.dtype.hasobject:
            # Views of one array would no longer share their numbers.
            if (buffer := id(value if value.base is None else value.base)) not in self._buffers:
                self._buffers.add(buffer)
                return self._copy_of_array(value)
        elif library in ("numpy", "datetime", "pathlib") and not hasattr(value, "__len__"):
            return deepcopy(value)
        raise _CannotCopy

    def _copy_of_array(self, value: Any) -> Any:
        self._array_items += math.prod(value.shape)
        if self._array_items > _MOST_ARRAY_ITEMS:
            raise _CannotCopy
        return tables.copy_of(value)


class _Kept(NamedTuple):
    opening: Request
    names: dict[str, Any]
    random_states: object
    folder: str
    path: list[str]


_kept: dict[int, _Kept] = {}


def keep(slot: int, opening: Request) -> bool:
    """Returns whether the names hold all that the cells did, and could be copied."""
    shell = sys.modules["IPython"].get_ipython()
    with suppress(_CannotCopy, RecursionError):
        if not register.drawings and not rewind.students_modules():
            names = _Copier().copy(shell.students_names())
            _kept[slot] = _Kept(opening, names, seeding.states(), os.getcwd(), sys.path[:])
            return True
    return False


def resume(slot: int) -> Request:
    """Opens the notebook again with these names, and returns the request that opens it."""
    opening, names, random_states, folder, path = _kept[slot]
    dispatch.perform(opening)
    # What the task's own Python prints as the notebook opens belongs to no step.
    streams.mark("clear")
    sys.path[:] = path
    evaluation.names.update(_Copier().copy(names))
    seeding.set_states(random_states)
    os.chdir(folder)
    return opening
