"""Varies the literal arguments in a check's expression, toward the values at which a solution branches."""

import ast
import random
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from typing import Any

Definition = ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef
MOST_SINGLE, MOST_MIXED = 120, 40
MOST_ITEMS = 6


def is_number(value: object) -> bool:
    return type(value) in (int, float)


def literals_in(node: ast.AST) -> Iterator[Any]:
    for each in ast.walk(node):
        if isinstance(each, ast.Constant | ast.UnaryOp):
            with suppress(ValueError):
                yield ast.literal_eval(each)


class Variations:
    def __init__(self, solution: list[ast.Module]) -> None:
        nodes = [node for tree in solution for node in ast.walk(tree)]
        self._callees = {node.name for node in nodes if isinstance(node, Definition)}
        named = {
            target.id: node.value
            for node in nodes
            if isinstance(node, ast.Assign)
            for target in node.targets
            if isinstance(target, ast.Name) and target.id.isupper()
        }
        tests = [node for node in nodes if isinstance(node, ast.Compare)]
        used = [
            named[node.id]
            for test in tests
            for node in ast.walk(test)
            if isinstance(node, ast.Name) and node.id in named
        ]
        self._bounds = list(dict.fromkeys(value for node in (*tests, *used) for value in literals_in(node)))
        self._has_abs = any(isinstance(node, ast.Name) and node.id == "abs" for node in nodes)

    def _numbers(self, value: Any, neighbours: list[Any]) -> Iterator[Any]:
        for bound in filter(is_number, self._bounds):
            yield from (bound, bound + 1, bound - 1)
            if float in (type(bound), type(value)):
                yield from (round(bound + 0.5, 12), round(bound - 0.5, 12))
        near = [value + 1, value - 1, 0, 1, 2, 3, value * 2, *filter(is_number, neighbours)]
        # Negative numbers are often outside the task, unless the check or the solution shows otherwise.
        yield from (each for each in near if each >= 0 or value < 0)
        if self._has_abs:
            yield -value

    def _of_value(self, value: Any, neighbours: list[Any]) -> Iterator[Any]:
        if isinstance(value, bool):
            yield not value
        elif is_number(value):
            yield from self._numbers(value, neighbours)
        elif isinstance(value, str | list | tuple):
            yield from (value[:0], value[:1], value[:2], value[1:], value[:-1], value[::-1], value * 2)
        if isinstance(value, str):
            yield from (
                value.upper(),
                value.lower(),
                *(each for each in self._bounds if isinstance(each, str)),
            )
        elif isinstance(value, list | tuple):
            for index, item in enumerate(value[:MOST_ITEMS]):
                for other in self._of_value(item, [*neighbours, *value[:MOST_ITEMS]]):
                    yield type(value)([*value[:index], other, *value[index + 1 :]])
        elif isinstance(value, dict):
            for key, item in list(value.items())[:MOST_ITEMS]:
                yield {each: kept for each, kept in value.items() if each != key}
                yield from (value | {key: other} for other in self._of_value(item, neighbours))

    def _arguments(self, tree: ast.AST) -> dict[ast.expr, Any]:
        """The literal arguments of the calls to the solution's own functions, classes and methods."""
        found = {}
        for call in ast.walk(tree):
            if isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2] in self._callees:
                for argument in (*call.args, *(keyword.value for keyword in call.keywords)):
                    with suppress(ValueError, TypeError):
                        found[argument] = ast.literal_eval(argument)
        return found

    def of(self, expression: str) -> list[str]:
        """The expression itself and its variations, shortest first. Empty if it has no literal argument."""
        tree = ast.parse(expression, mode="eval")
        arguments = self._arguments(tree)
        source = expression.encode()
        starts = [0]
        for line in source.splitlines(keepends=True):
            starts.append(starts[-1] + len(line))

        def written_with(changes: dict[ast.expr, Any]) -> str:
            text = source
            for node in sorted(changes, key=lambda node: (node.lineno, node.col_offset), reverse=True):
                start = starts[node.lineno - 1] + node.col_offset
                end = starts[(node.end_lineno or node.lineno) - 1] + (node.end_col_offset or 0)
                text = text[:start] + repr(changes[node]).encode() + text[end:]
            return text.decode()

        values = list(arguments.values())
        items = [item for value in values if isinstance(value, list | tuple) for item in value[:MOST_ITEMS]]
        choices = [
            [(node, other) for other in self._of_value(value, [*values, *items])]
            for node, value in arguments.items()
        ]
        singles = [change for turn in zip_longest(*choices) for change in turn if change]
        if not singles:
            return []
        chance = random.Random(0)
        mixed = [dict(chance.choice(each) for each in choices if each) for _ in range(MOST_MIXED)]
        calls = list(dict.fromkeys(written_with(dict([change])) for change in singles))[:MOST_SINGLE]
        return sorted({expression, *calls, *map(written_with, mixed)}, key=lambda call: (len(call), call))
