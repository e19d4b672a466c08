"""Decides which of a check's names are its own, and rewrites its Python so that they stay its own.

A check runs with the student's names as its globals, and with its own as its locals.
"""

import ast
import builtins
import dis
from contextlib import suppress
from importlib import import_module
from types import FunctionType
from typing import Any

from . import own
from .handed import handed_names, replaced_functions
from .scopes import bound_by, bound_in_comprehensions, top_level_reads

_USUALLY_MOCKED = {"input", "print", "open", "exit", "quit"}


def _spell_out_stars(tree: ast.AST) -> None:
    """`import *` would store every name among the locals, whatever is decided for it."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.names[0].name == "*" and node.module:
            # If the import fails, the statement itself fails in the same way.
            with suppress(Exception):
                module = import_module(node.module)
                names = getattr(module, "__all__", [name for name in vars(module) if name[0] != "_"])
                node.names = [ast.copy_location(ast.alias(name), node) for name in names] or node.names


def _set_by_functions(wanted: set[str], students: dict[str, Any]) -> set[str]:
    """With `global`, a function defines a name that does not exist until it is called."""
    codes = (each.__code__ for each in list(students.values()) if type(each) is FunctionType)
    return wanted & {
        step.argval
        for code in codes
        if not wanted.isdisjoint(code.co_names)
        for step in dis.get_instructions(code)
        if step.opname == "STORE_GLOBAL"
    }


def private_names(sources: list[str], baseline: str, given: set[str], students: dict[str, Any]) -> set[str]:
    """A name that is declared `global`, or that the check only sets, is meant for the student's code."""
    parts = [ast.parse(source) for source in (*sources, f"({baseline}\n)")]
    tree = ast.Module([statement for part in parts for statement in part.body], [])
    _spell_out_stars(tree)
    bound = {*bound_by(tree.body), *given}
    declared = {name for node in ast.walk(tree) if isinstance(node, ast.Global) for name in node.names}
    # Python stores these among the globals in any case.
    declared.update(bound_in_comprehensions(tree))
    read = bound & {node.id for node, _ in top_level_reads(tree)}
    defined = (read & students.keys()) | _set_by_functions(read, students)
    # A mock of a built-in function is meant for the student's code. `sum = 6` is not.
    if shadowed := read & vars(builtins).keys():
        defined |= shadowed & (_USUALLY_MOCKED | replaced_functions(tree))
    defined -= given
    if baseline:
        # The baseline's helpers are no mocks, and must not replace the student's of the same name.
        defined -= {node.name for node in tree.body if isinstance(node, ast.FunctionDef)}
    kept = defined - handed_names(tree, bound, students) if defined else set()
    return ((read - kept) | given) - declared


class _ReachOwnNames(ast.NodeTransformer):
    """Inner scopes cannot see the locals of top-level code."""

    def __init__(self, reads: set[ast.Name]) -> None:
        self._reads = reads

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node not in self._reads:
            return node
        lookup = ast.Attribute(ast.Name(own.BUILTIN_NAME, ast.Load()), node.id, ast.Load())
        return ast.copy_location(lookup, node)


def separated(
    tree: ast.Module | ast.Expression | ast.Interactive,
) -> ast.Module | ast.Expression | ast.Interactive:
    _spell_out_stars(tree)
    reads = {node for node, is_inner in top_level_reads(tree) if is_inner and node.id in own.private}
    if reads:
        _ReachOwnNames(reads).visit(tree)
    if not isinstance(tree, ast.Expression) and (shared := set(bound_by(tree.body)) - own.private):
        _drop_annotations(tree, shared)
        tree.body.insert(_after_future_imports(tree.body), ast.Global(sorted(shared)))
    return ast.fix_missing_locations(tree)


def _after_future_imports(body: list[ast.stmt]) -> int:
    return sum(isinstance(each, ast.ImportFrom) and each.module == "__future__" for each in body)


def _drop_annotations(tree: ast.AST, shared: set[str]) -> None:
    """Python refuses `global x` together with `x: int = 1`."""
    body = getattr(tree, "body", [])
    for index, each in enumerate(body):
        if isinstance(each, ast.AnnAssign) and each.value and set(bound_by([each.target])) & shared:
            body[index] = ast.copy_location(ast.Assign([each.target], each.value), each)
