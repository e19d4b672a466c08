"""Leaves out the student's `test_…` functions that `from lab import *` brought into a test file."""

import ast
import linecache
import os
import sys
from contextlib import suppress
from typing import Any

from ..protocol import PytestRequest
from ..runtime import student_code


def _imports_in(path: str) -> list[ast.Import | ast.ImportFrom]:
    with suppress(SyntaxError, ValueError):
        nodes = ast.walk(ast.parse("".join(linecache.getlines(path))))
        return [node for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)]
    return []


def _is_helper(file: str, request: PytestRequest) -> bool:
    """For a task without `file`. A helper's tests must import the code that they test."""
    if "test" in file.lower() or any(f"{file}/".startswith(f"{path}/") for path in request["protected"]):
        return True
    modules = [
        name
        for node in _imports_in(student_code.root() + file)
        for name in (
            [node.module or ""] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names]
        )
    ]
    return any(student_code.owns_module(sys.modules.get(name)) for name in modules)


def home_of(item: Any) -> str | None:
    """The exercise's file that defines a test, if that is not the file in which pytest found it."""
    test = getattr(item, "cls", None) or getattr(item, "function", None)
    names = getattr(sys.modules.get(getattr(test, "__module__", "")), "__dict__", {})
    home: str = names.get("__file__") or ""
    # A test under the student's decorator names their module too, but is not found there.
    is_there = isinstance(test, type) or any(value is test for value in names.values())
    return home if is_there and student_code.owns(home) and home != str(item.path) else None


def _is_from_answer(item: Any, request: PytestRequest) -> bool:
    home = home_of(item)
    name = item.cls.__name__ if getattr(item, "cls", None) else getattr(item, "originalname", "")
    imported = [alias for node in _imports_in(str(item.path)) for alias in node.names] if home else []
    if not home or any(name in (alias.name, alias.asname) for alias in imported):
        return False
    file = os.path.relpath(home, student_code.root()).replace(os.sep, "/")
    return file in request["answers"] or ("file" not in request and not _is_helper(file, request))


def without_imported(items: list[Any], request: PytestRequest) -> list[Any]:
    """A file that has no tests but imported ones is there to run those."""
    imported = {item for item in items if _is_from_answer(item, request)}
    with_own = {item.path for item in items if item not in imported}
    return [item for item in items if item not in imported or item.path not in with_own]
