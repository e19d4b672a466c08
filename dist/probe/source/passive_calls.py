"""Finds the functions of a script that change none of their arguments. It only reads code."""

import ast
from collections.abc import Iterator

from ..diagnosis.slicing import names_changed_by
from ..explain.tree import Function, root_name


def _names_in(*nodes: ast.AST) -> set[str]:
    return {each.id for node in nodes for each in ast.walk(node) if isinstance(each, ast.Name)}


def _bindings(function: Function) -> Iterator[tuple[set[str], set[str]]]:
    """The names that each statement sets, and those from which their values come."""
    for node in ast.walk(function):
        match node:
            case ast.Assign(targets, value):
                yield _names_in(*targets), _names_in(value)
            case ast.For(target, value) | ast.AnnAssign(target, value=ast.expr() as value):
                yield _names_in(target), _names_in(value)


def _changed_in_place(function: Function) -> Iterator[str | None]:
    for node in ast.walk(function):
        match node:
            case ast.Expr():
                yield from names_changed_by(node)
            case ast.AugAssign(target):
                yield root_name(target)
            case ast.Attribute(ctx=context) | ast.Subscript(ctx=context) if not isinstance(context, ast.Load):
                yield root_name(node)


def _is_passive(function: Function) -> bool:
    # These may hold an argument or a part of one.
    held = {node.arg for node in ast.walk(function.args) if isinstance(node, ast.arg)}
    bindings = list(_bindings(function))
    while more := {name for names, sources in bindings if sources & held for name in names} - held:
        held |= more
    return held.isdisjoint(_changed_in_place(function))


def passive_functions(body: list[ast.stmt]) -> set[str]:
    """Of several definitions of a name, the last one counts."""
    functions = {each.name: each for each in body if isinstance(each, Function)}
    return {name for name, function in functions.items() if _is_passive(function)}
