"""Drafts Hypothesis strategies for a function, from its type hints or from examples of its calls."""

import ast
from dataclasses import dataclass, field
from typing import Any

from probe.explain.tree import Function

from ..syntax import NO_LITERAL, literal_of
from .examples import required_parameters

SCALARS = ("int", "float", "bool", "str")
CONTAINERS = {
    "list": "list",
    "sequence": "list",
    "iterable": "list",
    "collection": "list",
    "tuple": "tuple",
    "set": "set",
    "frozenset": "frozenset",
    "dict": "dict",
    "mapping": "dict",
}
LEAST_RANGE, MOST_ITEMS = 20, 6


class Unknown(Exception):
    """Nothing tells what a parameter takes."""


@dataclass
class Shape:
    """`name` is a class, "record" for a tuple of fixed length, "choice", or "union"."""

    name: str
    parts: list["Shape"] = field(default_factory=list)
    examples: list[Any] = field(default_factory=list)


def shape_of_hint(hint: ast.expr) -> Shape:
    if isinstance(hint, ast.Constant):
        if isinstance(hint.value, str):
            return shape_of_hint(ast.parse(hint.value, mode="eval").body)
        return Shape("choice", examples=[hint.value])
    if isinstance(hint, ast.BinOp):
        return Shape("union", [shape_of_hint(hint.left), shape_of_hint(hint.right)])
    name = ast.unparse(hint).split("[")[0].split(".")[-1].lower()
    inner = hint.slice if isinstance(hint, ast.Subscript) else ast.Tuple([])
    arguments = inner.elts if isinstance(inner, ast.Tuple) else [inner]
    if name in SCALARS:
        return Shape(name)
    if name == "literal":
        return Shape("choice", examples=[ast.literal_eval(each) for each in arguments])
    parts = [shape_of_hint(each) for each in arguments if ast.unparse(each) != "..."]
    if name in ("optional", "union"):
        return Shape("union", [*parts, *([Shape("choice", examples=[None])] if name == "optional" else [])])
    if name not in CONTAINERS or not parts:
        raise Unknown
    return Shape("record" if name == "tuple" and len(parts) == len(arguments) else CONTAINERS[name], parts)


def shape_of_examples(values: list[Any]) -> Shape:
    kinds = {type(value).__name__ for value in values}
    if not kinds:
        raise Unknown
    name = "float" if kinds == {"int", "float"} else "list" if kinds == {"list", "tuple"} else min(kinds)
    if len(kinds) > 1 and kinds not in ({"int", "float"}, {"list", "tuple"}):
        groups = [[value for value in values if type(value).__name__ == kind] for kind in sorted(kinds)]
        return Shape("union", [shape_of_examples(group) for group in groups])
    if name == "NoneType":
        return Shape("choice", examples=[None])
    if name in SCALARS:
        return Shape(name, examples=values)
    if name not in CONTAINERS:
        raise Unknown
    items = [item for value in values for item in value]
    if name == "dict":
        fields = [item for value in values for item in value.values()]
        return Shape(name, [shape_of_examples(items), shape_of_examples(fields)])
    if name == "tuple" and len({len(value) for value in values}) == 1 and 2 <= len(values[0]) <= 3:
        return Shape("record", [shape_of_examples(list(column)) for column in zip(*values, strict=True)])
    return Shape(name, [shape_of_examples(items)])


