"""Shows a value briefly. A student's `__repr__` is never called: it may be broken, slow or have effects."""

import sys
from collections import deque
from collections.abc import Iterable
from itertools import islice
from types import BuiltinFunctionType, FunctionType, MethodType, ModuleType
from typing import Any

from ..runtime import student_code

_MOST_ITEMS, _DEEPEST = 6, 3
_BRACKETS: dict[Any, str] = {list: "[]", tuple: "()", set: "{}", frozenset: "{}", deque: "[]"}
_PLAIN = (bool, float, complex, range, type(None), type(...))
_PLAIN_MODULES = ("datetime", "decimal", "fractions", "pathlib", "pandas._libs")


def show(value: object, most: int = 80) -> str:
    try:
        text = student_code.without_root(_show(value, _DEEPEST, most))
    except Exception:
        text = f"<{type(value).__name__}>"
    return text if len(text) <= most else text[: most - 1] + "…"


def _show(value: Any, depth: int, most: int) -> str:
    kind = type(value)
    if kind is int:
        return repr(value) if value.bit_length() < 2000 else f"<int bit_length={value.bit_length()}>"
    if kind in (str, bytes, bytearray):
        return repr(value[:most])
    if kind in _PLAIN or kind.__module__.startswith(_PLAIN_MODULES):
        return repr(value)
    if issubclass(kind, type | ModuleType):
        return f"<{'module' if issubclass(kind, ModuleType) else 'class'} {value.__name__}>"
    if kind in (FunctionType, BuiltinFunctionType, MethodType):
        return f"<{'method' if kind is MethodType else 'function'} {value.__name__}>"
    if depth == 0:
        return "…"
    if issubclass(kind, dict):
        pairs = (f"{_show(k, depth - 1, most)}: {_show(v, depth - 1, most)}" for k, v in dict.items(value))
        return f"{{{_joined(pairs)}}}"
    for base, brackets in _BRACKETS.items():
        if issubclass(kind, base):
            items = _joined(_show(item, depth - 1, most) for item in base.__iter__(value))
            if base is tuple and tuple.__len__(value) == 1:
                items += ","
            return f"{brackets[0]}{items}{brackets[1]}" if items or brackets != "{}" else "set()"
    return _show_scientific(value, depth, most) or _show_object(value, depth, most)


def _joined(parts: Iterable[str]) -> str:
    first = list(islice(parts, _MOST_ITEMS + 1))
    return ", ".join(first if len(first) <= _MOST_ITEMS else [*first[:-1], "…"])


def _show_scientific(value: Any, depth: int, most: int) -> str | None:
    kind = type(value)
    if kind.__module__.startswith("pandas") and hasattr(kind, "shape"):
        if kind.__name__ == "DataFrame":
            return f"<DataFrame shape={value.shape} columns={_show(list(value.columns[:7]), 1, most)}>"
        return f"{kind.__name__}({_show(list(islice(value, 7)), depth, most)})"
    if kind.__module__.startswith("sympy") and getattr(value, "is_scalar", False):
        parts = islice(sys.modules["sympy"].preorder_traversal(value), most)
        return str(value) if len(list(parts)) < most else None
    if kind.__module__.startswith("numpy"):
        numpy = sys.modules["numpy"]
        if isinstance(value, numpy.generic):
            return repr(str(value)) if isinstance(value, str) else str(value)
        if isinstance(value, numpy.ndarray):
            if value.ndim > 1 and value.size > 12:
                return f"<array shape={value.shape}>"
            return f"array({_show((value[:7] if value.ndim == 1 else value).tolist(), depth, most)})"
    return None


def _show_object(value: object, depth: int, most: int) -> str:
    kind = type(value)
    if isinstance(value, BaseException):
        return f"{kind.__name__}({_joined(_show(item, depth - 1, most) for item in value.args)})"
    if not student_code.owns_module(sys.modules.get(kind.__module__)):
        return f"<{kind.__name__}>"
    attributes = object.__getattribute__(value, "__dict__").items()
    return (
        f"{kind.__name__}({_joined(f'{name}={_show(item, depth - 1, most)}' for name, item in attributes)})"
    )
