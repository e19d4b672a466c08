"""Writes the expressions of a failed test in a form that a student could type in."""

import ast
import copy
import linecache
import re
import sys
from types import FrameType, FunctionType, ModuleType

from ..runtime import student_code
from ..values import display
from .differences import shown

_LONGEST = 120
_UNCHANGING = (int, float, str, bool, tuple, type(None))


def _names_in(node: ast.AST) -> list[ast.Name]:
    return [part for part in ast.walk(node) if isinstance(part, ast.Name)]


class TestCode:
    """A test's file, as it stood at the line that failed."""

    def __init__(self, frame: FrameType, line: int, source: str | None = None) -> None:
        source = source or "".join(linecache.getlines(frame.f_code.co_filename))
        self.tree = ast.parse(source)
        self._lines = source.split("\n")
        self._frame = frame
        self._line = line

    def expectedness(self, node: ast.expr) -> int:
        """Tests put the expected value on either side."""
        names = [name.id for name in _names_in(self._origin(node))]
        if "approx(" in ast.unparse(node) or not names:
            return 2
        if any(map(self.is_students, names)):
            return 0
        return 2 if re.search(r"(?i)expect|want", ast.unparse(node)) else 1

    def is_students(self, name: str) -> bool:
        value = self._frame.f_globals.get(name)
        if type(value) is FunctionType or issubclass(type(value), type):
            value = sys.modules.get(value.__module__)
        is_imported = isinstance(value, ModuleType) and vars(value) is not self._frame.f_globals
        return is_imported and student_code.owns_module(value)

    def variable(self, name: str) -> object:
        """The value of one of the test's own variables, or `...`."""
        return self._frame.f_locals.get(name, ...)

    def sentence_on(self, node: ast.expr, value: object) -> str:
        node = self._origin(node)
        if "readouterr" in ast.unparse(node):
            return f"the printed output gave `{shown(value)}`"
        code = node.id if isinstance(node, ast.Name) else self.text_of(node)
        return f"`{code}` {'returned' if isinstance(node, ast.Call) else 'is'} `{shown(value)}`"

    def _origin(self, node: ast.expr) -> ast.expr:
        """For `result`, the call in `result = f(x)`, if nothing can have changed either since."""
        first = self._frame.f_code.co_firstlineno
        for assignment in ast.walk(self.tree) if isinstance(node, ast.Name) else ():
            match assignment:
                case ast.Assign(targets=[ast.Name(id=name) as target], value=ast.Call() as call) if (
                    name == ast.unparse(node) and first <= target.lineno < self._line
                ):
                    since = [
                        each for each in _names_in(self.tree) if target.lineno <= each.lineno < self._line
                    ]
                    stored = {each.id for each in since if isinstance(each.ctx, ast.Store)}
                    is_untouched = [each.id for each in since].count(name) == 1
                    text = self._lines[self._line - 1]
                    is_unconditional = target.col_offset <= len(text) - len(text.lstrip())
                    if (
                        is_untouched
                        and is_unconditional
                        and not stored & {each.id for each in _names_in(call)}
                    ):
                        return call
        return node

    def text_of(self, node: ast.expr) -> str:
        """With the test's own variables filled in, where they cannot have changed since."""
        # Python 3.10 reports a subtest's failure only when the loop has moved on.
        is_stale = sys.version_info < (3, 11) and "subTest" in self._frame.f_code.co_names
        filled = copy.deepcopy(node)
        bound = {name.id for name in _names_in(node) if isinstance(name.ctx, ast.Store)}
        for name in [] if is_stale else _names_in(filled):
            value = self.variable(name.id)
            if type(value) in _UNCHANGING and name.id not in bound and "…" not in display.show(value, 40):
                name.id = display.show(value, 40)
        text = ast.unparse(filled).replace("`", "'")
        return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"
