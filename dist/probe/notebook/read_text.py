"""Divides text notebooks into cells with jupytext's and marimo's readers. They run none of the code.

Usage: read_text.py REQUEST REPLY. `run/submission/text-notebook.ts` writes the one and reads the other.
"""

import sys

# The probe's modules beside this file must not stand in for a library's.
if __name__ == "__main__":
    del sys.path[0]

import ast
import json
import re
import signal
import textwrap
import warnings
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

Cell = dict[str, Any]

_CPU_SECONDS = 20
_MOST_BYTES = 2**31
_QUARTO_FENCE = re.compile(r"^([ \t]*)(`{3,}|~{3,})[ \t]*(.*)$")
_QUARTO_PYTHON = re.compile(r"\{python(?:[ ,](.*))?\}\s*$")
_QUARTO_OPTION = re.compile(r"^# ?\| ?")
_COLON_CELL = re.compile(r"^(:{3,})(\{code-cell\}.*?)^\1:*[ \t]*$", re.DOTALL | re.MULTILINE)
_YAML_BLOCK = re.compile(r"\A(?:#[^\n]*\n|\n)*?((?:# ?)?)---[ \t]*\n(.*?)^\1---", re.DOTALL | re.MULTILINE)


class Unreadable(Exception):
    def __init__(self, problem: str, line: int) -> None:
        super().__init__(problem)
        self.line = line


def _cell(is_code: bool, source: str, line: int, metadata: dict[str, Any], name: object = None) -> Cell:
    """Only the fields that grading reads are kept, since YAML can hold what JSON cannot."""
    tags = metadata.get("tags")
    flags = metadata.get("nbgrader")
    names = [*(tags if isinstance(tags, list) else [tags]), name]
    kept = {
        "tags": [str(each) for each in names if isinstance(each, str | int)],
        "id": metadata.get("id") if isinstance(metadata.get("id"), str) else None,
        "nbgrader": {
            key: value
            for key, value in flags.items()
            if isinstance(key, str) and isinstance(value, str | bool)
        }
        if isinstance(flags, dict)
        else None,
    }
    return {"cell_type": "code" if is_code else "markdown", "source": source, "line": line, "metadata": kept}


def _first_line(lines: list[str], source: str, start: int, end: int | None = None) -> int:
    """Where `source` stands, searching from the index `start`. A reader takes off indentation and `#`."""
    own = [line.strip() for line in source.split("\n")]
    at, text = next(((at, text) for at, text in enumerate(own) if text), (0, ""))
    for index in range(start, len(lines) if end is None else min(end, len(lines))):
        if text in (lines[index].strip(), lines[index].strip().removeprefix("#").strip()):
            return max(index - at, 0) + 1
    return start + 1


def _yaml(text: str, line: int) -> dict[str, Any]:
    """`line` is the file's line on which the text starts."""
    yaml = import_module("yaml")
    try:
        # A few lines of aliases can stand for more items than memory holds.
        if sum(isinstance(event, yaml.AliasEvent) for event in yaml.parse(text, yaml.SafeLoader)) > 20:
            raise Unreadable("too many YAML aliases", line)
        value = yaml.safe_load(text)
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark or error.problem_mark
        raise Unreadable(str(error.problem), line + (mark.line if mark else 0)) from None
    return value if isinstance(value, dict) else {}


def _header(text: str) -> dict[str, Any]:
    found = _YAML_BLOCK.match(text)
    if not found or not (found[1] or found.start(1) == 0):
        return {}
    body = re.sub(r"(?m)^# ?", "", found[2]) if found[1] else found[2]
    return _yaml(body, text.count("\n", 0, found.start(2)) + 1)


def _read_myst(text: str) -> list[Cell]:
    myst, lines = import_module("jupytext.myst"), text.split("\n")
    # MyST also allows colons as a fence, which jupytext does not know.
    text = _COLON_CELL.sub(r"~~~~~~~~\2~~~~~~~~", text)
    try:
        notebook = myst.myst_to_notebook(text, add_source_map=True)
    except myst.MystMetadataParsingError as error:
        place = re.search(r"at line (\d+)", str(error))
        raise Unreadable("the options of a cell are not valid", int(place[1]) + 1 if place else 1) from None
    starts = notebook.metadata["source_map"]
    return [
        _cell(
            cell.cell_type == "code",
            cell.source,
            _first_line(lines, cell.source, start, end),
            cell.metadata,
            cell.metadata.get("label", cell.metadata.get("name")),
        )
        for cell, start, end in zip(notebook.cells, starts, [*starts[1:], None], strict=False)
    ]


