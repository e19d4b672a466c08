"""Writes values as Python literals, and writes those into a check's expression."""

import ast
import math
import re
from collections.abc import Iterator
from typing import Any

from ..syntax import with_replaced

_BRACKETS: dict[type, str] = {list: "[{}]", tuple: "({})", set: "{{{}}}", frozenset: "frozenset({{{}}})"}
_OWN_SCOPES = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_DELIMITED = (ast.Call, ast.keyword, ast.List, ast.Tuple, ast.Set, ast.Dict, ast.Expression, ast.Compare)


class NoLiteral(Exception):
    """Its argument is the name of the class."""


def literal(value: Any) -> str:
    kind = type(value)
    if kind is float and not math.isfinite(value):
        return f"float('{value}')"
    if kind is complex:
        return f"complex({literal(value.real)}, {literal(value.imag)})"
    if value is None or kind in (bool, int, float, str, bytes):
        return repr(value)
    if kind is dict:
        return "{" + ", ".join(f"{literal(key)}: {literal(item)}" for key, item in value.items()) + "}"
    if kind not in _BRACKETS:
        raise NoLiteral(kind.__name__)
    items = [literal(item) for item in value]
    if kind in (set, frozenset):
        if not items:
            return f"{kind.__name__}()"
        items.sort(key=lambda item: (len(item), item))
    return _BRACKETS[kind].format(", ".join(items) + ("," if kind is tuple and len(items) == 1 else ""))


def parts_of(value: Any) -> Iterator[Any]:
    """The value and everything in it."""
    yield value
    if isinstance(value, dict):
        value = [*value, *value.values()]
    if type(value) in _BRACKETS:
        for item in value:
            yield from parts_of(item)


def size_of(values: list[Any]) -> tuple[Any, ...]:
    """Orders inputs as a reader would: by the number of items, then of digits, then by amount."""
    parts = list(parts_of(values))
    text = literal(values)
    count = sum(1 + len(part) if isinstance(part, str | bytes) else 1 for part in parts)
    amount = sum(min(abs(part), 1e300) for part in parts if isinstance(part, int | float) and part == part)
    return count, len(ascii(text).replace("-", "")), amount, text.count("-"), text


def _has_identity(value: Any) -> bool:
    """Whether two copies of its literal would behave differently from one shared value."""
    return any(isinstance(part, list | dict | set) or part != part for part in parts_of(value))


class Template:
    """A check's `setup` and expression, into which inputs are written where that keeps their meaning."""

    def __init__(self, expression: str, setup: str = "") -> None:
        self._source = expression
        tree = ast.parse(expression, mode="eval")
        self._parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
        self._uses = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
        self._in_setup = set(re.findall(r"\w+", setup))
        self._parameters = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}

    def _ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self._parents:
            node = self._parents[node]
            yield node

    def _can_replace(self, use: ast.Name, value: Any) -> bool:
        parent = self._parents[use]
        if isinstance(parent, ast.Compare) and any(isinstance(op, ast.Is | ast.IsNot) for op in parent.ops):
            return False
        barred = (ast.JoinedStr, *_OWN_SCOPES) if _has_identity(value) else ast.JoinedStr
        return isinstance(use.ctx, ast.Load) and not any(isinstance(n, barred) for n in self._ancestors(use))

    def fill(self, values: dict[str, Any]) -> dict[str, Any]:
        """An `Input`, as the recorded file holds it."""
        given: dict[str, str] = {}
        changes: dict[ast.expr, str] = {}
        for name, value in values.items():
            text = literal(value)
            uses = [use for use in self._uses if use.id == name]
            is_shared = name in self._in_setup or (len(uses) > 1 and _has_identity(value))
            is_rebound = bool(uses) and name in self._parameters
            if is_shared or is_rebound or not all(self._can_replace(use, value) for use in uses):
                given[name] = text
                continue
            for use in uses:
                parent = self._parents[use]
                is_number = text[0] == "-" or (text[0].isdigit() and isinstance(parent, ast.Attribute))
                changes[use] = f"({text})" if is_number and not isinstance(parent, _DELIMITED) else text
        return {"call": with_replaced(self._source, changes), **({"given": given} if given else {})}
