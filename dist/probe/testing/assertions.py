"""Finds what a failed assertion claimed, and of which values. `judge/kinds/assertion.ts` explains it."""

import ast
import inspect
import math
import re
from collections.abc import Set
from contextlib import suppress
from types import FrameType, ModuleType
from typing import Any, TypeGuard, cast

from ..explain.tree import called_name, covers, parsed
from ..protocol import AssertedOperand, AssertedTolerance, Assertion, Claims
from ..runtime import interruption, student_code
from ..values import display
from . import operands
from .expressions import MEANT_AS_EXPECTED, UNKNOWN, FailedStatement
from .watching import kept_values, position_of

_LONGEST, _MOST_PARTS = 3000, 4
# By the name of an operator's node, or of a comparing function without `assert` and underscores:
# what it claims of its first operand, and of its second.
_CLAIMS: dict[str, tuple[Claims, Claims]] = {
    r"noteq|not(almost)?equals?|isnot(none)?": ("unequal", "unequal"),
    r"lt|less": ("less", "more"),
    r"lte|lessequal": ("atMost", "atLeast"),
    r"gt|greater": ("more", "less"),
    r"gte|greaterequal": ("atLeast", "atMost"),
    r"in": ("within", "contains"),
    r"notin": ("notWithin", "lacks"),
    r"is": ("identical", "identical"),
    r"eq|\w*equals?|(is|all)?close|isnone": ("equal", "equal"),
}
_OF_SETS: dict[Claims, Claims] = {
    "less": "subset",
    "atMost": "subset",
    "more": "superset",
    "atLeast": "superset",
}


def statement_at(tree: ast.Module, line: int) -> ast.stmt | None:
    """The innermost one. Of several on one line, an assertion that was under way."""
    found = [node for node in ast.walk(tree) if isinstance(node, ast.stmt) and covers(node, line)]
    return next(filter(kept_values, found), found[-1] if found else None)


def has_failed_at(frame: FrameType, line: int) -> bool:
    """Whether an `assert` there was false. Its message may then raise an error of its own."""
    statement = statement_at(parsed(frame.f_code.co_filename), line)
    return (
        isinstance(statement, ast.Assert) and kept_values(statement).get(position_of(statement.test)) is False
    )


def describe(
    error: BaseException | None, frame: FrameType, tree: ast.Module, line: int, source: str = ""
) -> Assertion:
    """Without `error`, the statement is a doctest example that gave `False`."""
    assertion: Assertion = {"text": ""}
    # The values' own methods run here, and may misbehave.
    with suppress(Exception, interruption.Interrupted), interruption.after(1):
        assertion["text"] = text = _tidied(error)
        match statement := statement_at(tree, line):
            case ast.Assert(test=ast.Constant()):
                pass
            case ast.Assert(test=test) | ast.Expr(value=test) if kept_values(statement):
                reading = _Reading(frame, tree, statement, source)
                if isinstance(statement, ast.Assert) or error is None:
                    return cast(Assertion, {"text": "", "says": text, **reading.of_condition(test)})
                if isinstance(test, ast.Call) and (claimed := reading.of_call(test)):
                    return cast(Assertion, {**assertion, **claimed})
    return assertion


def _tidied(text: object) -> str:
    return student_code.without_root("" if text is None else str(text).strip()[:_LONGEST])


