"""Follows one entry of a table or dictionary back through the lines that only pack, label or format it."""

import ast
from collections.abc import Iterator

from ..explain.tree import called_name
from .record import Step

# These leave every number as it is, apart from its last digits.
_METHODS = {
    "copy",
    "rename",
    "rename_axis",
    "reset_index",
    "set_index",
    "round",
    "to_frame",
    "tolist",
    "to_dict",
}
_FUNCTIONS = {"DataFrame", "Series", "array", "list", "tuple", "dict", "float", "round"}


def _is_among(node: ast.AST | None, keys: list[str]) -> bool:
    return isinstance(node, ast.Constant) and str(node.value) in keys


def _inside(value: ast.expr, keys: list[str]) -> ast.expr | None:
    """The part of `value` that holds the entry. A column's earlier names are added to `keys`."""
    match value:
        case ast.Call(ast.Attribute(ast.Constant(str()), "format"), [inner]):
            return inner
        case ast.Call(_, [inner, *_]) if called_name(value) in _FUNCTIONS and not isinstance(
            inner, ast.Constant
        ):
            return inner
        case ast.Call(ast.Attribute(inner, method)) if method in _METHODS:
            for names in (
                each for each in ast.walk(value) if isinstance(each, ast.Dict) and method == "rename"
            ):
                pairs = zip(names.keys, names.values, strict=True)
                keys += [
                    str(old.value)
                    for old, new in pairs
                    if isinstance(old, ast.Constant) and _is_among(new, keys)
                ]
            return inner
        case ast.Call(
            ast.Attribute(inner, "map" | "apply" | "astype"), [ast.Attribute(_, "format") | ast.Name("float")]
        ):
            return inner
        case ast.Dict(labels, values):
            # The column comes last in the path, and the row before it.
            found = (
                part
                for key in reversed(keys)
                for label, part in zip(labels, values, strict=True)
                if _is_among(label, [key])
            )
            return next(found, None)
        case ast.List([only]):
            return only
        case ast.List(items) | ast.Tuple(items):
            return next((items[int(key)] for key in keys if key.isdecimal() and int(key) < len(items)), None)
        case ast.Subscript(ast.Attribute(inner, "loc"), ast.Tuple([ast.Slice(None, None), ast.List()])):
            return inner
        case ast.Subscript(inner, column) if isinstance(column, ast.List) or _is_among(column, keys):
            return inner
    return None


def _entry_in(step: Step, keys: list[str]) -> ast.expr | None:
    match step.statement.node:
        case ast.Assign([ast.Subscript(table, ast.Constant(str(column)))], value):
            return value if column in keys else table
        case ast.Assign([ast.Attribute(ast.Attribute(table), "name" | "names")]):
            return table
        case ast.Assign([ast.Name()], value) | ast.Return(ast.expr() as value) | ast.Expr(value):
            return value
    return None


def unpacked(step: Step, path: list[str]) -> Iterator[tuple[Step, ast.expr | None]]:
    """Each step on the way with the code that gives the entry. The last one worked it out."""
    keys, following = [*path], [step]
    for each in following:
        value = _entry_in(each, keys)
        while value and (inner := _inside(value, keys)):
            value = inner
        yield each, value
        source = each.sources.get(value.id) if isinstance(value, ast.Name) else None
        if source and source.event == "line" and not source.passes:
            following.append(source)
