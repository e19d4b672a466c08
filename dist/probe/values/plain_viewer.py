"""The JSON view of Python's own values and of objects, and the limits on every view."""

import numbers
import os
import sys
from collections.abc import (
    Awaitable,
    Callable,
    Container,
    Iterable,
    Iterator,
    Mapping,
    Sequence,
    Set,
    Sized,
    ValuesView,
)
from contextlib import suppress
from types import ModuleType
from typing import Any

from ..protocol import RemarkArguments, Returned, ReturnedUnviewable, ValueNotes
from ..runtime import awaiting, student_code
from .attributes import public_attributes, unseen_attribute
from .keys import key_text
from .library_values import is_a, library_of

_TAG = "\0"
_NOTED = _TAG + "n"
NAN, INFINITY = _TAG + "fNaN", float("inf")
EXACT_FROM = 100_000_000
_MOST_ITEMS, _DEEPEST = 5_000_000, 150
# Text and huge integers count as one item for this many bytes.
_BYTES_PER_ITEM = 32


class Unviewable(Exception):
    def __init__(self, reason: ReturnedUnviewable) -> None:
        self.reason = reason


class Opaque(Unviewable):
    def __init__(self, value: object) -> None:
        library = str(library_of(value))
        super().__init__({"id": "reason/opaque", "args": {"name": type(value).__name__, "library": library}})


def noted(viewed: object, notes: ValueNotes) -> object:
    return [_NOTED, viewed, notes]


def _float(number: float) -> object:
    if -INFINITY < number < INFINITY:
        return number
    return NAN if number != number else _TAG + ("fInfinity" if number > 0 else "f-Infinity")


