"""Leaves out the top-level statements that a check does not depend on, so that many runs stay cheap.

It goes by names alone and can leave out too much. The caller compares the result with the real run.
"""

import ast
import re
from collections.abc import Iterator
from functools import lru_cache

from ..explain.tree import called_name, root_name
from ..source.magics import without_magics
from .edits.code import Function, last_line

_ONLY_SHOW = ("print", "display", "plot", "hist", "head", "describe", "info")
_WORD = re.compile(r"[^\W\d]\w*")
# Every check of a file asks about the same statements.
_remembered = lru_cache(maxsize=1024)


def statements_of(source: str) -> list[ast.stmt]:
    """At the top level of a file or cell, without docstrings and magics such as `%timeit`."""
    try:
        body = ast.parse(without_magics(source)).body
    except (SyntaxError, ValueError, RecursionError):
        return []
    return [
        each for each in body if not (isinstance(each, ast.Expr) and isinstance(each.value, ast.Constant))
    ]


@_remembered
def statements_in(position: int, source: str) -> list[ast.stmt]:
    """The same nodes for every request. The position keeps two cells of the same text apart."""
    return statements_of(source)


def names_changed_by(node: ast.AST) -> Iterator[str | None]:
    match node:
        case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
            yield name
            return
        case ast.alias(name, other):
            yield other or name.partition(".")[0]
        case ast.Name(ctx=context) | ast.Attribute(ctx=context) | ast.Subscript(ctx=context):
            if not isinstance(context, ast.Load):
                yield root_name(node)
        case ast.Expr(ast.Call(function, arguments) as call) if called_name(call) not in _ONLY_SHOW:
            yield from map(root_name, [function] if isinstance(function, ast.Attribute) else arguments)
        case ast.Expr(ast.BinOp(left) | ast.Compare(left)):
            yield root_name(left)
    for child in ast.iter_child_nodes(node):
        yield from names_changed_by(child)


@_remembered
def _changed_names(statement: ast.stmt) -> frozenset[str | None]:
    return frozenset(names_changed_by(statement))


@_remembered
def _names_in(node: ast.AST) -> frozenset[str]:
    return frozenset(each.id for each in ast.walk(node) if isinstance(each, ast.Name))


@_remembered
def _names_taken_by(node: ast.AST) -> frozenset[str]:
    """Without the variables of its own loops and its own parameters, which many statements name alike."""
    own: set[str] = set()
    for each in ast.walk(node):
        if isinstance(each, ast.For | ast.comprehension):
            own |= _names_in(each.target) - _names_in(each.iter)
        elif isinstance(each, ast.arg):
            own.add(each.arg)
    return _names_in(node) - own


_python_of = _remembered(ast.unparse)


def sets_other_column(statement: ast.stmt, python: str) -> bool:
    """Whether it is like `table["kelvin"] = ...`, and `python` never names that column."""
    match statement:
        case ast.Assign([ast.Subscript(_, ast.Constant(str(column)))]):
            return column not in python
    return False


def needed_for(uses: str, statements: list[ast.stmt]) -> set[ast.stmt]:
    """All statements that may affect what the Python in `uses` sees."""
    # `test(mean)` tries a function out, often on more steps than a trial may take, and leaves it as it was.
    functions = {statement.name for statement in statements if isinstance(statement, Function)}
    waiting = {
        statement: _changed_names(statement) - (functions if isinstance(statement, ast.Expr) else set())
        for statement in statements
    }
    names = {"*", "annotations", *_WORD.findall(uses)}
    while found := [statement for statement, changed in waiting.items() if changed & names]:
        for statement in found:
            del waiting[statement]
            names |= _names_in(statement)
    return set(statements) - waiting.keys()


def computing(uses: str, statements: list[ast.stmt]) -> set[ast.stmt]:
    """Only those that clearly do: none whose result is replaced, or is a column that is not asked for."""
    found, names = set(), set(_WORD.findall(uses))
    for statement in reversed(statements):
        if names & _changed_names(statement) and not sets_other_column(statement, uses):
            found.add(statement)
            uses += _python_of(statement)
            match statement:
                case ast.Assign([ast.Name(replaced)], value):
                    names = names - {replaced} | _names_taken_by(value)
                case _:
                    names |= _names_taken_by(statement)
    return found


def sliced(uses: str | None, sources: list[str]) -> list[str]:
    """The sources with the other statements blanked, so that every line keeps its number."""
    bodies = [statements_in(*each) for each in enumerate(sources)]
    statements = [statement for body in bodies for statement in body]
    needed = set(statements) if uses is None else needed_for(uses, statements)
    return [_only(source, needed & {*body}) for source, body in zip(sources, bodies, strict=True)]


def _only(source: str, statements: set[ast.stmt]) -> str:
    kept: set[int] = set()
    for statement in statements:
        decorators = statement.decorator_list if isinstance(statement, Function | ast.ClassDef) else []
        kept.update(range(decorators[0].lineno if decorators else statement.lineno, last_line(statement) + 1))
    return "\n".join(line if number in kept else "" for number, line in enumerate(source.split("\n"), 1))