class _Reading(FailedStatement):
    """Each `of_…` method gives some fields of an `Assertion`."""

    def of_condition(self, test: ast.expr) -> dict[str, Any]:
        match test:
            case ast.BoolOp(op=ast.And(), values=parts):
                return self.of_condition([part for part in parts if part in self.values][-1])
            case ast.BoolOp(values=[*_, last]):
                self.values[test] = self.values[last]
            case ast.Compare(
                left=ast.Call(args=[ast.BinOp(left=first, op=ast.Sub(), right=second)]) as call,
                ops=[ast.Lt() | ast.LtE()],
                comparators=[bound],
            ) if called_name(call) in ("abs", "fabs") and isinstance(gap := self.values[bound], int | float):
                return self._of_comparison("eq", first, second, {"relative": 0, "absolute": float(gap)})
            case ast.Compare(left=left, ops=operators, comparators=others):
                # A chain stops at its first false comparison.
                sides = [side for side in (left, *others) if side in self.values]
                name = type(operators[len(sides) - 2]).__name__.lower()
                return self._of_comparison(name, sides[-2], sides[-1])
            case ast.Call(func=ast.Name(id="all"), args=[ast.GeneratorExp(elt=item)]) if item in self.values:
                return self.of_condition(item)
            case (
                ast.Call(func=ast.Attribute(value=ast.Compare() | ast.Call() as inner), args=[])
                | ast.Call(args=[ast.Compare() | ast.Call() as inner])
            ) if called_name(test) == "all":
                return self.of_condition(inner)
            case ast.Call(func=ast.Attribute(attr="equals", value=first), args=[second]):
                return self._of_comparison("eq", first, second)
            case ast.Call(func=ast.Name(id="isinstance"), args=[item, kind]):
                return {**self._claim("instance", item), "wantedType": ast.unparse(kind)}
            case ast.Call() if claimed := self.of_call(test):
                return claimed
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._claim("false", operand)
        return self._claim("true", test)

    def of_call(self, call: ast.Call) -> dict[str, Any] | None:
        """For `self.assertEqual(a, b)`, `math.isclose(a, b)`, `assert_allclose(a, b)` and so on."""
        function: Any = self.values.get(call.func)
        if not function or student_code.owns_module(inspect.getmodule(function)):
            return None
        name = re.sub("^assert|_", "", function.__name__.lower())
        bound = inspect.signature(function).bind(*call.args, **{str(k.arg): k.value for k in call.keywords})
        nodes = list(bound.arguments.values())
        bound.apply_defaults()
        given = {
            key: self.values[each] if isinstance(each, ast.expr) else each
            for key, each in bound.arguments.items()
        }
        own = {"says": _tidied(said)} if (said := given.get("msg") or given.get("err_msg")) else {}
        if name == "true":
            return {**self.of_condition(nodes[0]), **own}
        if name == "false":
            return {**self._claim("false", nodes[0]), **own}
        if name == "isinstance":
            return {**self._claim("instance", nodes[0]), "wantedType": ast.unparse(nodes[1]), **own}
        if name.endswith("none"):
            nodes.insert(1, ast.Constant(None))
            self.values[nodes[1]] = None
        if not any(re.fullmatch(pattern, name) for pattern in _CLAIMS):
            return None
        claimed = self._of_comparison(name, nodes[0], nodes[1], operands.tolerance_of(name, given))
        return {**claimed, "isUnordered": name == "countequal" or given.get("check_like") is True, **own}

    def _of_comparison(
        self, name: str, first: ast.expr, second: ast.expr, tolerance: AssertedTolerance | None = None
    ) -> dict[str, Any]:
        tolerances = [tolerance] if tolerance else []
        sides, ranks = [], []
        for node in first, second:
            value = self.values[node]
            inner = node.args[0] if operands.is_approx(value) and isinstance(node, ast.Call) else node
            rank = self.expectedness(inner)
            ranks.append(MEANT_AS_EXPECTED if rank == UNKNOWN and operands.is_approx(value) else rank)
            sides.append(inner)
            self.values[inner] = operands.without_approx(value, tolerances)
        side = int(ranks[0] > ranks[1])
        actual, expected = sides[side], sides[1 - side]
        claim = next(claims for pattern, claims in _CLAIMS.items() if re.fullmatch(pattern, name))[side]
        if claim == "identical" and type(self.values[expected]) in (bool, type(None), type):
            claim = "equal"
        if claim in _OF_SETS and isinstance(self.values[actual], Set):
            claim = "unequal" if self.values[actual] == self.values[expected] else _OF_SETS[claim]
        if claim == "equal":
            self.values[expected] = operands.broadcast(self.values[expected], self.values[actual])
        claimed = {**self._claim(claim, actual, expected), "knowsSides": ranks[0] != ranks[1]}
        # Under the widest one, whatever differs also failed the test.
        relative = max((each["relative"] for each in tolerances), default=math.nan)
        absolute = max((each["absolute"] for each in tolerances), default=math.nan)
        if math.isfinite(relative + absolute):
            claimed["tolerance"] = {"relative": relative, "absolute": absolute}
        return claimed

    def _claim(self, claim: Claims, *nodes: ast.expr) -> dict[str, Any]:
        inner = [part for node in nodes if not self.is_printed(node) for part in ast.walk(node)]
        parts = {
            self.text_of(part): part for part in inner if part not in nodes and self._is_informative(part)
        }
        return {
            "claim": claim,
            "operands": [self._operand(node, claim == "equal") for node in nodes],
            "parts": [self._operand(part, False) for part in list(parts.values())[:_MOST_PARTS]],
        }

    def _operand(self, node: ast.expr, needs_view: bool) -> AssertedOperand:
        value = operands.described(self.values[node], needs_view)
        return {"code": self.text_of(node), "value": value, "isPrinted": self.is_printed(node)}

    def _is_informative(self, node: ast.AST) -> TypeGuard[ast.expr]:
        """Whether the part has a value to show that its operand's text does not show already."""
        if not isinstance(node, ast.Call | ast.Name | ast.Attribute | ast.Subscript):
            return False
        value = self.values.get(node, ast)
        if callable(value) or isinstance(value, ModuleType) or re.fullmatch(r"<\w+>", display.show(value)):
            return False
        if isinstance(node, ast.Name):
            return self.literal_for(node.id) is None
        root = node.func if isinstance(node, ast.Call) else node
        while isinstance(root, ast.Attribute | ast.Subscript):
            root = root.value
        return isinstance(root, ast.Name) and self.is_students(root.id) and not self.is_new_object(node)
