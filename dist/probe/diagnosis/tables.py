"""Parses each table only once, however many trials read it."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from copy import copy
from typing import Any

from ..runtime import imports

_MOST_BYTES = 2**22
_MOST_TABLES = 16
_READERS = {"pandas": ("read_csv", "read_excel"), "numpy": ("loadtxt", "genfromtxt")}

_tables: dict[tuple[object, ...], Any] = {}


def copy_of(table: Any) -> Any:
    """Of an array, a Series or a DataFrame. From version 3 on, pandas copies a column when it is changed."""
    is_lazy = hasattr(table, "iloc") and int(sys.modules["pandas"].__version__.partition(".")[0]) >= 3
    return table.copy(deep=False) if is_lazy else copy(table)


def _content(path: str) -> bytes | None:
    with suppress(OSError), open(path, "rb") as file:
        return file.read() if os.fstat(file.fileno()).st_size <= _MOST_BYTES else None
    return None


def _cached(parse: Callable[..., Any]) -> Callable[..., Any]:
    def cached(*arguments: Any, **options: Any) -> Any:
        path, call = next(iter(arguments), None), repr((arguments, options))
        # The text of a function or another object does not say what it does.
        is_plain = isinstance(path, str | os.PathLike) and "<" not in call
        content = _content(arguments[0]) if is_plain else None
        if content is None:
            return parse(*arguments, **options)
        if (key := (parse, call, content)) not in _tables:
            table = parse(*arguments, **options)
            if not hasattr(table, "shape") or len(_tables) >= _MOST_TABLES:
                return table
            _tables[key] = table
        return copy_of(_tables[key])

    return cached


def _cache_readers_of(library: Any) -> None:
    for name in _READERS[library.__name__]:
        setattr(library, name, _cached(getattr(library, name)))


def cache_readers() -> None:
    for library in _READERS:
        imports.when_imported(library, _cache_readers_of)
