"""Compiles each piece of a cell under a name that leads back to its place on the page."""

import ast
import linecache
from types import CodeType
from typing import Any

from IPython.core.compilerop import CachingCompiler

from ..runtime import student_code


class CellCompiler(CachingCompiler):  # type: ignore[misc]
    file = ""
    cell = 0
    lines: tuple[str, ...] = ("",)
    _last_parsed = ""

    def get_code_name(self, raw_code: str, transformed_code: str, number: int) -> str:
        return student_code.register_cell(self.file, self.cell, self._offset_of(raw_code), list(self.lines))

    def ast_parse(self, source: str, filename: str = "<unknown>", symbol: str = "exec") -> Any:
        self._last_parsed = source
        return super().ast_parse(source, filename, symbol)

    def __call__(self, source: ast.AST | str, filename: str, *rest: Any, **options: Any) -> CodeType:
        # `%%time` compiles every cell's body under one name, which would lose its lines.
        if filename.startswith("<timed "):
            text = self._last_parsed
            filename = self.get_code_name(text, text, 0)
            linecache.cache[filename] = len(text), None, text.splitlines(keepends=True), filename
        code: CodeType = super().__call__(source, filename, *rest, **options)
        return code

    def _offset_of(self, code: str) -> int:
        """IPython drops leading blank lines, and a magic runs only a part of its cell."""
        first = code.strip().partition("\n")[0].strip()
        whole = (index for index, line in enumerate(self.lines) if line.strip() == first)
        partly = (index for index, line in enumerate(self.lines) if first in line)
        return next(whole, next(partly, 0))
