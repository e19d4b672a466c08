"""Varies the literal arguments in a check's expression, toward the values at which a solution branches."""

import ast
import random
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from typing import Any

from probe.explain.tree import Definition, names_in

from ..syntax import with_replaced

MOST_SINGLE, MOST_PAIRS = 120, 40
ORDERINGS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)
MOST_ITEMS = 6


def is_number(value: object) -> bool:
    return type(value) in (int, float)


def literals_in(node: ast.AST) -> Iterator[Any]:
    for each in ast.walk(node):
        if isinstance(each, ast.Constant | ast.UnaryOp):
            with suppress(ValueError):
                yield ast.literal_eval(each)


class Argument:
    """Gives other values for one literal argument."""

    def __init__(self, bounds: list[Any], neighbours: list[Any], may_be_negative: bool) -> None:
        self._bounds = bounds
        self._neighbours = [each for each in neighbours if is_number(each)]
        self._may_be_negative = may_be_negative

    def _numbers(self, value: Any) -> Iterator[Any]:
        for bound in filter(is_number, self._bounds):
            yield from (bound, bound + 1, bound - 1)
            if float in (type(bound), type(value)):
                yield from (round(bound + 0.5, 12), round(bound - 0.5, 12))
        yield from (round(value + 1, 12), round(value - 1, 12), 0, 1, 2, 3, value * 2, -value)
        yield from self._neighbours

    def others(self, value: Any) -> Iterator[Any]:
        if isinstance(value, bool):
            yield not value
        elif is_number(value):
            yield from (
                each for each in self._numbers(value) if each >= 0 or value < 0 or self._may_be_negative
            )
        elif isinstance(value, str | list | tuple):
            yield from (value[:0], value[:1], value[:2], value[1:], value[:-1], value[::-1], value * 2)
        if isinstance(value, str):
            yield from (value.upper(), value.lower())
            yield from (each for each in self._bounds if isinstance(each, str))
        elif isinstance(value, list | tuple):
            for index, item in enumerate(value[:MOST_ITEMS]):
                for other in self.others(item):
                    yield type(value)([*value[:index], other, *value[index + 1 :]])
        elif isinstance(value, dict):
            for key, item in list(value.items())[:MOST_ITEMS]:
                yield {each: kept for each, kept in value.items() if each != key}
                yield from (value | {key: other} for other in self.others(item))


def looks_at_sign(definition: ast.AST, parameter: str | None) -> bool:
    """Negative numbers are often outside a task, unless its solution is written for them."""
    for node in ast.walk(definition):
        is_abs = isinstance(node, ast.Call) and ast.unparse(node.func) == "abs"
        is_test = isinstance(node, ast.Compare) and any(isinstance(op, ORDERINGS) for op in node.ops)
        is_about_sign = is_abs or (is_test and any(is_number(n) and n <= 0 for n in literals_in(node)))
        if is_about_sign and (parameter is None or parameter in names_in(node)):
            return True
    return False


class Variations:
    def __init__(self, solution: list[ast.Module]) -> None:
        nodes = [node for tree in solution for node in ast.walk(tree)]
        self._callees = {node.name: node for node in nodes if isinstance(node, Definition)}
        constants = {
            target.id: node.value
            for node in nodes
            if isinstance(node, ast.Assign)
            for target in node.targets
            if isinstance(target, ast.Name) and target.id.isupper()
        }
        tests = [node for node in nodes if isinstance(node, ast.Compare)]
        names = [node.id for test in tests for node in ast.walk(test) if isinstance(node, ast.Name)]
        compared = [*tests, *(constants[name] for name in names if name in constants)]
        self._bounds = list(dict.fromkeys(value for node in compared for value in literals_in(node)))

    def _choices(self, call: ast.Call) -> Iterator[list[tuple[ast.expr, Any]]]:
        """The other values of each literal argument, if this calls a function or class of the solution."""
        callee = self._callees.get(ast.unparse(call.func).rpartition(".")[2])
        if not callee:
            return
        parameters = [
            node.arg for node in ast.walk(callee) if isinstance(node, ast.arg) and node.arg != "self"
        ]
        names = dict(zip(call.args, parameters, strict=False)) | {
            each.value: each.arg for each in call.keywords
        }
        values = {}
        for node in (*call.args, *(keyword.value for keyword in call.keywords)):
            with suppress(ValueError, TypeError):
                values[node] = ast.literal_eval(node)
        items = [
            item for each in values.values() if isinstance(each, list | tuple) for item in each[:MOST_ITEMS]
        ]
        for node, value in values.items():
            # The items of a list go by other names than the list.
            may_be_negative = looks_at_sign(callee, names.get(node) if is_number(value) else None)
            argument = Argument(self._bounds, [*values.values(), *items], may_be_negative)
            if others := [(node, other) for other in argument.others(value)]:
                yield others

    def of(self, expression: str) -> list[str]:
        """The expression, then its variations, the nearest first. Empty if it has no literal argument."""
        tree = ast.parse(expression, mode="eval")

        def written_with(changes: dict[ast.expr, Any]) -> str:
            return with_replaced(expression, {node: repr(value) for node, value in changes.items()})

        calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
        choices = [others for call in calls for others in self._choices(call)]
        if not choices:
            return []
        changes = [change for turn in zip_longest(*choices) for change in turn if change]
        singles = list(dict.fromkeys(written_with(dict([change])) for change in changes))[:MOST_SINGLE]
        chance = random.Random(0)
        chosen = (chance.sample(choices, min(len(choices), 2)) for _ in range(MOST_PAIRS))
        pairs = [written_with(dict(map(chance.choice, pair))) for pair in chosen]
        return list(dict.fromkeys([expression, *sorted(singles, key=len), *sorted(pairs, key=len)]))
