"""Finds the syntax on a line of the student's code, and the values that its names hold."""

import ast
import linecache
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from types import FrameType

_parents: dict[ast.AST, ast.AST] = {}


@cache
def _nodes_by_line(filename: str) -> dict[int, list[ast.AST]]:
    lines = defaultdict(list)
    with suppress(SyntaxError, ValueError, RecursionError):
        for node in ast.walk(ast.parse("".join(linecache.getlines(filename)))):
            _parents.update(dict.fromkeys(ast.iter_child_nodes(node), node))
            lines[getattr(node, "lineno", 0)].append(node)
    return lines


def nodes_on(filename: str, line: int) -> list[ast.AST]:
    return _nodes_by_line(filename).get(line, [])


def ancestors(node: ast.AST) -> Iterator[ast.AST]:
    """Nearest first, up to and including the function that the node is in."""
    while not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda) and node in _parents:
        node = _parents[node]
        yield node


def value_of(node: ast.AST, frame: FrameType) -> object:
    """What `name` or `name.attribute` holds, if that can be told without running any code."""
    if isinstance(node, ast.Name):
        return frame.f_locals.get(node.id, frame.f_globals.get(node.id))
    if isinstance(node, ast.Attribute):
        with suppress(AttributeError):
            return object.__getattribute__(value_of(node.value, frame), "__dict__").get(node.attr)
    return None


def called_name(node: ast.AST) -> str | None:
    """`f` for both `f(...)` and `x.f(...)`."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", None)


def is_same(one: ast.AST, other: ast.AST) -> bool:
    return ast.unparse(one) == ast.unparse(other)
