"""Reads the tests of nbgrader, otter and OK from their source, without running anything.

`analysis.ts` has the types of a request, and of the answer for each of its `items`.
"""

import ast
import re
import textwrap
from collections.abc import Callable
from typing import Any

from probe.source.magics import without_magics

from ...syntax import parse, parse_or_nothing
from .comparisons import comparisons_in, example_as_comparison
from .modules import read_module, read_names
from .program import Program, bound_names, imported_modules, is_import, needed_names
from .settings import read_settings

Answer = dict[str, Any]
_LOOKS_AT_NAMES = re.compile(r"\b(?:dir|locals|vars|globals)\(\)|(?<![\w.])(?:eval|exec)\(")
_TEST_SETTINGS = ("test", "name", "points", "all_or_nothing", "OK_FORMAT")
_GIVES_NO_POINTS = re.compile(r"assert|^(?:print|display|ok_|eq_|help)$|\.", re.IGNORECASE)


def _lines_of(statement: ast.stmt, source: str) -> str:
    """With its decorators, which a source segment lacks."""
    decorators = [f"@{ast.unparse(each)}\n" for each in getattr(statement, "decorator_list", [])]
    return "".join(decorators) + (ast.get_source_segment(source, statement) or "")


def _may_give_points(statement: ast.stmt, tree: ast.Module, program: Program) -> bool:
    """nbgrader takes a test cell's last value, if it is a number, for the points earned."""
    value = statement.value if isinstance(statement, ast.Expr) else None
    if not isinstance(value, ast.Call):
        return isinstance(value, ast.Name | ast.BinOp | ast.IfExp | ast.Subscript)
    name = ast.unparse(value.func)
    own = program.functions | {each.name: each for each in tree.body if isinstance(each, ast.FunctionDef)}
    if name in own:
        return any(isinstance(node, ast.Return) and node.value for node in ast.walk(own[name]))
    return not _GIVES_NO_POINTS.search(name)


def read_cell(source: str, program: Program, request: Answer) -> Answer:
    tree = parse(source)
    bound = bound_names(tree.body)
    deleted = {each.id for each in ast.walk(tree) if isinstance(each, ast.Name) and type(each.ctx) is ast.Del}
    imported = bound_names(list(filter(is_import, tree.body)))
    # A check's names are its own, so those that the test sets for the student's functions are declared.
    shared = (bound & program.read_by_functions) - (imported & program.imported) | deleted
    shared = bound if _LOOKS_AT_NAMES.search(source) else shared
    is_python = without_magics(source) == source
    is_plain = is_python and not shared and not _LOOKS_AT_NAMES.search(source)
    found, is_all = comparisons_in(tree, source, program, request["hasNose"]) if is_plain else ([], False)
    last = tree.body[-1] if tree.body and not source.rstrip().endswith(";") else None
    return {
        "shared": sorted(shared),
        "comparisons": found,
        "isOnlyComparisons": is_all,
        "needs": sorted(needed_names(tree.body)),
        "definitions": [
            {"text": _lines_of(each, source), "binds": sorted(names)}
            for each in tree.body
            if (names := bound_names([each]))
        ],
        "lastValue": {"line": last.lineno - 1, "text": _lines_of(last, source)}
        if last and last.col_offset == 0 and _may_give_points(last, tree, program)
        else None,
    }


def read_examples(examples: list[Answer], program: Program, _: Answer) -> Answer:
    for example in examples:
        if "SyntaxError" not in example["expected"]:
            ast.parse(example["source"])
    if any(example["expected"] for example in examples[:-1]) or examples[-1]["options"]:
        return {}
    source = "\n".join(example["source"] for example in examples)
    tree = parse_or_nothing(source)
    expected = examples[-1]["expected"].strip()
    return {"comparison": example_as_comparison(tree, source, expected, program)} if tree.body else {}


def _as_statements(function: ast.FunctionDef, source: str) -> str:
    """A test function gets the student's globals by the names of its parameters."""
    names = [each.arg for each in function.args.args]
    if "env" not in names and all(isinstance(each, ast.Assert) or is_import(each) for each in function.body):
        return "\n".join(map(ast.unparse, function.body))
    used = {node.id for node in ast.walk(function) if isinstance(node, ast.Name)}
    given = ["globals()" if name == "env" else name if name in used else "None" for name in names]
    return f"{ast.get_source_segment(source, function)}\n\n{function.name}({', '.join(given)})"


def read_otter_cell(source: str, *_: object) -> Answer:
    body = ast.parse(source).body
    first, last = (body[0], body[-1]) if body else (None, None)
    value = last.value if isinstance(last, ast.Expr) else None
    is_call = isinstance(value, ast.Call)
    return {
        "statements": [_lines_of(each, source) for each in body],
        "function": _as_statements(first, source)
        if isinstance(first, ast.FunctionDef) and len(body) <= 2
        else None,
        "endsInCondition": isinstance(value, ast.Compare | ast.BoolOp)
        or (is_call and bool(re.match(r"(\w+\.)?(is\w+|all\w*|any)\(", ast.unparse(last or ast.Pass())))),
    }


def read_test_file(source: str, *_: object) -> Answer:
    """Either an OK test, `test = {...}`, or otter's functions under `@test_case`."""
    settings: Answer = {}
    cases: list[Answer] = []
    helpers: list[str] = []
    for statement in ast.parse(source).body:
        name = ast.unparse(statement.targets[0]) if isinstance(statement, ast.Assign) else ""
        marks = [
            each for each in getattr(statement, "decorator_list", []) if "test_case" in ast.unparse(each)
        ]
        if isinstance(statement, ast.Assign) and name in _TEST_SETTINGS:
            settings[name] = ast.literal_eval(statement.value)
        elif marks and isinstance(statement, ast.FunctionDef):
            options = {each.arg: ast.literal_eval(each.value) for each in getattr(marks[0], "keywords", [])}
            cases.append(options | {"statements": _as_statements(statement, source)})
        elif not (is_import(statement) and "otter" in ast.unparse(statement)):
            helpers.append(_lines_of(statement, source))
    for case in cases:
        case["statements"] = "\n".join([*helpers, case["statements"]])
    test: Answer = settings.get("test") or settings | {"suites": [{"cases": cases}] if cases else []}
    return test


def read_imports(source: str, *_: object) -> Answer:
    return {"modules": sorted(imported_modules(parse_or_nothing(textwrap.dedent(source))))}


_READERS: dict[str, Callable[..., Answer]] = {
    "cell": read_cell,
    "examples": read_examples,
    "otterCell": read_otter_cell,
    "testFile": read_test_file,
    "imports": read_imports,
    "module": read_module,
    "names": read_names,
    "settings": read_settings,
}


def answers_to(request: Answer) -> list[Answer]:
    program = Program(request["program"])
    answers: list[Answer] = []
    for item in request["items"]:
        try:
            answers.append(_READERS[request["kind"]](item, program, request))
        except SyntaxError as error:
            answers.append({"error": f"it is not valid Python ({error.msg}, on its line {error.lineno})"})
        except ValueError:
            answers.append({"error": "it holds values that only running it would give"})
    return answers