class PlainViewer:
    def __init__(
        self,
        described: Returned,
        room: int = _MOST_ITEMS,
        is_passive: bool = False,
        units: Sequence[str] = (),
    ) -> None:
        self._units = units
        self._described = described
        self.room = room
        self._is_passive = is_passive
        self._enclosing: set[int] = set()
        self._is_in_own_object = False

    def _spend(self, items: int) -> None:
        self.room -= items
        if self.room < 0:
            raise Unviewable({"id": "reason/endless", "args": {"count": _MOST_ITEMS}})

    def _require_room(self, items: int) -> None:
        if items > self.room:
            self._spend(items)

    @classmethod
    def view_apart(cls, value: object) -> object:
        """With room of its own, and with no notes on the value that is being viewed."""
        return cls({"types": [], "shown": ""}).view(value)

    def view(self, value: Any) -> object:
        kind = type(value)
        if value is None or kind is bool:
            return value
        # Through the base class, so that a subclass cannot pose as another value.
        if issubclass(kind, float):
            return _float(float.__float__(value))
        if issubclass(kind, int):
            return self._integer(int.__int__(value))
        if issubclass(kind, str):
            text = str.__str__(value)
            self._spend(len(text) // _BYTES_PER_ITEM)
            return f"{_TAG}s{text}" if text.startswith(_TAG) else text
        if id(value) in self._enclosing:
            raise Unviewable({"id": "reason/circular", "args": {}})
        if len(self._enclosing) > _DEEPEST:
            raise Unviewable({"id": "reason/deep", "args": {"count": _DEEPEST}})
        self._enclosing.add(id(value))
        try:
            return self._items(value) if kind is list or kind is tuple else self._compound(value)
        finally:
            self._enclosing.remove(id(value))

    def _integer(self, number: int) -> object:
        if -EXACT_FROM < number < EXACT_FROM:
            return number
        self._spend(number.bit_length() // (4 * _BYTES_PER_ITEM))
        # Python refuses to write very long integers in decimal.
        return f"{_TAG}i{number}" if number.bit_length() < 2000 else f"{_TAG}x{number:#x}"

    def _items(self, items: Iterable[Any]) -> list[object]:
        viewed: list[object] = []
        for item in items:
            kind = type(item)
            bound = INFINITY if kind is float else EXACT_FROM if kind is int else 0
            viewed.append(item if bound and -bound < item < bound else self.view(item))
            self.room -= 1
            if self.room < 0:
                self._spend(0)
        return viewed

    def _key(self, key: object, taken: Container[str]) -> str:
        if (name := key if type(key) is str else key_text(key)) in taken:
            raise Unviewable({"id": "reason/same-keys", "args": {"name": repr(name[:40])}})
        self._spend(1 + len(name) // _BYTES_PER_ITEM)
        return name

    def _fields(
        self, pairs: Iterable[tuple[object, object]], view: Callable[[object], object] | None = None
    ) -> object:
        fields: dict[str, object] = {}
        view, has_typed_keys = view or self.view, False
        for key, item in pairs:
            name = self._key(key, fields)
            fields[name] = view(item)
            has_typed_keys = has_typed_keys or not isinstance(key, str)
        return noted(fields, {"hasTypedKeys": True}) if has_typed_keys else fields

    def _compound(self, value: Any) -> object:
        if isinstance(value, Mapping):
            return self._fields(value.items())
        if isinstance(value, numbers.Real) or is_a(value, "decimal", "Decimal"):
            with suppress(ValueError, ArithmeticError):
                if value == int(value):
                    return self._integer(int(value))
            return _float(float(value))
        if isinstance(value, complex):
            return noted(self._fields({"real": value.real, "imag": value.imag}.items()), {"isComplex": True})
        if is_a(value, "datetime", "date", "time"):
            self._described["hasDates"] = True
            return value.isoformat()
        if is_a(value, "datetime", "timedelta"):
            return value.total_seconds()
        if isinstance(value, bytes | bytearray):
            return self.view(value.decode(errors="backslashreplace"))
        if isinstance(value, os.PathLike):
            return self.view(os.fsdecode(value).replace(os.sep, "/"))
        if isinstance(value, Awaitable):
            return self.view(awaiting.result_of(value))
        if isinstance(value, Set) and not hasattr(value, "mapping"):
            return self._items(sorted(value, key=self._set_order))
        if isinstance(value, Sequence | Iterator | Set | ValuesView) or is_a(value, "array", "array"):
            return self._items(value)
        if isinstance(value, type | ModuleType) or (callable(value) and hasattr(value, "__qualname__")):
            kind: RemarkArguments = {} if isinstance(value, type) else {"name": type(value).__name__}
            raise Unviewable({"id": "reason/not-data", "args": kind})
        return self._object(value)

    def _set_order(self, item: Any) -> tuple[int, Any]:
        if isinstance(item, numbers.Real) or is_a(item, "decimal", "Decimal"):
            return (0, item) if item == item else (1, 0)
        if isinstance(item, str):
            return 2, item
        if isinstance(item, tuple | frozenset):
            parts = [self._set_order(part) for part in item]
            return 3, parts if isinstance(item, tuple) else sorted(parts)
        viewed = self.view_apart(item)
        return (0, viewed) if isinstance(viewed, float) else (4, repr(viewed))

    def _object(self, value: object) -> object:
        if self._is_passive:
            if library_of(value) or not getattr(value, "__dict__", None):
                raise Opaque(value)
            return self._fields(vars(value).items())
        was_in_own_object, self._is_in_own_object = self._is_in_own_object, not library_of(value)
        try:
            attributes = public_attributes(value)
            if self._is_in_own_object:
                self._note_private_data(value, attributes, was_in_own_object)
                return self._fields(attributes.items())
            # Properties such as `.T` give new objects without end.
            with suppress(Unviewable, RecursionError):
                # Every such object would equal `{}`. That is harmless only as a part of the student's own.
                if attributes or was_in_own_object:
                    return self._fields(attributes.items())
                if isinstance(value, Sized) and isinstance(value, Iterable):
                    return self._items(value)
            self._spend(0)
            raise Opaque(value)
        finally:
            self._is_in_own_object = was_in_own_object

    def _note_private_data(self, value: object, public: dict[str, object], is_attribute: bool) -> None:
        kind = type(value)
        is_students = student_code.owns_module(sys.modules.get(kind.__module__))
        unseen = unseen_attribute(value, public) if is_students else None
        if unseen:
            self._described.setdefault("privateAttribute", f"{kind.__name__}.{unseen}")
        # As an attribute, an object without data is a tool, such as a lock, and no part of the answer.
        if not public and (unseen or not is_attribute):
            self._described.setdefault("opaqueClass", kind.__name__)
