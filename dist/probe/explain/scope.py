"""Describes the function around a failing line: its parameters, its loops, and where its variables change."""

import ast
from collections import ChainMap
from collections.abc import Iterator, Mapping
from types import FrameType
from typing import Any

from ..protocol import Change, EmptyTest, Loop, Scope
from ..runtime import student_code
from . import changes, expressions, operands
from .tree import (
    Function,
    call_without_result,
    covers,
    names_read,
    own_nodes,
    parameters_of,
    parsed,
    source_of,
    statements,
)

_MOST_LISTED = 200


def _scope_at(filename: str, line: int) -> Function | ast.Module:
    tree = parsed(filename)
    around = [node for node in statements(tree) if isinstance(node, Function) and covers(node, line)]
    return around[-1] if around else tree


def _names_in(frame: FrameType, scope: ast.AST, line: int) -> Mapping[str, Any]:
    """Leaves out what the frame shows wrongly: a local without a value, and a comprehension's variable."""
    names = dict(ChainMap(dict(frame.f_locals), frame.f_globals, frame.f_builtins))
    unknown = set(frame.f_code.co_varnames) - set(frame.f_locals)
    if not frame.f_code.co_name.endswith(("comp>", "genexpr>")):
        for node in own_nodes(scope):
            if isinstance(node, ast.expr) and covers(node, line):
                unknown |= {name for part in getattr(node, "generators", []) for name in _bound(part.target)}
    return {name: value for name, value in names.items() if name not in unknown}


def _bound(target: ast.expr) -> list[str]:
    return [node.id for node in ast.walk(target) if isinstance(node, ast.Name)]


def describe(frame: FrameType, line: int, offset: int) -> Scope:
    filename = frame.f_code.co_filename
    scope = _scope_at(filename, line)
    names = _names_in(frame, scope, line)
    parameters = parameters_of(scope) if isinstance(scope, Function) else []
    loops = _loops(frame, scope, names)
    read = names_read(scope)
    given = [*parameters, *(name for loop in loops for name in loop["variables"])]
    return {
        "expressions": expressions.failed(scope, line, frame.f_code, offset, names),
        "parameters": parameters,
        "unused": [name for name in given if name not in read and name[0] != "_" and name != "self"],
        "changes": list(_changes(filename, scope))[:_MOST_LISTED],
        "loops": loops,
        "emptyTests": list(_empty_tests(filename, scope, names))[:_MOST_LISTED],
    }


def running_loops(frame: FrameType, line: int) -> list[Loop]:
    """The loops around `line`, outermost first."""
    scope = _scope_at(frame.f_code.co_filename, line)
    return _loops(frame, scope, _names_in(frame, scope, line), around=line)


def _loops(frame: FrameType, scope: ast.AST, names: Mapping[str, Any], around: int = 0) -> list[Loop]:
    filename = frame.f_code.co_filename
    loops: list[Loop] = []
    for node in own_nodes(scope):
        if not isinstance(node, ast.For | ast.While) or (around and not covers(node, around)):
            continue
        loop: Loop = {
            "place": student_code.place(filename, node.lineno),
            "lastLine": student_code.place(filename, node.body[-1].end_lineno or 0).get("line", 0),
            "variables": [],
            "reads": [],
        }
        if isinstance(node, ast.While):
            loop["reads"] = changes.condition_names(node)
            loop["progress"] = changes.progress_of(node, frame.f_code.co_varnames)
        else:
            loop["variables"], loop["reads"] = _bound(node.target), sorted(names_read(node.iter))
            loop["items"] = operands.describe(_without_counter(node.iter), names)
        loops.append(loop)
    return loops[:_MOST_LISTED]


def _without_counter(items: ast.expr) -> ast.expr:
    match items:
        case ast.Call(func=ast.Name(id="enumerate"), args=[inner, *_]):
            return inner
    return items


def _changes(filename: str, scope: ast.AST) -> Iterator[Change]:
    nodes = list(own_nodes(scope))
    values = {target: node.value for node in nodes if isinstance(node, ast.Assign) for target in node.targets}
    updated = {node.target for node in nodes if isinstance(node, ast.AugAssign)}
    generators = (node for node in nodes if isinstance(node, ast.comprehension))
    inner = {name for node in generators for name in ast.walk(node.target)}
    for node in nodes:
        if not isinstance(node, ast.expr) or node in inner:
            continue
        for name, how in changes.changes_by(node):
            place = student_code.place(filename, node.lineno)
            change: Change = {"name": name, "how": "updates" if node in updated else how, "place": place}
            if how == "assigns" and (value := values.get(node)):
                change["value"] = source_of(value)
                if call := call_without_result(value):
                    change["noneFrom"] = call
            yield change


def _empty_tests(filename: str, scope: ast.AST, names: Mapping[str, Any]) -> Iterator[EmptyTest]:
    for node in own_nodes(scope):
        match node:
            case ast.Compare(
                left=ast.Name() as tested,
                ops=[ast.Eq() | ast.NotEq()],
                comparators=[ast.List(elts=[]) | ast.Tuple(elts=[]) as empty],
            ):
                place = student_code.place(filename, node.lineno)
                yield {
                    "tested": operands.describe(tested, names),
                    "against": source_of(empty),
                    "place": place,
                }
