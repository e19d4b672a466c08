"""Reads and changes the instructor's Python without running it."""

import ast
from typing import Any

from probe.source.magics import without_magics

NO_LITERAL = object()


def parse(source: str) -> ast.Module:
    return ast.parse(without_magics(source))


def parse_or_nothing(source: str) -> ast.Module:
    try:
        return parse(source)
    except (SyntaxError, ValueError):
        return ast.Module([], [])


def literal_of(node: ast.expr) -> Any:
    try:
        return ast.literal_eval(node)
    except (ValueError, TypeError):
        return NO_LITERAL


def has_only_literals(call: ast.Call) -> bool:
    return all(literal_of(each) is not NO_LITERAL for each in [*call.args, *(k.value for k in call.keywords)])


def with_replaced(source: str, texts: dict[ast.expr, str]) -> str:
    """`source` with another text in the place of each of these nodes."""
    result = source.encode()
    lines = result.splitlines(keepends=True)
    for node in sorted(texts, key=lambda node: (node.lineno, node.col_offset), reverse=True):
        start = sum(map(len, lines[: node.lineno - 1])) + node.col_offset
        end = sum(map(len, lines[: (node.end_lineno or node.lineno) - 1])) + (node.end_col_offset or 0)
        result = result[:start] + texts[node].encode() + result[end:]
    return result.decode()
