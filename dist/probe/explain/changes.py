"""Finds the statements that change a variable, and whether a `while` loop gets closer to its end."""

import ast
from collections.abc import Iterable, Iterator
from typing import Literal

from .tree import names_read, own_nodes, root_name

How = Literal["assigns", "updates", "shrinks", "grows"]
Progress = Literal["never", "sometimes", "unknown"]

_METHODS: dict[str, How] = {
    **dict.fromkeys(("pop", "remove", "clear", "popleft", "popitem", "discard"), "shrinks"),
    **dict.fromkeys(("append", "extend", "insert", "add", "appendleft"), "grows"),
}
# Calls that change nothing, and give the same result for the same arguments.
_PURE_CALLS = {
    *("len", "abs", "min", "max", "sum", "int", "float", "str", "round", "range", "print", "sorted"),
    *("list", "tuple", "set", "enumerate", "isinstance", "count", "index", "copy", "sqrt"),
    *("lower", "upper", "strip", "split", "startswith", "endswith", "isdigit"),
}
_EXITS = (ast.Break, ast.Return, ast.Raise, ast.Yield, ast.YieldFrom, ast.Await)


def changes_by(node: ast.AST) -> Iterator[tuple[str, How]]:
    """What this node changes itself, without the nodes below it."""
    match node:
        case ast.Name(id=name, ctx=ast.Store()):
            yield name, "assigns"
        case ast.Subscript(value=owner, ctx=ast.Del()):
            yield ast.unparse(owner), "shrinks"
        case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()):
            yield root_name(node) or "", "updates"
        case ast.Call(func=ast.Attribute(value=owner, attr=method)) if method in _METHODS:
            yield ast.unparse(owner), _METHODS[method]


def _is_unknown_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] not in _PURE_CALLS


def condition_names(loop: ast.While) -> list[str]:
    functions = {ast.unparse(node.func) for node in ast.walk(loop.test) if isinstance(node, ast.Call)}
    return sorted(names_read(loop.test) - functions)


def progress_of(loop: ast.While, local_names: Iterable[str]) -> Progress:
    """Whether no pass, or only some passes, can leave the loop or change what its condition reads."""
    if any(_is_unknown_call(node) or isinstance(node, ast.NamedExpr) for node in ast.walk(loop.test)):
        return "unknown"
    watched = set(condition_names(loop))
    reads_globals = not watched <= set(local_names)

    def advances(part: ast.AST) -> bool:
        for node in (part, *own_nodes(part)):
            if isinstance(node, _EXITS) or any(name in watched for name, _ in changes_by(node)):
                return True
            if _is_unknown_call(node) and _may_change(node, watched, reads_globals):
                return True
        return False

    def idle_endings(block: list[ast.stmt]) -> set[str]:
        """How `block` can end without having advanced: at its `end`, or with `continue`."""
        endings: set[str] = set()
        for statement in block:
            if isinstance(statement, ast.Continue):
                return endings | {"continue"}
            if isinstance(statement, ast.If) and not advances(statement.test):
                inner = idle_endings(statement.body) | idle_endings(statement.orelse)
            elif isinstance(statement, ast.For):
                inner = {"end"} if idle_endings(statement.body) and not advances(statement.target) else set()
            else:
                inner = set() if advances(statement) else {"end"}
            endings |= inner - {"end"}
            if "end" not in inner:
                return endings
        return endings | {"end"}

    if not any(map(advances, loop.body)):
        return "never"
    # `while True` is left under a condition by design.
    return "sometimes" if watched and idle_endings(loop.body) else "unknown"


def _may_change(call: ast.AST, watched: set[str], reads_globals: bool) -> bool:
    match call:
        case ast.Call(func=ast.Attribute(value=owner, attr=method)) if method in _METHODS:
            return root_name(owner) in watched
    return reads_globals or "exit" in ast.unparse(call) or bool(names_read(call) & watched)
