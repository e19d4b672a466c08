"""Tells a file's own tests from the student's `test_…` functions that `from lab import *` brought along."""

import os
import sys
from typing import Any

from ..runtime import student_code
from ..wire import Message


def _is_answer(file: str, request: Message) -> bool:
    if "file" in request:
        return bool(file == request["file"])
    is_protected = any(f"{file}/".startswith(f"{path}/") for path in request["protected"])
    return not is_protected and "test" not in file.lower()


def _is_from_answer(item: Any, request: Message) -> bool:
    test = getattr(item, "cls", None) or getattr(item, "function", None)
    names = getattr(sys.modules.get(getattr(test, "__module__", "")), "__dict__", {})
    home = names.get("__file__") or ""
    if not student_code.owns(home) or home == str(item.path):
        return False
    # A test under the student's decorator names their module too, but is not found there.
    if not isinstance(test, type) and not any(value is test for value in names.values()):
        return False
    return _is_answer(os.path.relpath(home, student_code.root()).replace(os.sep, "/"), request)


def without_imported(items: list[Any], request: Message) -> list[Any]:
    """A file that has no tests but imported ones is there to run those."""
    imported = {item for item in items if _is_from_answer(item, request)}
    with_own = {item.path for item in items if item not in imported}
    return [item for item in items if item not in imported or item.path not in with_own]
