"""The variables of one call, as the trace shows them. They are read again after every step."""

from collections.abc import Collection
from types import FrameType
from typing import Any, NamedTuple

from ..protocol import Grid
from ..values import display

ABSENT = object()
WIDTH = 60
_MOST_VARIABLES = 10
_MOST_ROWS, _MOST_COLUMNS, _CELL_WIDTH = 8, 6, 16
_UNCHANGING = (int, float, str, bool, complex, bytes, range, type(None))
_ARRAYS = ("ndarray", "Series", "DataFrame")
# To show an array or a table takes as long as to show so many lists.
_COST_OF_ARRAY = 10
_MOST_KEYS = 50


class Shown(NamedTuple):
    text: str
    grid: Grid | None


def is_array(value: object) -> bool:
    return type(value).__name__ in _ARRAYS and type(value).__module__.startswith(("numpy", "pandas"))


class Offer(NamedTuple):
    """What a value can be asked for. It does not keep the value alive."""

    kind: type
    # The columns of a table, or the texts among the keys of a small dictionary.
    labels: Collection[object]


def offer_of(value: Any) -> Offer:
    if type(value) is dict and len(value) <= _MOST_KEYS:
        return Offer(dict, [key for key in value if type(key) is str])
    return Offer(
        type(value), value.columns if type(value).__name__ == "DataFrame" and is_array(value) else ()
    )


def _texts(values: Any) -> list[str]:
    return [display.show(value, _CELL_WIDTH) for value in values]


def grid_of(value: Any) -> Grid | None:
    """For a small table, a matrix, or a list of rows that are equally long."""
    columns = labels = None
    if is_array(value):
        if not 0 < value.size <= _MOST_ROWS * _MOST_COLUMNS or value.ndim > 2:
            return None
        if type(value).__name__ != "ndarray":
            labels, columns = _texts(value.index), _texts(value.columns if value.ndim == 2 else [value.name])
            value = value.to_numpy(dtype=object).reshape(len(value), -1)
        value = value.tolist()
    elif type(value) not in (list, tuple) or len(value) < 2:
        return None
    if type(value) not in (list, tuple) or len(value) > _MOST_ROWS:
        return None
    widths = {len(row) if type(row) in (list, tuple) else 0 for row in value}
    if len(widths) > 1 or not 0 < max(widths) <= _MOST_COLUMNS:
        return None
    return {
        "columns": columns or _texts(range(max(widths))),
        "labels": labels or _texts(range(len(value))),
        "cells": [_texts(row) for row in value],
    }


def look_up(frame: FrameType, variable: str) -> object:
    name, _, attribute = variable.partition(".")
    code = frame.f_code
    value = frame.f_locals.get(name, ABSENT)
    if value is ABSENT and name not in code.co_varnames + code.co_cellvars + code.co_freevars:
        value = frame.f_globals.get(name, ABSENT)
    return attributes_of(value).get(attribute, ABSENT) if attribute else value


def attributes_of(value: object) -> dict[str, object]:
    try:
        return dict(object.__getattribute__(value, "__dict__"))
    except AttributeError:
        return {}


class Scope:
    """A line can change what it does not name, through a call or another name for the same list."""

    def __init__(self) -> None:
        self.shown: dict[str, Shown] = {}
        # The work since it was last set to 0.
        self.cost = 0
        # The variable that was named last comes last.
        self._values: dict[str, object] = {}

    def follow(self, frame: FrameType, variables: list[str]) -> None:
        """Adds these, and drops those that no line has named for longest."""
        for variable in variables:
            if variable in self._values:
                self._values[variable] = self._values.pop(variable)
            elif (value := look_up(frame, variable)) is not ABSENT:
                self._show(variable, value)
        for variable in list(self._values)[:-_MOST_VARIABLES]:
            self._drop(variable)

    def refresh(self, frame: FrameType) -> None:
        for variable, before in list(self._values.items()):
            if (value := look_up(frame, variable)) is ABSENT:
                self._drop(variable)
            elif value is not before or type(value) not in _UNCHANGING:
                self._show(variable, value)

    def _show(self, variable: str, value: object) -> None:
        self.cost += _COST_OF_ARRAY if is_array(value) else 1
        # To hold an object would keep it from being freed.
        self._values[variable] = value if type(value) in _UNCHANGING else ABSENT
        try:
            grid = grid_of(value)
        except Exception:
            grid = None
        self.shown[variable] = Shown(display.show(value, WIDTH), grid)

    def _drop(self, variable: str) -> None:
        del self._values[variable], self.shown[variable]