@dataclass
class Writer:
    """Writes strategies. Empty, zero and negative inputs are the ones that most often lie outside a task."""

    allows_empty: bool
    only_positive: bool
    # The numbers that the function compares with, which the inputs must reach.
    bounds: list[float]
    takes_negatives: bool

    def _range(self, shape: Shape, is_item: bool) -> str:
        known = [*shape.examples, *self.bounds]
        if self.only_positive:
            reach = [9, *map(abs, shape.examples), *(2 * abs(number) for number in self.bounds)]
            return f"1, {round(max(reach))}"
        high = max([9 if is_item else LEAST_RANGE, *(round(2 * abs(number)) for number in known)])
        is_signed = is_item or self.takes_negatives or any(number < 0 for number in known)
        return f"{-high if is_signed else 0}, {high}"

    def strategy(self, shape: Shape, is_item: bool = False) -> str:
        sizes = f"{'' if self.allows_empty else 'min_size=1, '}max_size={MOST_ITEMS}"
        parts = ", ".join(self.strategy(part, is_item or shape.name != "union") for part in shape.parts)
        letters = "".join(sorted(set("".join(shape.examples)))[:20]) if shape.name == "str" else ""
        match shape.name:
            case "int" | "float":
                return f"{'integers' if shape.name == 'int' else 'floats'}({self._range(shape, is_item)})"
            case "bool":
                return "booleans()"
            case "str":
                return f"text({letters or ('abc' if is_item else 'aAbe ')!r}, {sizes})"
            case "choice":
                return "none()" if shape.examples == [None] else f"sampled_from({shape.examples!r})"
            case "union":
                return f"one_of({parts})"
            case "record":
                return f"tuples({parts})"
            case "tuple":
                return f"lists({parts}, {sizes}).map(tuple)"
            case "dict":
                return f"dictionaries({parts}, {sizes})"
        return f"{shape.name}s({parts}, {sizes})"


def example_values(function: Function, calls: list[str]) -> dict[str, list[Any]]:
    """By parameter, the literals that these calls give it."""
    names = [parameter.arg for parameter in (*function.args.posonlyargs, *function.args.args)]
    values: dict[str, list[Any]] = {}
    for call in (node for text in calls for node in ast.walk(ast.parse(text))):
        if not isinstance(call, ast.Call) or ast.unparse(call.func) != function.name:
            continue
        keywords = [(keyword.arg or "", keyword.value) for keyword in call.keywords]
        for name, argument in (*zip(names, call.args, strict=False), *keywords):
            if (value := literal_of(argument)) is not NO_LITERAL:
                values.setdefault(name, []).append(value)
    return values


def shape_of(parameter: ast.arg, examples: list[Any]) -> Shape:
    try:
        shape = shape_of_hint(parameter.annotation) if parameter.annotation else shape_of_examples(examples)
    except (Unknown, SyntaxError, ValueError):
        return shape_of_examples(examples)
    if shape.name in SCALARS:
        allowed = (shape.name, "int") if shape.name == "float" else (shape.name,)
        shape.examples = [each for each in examples if type(each).__name__ in allowed]
    return shape


def bounds_in(function: Function) -> list[float]:
    tests = [node for node in ast.walk(function) if isinstance(node, ast.Compare)]
    sides = [side for test in tests for side in (test.left, *test.comparators)]
    texts = [ast.unparse(side) for side in sides]
    return [float(text) for text in texts if text.lstrip("-").replace(".", "", 1).isdecimal()]


def drafted_inputs(function: Function, calls: list[str]) -> list[dict[str, Any]]:
    """The `given` and `eval` of a check, with ever narrower strategies; or nothing."""
    examples = example_values(function, calls)
    positional, named = required_parameters(function)
    try:
        shapes = {each.arg: shape_of(each, examples.get(each.arg, [])) for each in (*positional, *named)}
    except Unknown:
        return []
    if not shapes or function.name in shapes:
        return []
    arguments = [*(each.arg for each in positional), *(f"{each.arg}={each.arg}" for each in named)]
    text = ast.unparse(function)
    takes_negatives = "abs(" in text or "< 0" in text
    versions: list[dict[str, Any]] = []
    for allows_empty, only_positive in ((True, False), (False, False), (False, True)):
        writer = Writer(allows_empty, only_positive, bounds_in(function), takes_negatives)
        given = {name: writer.strategy(shape) for name, shape in shapes.items()}
        version = {"given": given, "eval": f"{function.name}({', '.join(arguments)})"}
        if version not in versions:
            versions.append(version)
    return versions
