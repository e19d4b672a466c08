"""Runs a check's own Python, and evaluates its expression, among the loaded file's names."""

import ast
import math
import sys
from collections.abc import Awaitable, Mapping
from functools import lru_cache
from types import CodeType
from typing import Any

from ..names import hidden_builtins, own, separation
from ..plots import plotly_figures
from ..protocol import EvalRequest, Reply, Returned
from ..runtime import awaiting, student_code, tracer, world
from ..runtime.attempt import Attempt
from ..values import callee, display, json_view
from ..wire import Message

_CO_COROUTINE = 0x80
# As in `diagnosis/trials.ts`.
_MOST_ITEMS_OF_SMALL_VALUE = 500
# The student's globals.
names: dict[str, Any] = {}


def use_names(namespace: dict[str, Any]) -> None:
    global names
    names = namespace
    _private_names.cache_clear()


def visible_names() -> dict[str, Any]:
    """What the check sees: its own names over the student's."""
    return {**names, **own.values} if own.values else names


def _compile(source: Any, mode: str) -> CodeType:
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    code: CodeType = compile(source, student_code.CHECK_FILENAME, mode, flags, dont_inherit=True)
    return code


def compile_check(source: str | ast.Module | ast.Expression | ast.Interactive, mode: str) -> CodeType:
    """Call it after `set_up`, which decides whose each name is. A tree is changed in place."""
    if isinstance(source, str) and mode == "eval":
        source = source.strip()
    code = _compile(source, mode)
    is_hidden = hidden_builtins.are_used_by(code, names)
    has_scopes = any(isinstance(each, CodeType) for each in code.co_consts)
    if not is_hidden and not (own.private and (has_scopes or mode != "eval")):
        return code
    tree: Any = ast.parse(source, student_code.CHECK_FILENAME, mode) if isinstance(source, str) else source
    if is_hidden:
        hidden_builtins.CallRealBuiltins(names).visit(tree)
    return _compile(separation.separated(tree) if own.private else tree, mode)


def execute(code: CodeType) -> object:
    result = eval(code, names, own.values if own.private else names)
    return awaiting.result_of(result) if code.co_flags & _CO_COROUTINE else result


def find_syntax_error(request: Message) -> Message:
    """Compiles the manifest's snippets in the supervisor, before any student code runs."""
    for index, (source, mode) in enumerate(request["snippets"]):
        try:
            compile_check(source, mode)
        except (SyntaxError, ValueError) as error:
            return {"index": index, "message": getattr(error, "msg", str(error))}
    return {}


@lru_cache(maxsize=64)
def _private_names(setup: str, body: str, baseline: str, given: frozenset[str]) -> frozenset[str]:
    return frozenset(separation.private_names([setup, body], baseline, set(given), names))


def _find_own_name(name: str) -> object:
    """`pickle` looks for a function or class of the check's in the student's module. Their code does not."""
    if getattr(own.values.get(name), "__qualname__", None) == name:
        return own.values[name]
    raise AttributeError(f"module {names.get('__name__')!r} has no attribute {name!r}")


def set_up(request: Mapping[str, Any], given: Mapping[str, object] = {}, body: str | None = None) -> Reply:
    """Starts a check with new names, and runs its `setup`. Returns the reply if that failed.

    `given` holds inputs by name. `body` is the Python that will follow, by default the request's expression.
    """
    inputs = {**given, "n": request["n"]} if "n" in request else given
    setup = request.get("setup", "")
    body = f"({request['expression']}\n)" if body is None and "expression" in request else body or ""
    is_bare = not setup and not inputs and "expression" in request and ":=" not in body
    own.reset()
    if is_bare:
        return {}
    with Attempt(sampled=False) as attempt:
        own_names = frozenset([*inputs, *request.get("ownNames", ())])
        own.private.update(_private_names(setup, body, request.get("baseline", ""), own_names))
        # Until the check binds a name, it reads the student's.
        own.values.update({name: names[name] for name in own.private if name in names})
        for name, value in inputs.items():
            (own.values if name in own.private else names)[name] = value
        execute(compile_check(setup, "exec"))
        if any(
            getattr(value, "__qualname__", None) == name
            for name, value in own.values.items()
            if callable(value)
        ):
            names.setdefault("__getattr__", _find_own_name)
    return {**attempt.failure(), "inSetup": True} if attempt.error else {}


def start_with_setup(request: Mapping[str, Any]) -> Reply:
    """For a program that runs from its top: `before-load`, then `setup`. Returns the reply if one failed."""
    with Attempt(sampled=False) as attempt:
        world.start()
    if attempt.error:
        return {**attempt.failure(), "inSetup": True}
    return set_up(request) if "setup" in request else {}


def evaluate(request: EvalRequest, given: Mapping[str, object] = {}) -> Reply:
    if failed := set_up(request, given):
        return failed
    code = compile_check(request["expression"], "eval")
    reply: Reply = {}
    modules = set(sys.modules) if request.get("listLibraries") else None
    with Attempt() as attempt:
        value = execute(code)
        if request.get("plots"):
            plotly_figures.note_result(value)
        reply["returned"] = describe_value(value, request["view"], request.get("units", []))
    if modules is not None:
        imported = ((name, module) for name, module in list(sys.modules.items()) if name not in modules)
        reply["libraries"] = [name for name, module in imported if not student_code.owns_module(module)]
    if found := callee.find(request["expression"], code.co_names, visible_names()):
        reply["callee"] = found
    return {**reply, **attempt.failure()}


def describe_value(value: object, needs_view: bool, units: list[str]) -> Returned:
    types = [kind.__name__ for kind in type(value).__mro__]
    if isinstance(value, Awaitable):
        described = describe_value(awaiting.result_of(value), needs_view, units)
        return {**described, "types": described["types"] + types}
    described = {"types": types, "shown": display.show(value, 200)}
    json_view.add_dimensions(described, value)
    is_large = math.prod(described.get("shape", ())) > _MOST_ITEMS_OF_SMALL_VALUE
    if needs_view and not (is_large and tracer.active and tracer.active.expects_small_value):
        json_view.add_view(described, value, units)
    return described
