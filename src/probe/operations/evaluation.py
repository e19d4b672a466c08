"""Evaluates a check's expression among the loaded file's names."""

import ast
import builtins
import sys
from collections.abc import Awaitable
from types import CodeType
from typing import Any

from ..runtime import awaiting, student_code
from ..runtime.attempt import Attempt
from ..values import callee, display, json_view
from ..wire import Message

_CO_COROUTINE = 0x80
names: dict[str, Any] = {}


def use_names(namespace: dict[str, Any]) -> None:
    global names
    names = namespace


class _CallRealBuiltins(ast.NodeTransformer):
    """A student's `list = [1, 2]` must not break the `list(...)` in an instructor's check."""

    def visit_Call(self, node: ast.Call) -> ast.Call:
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and node.func.id in ("isinstance", "issubclass"):
            node.args[1:] = map(_real_builtin, node.args[1:])
        node.func = _real_builtin(node.func)
        return node


def _real_builtin(node: ast.expr) -> ast.expr:
    if isinstance(node, ast.Tuple):
        node.elts = list(map(_real_builtin, node.elts))
    elif isinstance(node, ast.Name) and _is_hidden_builtin(node.id):
        return ast.copy_location(ast.parse(f"__import__('builtins').{node.id}", mode="eval").body, node)
    return node


def _is_hidden_builtin(name: str) -> bool:
    return name[0] != "_" and hasattr(builtins, name) and name in names and not callable(names[name])


def _uses_hidden_builtin(code: CodeType) -> bool:
    inner = (constant for constant in code.co_consts if isinstance(constant, CodeType))
    return any(map(_is_hidden_builtin, code.co_names)) or any(map(_uses_hidden_builtin, inner))


def _compile(source: str | ast.Module, mode: str) -> CodeType:
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    code: CodeType = compile(source, student_code.CHECK_FILENAME, mode, flags, dont_inherit=True)
    return code


def compile_check(source: str, mode: str) -> CodeType:
    text = source.strip() if mode == "eval" else source
    code = _compile(text, mode)
    if _uses_hidden_builtin(code):
        return _compile(_CallRealBuiltins().visit(ast.parse(text, mode=mode)), mode)
    return code


def execute(code: CodeType) -> object:
    result = eval(code, names)
    return awaiting.result_of(result) if code.co_flags & _CO_COROUTINE else result


def find_syntax_error(request: Message) -> Message:
    """Compiles the manifest's snippets in the supervisor, before any student code runs."""
    for index, (source, mode) in enumerate(request["snippets"]):
        try:
            compile_check(source, mode)
        except (SyntaxError, ValueError) as error:
            return {"index": index, "message": getattr(error, "msg", str(error))}
    return {}


def set_up(request: Message) -> Message:
    """Runs the check's `setup`. Returns the reply if that failed, and nothing otherwise."""
    if "n" in request:
        names["n"] = request["n"]
    if not request.get("setup"):
        return {}
    with Attempt(sampled=False) as attempt:
        execute(compile_check(request["setup"], "exec"))
    return {**attempt.failure(), "inSetup": True} if attempt.error else {}


def evaluate(request: Message) -> Message:
    if failed := set_up(request):
        return failed
    code = compile_check(request["expression"], "eval")
    reply: Message = {}
    modules = set(sys.modules) if request.get("listLibraries") else None
    with Attempt() as attempt:
        reply["returned"] = _describe(execute(code), request["view"])
    if modules is not None:
        imported = ((name, module) for name, module in list(sys.modules.items()) if name not in modules)
        reply["libraries"] = [name for name, module in imported if not student_code.owns_module(module)]
    if found := callee.find(request["expression"], code.co_names, names):
        reply["callee"] = found
    return {**reply, **attempt.failure()}


def _describe(value: object, needs_view: bool) -> Message:
    types = [kind.__name__ for kind in type(value).__mro__]
    if isinstance(value, Awaitable):
        described = _describe(awaiting.result_of(value), needs_view)
        return {**described, "types": described["types"] + types}
    described = {"types": types, "shown": display.show(value, 200), **json_view.dimensions(value)}
    if needs_view:
        try:
            described["view"] = json_view.view(value)
        except json_view.Unviewable as reason:
            described["unviewable"] = str(reason)
    return described
