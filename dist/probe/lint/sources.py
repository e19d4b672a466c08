"""Reads the student's files as the tools are to see them."""

import ast
import io
import os
import re
import tokenize
from dataclasses import dataclass

from ..protocol import LintedFile, Place
from ..runtime import student_code
from .cells import PlainCell, may_define_unseen_names, plain_cell

# Ruff has a flag to pass over its other comments. Nothing turns these off.
_DIRECTIVES = {
    "ruff": re.compile(r"\b(isort):"),
    "mypy": re.compile(r"(#\s*(?:mypy|type\s*(?=:\s*ignore))):"),
}


@dataclass
class Code:
    file: str
    # By position on the page. A script is one cell, at None.
    cells: dict[int | None, PlainCell]
    is_notebook: bool = False
    is_blank: bool = False
    has_unseen_names: bool = False

    @property
    def text(self) -> str:
        return "\n".join(line for cell in self.cells.values() for line in cell.lines)

    def place(self, line: int, cell: int | None = None) -> Place | None:
        """Without `cell`, `line` counts through the whole `text`. A magic has no place."""
        if not self.is_notebook:
            return {"file": self.file, "line": max(line, 1)}
        for number, plain in self.cells.items():
            if number is not None and (number == cell or (cell is None and line <= len(plain.lines))):
                place: Place = {"file": self.file, "cell": number, "line": max(line, 1)}
                return None if line in plain.magics else place
            line -= len(plain.lines) if cell is None else 0
        return {"file": self.file}


def without_directives(text: str, tool: str) -> str:
    """Every line keeps its length. Strings are changed too, since mypy looks for `# mypy:` there as well."""
    text = _DIRECTIVES[tool].sub(r"\1;", text)
    if tool != "mypy":
        return text
    names = "|".join(["no_type_check", *re.findall(r"\bno_type_check\s+as\s+(\w+)", text)])
    return re.sub(rf"(?m)^([ \t]*)@(?=[ \t(]*(?:\w+ *\. *)?(?:{names})\b)", r"\1#", text)


def read_script(file: str) -> Code:
    """The tools get UTF-8, whatever encoding the file declares."""
    with open(os.path.join(student_code.root(), file), "rb") as opened:
        content = opened.read()
    encoding, head = tokenize.detect_encoding(io.BytesIO(content).readline)
    lines = re.split(r"\r\n?|\n", content.decode(encoding, "replace"))
    if not encoding.startswith("utf-8"):
        lines[: len(head)] = [
            re.sub(r"(coding[:=]\s*)[-\w.]+", r"\1utf-8", line) for line in lines[: len(head)]
        ]
    return Code(file, {None: PlainCell(lines)})


def _has_code(source: str | bytes, filename: str, flags: int = 0) -> bool:
    """Raises Python's own syntax error. Only the compiler objects to such things as a stray `return`."""
    compile(source, filename, "exec", flags, dont_inherit=True)
    return not all(
        isinstance(each, ast.Pass) or (isinstance(each, ast.Expr) and isinstance(each.value, ast.Constant))
        for each in ast.parse(source).body
    )


def read_valid(linted: LintedFile) -> Code:
    """Raises `SyntaxError` unless Python can read the file."""
    file = linted["file"]
    if "cells" not in linted:
        path = os.path.normpath(os.path.join(student_code.root(), file))
        with open(path, "rb") as opened:
            has_code = _has_code(opened.read(), path)
        code = read_script(file)
        code.is_blank = not has_code
        return code
    code = Code(file, {}, is_notebook=True, is_blank=True)
    for cell in linted["cells"]:
        plain = plain_cell(cell["source"])
        name = student_code.register_cell(file, cell["cell"], 0, cell["source"].split("\n"))
        try:
            if _has_code("\n".join(plain.lines), name, ast.PyCF_ALLOW_TOP_LEVEL_AWAIT):
                code.is_blank = False
        except SyntaxError:
            if cell["mayRaise"]:
                continue
            raise
        code.cells[cell["cell"]] = plain
        code.has_unseen_names |= may_define_unseen_names(cell["source"])
    return code
