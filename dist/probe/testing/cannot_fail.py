"""Finds tests that cannot fail, for `verify` to warn of."""

import ast
import re
from warnings import WarningMessage

from ..runtime import student_code

_TUPLE = "an `assert` on a tuple is always true. Remove the brackets around the condition and its message."
# pytest's and unittest's own warnings, by their text.
_WARNINGS = {
    "assertion is always true": _TUPLE,
    "should return None|Expected None, but|return a value that is not None": (
        "the test returns a value, which pytest ignores. Write `assert` in place of `return`."
    ),
    "cannot collect test class '(?!TestCase')": "a test class has a constructor, so its tests never run.",
    "coroutine .* was never awaited|async def functions are not natively": (
        "a coroutine is never awaited, so its code does not run."
    ),
}


def from_warning(warning: WarningMessage, test: str) -> str | None:
    is_in_exercise = student_code.owns(warning.filename)
    where = f"{student_code.without_root(warning.filename)}:{warning.lineno}" if is_in_exercise else test
    reasons = (reason for pattern, reason in _WARNINGS.items() if re.search(pattern, str(warning.message)))
    return next((f"{where}: {reason}" for reason in reasons), None)


def in_block(tree: ast.Module) -> list[str]:
    """For the statements of an `asserts` check."""
    found = [
        f"line {node.lineno}: {_TUPLE}"
        for node in ast.walk(tree)
        if isinstance(node, ast.Assert) and isinstance(node.test, ast.Tuple) and node.test.elts
    ]
    return found + [
        f"line {node.lineno}: the result of this comparison is not used. Write `assert` in front of it."
        for node in tree.body
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Compare)
    ]
