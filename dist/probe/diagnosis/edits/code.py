"""The source of a file or cell with its syntax tree, and one edit of it."""

import ast
import math
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from ...protocol import EDIT_KINDS, EditKinds

Located = ast.expr | ast.stmt | ast.keyword
Function = ast.FunctionDef | ast.AsyncFunctionDef
Loop = ast.For | ast.While

_SIGNS = (ast.expr_context, ast.operator, ast.cmpop, ast.boolop, ast.unaryop)
_ATOMS = (ast.Name, ast.Constant, ast.Call, ast.Attribute, ast.Subscript, ast.List, ast.ListComp, ast.Dict)


class Edit(NamedTuple):
    kind: EditKinds
    # From 1, in the source as it was.
    line: int
    # The expression or statement that the edit is about, as it was.
    part: str
    original: str
    start: int
    end: int
    replacement: str
    # It is tried after all others, as it more often works by chance than it is the mistake.
    is_unlikely: bool = False
    drops_option: bool = False

    @property
    def rank(self) -> int:
        """The likeliest repairs sort first."""
        return EDIT_KINDS.index(self.kind) + self.is_unlikely * len(EDIT_KINDS)

    @property
    def source(self) -> str:
        """The whole file or cell with this edit."""
        return self.original[: self.start] + self.replacement + self.original[self.end :]

    @property
    def lines(self) -> range:
        """The numbers of the lines that it changes."""
        return range(self.original.count("\n", 0, self.start) + 1, self.original.count("\n", 0, self.end) + 2)

    @property
    def old_lines(self) -> str:
        return self._whole_lines(self.original[self.start : self.end])

    @property
    def new_lines(self) -> str:
        """The line as edited; several where a statement was added or moved."""
        return self._whole_lines(self.replacement)

    def _whole_lines(self, middle: str) -> str:
        before = self.original[: self.start].rpartition("\n")[2]
        return before + middle + self.original[self.end :].partition("\n")[0]


class Code:
    def __init__(self, source: str) -> None:
        self.source = re.sub(r"\r\n?", "\n", source)
        self.tree = ast.parse(self.source)
        self.lines = self.source.split("\n")
        self._starts = [0, *accumulate(len(line) + 1 for line in self.lines)]
        self.parents: dict[ast.AST, ast.AST] = {}
        self.nodes = list(self._walk(self.tree))
        self._variables: dict[ast.AST, dict[str, int]] = {}

    def _walk(self, parent: ast.AST) -> Iterator[ast.AST]:
        """In reading order, without annotations, docstrings and imports."""
        for field, value in ast.iter_fields(parent):
            for node in value if isinstance(value, list) else [value]:
                if (
                    isinstance(node, ast.AST)
                    and not isinstance(node, _SIGNS)
                    and self._is_editable(field, node)
                ):
                    self.parents[node] = parent
                    yield node
                    yield from self._walk(node)

    def _is_editable(self, field: str, node: ast.AST) -> bool:
        if isinstance(node, ast.FormattedValue):
            # Before Python 3.12, positions inside an f-string can be wrong.
            return self.text(node.value).replace(" ", "") == ast.unparse(node.value).replace(" ", "")
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        is_import = isinstance(node, ast.Import | ast.ImportFrom)
        return not (is_docstring or is_import or field in ("annotation", "returns", "format_spec", "pattern"))

    def _offset(self, line: int, column: int) -> int:
        """The tree counts columns in bytes."""
        text = self.lines[line - 1]
        return self._starts[line - 1] + len(text.encode()[:column].decode(errors="ignore"))

    def start(self, node: Located) -> int:
        return self._offset(node.lineno, node.col_offset)

    def end(self, node: Located) -> int:
        return self._offset(last_line(node), node.end_col_offset or 0)

    def text(self, node: Located) -> str:
        return self.source[self.start(node) : self.end(node)]

    def operand(self, node: ast.expr) -> str:
        """Its text, safe to put beside any operator."""
        return self.text(node) if isinstance(node, _ATOMS) else f"({self.text(node)})"

    def indentation(self, line: int) -> str:
        text = self.lines[line - 1]
        return text[: len(text) - len(text.lstrip())]

    def ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            node = self.parents[node]
            yield node

    def scope(self, node: ast.AST) -> ast.AST:
        return next((each for each in self.ancestors(node) if isinstance(each, Function)), self.tree)

    def is_data(self, node: ast.AST) -> bool:
        """Whether it is in a list of constants outside any function. Changed data can fit any check."""
        tables = (each for each in self.ancestors(node) if isinstance(each, ast.List) and len(each.elts) > 2)
        return self.scope(node) is self.tree and any(
            all(isinstance(item, ast.Constant | ast.UnaryOp) for item in table.elts) for table in tables
        )

    def variables(self, scope: ast.AST, last: float = math.inf) -> list[str]:
        """The parameters of a function and the names that it assigns up to a line, in reading order."""
        if scope not in self._variables:
            lines = self._variables[scope] = {}
            for node in self._bindings:
                if self.scope(node) is scope:
                    lines.setdefault(node.arg if isinstance(node, ast.arg) else node.id, node.lineno)
        return [
            name
            for name, line in self._variables[scope].items()
            if line <= last and name not in ("self", "_")
        ]

    @cached_property
    def _bindings(self) -> list[ast.arg | ast.Name]:
        return [
            node
            for node in self.nodes
            if isinstance(node, ast.arg) or (isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store))
        ]

    @cached_property
    def imported(self) -> set[str]:
        """With the usual names of libraries, which a notebook imports in another cell."""
        aliases = (node for node in ast.walk(self.tree) if isinstance(node, ast.alias))
        return {"np", "pd", "plt", "math", *(alias.asname or alias.name for alias in aliases)}

    def splice(self, kind: EditKinds, about: Located, start: int, end: int, replacement: str) -> Edit:
        line = self.source.count("\n", 0, start) + 1
        return Edit(kind, line, self.text(about), self.source, start, end, replacement)

    def replace(self, kind: EditKinds, node: Located, replacement: str, about: Located | None = None) -> Edit:
        return self.splice(kind, about or node, self.start(node), self.end(node), replacement)

    def replace_lines(self, kind: EditKinds, line: int, first: int, last: int, lines: list[str]) -> Edit:
        start, end = self._starts[first - 1], self._starts[last] - 1
        return Edit(kind, line, self.lines[line - 1].strip(), self.source, start, end, "\n".join(lines))


def last_line(node: Located) -> int:
    return node.end_lineno or node.lineno
