"""Lists the ways in which a function can give `None`, from its syntax alone."""

import ast
from typing import Literal

from ..protocol import NoneSource
from ..runtime import student_code
from .tree import Function, call_without_result, source_of

_GIVE_VALUES = {
    *("len", "abs", "min", "max", "sum", "round", "sorted", "int", "float", "str", "bool"),
    *("list", "tuple", "set", "dict", "index", "count", "join", "copy", "format"),
}


def none_sources(filename: str, function: Function, nodes: list[ast.AST]) -> list[NoneSource]:
    """`nodes` are the function's own. A returned variable counts by what is assigned to it."""
    returns = [node for node in nodes if isinstance(node, ast.Return)]
    returned = {node.value.id for node in returns if isinstance(node.value, ast.Name)}
    assignments = [
        node
        for node in nodes
        if isinstance(node, ast.Assign) and any(getattr(each, "id", "") in returned for each in node.targets)
    ]
    sources: list[NoneSource] = []
    if _can_finish(function.body):
        sources.append({"kind": "end", "place": student_code.place(filename, function.lineno)})
    givers: list[ast.Return | ast.Assign] = [*returns, *assignments]
    for node in givers:
        if kind := _kind_of(node, function.name):
            sources.append({"kind": kind, "place": student_code.place(filename, node.lineno)})
            if call := call_without_result(node.value):
                sources[-1]["noneFrom"] = call
    return sources


def _kind_of(
    node: ast.Return | ast.Assign, own_name: str
) -> Literal["return", "variable", "call", "unknown"] | None:
    value = node.value
    if value is None or (isinstance(value, ast.Constant) and value.value is None):
        return "return" if isinstance(node, ast.Return) else "variable"
    if call_without_result(value):
        return "call"
    return "unknown" if _may_be_none(value, own_name) else None


def _may_be_none(value: ast.expr, own_name: str) -> bool:
    if isinstance(value, ast.Call):
        return source_of(value.func).rpartition(".")[2] not in {*_GIVE_VALUES, own_name}
    return isinstance(value, ast.Attribute | ast.IfExp | ast.BoolOp | ast.Await)


def _can_finish(block: list[ast.stmt]) -> bool:
    return all(map(_can_be_passed, block))


def _can_be_passed(statement: ast.stmt) -> bool:
    match statement:
        case ast.Return() | ast.Raise():
            return False
        case ast.If(body=body, orelse=otherwise):
            return _can_finish(body) or _can_finish(otherwise)
        case ast.With(body=body):
            return _can_finish(body)
        case ast.Try(body=body, orelse=otherwise, handlers=handlers):
            return _can_finish([*body, *otherwise]) or any(_can_finish(each.body) for each in handlers)
        case ast.While() | ast.For():
            is_endless = isinstance(statement, ast.While) and isinstance(statement.test, ast.Constant)
            has_break = any(isinstance(node, ast.Break) for node in ast.walk(statement))
            return has_break or (not is_endless and _can_finish(statement.orelse))
    return True
