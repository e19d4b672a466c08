"""What a notebook's code binds, reads and imports."""

import ast
import builtins
import re
import symtable
import sys
from collections.abc import Iterator

from ...syntax import parse_or_nothing


def _tables(statements: list[ast.stmt]) -> Iterator[symtable.SymbolTable]:
    """The top-level scope of each statement. One with a top-level `await` may have none."""
    for statement in statements:
        try:
            yield symtable.symtable(ast.unparse(statement), "cell", "exec")
        except SyntaxError:
            continue


def _inner_reads(table: symtable.SymbolTable) -> set[str]:
    children = table.get_children()
    own = {s.get_name() for child in children for s in child.get_symbols() if s.is_global()}
    return own.union(*map(_inner_reads, children))


def bound_names(statements: list[ast.stmt]) -> set[str]:
    symbols = (symbol for table in _tables(statements) for symbol in table.get_symbols())
    return {symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported()}


def needed_names(statements: list[ast.stmt]) -> set[str]:
    """The globals that are read before these statements bind them."""
    needed: set[str] = set()
    bound: set[str] = set()
    for statement in statements:
        for table in _tables([statement]):
            needed |= (
                {s.get_name() for s in table.get_symbols() if s.is_referenced()} | _inner_reads(table)
            ) - bound
        bound |= bound_names([statement])
    return needed


def imported_modules(tree: ast.AST) -> set[str]:
    """Without the standard library, and without imports whose failure is caught."""
    if isinstance(tree, ast.Try) and "Error" in "".join(
        ast.dump(each.type) for each in tree.handlers if each.type and "Assertion" not in ast.dump(each.type)
    ):
        return set()
    names = {name for child in ast.iter_child_nodes(tree) for name in imported_modules(child)}
    if isinstance(tree, ast.Import):
        names = {alias.name for alias in tree.names}
    elif isinstance(tree, ast.ImportFrom) and tree.module and not tree.level:
        names = {tree.module}
    return {name.split(".")[0] for name in names} - sys.stdlib_module_names


def is_import(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Import | ast.ImportFrom)


class Program:
    """The cells of a solved notebook, apart from its tests."""

    def __init__(self, cells: list[str]) -> None:
        body = [statement for cell in cells for statement in parse_or_nothing(cell).body]
        definitions = [each for each in body if isinstance(each, ast.FunctionDef | ast.ClassDef)]
        self.imported = bound_names(list(filter(is_import, body)))
        self.functions = {each.name: each for each in body if isinstance(each, ast.FunctionDef)}
        self.read_by_functions = {
            name for table in _tables(list(definitions)) for name in _inner_reads(table)
        }
        self.defines_equality = any("__eq__" in cell for cell in cells)

    def is_stateless(self, name: str, callers: frozenset[str] = frozenset()) -> bool:
        """Whether a call of this name leaves nothing behind that a later call could notice."""
        function = self.functions.get(name)
        if function is None:
            is_known = name in self.imported or hasattr(builtins, name)
            return is_known and name not in ("next", "input", "open", "setattr") and "rand" not in name
        defaults = [*function.args.defaults, *filter(None, function.args.kw_defaults)]
        if function.decorator_list or not all(isinstance(each, ast.Constant) for each in defaults):
            return False
        if re.search(rf"rand|shuffle|choice|\b{name}\.", ast.unparse(function)):
            return False
        reads = {read for table in _tables([function]) for read in _inner_reads(table)}
        return all(self.is_stateless(read, callers | {name}) for read in reads - callers - {name})
