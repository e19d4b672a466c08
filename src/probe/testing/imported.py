"""Tells a file's own tests from the student's `test_…` functions that `from lab import *` brought along."""

import os
import sys
from typing import Any

from .. import student_code


def _is_from_answer(item: Any, student_file: str | None) -> bool:
    test = getattr(item, "cls", None) or getattr(item, "function", None)
    home = getattr(sys.modules.get(getattr(test, "__module__", "")), "__file__", None) or ""
    if not student_code.owns(home) or home == str(item.path):
        return False
    file = os.path.relpath(home, student_code.root()).replace(os.sep, "/")
    return file == student_file if student_file else "test" not in file.lower()


def without_imported(items: list[Any], student_file: str | None) -> list[Any]:
    """A file that has no tests but imported ones is there to run those."""
    imported = {item for item in items if _is_from_answer(item, student_file)}
    with_own = {item.path for item in items if item not in imported}
    return [item for item in items if item not in imported or item.path not in with_own]
