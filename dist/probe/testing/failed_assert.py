"""Says what a failed statement of an `asserts` block found, from the values that `watching` kept."""

import ast
import re
from types import FrameType, ModuleType

from ..names import own
from ..operations import evaluation
from .assertions import comparison, explain, with_test_message
from .differences import array_difference, shown
from .expressions import TestCode
from .watching import called_name, kept_values, position_of

_COMPARES = re.compile(r"(?i)(assert\w*|array_)(?<!not_)(?<!not)(equal|close)\w*|isclose|allclose")
_MOST_DETAILS = 4


class FailedAssert(TestCode):
    def __init__(self, frame: FrameType, statement: ast.stmt, source: str) -> None:
        super().__init__(frame, statement.lineno, source)
        self._statement = statement
        values = kept_values(statement)
        parts = [node for node in ast.walk(statement) if isinstance(node, ast.expr)]
        self._values = {node: values[position_of(node)] for node in parts if position_of(node) in values}
        self._variables = {
            node.id: value for node, value in self._values.items() if isinstance(node, ast.Name)
        }

    def is_students(self, name: str) -> bool:
        is_local = name in own.private or name in self._frame.f_code.co_varnames
        return not is_local and not isinstance(evaluation.names.get(name, ast), ModuleType)

    def variable(self, name: str) -> object:
        return ... if self.is_students(name) else self._variables.get(name, super().variable(name))

    def message(self, error: BaseException) -> str:
        text = explain(error, None, None)
        match self._statement:
            case ast.Assert(test=ast.Constant()):
                return text
            case ast.Assert(test=test) if test in self._values:
                return with_test_message(self.why_false(test), text)
            case ast.Expr(value=ast.Call() as call) if sentence := self._comparing_call(call):
                return f"{sentence}\n{text}" if "\n" in text else sentence
        return text

    def details(self, message: str) -> list[str]:
        """The values of the parts that `message` does not show."""
        sentences = [
            self.sentence_on(node, value)
            for node, value in self._values.items()
            if isinstance(node, ast.Call | ast.Name | ast.Attribute | ast.Subscript)
            if not callable(value) and not isinstance(value, ModuleType) and self._is_informative(node)
        ]
        unseen = [each for each in dict.fromkeys(sentences) if each.partition("` ")[0] + "` " not in message]
        return [f"{sentence}." for sentence in unseen[:_MOST_DETAILS]]

    def _is_informative(self, node: ast.expr) -> bool:
        if isinstance(node, ast.Name):
            return self.text_of(node) == node.id
        root = node.func if isinstance(node, ast.Call) else node
        while isinstance(root, ast.Attribute | ast.Subscript):
            root = root.value
        return isinstance(root, ast.Name) and self.is_students(root.id)

    def why_false(self, test: ast.expr) -> str:
        match test:
            case ast.BoolOp(op=ast.And(), values=parts):
                return self.why_false([part for part in parts if part in self._values][-1])
            case ast.Compare(left=left, ops=operators, comparators=others):
                # A chain stops at its first false comparison.
                sides = [side for side in (left, *others) if side in self._values]
                return self._compared(type(operators[len(sides) - 2]), sides[-2], sides[-1])
            case ast.Call(func=ast.Name(id="all"), args=[ast.GeneratorExp(elt=item)]) if item in self._values:
                return self.why_false(item)
            case ast.Call(func=ast.Attribute(attr="all", value=ast.Compare() as inner)):
                return self.why_false(inner)
            case ast.Call(args=[ast.Compare() as inner]) if called_name(test) == "all":
                return self.why_false(inner)
            case ast.Call(func=ast.Name(id="isinstance"), args=[item, kind]) if item in self._values:
                value = self._values[item]
                found = f"{self.sentence_on(item, value)}, of type `{type(value).__name__}`"
                return f"{found}; expected type `{ast.unparse(kind)}`"
            case ast.Call() if sentence := self._comparing_call(test):
                return sentence
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return f"{self.sentence_on(operand, self._values[operand])}; expected it to be false"
            case ast.BoolOp():
                return "none of its parts is true"
        return f"{self.sentence_on(test, self._values[test])}; expected it to be true"

    def _compared(self, operator: type, left: ast.expr, right: ast.expr) -> str:
        return comparison(operator, (left, right), (self._values[left], self._values[right]), self)

    def _comparing_call(self, call: ast.Call) -> str | None:
        """For `math.isclose(a, b)`, `np.testing.assert_allclose(a, b)` and the like."""
        sides = [side for side in call.args[:2] if side in self._values]
        if len(sides) < 2 or not _COMPARES.fullmatch(called_name(call)):
            return None
        if re.search("(?i)close|almost|approx", called_name(call)):
            got, expected = sorted(sides, key=self.expectedness)
            wanted = shown(self._values[expected])
            where = array_difference(self._values[got], self._values[expected])
            return f"{self.sentence_on(got, self._values[got])}; expected about `{wanted}`{where}"
        return self._compared(ast.Eq, sides[0], sides[1])
