"""Says in plain words what a failed assertion looked at, what it got and what it expected."""

import ast
import re
import traceback
from types import FrameType

from .differences import first_difference, shown
from .expressions import TestCode

# A frame, and the line at which it was.
Call = tuple[FrameType, int]

# What was expected of the left operand, and of the right one.
_EXPECTED: dict[type, tuple[str, str]] = {
    ast.Eq: ("{}", "{}"),
    ast.Is: ("{}", "{}"),
    ast.NotEq: ("something else", "something else"),
    ast.IsNot: ("something else", "something else"),
    ast.Lt: ("less than {}", "more than {}"),
    ast.LtE: ("at most {}", "at least {}"),
    ast.Gt: ("more than {}", "less than {}"),
    ast.GtE: ("at least {}", "at most {}"),
    ast.In: ("it to be in {}", "it to contain {}"),
    ast.NotIn: ("it not to be in {}", "it not to contain {}"),
}
_UNITTEST_OPERATORS = {
    **dict.fromkeys(("Equal", "AlmostEqual", "ListEqual", "DictEqual", "TupleEqual", "SetEqual"), ast.Eq),
    **{"MultiLineEqual": ast.Eq, "NotEqual": ast.NotEq, "Is": ast.Is, "IsNot": ast.IsNot},
    **{"Less": ast.Lt, "LessEqual": ast.LtE, "Greater": ast.Gt, "GreaterEqual": ast.GtE},
    **{"In": ast.In, "NotIn": ast.NotIn},
}
_UNITTEST_EXPECTED = {"True": "true", "False": "false", "IsNone": "`None`", "IsNotNone": "a value"}


def explain(error: BaseException, call: Call | None, compared: tuple[object, object] | None) -> str:
    text = str(error).strip()
    if absent := re.match(r"DID NOT RAISE (?:<class ')?([\w.]+)|(\w+) not raised\b", text):
        return f"expected `{absent[1] or absent[2]}` to be raised, but nothing was"
    if text.startswith("Regex pattern did not match"):
        found = re.findall(r"^\s*(?:Regex|Input|Expected regex|Actual message): (.*)", text, re.MULTILINE)
        return f"the exception's message is `{found[1]}`; expected it to match `{found[0]}`"
    if call is None:
        return text
    frame, line = call
    code = TestCode(frame, line)
    here = [node for node in ast.walk(code.tree) if isinstance(node, ast.Assert | ast.Call)]
    here = [node for node in here if node.lineno <= line <= (node.end_lineno or 0)]
    frames = [each for each, _ in traceback.walk_tb(error.__traceback__)]
    below = frames[frames.index(frame) + 1 :]
    for node in here:
        if isinstance(node, ast.Assert) and not below and isinstance(error, AssertionError):
            own = re.split(r"(?:^|\n)assert ", text)[0] if node.msg else ""
            return with_test_message(_plain_assert(node.test, code, compared), own)
        if isinstance(node, ast.Call) and below and "__unittest" in below[0].f_globals:
            is_it = isinstance(node.func, ast.Attribute) and node.func.attr == below[0].f_code.co_name
            if is_it and (sentence := _unittest_assert(node, code, below[0])):
                return sentence
    return text


def example_failure(source: str, got: str, expected: str) -> str:
    """For a doctest example that pytest ran."""
    call, got, expected = " ".join(source.split()), got.rstrip("\n"), expected.rstrip("\n")
    if "\n" in got + expected:
        return f"`{call}` gave other output than the example shows\nExpected:\n{expected}\n\nYours:\n{got}"
    happened = f"gave `{got}`" if got else "gave `None` and printed nothing"
    return f"`{call}` {happened}; expected {f'`{expected}`' if expected else 'no output'}"


def with_test_message(sentence: str, own: object) -> str:
    """What the test's author wrote follows the first line, which is the headline."""
    first, newline, rest = sentence.partition("\n")
    words = re.sub(r"\n\s*", " ", str(own or "").strip())
    return f"{first}. The test says: {words}{newline}{rest}" if words else sentence


def _plain_assert(test: ast.expr, code: TestCode, compared: tuple[object, object] | None) -> str:
    match test:
        case ast.Compare(left=left, ops=[operator], comparators=[right]) if compared:
            return comparison(type(operator), (left, right), compared, code)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return f"`{code.text_of(operand)}` is true; expected it to be false"
    return f"`{code.text_of(test)}` is not true"


def _unittest_assert(call: ast.Call, code: TestCode, method: FrameType) -> str | None:
    kind = method.f_code.co_name.removeprefix("assert")
    values = [method.f_locals.get(name) for name in method.f_code.co_varnames[1:3]]
    own = method.f_locals.get("msg")
    if kind in ("True", "False", "AlmostEqual"):
        # These methods have already put their own text in front of `msg`.
        own = str(own).partition(" : ")[2]
    if kind in _UNITTEST_EXPECTED and call.args:
        return with_test_message(
            f"{code.sentence_on(call.args[0], values[0])}; expected {_UNITTEST_EXPECTED[kind]}", own
        )
    if kind in _UNITTEST_OPERATORS and len(call.args) >= 2:
        nodes = call.args[0], call.args[1]
        return with_test_message(
            comparison(_UNITTEST_OPERATORS[kind], nodes, (values[0], values[1]), code), own
        )
    return None


def comparison(
    operator: type, nodes: tuple[ast.expr, ast.expr], values: tuple[object, object], code: TestCode
) -> str:
    side = int(code.expectedness(nodes[0]) > code.expectedness(nodes[1]))
    got, expected = values[side], values[1 - side]
    wanted = _EXPECTED[operator][side].format(f"`{shown(expected)}`")
    difference = first_difference(got, expected) if operator is ast.Eq else ""
    return f"{code.sentence_on(nodes[side], got)}; expected {wanted}{difference}"
