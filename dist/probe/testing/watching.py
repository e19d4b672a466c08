"""Rewrites assertions so that the values of their parts are kept. Nothing is evaluated twice."""

import ast
import builtins
import re
from collections import defaultdict
from typing import TypeVar

from ..explain.tree import called_name
from . import progress

# A part of the source, by its type and where it starts and ends. It is the same in every parse.
# It is a string because a string keeps its hash, and a test may assert a million times.
Position = str
_Value = TypeVar("_Value")
_COMPARING = re.compile(r"assert\w*|isclose|allclose|array_equal")

# The values of the assertions that have started and have not passed.
_kept: defaultdict[Position, dict[Position, object]] = defaultdict(dict)


def position_of(node: ast.expr | ast.stmt) -> Position:
    return f"{type(node).__name__} {node.lineno} {node.col_offset} {node.end_lineno} {node.end_col_offset}"


def kept_values(statement: ast.stmt) -> dict[Position, object]:
    return _kept.get(position_of(statement), {})


def values_under_way() -> list[object]:
    return [value for values in _kept.values() for value in values.values()]


def _keep(statement: Position, part: Position, value: _Value) -> _Value:
    _kept[statement][part] = value
    return value


def forget_all() -> None:
    _kept.clear()


def _passed(statement: Position) -> None:
    """A test may depend on an object being freed."""
    _kept[statement].clear()
    if progress.on_part_end:
        progress.end_part()


def _call(function: str, positions: list[Position], *values: ast.expr) -> ast.Call:
    constants = [ast.Constant(position) for position in positions]
    return ast.Call(ast.Name(function, ast.Load()), [*constants, *values], [])


class _KeepParts(ast.NodeTransformer):
    def __init__(self, statement: ast.stmt) -> None:
        self._statement = position_of(statement)

    def visit(self, node: ast.AST) -> ast.AST:
        match node:
            case ast.Call(func=function, args=arguments):
                if isinstance(function, ast.Attribute):
                    self.generic_visit(function)
                if _COMPARING.fullmatch(called_name(node)):
                    node.func = self._kept(function)
                    for keyword in node.keywords:
                        keyword.value = self.expression(keyword.value)
                # The class stays a plain name, so that a built-in one that the student hid is still found.
                count = 1 if called_name(node) in ("isinstance", "issubclass") else len(arguments)
                for index, argument in enumerate(arguments[:count]):
                    arguments[index] = self.expression(argument)
            case ast.Subscript():
                node.value = self.expression(node.value)
            case ast.GeneratorExp():
                node.elt = self.expression(node.elt)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp() | ast.BinOp() | ast.Attribute():
                self.generic_visit(node)
        return self._kept(node) if isinstance(node, ast.expr) and not isinstance(node, ast.Starred) else node

    def _kept(self, node: ast.expr, value: ast.expr | None = None) -> ast.expr:
        return ast.copy_location(_call("@keep", [self._statement, position_of(node)], value or node), node)

    def condition(self, node: ast.expr) -> ast.expr:
        """Keeps the truth of `a or b`. If it kept the value, `assert` would ask `a` for its truth again."""
        match node:
            case ast.BoolOp():
                node.values = [*map(self.condition, node.values)]
            case ast.UnaryOp(op=ast.Not()):
                node.operand = self.condition(node.operand)
            case ast.Compare(ops=[_, _, *_]):
                self.generic_visit(node)
            case _:
                return self.expression(node)
        return self._kept(node, ast.IfExp(node, ast.Constant(True), ast.Constant(False)))

    def expression(self, node: ast.expr) -> ast.expr:
        visited = self.visit(node)
        assert isinstance(visited, ast.expr)
        return visited


class _WatchAssertions(ast.NodeTransformer):
    def visit_Assert(self, node: ast.Assert) -> list[ast.stmt]:
        # Python warns of an `assert` on a tuple only if it sees the tuple.
        if not isinstance(node.test, ast.Tuple):
            node.test = _KeepParts(node).condition(node.test)
        return self._watched(node)

    def visit_Expr(self, node: ast.Expr) -> ast.stmt | list[ast.stmt]:
        if not isinstance(node.value, ast.Call) or not called_name(node.value).startswith("assert"):
            return node
        node.value = _KeepParts(node).expression(node.value)
        return self._watched(node)

    def _watched(self, node: ast.stmt) -> list[ast.stmt]:
        position = position_of(node)
        before = ast.Expr(_call("@forget", [position], ast.Constant(None)))
        after = ast.Expr(_call("@passed", [position]))
        return [ast.copy_location(before, node), node, ast.copy_location(after, node)]


def _install() -> None:
    """No Python source can spell these names."""
    vars(builtins).update({"@keep": _keep, "@forget": _kept.pop, "@passed": _passed})


def watched(tree: ast.Module) -> ast.Module:
    """Changes the tree in place."""
    _install()
    _WatchAssertions().visit(tree)
    return ast.fix_missing_locations(tree)


def watched_example(tree: ast.Interactive) -> ast.Interactive:
    """For a doctest example such as `total == 5`, whose output alone would say little."""
    _install()
    forget_all()
    if tree.body and isinstance(last := tree.body[-1], ast.Expr):
        last.value = _KeepParts(last).expression(last.value)
    return ast.fix_missing_locations(tree)
