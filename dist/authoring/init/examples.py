"""Finds examples of how a solution's functions are called, and writes them as checks."""

import ast
import doctest
import json
import re
from collections.abc import Iterator
from typing import Any

from probe.explain.tree import Function

from ..syntax import has_only_literals

Check = dict[str, Any]

RECORDED = {"$recorded": True}
MOST_CALLS = 3
TAKE_A_LIST = {"len", "sum", "min", "max", "sorted", "list", "set", "enumerate", "reversed"}
USUAL_NAMES = {"list": {"data", "values", "items", "numbers"}, "str": {"text", "name", "word", "prefix"}}
SAMPLES = {
    "str": "'text'",
    "bool": "True",
    "float": "2.5",
    "list": "[3, 1, 2]",
    "sequence": "[3, 1, 2]",
    "iterable": "[3, 1, 2]",
    "tuple": "(3, 1, 2)",
    "set": "{1, 2}",
    "dict": "{'a': 1}",
}


def gives_value(function: Function, kinds: Any = ast.Return | ast.Yield | ast.YieldFrom) -> bool:
    return any(isinstance(node, kinds) and getattr(node, "value", None) for node in ast.walk(function))


def only_prints(function: Function) -> bool:
    return not gives_value(function) and "print" in map(bare_name_called, ast.walk(function))


def bare_name_called(node: ast.AST) -> str | None:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else None


def recorded_check(call: str, prints: bool) -> Check:
    return {"eval": call, "expect": {"stdout": {"equals": RECORDED}} if prints else {"equals": RECORDED}}


def check_of(example: doctest.Example, prints: bool) -> Check:
    call, wanted = example.source.strip(), example.want.replace(doctest.BLANKLINE_MARKER, "").rstrip()
    call = ast.unparse(ast.parse(call)) if "#" in call else call
    if example.exc_msg:
        return {"eval": call, "expect": {"raises": example.exc_msg.split(":")[0].strip().split(".")[-1]}}
    if "..." in wanted or example.options:
        return recorded_check(call, prints)
    if prints:
        return {"eval": call, "expect": {"stdout": wanted}}
    try:
        value = ast.literal_eval(wanted)
        json.dumps(value)
    except (ValueError, SyntaxError, TypeError):
        return recorded_check(call, prints)
    return {"eval": call, "expect": {"equals": value}}


def doctest_checks(docstring: str, printers: set[str]) -> Iterator[Check]:
    """Each check starts afresh, so it repeats the earlier examples that may have changed something."""
    setup: list[str] = []
    bound: set[str] = set()
    for example in doctest.DocTestParser().get_examples(docstring):
        tree = ast.parse(example.source)
        if not tree.body or example.options.get(doctest.SKIP):
            continue
        first = tree.body[0]
        is_expression = len(tree.body) == 1 and isinstance(first, ast.Expr)
        prints = isinstance(first, ast.Expr) and bare_name_called(first.value) in printers
        if is_expression and example.want:
            yield ({"setup": "\n".join(setup)} if setup else {}) | check_of(example, prints)
        nodes = list(ast.walk(tree))
        names = [node for node in nodes if isinstance(node, ast.Name)]
        may_change = any(isinstance(n, ast.Call) for n in nodes) and any(n.id in bound for n in names)
        if not example.exc_msg and (not example.want or (may_change and not prints)):
            setup.append(example.source.rstrip())
            bound.update(name.id for name in names if isinstance(name.ctx, ast.Store))


def own_calls(name: str, program: ast.Module) -> list[str]:
    """The solution's own calls of a function with nothing but literals."""
    calls = [
        ast.unparse(node)
        for node in ast.walk(program)
        if isinstance(node, ast.Call) and bare_name_called(node) == name and has_only_literals(node)
    ]
    return list(dict.fromkeys(calls))[:MOST_CALLS]


def kind_by_use(name: str, function: Function) -> str:
    """Guesses a parameter's type from what the function does with it."""
    kind = ""
    for node in ast.walk(function):
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) == name:
            owners = [each for each in (list, dict, str) if hasattr(each, node.attr)]
            if owners:
                return owners[0].__name__
        used: list[ast.expr] = []
        if isinstance(node, ast.For | ast.comprehension):
            used = [node.iter]
        elif isinstance(node, ast.Subscript):
            used = [node.value]
        elif isinstance(node, ast.Call) and bare_name_called(node) in TAKE_A_LIST and len(node.args) == 1:
            used = node.args
        if name in map(ast.unparse, used):
            kind = "list"
    return kind or next((each for each, names in USUAL_NAMES.items() if name in names), "")


def sample_for(parameter: ast.arg, function: Function, position: int) -> str:
    if parameter.annotation:
        if re.fullmatch(r"(list|sequence|iterable)\[str\]", ast.unparse(parameter.annotation), re.IGNORECASE):
            return "['b', 'a', 'b']"
        kind = ast.unparse(parameter.annotation).strip("'").split("[")[0].split(".")[-1].lower()
    else:
        kind = kind_by_use(parameter.arg, function)
    return SAMPLES.get(kind, str(position + 2))


def required_parameters(function: Function, skipped: int = 0) -> tuple[list[ast.arg], list[ast.arg]]:
    """Those without a default: the positional ones, and those that must be named."""
    signature = function.args
    positional = [*signature.posonlyargs, *signature.args][skipped:]
    named = zip(signature.kwonlyargs, signature.kw_defaults, strict=True)
    return positional[: len(positional) - len(signature.defaults)], [each for each, d in named if not d]


def guessed_call(name: str, function: Function, skipped: int = 0) -> str:
    positional, named = required_parameters(function, skipped)
    arguments = [sample_for(parameter, function, index) for index, parameter in enumerate(positional)]
    for parameter in named:
        arguments.append(f"{parameter.arg}={sample_for(parameter, function, len(arguments))}")
    return f"{name}({', '.join(arguments)})"
