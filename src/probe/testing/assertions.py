"""Says in plain words what a failed assertion looked at, what it got and what it expected."""

import ast
import linecache
import re
import sys
import traceback
from types import FrameType

from .. import display
from ..exceptions import Call
from .differences import first_difference, shown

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
_UNITTEST_WISHES = {"True": "true", "False": "false", "IsNone": "`None`", "IsNotNone": "a value"}
_LONGEST_CODE = 120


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
    tree = ast.parse("".join(linecache.getlines(frame.f_code.co_filename)))
    here = [node for node in ast.walk(tree) if isinstance(node, ast.Assert | ast.Call)]
    here = [node for node in here if node.lineno <= line <= (node.end_lineno or 0)]
    frames = [each for each, _ in traceback.walk_tb(error.__traceback__)]
    below = frames[frames.index(frame) + 1 :]
    for node in here:
        if isinstance(node, ast.Assert) and not below and isinstance(error, AssertionError):
            own = re.split(r"(?:^|\n)assert ", text)[0] if node.msg else ""
            return _with_own_words(_plain_assert(node.test, frame, compared), own)
        if isinstance(node, ast.Call) and below and "__unittest" in below[0].f_globals:
            is_it = isinstance(node.func, ast.Attribute) and node.func.attr == below[0].f_code.co_name
            if is_it and (said := _unittest_assert(node, frame, below[0])):
                return said
    return text


def _with_own_words(sentence: str, own: object) -> str:
    """What the test's author wrote follows the first line, which is the headline."""
    first, newline, rest = sentence.partition("\n")
    words = re.sub(r"\n\s*", " ", str(own or "").strip())
    return f"{first}. The test says: {words}{newline}{rest}" if words else sentence


def _plain_assert(test: ast.expr, frame: FrameType, compared: tuple[object, object] | None) -> str:
    match test:
        case ast.Compare(left=left, ops=[operator], comparators=[right]) if compared:
            return _comparison(type(operator), (left, right), compared, frame)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return f"`{_code(operand, frame)}` is true; expected it to be false"
    return f"`{_code(test, frame)}` is not true"


def _unittest_assert(call: ast.Call, frame: FrameType, method: FrameType) -> str | None:
    kind = method.f_code.co_name.removeprefix("assert")
    values = [method.f_locals.get(name) for name in method.f_code.co_varnames[1:3]]
    own = method.f_locals.get("msg")
    if kind in ("True", "False", "AlmostEqual"):
        # These have put their own words in front by now.
        own = str(own).partition(" : ")[2]
    if kind in _UNITTEST_WISHES and call.args:
        return _with_own_words(
            f"{_is(call.args[0], values[0], frame)}; expected {_UNITTEST_WISHES[kind]}", own
        )
    if kind in _UNITTEST_OPERATORS and len(call.args) >= 2:
        nodes = call.args[0], call.args[1]
        return _with_own_words(
            _comparison(_UNITTEST_OPERATORS[kind], nodes, (values[0], values[1]), frame), own
        )
    return None


def _expectedness(node: ast.expr) -> int:
    """Tests put the expected value on either side."""
    if re.search(r"(?i)expect|want|approx\(", ast.unparse(node)):
        return 3
    if not any(isinstance(part, ast.Name) for part in ast.walk(node)):
        return 2
    return 0 if any(isinstance(part, ast.Call) for part in ast.walk(node)) else 1


def _comparison(
    operator: type, nodes: tuple[ast.expr, ast.expr], values: tuple[object, object], frame: FrameType
) -> str:
    side = int(_expectedness(nodes[0]) > _expectedness(nodes[1]))
    got, expected = values[side], values[1 - side]
    wish = _EXPECTED[operator][side].format(f"`{shown(expected)}`")
    difference = first_difference(got, expected) if operator is ast.Eq else ""
    return f"{_is(nodes[side], got, frame)}; expected {wish}{difference}"


def _is(node: ast.expr, value: object, frame: FrameType) -> str:
    code = node.id if isinstance(node, ast.Name) else _code(node, frame)
    return f"`{code}` {'returned' if isinstance(node, ast.Call) else 'is'} `{shown(value)}`"


def _code(node: ast.expr, frame: FrameType) -> str:
    """With the test's own variables filled in, where they cannot have changed since."""
    # Python 3.10 tells of a subtest's failure only when the loop has moved on.
    is_stale = sys.version_info < (3, 11) and "subTest" in frame.f_code.co_names
    bound = {
        part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store)
    }

    class Filler(ast.NodeTransformer):
        def visit_Name(self, name: ast.Name) -> ast.Name:
            value = frame.f_locals.get(name.id, ...)
            is_fixed = type(value) in (int, float, str, bool, tuple, type(None)) and name.id not in bound
            text = display.show(value, 40) if is_fixed and not is_stale else "…"
            return name if "…" in text else ast.Name(text)

    text = ast.unparse(Filler().visit(node)).replace("`", "'")
    return text if len(text) <= _LONGEST_CODE else text[: _LONGEST_CODE - 1] + "…"
