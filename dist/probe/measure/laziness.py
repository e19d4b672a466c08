"""Finishes the work that a lazy result has postponed, and keeps none of what it gives."""

from collections import deque
from collections.abc import Awaitable, Collection, Iterable, Iterator, Mapping, Sequence, Set
from itertools import islice
from types import FunctionType
from typing import Any

from ..runtime import awaiting, student_code

_DEEPEST, _MOST_LOOKED_AT = 4, 8
_FINISHED = frozenset((int, float, str, bool, bytes, type(None), range, set, frozenset))
_discard = deque[object](maxlen=0).extend


def _parts(value: Any) -> Collection[object]:
    if isinstance(value, dict):
        return dict.values(value)
    return value if isinstance(value, list | tuple | deque) else ()


def _is_computed(value: object) -> bool:
    """A collection that the student wrote may calculate each item as it is asked for."""
    methods = (getattr(type(value), name, None) for name in ("__iter__", "__getitem__"))
    return isinstance(value, Sequence | Mapping | Set) and any(
        isinstance(method, FunctionType) and student_code.owns(method.__code__.co_filename)
        for method in methods
    )


def is_lazy(value: object, depth: int = _DEEPEST) -> bool:
    """A container is judged by its first items, so that looking costs next to nothing."""
    if type(value) in _FINISHED or depth == 0:
        return False
    if parts := _parts(value):
        return any(is_lazy(part, depth - 1) for part in islice(parts, _MOST_LOOKED_AT))
    return isinstance(value, Iterator | Awaitable) or _is_computed(value)


def consume(value: Any) -> None:
    """For a value that `is_lazy`."""
    if isinstance(value, Awaitable):
        items: Iterable[object] = (awaiting.result_of(value),)
    else:
        items = _parts(value) or (value.values() if isinstance(value, Mapping) else value)
    rest = iter(items)
    found = False
    for item in islice(rest, _MOST_LOOKED_AT):
        if is_lazy(item):
            found = True
            consume(item)
        del item
    _discard(map(consume, filter(is_lazy, rest)) if found else rest)
