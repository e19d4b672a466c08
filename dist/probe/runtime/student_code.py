"""Separates the student's code from everything else, and names places in it."""

import linecache
import os
import sys
from types import FrameType

from ..protocol import Place

CHECK_FILENAME = "<check>"
_LONGEST_LINE = 300

_root = ""
# By compiled name: the notebook, the cell, how many of its lines precede this code, and its lines.
_cells: dict[str, tuple[str, int, int, list[str]]] = {}


def set_root(folder: str) -> None:
    global _root
    _root = os.path.join(folder, "")


def root() -> str:
    return _root


def register_cell(file: str, cell: int, offset: int, lines: list[str]) -> str:
    """Returns the name to compile under. `run/process/stack-dump.ts` reads the numbers back from it."""
    name = f"<ipython-input-{cell}-{offset}-{len(_cells)}>"
    _cells[name] = file, cell, offset, lines
    return name


def owns(filename: str) -> bool:
    return filename in _cells or filename.startswith(_root)


def owns_module(module: object) -> bool:
    namespace = getattr(module, "__dict__", {})
    return namespace.get("__name__") == "__main__" or owns(str(namespace.get("__file__")))


def loaded_files(running: list[FrameType]) -> list[str]:
    """The student's cells and modules, as they were compiled. A script is found by its frames."""
    files = {str(getattr(module, "__dict__", {}).get("__file__")) for module in list(sys.modules.values())}
    files |= {frame.f_code.co_filename for frame in running}
    return [*_cells, *sorted(filter(owns, files - _cells.keys()))]


def innermost(frame: FrameType | None) -> FrameType | None:
    while frame and not owns(frame.f_code.co_filename):
        frame = frame.f_back
    return frame


def line_of(frame: FrameType) -> int:
    """A loop's jump back may belong to no line; the line before it is used."""
    line: int | None = frame.f_lineno
    if line is not None:
        return line
    earlier = [number for start, _, number in frame.f_code.co_lines() if number and start <= frame.f_lasti]
    return earlier[-1] if earlier else frame.f_code.co_firstlineno


def place(filename: str, line: int) -> Place:
    """The report's `Place` for a line of code that `owns` accepts."""
    if filename in _cells:
        file, cell, offset, lines = _cells[filename]
        line = max(min(line + offset, len(lines)), 1)
        found: Place = {"file": file, "cell": cell, "line": line}
        text = lines[line - 1]
    else:
        found = {"file": os.path.relpath(filename, _root).replace(os.sep, "/"), "line": line}
        text = linecache.getline(filename, line)
    return {**found, "source": text.strip()[:_LONGEST_LINE]} if text.strip() else found


def without_root(text: str) -> str:
    """The scratch folder's name means nothing to the student, and differs from run to run."""
    return text.replace(_root, "").replace(_root[:-1], ".")