def _read_jupytext(text: str, extension: str) -> list[Cell]:
    _header(text)
    formats, lines = import_module("jupytext.formats"), text.split("\n")
    name = formats.read_format_from_metadata(text, extension) or formats.guess_format(text, extension)[0]
    if extension == ".md" and (name == "myst" or "{code-cell}" in text):
        return _read_myst(text)
    # A header that was typed by hand may be too short for jupytext, which then assumes "light".
    if name == "light" and re.search(r"(?m)^# ?%%(\s|$)", text):
        name = "percent"
    # For some other formats, jupytext would start a program.
    if name not in ("percent", "hydrogen", "light", "nomarker", "sphinx", "markdown"):
        raise Unreadable(f"the format {name} is not supported", 1)
    converter = import_module("jupytext.jupytext").TextNotebookConverter
    notebook = converter({"extension": extension, "format_name": name}, None).reads(text)
    cells, start = [], 0
    for cell in notebook.cells:
        line = _first_line(lines, cell.source, start) if cell.source.strip() else start + 1
        # Text is changed more as it is read, so only code that was found moves the search on.
        if (cell.source.strip() and line > start + 1) or (cell.cell_type == "code" and cell.source.strip()):
            start = line + cell.source.rstrip().count("\n")
        cells.append(
            _cell(cell.cell_type == "code", cell.source, line, cell.metadata, cell.metadata.get("title"))
        )
    return cells


def _quarto_cell(body: list[str], line: int, attributes: str, defaults: dict[str, Any]) -> Cell:
    count = next((at for at, each in enumerate(body) if not _QUARTO_OPTION.match(each)), len(body))
    written = "\n".join(_QUARTO_OPTION.sub("", each) for each in body[:count])
    options = {**defaults, **_yaml(written, line)}
    label = re.match(r"\s*([\w-]+)\s*(?:,|$)", attributes)
    name = options.get("label", label and label[1])
    cell = _cell(True, "\n".join(body[count:]), line + count, options, name)
    if options.get("eval") is False:
        cell["metadata"]["tags"].append("skip-execution")
    if options.get("error") is True:
        cell["metadata"]["tags"].append("raises-exception")
    return cell


def _read_quarto(text: str) -> list[Cell]:
    """jupytext leaves this format to the `quarto` program, which is no Python package."""
    execute = _header(text).get("execute")
    # A template may switch all cells off only so that it renders before it is solved.
    defaults = {"error": execute.get("error")} if isinstance(execute, dict) else {}
    lines, cells, prose, at = text.split("\n"), [], 0, 0

    def add_prose(end: int) -> None:
        if source := "\n".join(lines[prose:end]).strip():
            cells.append(_cell(False, source, prose + 1, {}))

    while at < len(lines):
        fence = _QUARTO_FENCE.match(lines[at])
        if not fence or "`" in fence[3]:
            at += 1
            continue
        closing = re.compile(rf"[ \t]*{fence[2]}+\s*$")
        end = next((index for index in range(at + 1, len(lines)) if closing.match(lines[index])), len(lines))
        if python := _QUARTO_PYTHON.match(fence[3]):
            inside = (_QUARTO_FENCE.match(line) for line in lines[at + 1 : end])
            if end == len(lines) or any(
                each and each[2] == fence[2] and _QUARTO_PYTHON.match(each[3]) for each in inside
            ):
                raise Unreadable(f"this cell has no closing {fence[2]}", at + 1)
            add_prose(at)
            body = [line.removeprefix(fence[1]) for line in lines[at + 1 : end]]
            cells.append(_quarto_cell(body, at + 2, python[1] or "", defaults))
            prose = end + 1
        at = end + 1
    add_prose(len(lines))
    return cells


def _markdown_in(tree: ast.Module) -> str | None:
    match tree.body:
        case [ast.Expr(ast.Call(ast.Attribute(ast.Name("mo"), "md"), [ast.Constant(str(text))]))]:
            return textwrap.dedent(text).strip()
    return None


