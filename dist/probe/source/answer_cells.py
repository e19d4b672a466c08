"""Readies the solution's cells for a student's notebook, for follow-through. It only reads code."""

import ast
import builtins
import re

from ..diagnosis.slicing import statements_of
from ..explain.tree import Definition
from ..protocol import Reply, SwapCellsRequest
from .answers import Import, going_on_after_errors, imported_privately, make_private, undefined_in
from .script import Script


def _joined(sources: list[str]) -> Script:
    return Script([statement for source in sources for statement in statements_of(source)])


def _bound_in(code: Script) -> set[str]:
    return set(code.scopes.bound[code.module])


def _named_in(sources: list[str]) -> set[str]:
    """The top-level names that these cells read or set. After a syntax error, that may be any word."""
    code = _joined(sources)
    broken = "\n".join(source for source in sources if not statements_of(source))
    words = re.findall(r"\w+", re.sub(r"#.*", "", broken))
    return _bound_in(code).union(words, *map(code.globals_in, code.body))


def _is_tool(statement: ast.stmt) -> bool:
    """It does no work on the data, so it can stay when the answer around it goes."""
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
        return isinstance(statement.value, ast.Lambda) or all(
            isinstance(node.ctx, ast.Store) for node in names
        )
    return isinstance(statement, Definition)


def _tools_in(source: str, used: set[str]) -> str:
    """The cell's imports, and its definitions and constants whose names are not `used` for something else."""
    cell = _joined([source])
    tools = (
        each
        for each in cell.body
        if isinstance(each, Import) or (_is_tool(each) and used.isdisjoint(cell.changes[each]))
    )
    return "\n".join(ast.unparse(going_on_after_errors(each)) for each in tools)


def _helpers(request: SwapCellsRequest) -> set[str]:
    """The names that the solution's cells set for their own use. The student's code must not find them."""
    taken = _joined(request["taken"])
    bound = taken.scopes.bound[taken.module]
    imports = {name for name in bound if all(isinstance(each.value, str) for each in bound[name])}
    above = _bound_in(_joined(request["above"]))
    named = _named_in(request["replaced"] + request["given"])
    # A replaced answer that lacks an import has paid for that mistake already.
    lacking = named - above - _bound_in(_joined(request["replaced"])) - set(dir(builtins))
    shared = above & _bound_in(_joined(request["beside"]))
    checked = _named_in(request["checks"]) | _named_in(request["ownChecks"]) - set(request["ownResults"])
    results = named | shared | checked
    return (imports - lacking | bound.keys() - imports - results) - {"*"}


def _with_private_helpers(request: SwapCellsRequest) -> list[str]:
    helpers, taken = _helpers(request), _joined(request["taken"])
    undefined = undefined_in(taken.body, taken) - _bound_in(_joined(request["beside"]))
    private: set[str] = set()
    sources = []
    for source in request["taken"]:
        cell = _joined([source])
        stars = [statement for statement in cell.body if "*" in cell.changes[statement]]
        body = [statement for statement in cell.body if statement not in stars]
        private |= helpers & _bound_in(cell) | (undefined if stars else set())
        for statement in body:
            make_private(statement, cell, private)
        code = ast.Module(imported_privately(stars, undefined) + body if stars else body, [])
        # Magics do not come back from a syntax tree, so a cell is rewritten only where it must be.
        sources.append(ast.unparse(code) if stars or private & _named_in([source]) else source)
    return sources


def swap_cells(request: SwapCellsRequest) -> Reply:
    # `sum = 0` is a slip of the answer that is replaced, and must go with it.
    used = _named_in(request["beside"] + request["taken"]).union(dir(builtins))
    tools = [_tools_in(source, used) for source in request["replaced"]]
    return {"tools": tools, "taken": _with_private_helpers(request)}
