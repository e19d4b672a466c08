"""Finds the student's function that a check calls, without running any of the student's code."""

import ast
import linecache
from collections.abc import Callable, Iterator
from functools import cache
from types import FrameType, FunctionType
from typing import Any

from ..runtime import student_code
from ..wire import Message

_Definition = ast.FunctionDef | ast.AsyncFunctionDef


def find(expression: str, used: tuple[str, ...], names: dict[str, Any]) -> Message | None:
    # Most checks use a single name, and parsing in a new fork costs as much as the check itself.
    if len(used) == 1 and (function := _students_function(names.get(used[0]))):
        return _describe_innermost(function)
    for node in ast.walk(ast.parse(expression.strip(), mode="eval")):
        if function := _students_function(_resolve(_called(node), names)):
            return _describe_innermost(function)
    return None


def find_in_test(frame: FrameType, line: int, is_test: Callable[[Message], bool]) -> Message | None:
    """The student's function that a test calls on this line, or else last before it."""
    tree = ast.parse("".join(linecache.getlines(frame.f_code.co_filename)))
    names = {**frame.f_globals, **frame.f_locals}
    first = frame.f_code.co_firstlineno
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and first <= node.lineno <= line]
    for call in sorted(calls, key=lambda call: -call.lineno):
        function = _students_function(_resolve(_called(call), names))
        if function and (found := _describe_innermost(function)) and not is_test(found["place"]):
            return found
    return None


def _called(node: ast.AST) -> ast.AST:
    match node:
        case ast.Call(func=ast.Name(id="str" | "repr" | "len" as builtin), args=[argument]):
            return ast.Attribute(argument, f"__{builtin}__", ast.Load())
        case ast.Call(func=function):
            return function
    return node


def _describe_innermost(function: FunctionType) -> Message | None:
    """Looks through a decorator's wrapper, unless it is the wrapper that loses the result."""
    described = _describe(function)
    wrapped = _students_function(vars(function).get("__wrapped__"))
    return _describe(wrapped) if wrapped and described and described["returnsValue"] else described


def _resolve(node: ast.AST, names: dict[str, Any]) -> object:
    if isinstance(node, ast.Name):
        return names.get(node.id)
    if isinstance(node, ast.Attribute):
        owner = _resolve(node.value.func if isinstance(node.value, ast.Call) else node.value, names)
        return _member(owner, node.attr)
    return None


def _member(owner: object, name: str) -> object:
    kinds = owner.__mro__ if isinstance(owner, type) else type(owner).__mro__
    holders = (owner, *kinds) if type(owner) is type(ast) else kinds
    return next((vars(holder)[name] for holder in holders if name in vars(holder)), None)


def _students_function(target: object) -> FunctionType | None:
    kind = type(target)
    if kind is property:
        target = getattr(target, "fget", None)
    elif kind in (staticmethod, classmethod):
        target = getattr(target, "__func__", None)
    elif kind.__name__ == "_lru_cache_wrapper":
        target = getattr(target, "__wrapped__", None)
    elif kind is not FunctionType:
        target = _member(target, "__init__" if issubclass(kind, type) else "__call__")
    if isinstance(target, FunctionType) and student_code.owns(target.__code__.co_filename):
        return target
    return None


def _describe(function: FunctionType) -> Message | None:
    code = function.__code__
    facts = _outline(code.co_filename).get((code.co_firstlineno, code.co_name))
    return facts and {"name": _name(function), **facts}


def outline_in_advance(names: dict[str, Any]) -> None:
    """Reads the loaded code once, which spares each fork the work."""
    for value in list(names.values()):
        for member in vars(value).values() if type(value) is type else [value]:
            if type(member) is FunctionType and student_code.owns(member.__code__.co_filename):
                _outline(member.__code__.co_filename)


@cache
def _outline(filename: str) -> dict[tuple[int, str], Message]:
    """Facts on each function, by its first line and name as its code object has them."""
    try:
        tree = ast.parse("".join(linecache.getlines(filename)))
    except (SyntaxError, ValueError, RecursionError):
        return {}
    return {
        (min(part.lineno for part in (node, *node.decorator_list)), node.name): {
            "place": student_code.place(filename, node.lineno),
            "isStub": is_stub(node),
            "returnsValue": node.name == "__init__" or any(map(_gives_value, _own_nodes(node))),
            "keywordOnly": len(node.args.kwonlyargs),
        }
        for node in _statements(tree)
        if isinstance(node, _Definition)
    }


def _statements(parent: ast.AST) -> Iterator[ast.AST]:
    for node in ast.iter_child_nodes(parent):
        if not isinstance(node, ast.expr):
            yield node
            yield from _statements(node)


def _name(function: FunctionType) -> str:
    """`functools.wraps` lends a wrapper another function's name, which the student would look for in vain."""
    name = function.__qualname__.rpartition("<locals>.")[2]
    return function.__code__.co_name if "__wrapped__" in vars(function) else name


def _is_none(node: ast.expr | None) -> bool:
    return node is None or (isinstance(node, ast.Constant) and node.value in (None, ...))


def is_stub(node: ast.AST) -> bool:
    return isinstance(node, _Definition) and all(map(_is_placeholder, node.body))


def _is_placeholder(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Raise):
        return "NotImplemented" in ast.dump(statement)
    if isinstance(statement, ast.Return):
        return _is_none(statement.value)
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, ast.Pass)


def _gives_value(node: ast.AST) -> bool:
    return isinstance(node, ast.Yield | ast.YieldFrom) or (
        isinstance(node, ast.Return) and not _is_none(node.value)
    )


def _own_nodes(parent: ast.AST) -> Iterator[ast.AST]:
    for node in ast.iter_child_nodes(parent):
        if not isinstance(node, _Definition | ast.ClassDef | ast.Lambda):
            yield node
            yield from _own_nodes(node)