def _captured_names(tree: ast.Module) -> set[str]:
    """The names that a cell's functions look up when they are called, which may be after later cells."""
    captured: set[str] = set()
    for scope in ast.walk(tree):
        if isinstance(scope, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda | ast.GeneratorExp):
            names = [node for node in ast.walk(scope) if isinstance(node, ast.Name)]
            own = {node.id for node in names if isinstance(node.ctx, ast.Store)}
            captured |= {node.id for node in names} - own
    return captured


class _MarimoCell:
    def __init__(self, written: Any, lines: list[str], number: int) -> None:
        self.is_disabled = bool(written.options.get("disabled"))
        self.defines: set[str] = set()
        self.uses: set[str] = set()
        self.private: set[str] = set()
        self.captured: set[str] = set()
        code, markdown = written.code, None
        # A cell that cannot be compiled says so when it runs.
        with suppress(SyntaxError, ValueError):
            tree = ast.parse(code)
            markdown, self.captured = _markdown_in(tree), _captured_names(tree)
            if markdown is None:
                self._find_names(code, number)
        name = written.options.get("name", written.name)
        line = _first_line(lines, code, max(written.lineno - 1, 0))
        self.cell = _cell(markdown is None, markdown or code, line, {}, name if name.strip("_") else None)

    def _find_names(self, code: str, number: int) -> None:
        compiled = import_module("marimo._ast.compiler").compile_cell(code, cell_id=str(number))
        self.defines, self.uses = set(compiled.defs), set(compiled.refs)
        self.private = {re.sub(rf"^_cell_{number}(?=_)", "", name) for name in compiled.temporaries}


def _read_marimo(text: str) -> list[Cell]:
    """In the order of running: as on the page, except that a cell follows those whose names it uses."""
    notebook = import_module("marimo._ast.parse").parse_notebook(text)
    # marimo counts lines from the first one that is not blank.
    lines = text.lstrip().split("\n")
    cells = [_MarimoCell(each, lines, number) for number, each in enumerate(notebook.cells)]
    if not cells:
        # marimo passes over a syntax error outside the cells, and then finds none.
        ast.parse(text)
    ordered: list[Cell] = []
    seen: set[_MarimoCell] = set()

    def add(cell: _MarimoCell) -> None:
        if cell in seen:
            return
        seen.add(cell)
        for parent in (other for other in cells if other.defines & cell.uses):
            add(parent)
            cell.is_disabled |= parent.is_disabled
        if cell.is_disabled:
            cell.cell["metadata"]["tags"].append("skip-execution")
        # In marimo, `_x` belongs to its cell. Here all cells share their names.
        for name in cell.private & cell.captured:
            if any(name in other.private for other in cells if other is not cell):
                own = f"{name}_of_cell_{len(ordered) + 1}"
                cell.cell["source"] = re.sub(rf"(?<![\w.'\"]){name}\b", own, cell.cell["source"])
        cell.cell["line"] += text.count("\n") + 1 - len(lines)
        ordered.append(cell.cell)

    for cell in cells:
        add(cell)
    return ordered


def _give_up(*_: object) -> NoReturn:
    raise Unreadable("reading it takes too long", 1)


def _divide(reader: str, extension: str, text: str) -> dict[str, Any]:
    if sys.platform != "win32":
        with suppress(ValueError, OSError):
            resource = import_module("resource")
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
        signal.signal(signal.SIGVTALRM, _give_up)
        signal.setitimer(signal.ITIMER_VIRTUAL, _CPU_SECONDS)
    try:
        if reader == "marimo":
            return {"cells": _read_marimo(text)}
        return {"cells": _read_quarto(text) if extension == ".qmd" else _read_jupytext(text, extension)}
    except Unreadable as error:
        return {"error": str(error), "line": error.line}
    except SyntaxError as error:
        return {"error": error.msg, "line": error.lineno or 1}
    except ImportError:
        # A broken installation is not the student's fault.
        raise
    except Exception as error:
        return {"error": str(error).partition("\n")[0] or type(error).__name__, "line": 1}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    texts = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    Path(sys.argv[2]).write_text(json.dumps([_divide(**each) for each in texts]), encoding="utf-8")
