"""Finds the student's function that a block of statements called last."""

import ast
from contextlib import suppress
from typing import Any

from ..protocol import Callee
from ..values import callee


def last_callee(tree: ast.AST, line: int, names: dict[str, Any]) -> Callee | None:
    """On `line`, or else before it. An earlier assertion has passed, so its calls are not to blame."""
    passed = {
        part
        for node in ast.walk(tree)
        if isinstance(node, ast.Assert) and (node.end_lineno or 0) < line
        for part in ast.walk(node)
    }
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and node not in passed]
    for call in sorted((call for call in calls if call.lineno <= line), key=lambda call: -call.lineno):
        with suppress(Exception):
            if found := callee.find(ast.unparse(call), (), names):
                return found
    return None
