"""Gives every run the same files, and parses each table only once."""

import builtins
import io
import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..runtime import imports, student_code

_MOST_BYTES = 2**22
_MOST_TABLES = 16
_READERS = {"pandas": ("read_csv", "read_excel"), "numpy": ("loadtxt", "genfromtxt")}

_open = open
# What each file held before this run first opened it for writing.
_before: dict[str, bytes | None] = {}
_tables: dict[tuple[object, ...], Any] = {}


def read(path: str) -> bytes | None:
    """A file that is too large is cut."""
    with suppress(OSError), _open(os.path.join(student_code.root(), path), "rb") as file:
        return file.read(min(os.fstat(file.fileno()).st_size, _MOST_BYTES + 1))
    return None


def put_back(path: str, content: bytes | None) -> None:
    path = os.path.join(student_code.root(), path)
    with suppress(OSError):
        if content is None:
            os.remove(path)
        elif len(content) <= _MOST_BYTES:
            with _open(path, "wb") as file:
                file.write(content)


def undo_writes() -> None:
    """An edit can open the input for writing, which would spoil every later run."""
    while _before:
        put_back(*_before.popitem())


def _watched_open(file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
    if isinstance(file, str | os.PathLike) and str(mode).strip("rbt"):
        path = os.path.abspath(os.fsdecode(file))
        if student_code.owns(path) and path not in _before:
            _before[path] = read(path)
    return _open(file, mode, *arguments, **options)


def _cached(parse: Callable[..., Any]) -> Callable[..., Any]:
    def cached(*arguments: Any, **options: Any) -> Any:
        path, call = next(iter(arguments), None), repr((arguments, options))
        # The text of a function or another object does not say what it does.
        is_plain = isinstance(path, str | os.PathLike) and "<" not in call
        content = read(os.path.abspath(arguments[0])) if is_plain else None
        if content is None or len(content) > _MOST_BYTES:
            return parse(*arguments, **options)
        if (key := (parse, call, content)) not in _tables:
            table = parse(*arguments, **options)
            if not hasattr(table, "shape") or len(_tables) >= _MOST_TABLES:
                return table
            _tables[key] = table
        return _tables[key].copy()

    return cached


def _cache_readers(library: Any) -> None:
    for name in _READERS[library.__name__]:
        setattr(library, name, _cached(getattr(library, name)))


def watch() -> None:
    vars(builtins)["open"] = vars(io)["open"] = _watched_open
    for library in _READERS:
        imports.when_imported(library, _cache_readers)
