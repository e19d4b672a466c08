"""Finds the tests that only compare a value with a literal, and writes them as `eval` checks."""

import ast
import math
from collections.abc import Iterator
from typing import Any

from ...syntax import NO_LITERAL, has_only_literals, literal_of
from .program import Program, bound_names, is_import, needed_names

Check = dict[str, Any]

_MOST_COMPARISONS = 8
_NOSE_EQUALITIES = ("assert_equal", "assert_equals", "eq_")
_ONLY_LOOKING = ("len", "type", "isinstance", "round", "abs", "str", "print", *_NOSE_EQUALITIES)


def _scalars(value: Any) -> Iterator[Any]:
    if isinstance(value, dict) and all(isinstance(key, str) and not key.startswith("$") for key in value):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from _scalars(item)
    else:
        yield value


def _is_plain(scalar: Any) -> bool:
    is_number = isinstance(scalar, int | float) and math.isfinite(scalar) and abs(scalar) < 2**53
    return is_number or scalar is None or (isinstance(scalar, str) and scalar.isprintable())


def _expectation(value: Any) -> tuple[Check, Check | None] | None:
    """An `expect` that holds whenever `==` does, and one that holds only then, if there is one."""
    scalars = list(_scalars(value))
    if not all(map(_is_plain, scalars)):
        return None
    numbers = [each for each in scalars if isinstance(each, int | float)]
    # To Python `True == 1`, and to `equals` it is not.
    if numbers and (
        all(each in (0, 1) for each in numbers) or any(isinstance(each, bool) for each in numbers)
    ):
        return None
    loose = {"equals": value}
    is_sequence = isinstance(value, list | tuple)
    if any(isinstance(each, list | tuple | dict) for each in (value if is_sequence else [value])):
        return loose, None
    # Otherwise a tuple would pass for a list, and a path for a string.
    kind = {"type": type(value).__name__} if is_sequence or isinstance(value, str) else {}
    return loose, loose | kind | ({"tolerance": 0} if numbers else {})


def _equality(test: ast.expr) -> tuple[ast.expr, ast.expr] | None:
    if not isinstance(test, ast.Compare) or len(test.ops) > 1:
        return None
    is_none = isinstance(test.ops[0], ast.Is) and literal_of(test.comparators[0]) is None
    return (test.left, test.comparators[0]) if is_none or isinstance(test.ops[0], ast.Eq) else None


def _comparison(sides: tuple[ast.expr, ast.expr] | None, source: str) -> Check | None:
    if sides is None:
        return None
    actual, expected = sides if literal_of(sides[0]) is NO_LITERAL else sides[::-1]
    found = _expectation(literal_of(expected))
    # A dtype is equal to several spellings of its name.
    if found is None or literal_of(actual) is not NO_LITERAL or "dtype" in ast.dump(actual):
        return None
    written = ast.get_source_segment(source, actual) or ""
    return {"eval": ast.unparse(actual) if "\n" in written else written, "loose": found[0], "exact": found[1]}


def _asserted(statement: ast.stmt, source: str, has_nose: bool) -> Check | None:
    if isinstance(statement, ast.Assert):
        found = _comparison(_equality(statement.test), source)
        message = statement.msg and literal_of(statement.msg)
        return found and (
            found | {"hint": message} if isinstance(message, str) and message.strip() else found
        )
    call = statement.value if isinstance(statement, ast.Expr) else None
    if has_nose and isinstance(call, ast.Call) and ast.unparse(call.func) in _NOSE_EQUALITIES:
        return _comparison((call.args[0], call.args[1]), source) if len(call.args) > 1 else None
    return None


def _is_remark(statement: ast.stmt) -> bool:
    """A docstring, or a `print` of fixed text."""
    value = statement.value if isinstance(statement, ast.Expr) else None
    if isinstance(value, ast.Call) and ast.unparse(value.func) == "print":
        return all(isinstance(each, ast.Constant) for each in value.args)
    return isinstance(value, ast.Constant)


def _changes_nothing(statement: ast.stmt, program: Program) -> bool:
    for node in ast.walk(statement):
        if isinstance(node, ast.Call) and ast.unparse(node.func) not in _ONLY_LOOKING:
            if not isinstance(node.func, ast.Name) or not program.is_stateless(node.func.id):
                return False
            if not has_only_literals(node):
                return False
    return isinstance(statement, ast.Assert | ast.Expr) and not bound_names([statement])


def _setup(start: list[ast.stmt], expression: str, source: str) -> Check:
    """Only the imports that are used, since the others belong to the test's own tools."""
    used = needed_names(
        [*(each for each in start if not is_import(each)), *ast.parse(f"({expression})").body]
    )
    kept = [
        each
        for each in start
        if not is_import(each) or bound_names([each]) & used or "*" in ast.unparse(each)
    ]
    return {"setup": "\n".join(ast.get_source_segment(source, each) or "" for each in kept)} if kept else {}


def comparisons_in(
    tree: ast.Module, source: str, program: Program, has_nose: bool
) -> tuple[list[Check], bool]:
    """The comparisons that can each run alone, and whether they are the whole test.

    Each has a `loose` expectation, and an `exact` one where one gives the same verdict as Python.
    """
    statements = [each for each in tree.body if not _is_remark(each)]
    start: list[ast.stmt] = []
    while statements and (is_import(statements[0]) or isinstance(statements[0], ast.Assign)):
        start.append(statements.pop(0))
    found: list[Check] = []
    for statement in [] if program.defines_equality else statements:
        if (check := _asserted(statement, source, has_nose)) and len(found) < _MOST_COMPARISONS:
            found.append(_setup(start, check["eval"], source) | check)
        if not _changes_nothing(statement, program):
            break
    return found, len(found) == len(statements)


def _closeness(call: ast.expr, source: str) -> Check | None:
    """`np.isclose(value, 2.5)` with its own tolerances."""
    if not isinstance(call, ast.Call) or ast.unparse(call.func) not in ("np.isclose", "numpy.isclose"):
        return None
    options = {"rtol": 1e-5, "atol": 1e-8} | {str(each.arg): literal_of(each.value) for each in call.keywords}
    expected: Any = literal_of(call.args[1]) if len(call.args) == 2 else None
    if len(options) > 2 or any(type(each) not in (int, float) for each in [expected, *options.values()]):
        return None
    tolerance = float(f"{options['atol'] + options['rtol'] * abs(expected):.12g}")
    return {
        "eval": ast.get_source_segment(source, call.args[0]),
        "exact": {"equals": expected, "tolerance": tolerance},
    }


def example_as_comparison(tree: ast.Module, source: str, expected: str, program: Program) -> Check | None:
    """For doctest examples of which only the last shows something: `True`, or nothing after an `assert`."""
    *start, last = tree.body
    if program.defines_equality or not all(is_import(each) or isinstance(each, ast.Assign) for each in start):
        return None
    # What the examples bind is theirs alone, and `setup` could pass it on to the student's code.
    if bound_names(start) - bound_names(list(filter(is_import, start))) - needed_names([last]):
        return None
    found = None
    if isinstance(last, ast.Assert) and not expected:
        found = _asserted(last, source, has_nose=False)
    elif isinstance(last, ast.Expr) and expected == "True":
        found = _comparison(_equality(last.value), source) or _closeness(last.value, source)
    return _setup(start, found["eval"], source) | found if found and found["exact"] else None
