"""Finds the part of a line that raised, and the values that it worked on."""

import ast
from collections.abc import Iterator, Mapping
from itertools import islice
from types import CodeType
from typing import Any, NamedTuple

from ..protocol import FailedExpression
from . import operands
from .tree import covers, own_nodes, source_of

_MOST_EXPRESSIONS, _MOST_OPERANDS = 20, 4
_SIGNS = {
    "Add": "+",
    "Sub": "-",
    "Mult": "*",
    "Div": "/",
    "FloorDiv": "//",
    "Mod": "%",
    "Pow": "**",
    "MatMult": "@",
    "Lt": "<",
    "LtE": "<=",
    "Gt": ">",
    "GtE": ">=",
    "In": "in",
    "NotIn": "in",
}


class _Candidate(NamedTuple):
    # Python gives the position of one of these when it fails.
    nodes: list[ast.expr | ast.stmt]
    kind: Any
    name: str
    operands: list[ast.expr]


def failed(
    scope: ast.AST, line: int, code: CodeType, offset: int, names: Mapping[str, Any]
) -> list[FailedExpression]:
    """Python 3.10 gives no columns, so there every operation of the line is listed, inner ones first."""
    nodes = reversed(list(own_nodes(scope)))
    found = [each for node in nodes for each in _candidates(node) if covers(each.nodes[0], line)]
    found.sort(key=lambda each: (each.nodes[0].end_lineno, each.nodes[0].end_col_offset))
    if hasattr(code, "co_positions"):
        _, last_line, column, last_column = next(islice(code.co_positions(), offset // 2, None))
        found = [each for each in found if _lies_at(each, last_line, column, last_column)]
    return [
        {
            "kind": each.kind,
            "name": each.name,
            "source": source_of(each.nodes[0]),
            "operands": [operands.describe(node, names) for node in each.operands[:_MOST_OPERANDS]],
        }
        for each in found[:_MOST_EXPRESSIONS]
    ]


def _lies_at(found: _Candidate, last_line: int | None, column: int | None, last_column: int | None) -> bool:
    """In a chain of calls over several lines, Python moves the start to the method's own line."""
    return any(
        (node.end_lineno, node.end_col_offset) == (last_line, last_column)
        and (node.col_offset == column or node.lineno != last_line)
        for node in found.nodes
    )


def _sign(operator: ast.AST) -> str:
    return _SIGNS.get(type(operator).__name__, "")


def _candidates(node: ast.AST) -> Iterator[_Candidate]:
    match node:
        case ast.Subscript(value=owner, slice=key):
            yield _Candidate([node], "index", "", [owner, key])
        case ast.Attribute(value=owner, attr=name):
            yield _Candidate([node], "attribute", name, [owner])
        case ast.Call(func=ast.Attribute(value=owner, attr=name), args=arguments):
            yield _Candidate([node], "method", name, [owner, *arguments])
        case ast.Call(func=function, args=arguments):
            yield _Candidate([node], "call", source_of(function), [function, *arguments])
        case ast.BinOp(left=left, op=operator, right=right):
            yield _Candidate([node], "operator", _sign(operator), [left, right])
        case ast.AugAssign(target=left, op=operator, value=right):
            yield _Candidate([node], "operator", f"{_sign(operator)}=", [left, right])
        case ast.Compare(left=first, ops=operators, comparators=others):
            for test, left, right in zip(operators, [first, *others], others, strict=False):
                yield _Candidate([node], "operator", _sign(test), [left, right])
        case ast.For(iter=items):
            yield _Candidate([items, node], "loop", "", [items])
        case ast.ListComp() | ast.SetComp() | ast.DictComp() | ast.GeneratorExp():
            items = node.generators[0].iter
            yield _Candidate([items, node], "loop", "", [items])
