"""Finds lines that are certain to copy a whole sequence in order to extend it."""

import ast
from types import FrameType
from typing import Any

from .syntax import called_name, is_same, nodes_on, value_of

_JOINERS = ("append", "concatenate", "vstack", "hstack", "concat")
_TYPES = ("list", "ndarray", "DataFrame", "Series")
_LIBRARIES = ("builtins", "numpy", "pandas")


def _is_from_library(value: object) -> bool:
    """A student's own `append` may well leave room, and copy nothing."""
    return str(getattr(value, "__module__", "")).partition(".")[0] in _LIBRARIES


def extended(node: ast.AST, frame: FrameType) -> ast.AST | None:
    """The `x` of `x = x + [...]`, `x = np.append(x, ...)` or `x = pd.concat([x, ...])`."""
    parts: list[ast.expr] = []
    match node:
        case ast.Assign([target], ast.BinOp(left, ast.Add(), right)):
            parts = [left] if isinstance(right, ast.List) else [right] if isinstance(left, ast.List) else []
            # To an array, this adds numbers.
            if type(value_of(target, frame)) is not list:
                return None
        case ast.Assign([target], ast.Call(function, [first, *_]) as call) if called_name(call) in _JOINERS:
            if _is_from_library(value_of(function, frame)):
                parts = getattr(first, "elts", [first])
    return next((part for part in parts if is_same(target, part)), None)


def always_extended(frame: FrameType) -> ast.AST | None:
    """What the running line extends every time, which `if full: x = ...` does not."""
    nodes = nodes_on(frame.f_code.co_filename, frame.f_lineno)
    statements = [node for node in nodes if isinstance(node, ast.stmt)]
    return extended(statements[0], frame) if len(statements) == 1 else None


def length(subject: ast.AST, frame: FrameType) -> int:
    value: Any = value_of(subject, frame)
    is_known = type(value).__name__ in _TYPES and _is_from_library(type(value))
    return len(value) if is_known and getattr(value, "shape", None) != () else 0
