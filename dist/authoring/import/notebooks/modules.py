"""What a module beside a notebook defines, and which of that is still to be written."""

import ast
import builtins
import re
from typing import Any

from probe.explain.tree import Function

from ...syntax import parse_or_nothing
from .program import bound_names, is_import, needed_names

_GAP = re.compile(r"^\s*(?:(?:return |[\w, ]+ = )?\.\.\.|raise NotImplementedError\b.*)$", re.MULTILINE)
_NO_WORK = ("pass", "return", "return None")
_PROMPT = re.compile(r"#.*\byour (code|solution|answer)\b", re.IGNORECASE)


def _functions(body: list[ast.stmt]) -> list[Function]:
    """With the methods, except those of a class that only states an interface."""
    found: list[Function] = []
    for each in body:
        if isinstance(each, Function) and not re.search(
            "abstract|overload", "".join(map(ast.unparse, each.decorator_list))
        ):
            found.append(each)
        elif isinstance(each, ast.ClassDef) and "Protocol" not in "".join(map(ast.unparse, each.bases)):
            found += _functions(each.body)
    return found


def _is_stub(function: Function, lines: list[str]) -> bool:
    body = [ast.unparse(each) for each in function.body[ast.get_docstring(function) is not None :]]
    if all(each in _NO_WORK for each in body) or any(_GAP.fullmatch(each) for each in body):
        return True
    # A solved file often keeps the prompt, so it counts only over a body as short as `return 0`.
    return (
        len(body) == 1
        and len(body[0]) <= len("return False")
        and any(map(_PROMPT.search, lines[function.lineno : function.end_lineno]))
    )


def read_module(source: str, *_: object) -> dict[str, Any]:
    tree = ast.parse(source)
    functions = _functions(tree.body)
    stubs = [each for each in functions if _is_stub(each, source.split("\n"))]
    written = {each.name for each in functions if each not in stubs}
    gaps = [each for each in tree.body if _GAP.fullmatch(ast.unparse(each))]
    own = bound_names([each for each in tree.body if not is_import(each)])
    for function in functions:
        function.body = [ast.Pass()]
    return {
        "defines": sorted(own),
        # A method that a subclass writes is not waiting for a student.
        "stubs": sorted({each.name for each in stubs} - written | bound_names(gaps)),
        "written": sorted(written),
        "hollow": ast.unparse(tree),
    }


def read_names(source: str, *_: object) -> dict[str, Any]:
    """What code takes from elsewhere, what it binds itself, and what it imports from each module."""
    tree = parse_or_nothing(source)
    imports: list[dict[str, str]] = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            imports += [
                {"path": start + each.name, "name": each.asname or each.name.split(".")[0]}
                for each in node.names
            ]
    needed = needed_names(tree.body) - (set(dir(builtins)) - {"globals", "locals", "vars", "dir", "eval"})
    return {
        "needs": sorted(needed),
        "binds": sorted(bound_names([each for each in tree.body if not is_import(each)])),
        "imports": imports,
    }
