"""A student's `list = [1, 2]` must not break the `list(...)` in an instructor's check."""

import ast
import builtins
from types import CodeType
from typing import Any

from . import own


def _is_hidden(name: str, students: dict[str, Any]) -> bool:
    is_builtin = name[0] != "_" and hasattr(builtins, name) and name not in own.private
    return is_builtin and name in students and not callable(students[name])


def are_used_by(code: CodeType, students: dict[str, Any]) -> bool:
    inner = (constant for constant in code.co_consts if isinstance(constant, CodeType))
    return any(_is_hidden(name, students) for name in code.co_names) or any(
        are_used_by(each, students) for each in inner
    )


class CallRealBuiltins(ast.NodeTransformer):
    def __init__(self, students: dict[str, Any]) -> None:
        self._students = students

    def visit_Call(self, node: ast.Call) -> ast.Call:
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and node.func.id in ("isinstance", "issubclass"):
            node.args[1:] = map(self._real, node.args[1:])
        node.func = self._real(node.func)
        return node

    def _real(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Tuple):
            node.elts = list(map(self._real, node.elts))
        elif isinstance(node, ast.Name) and _is_hidden(node.id, self._students):
            return ast.copy_location(ast.parse(f"__import__('builtins').{node.id}", mode="eval").body, node)
        return node
