"""Draws the inputs of `given` checks with Hypothesis."""

import ast
import json
import math
import string
from types import CodeType
from typing import Any

import hypothesis
from hypothesis import strategies as st
from hypothesis.errors import Unsatisfiable, UnsatisfiedAssumption

from .literals import NoLiteral, Template, literal, parts_of, size_of

Values = dict[str, Any]

NAMES = {name: getattr(st, name) for name in st.__all__} | {"st": st, "math": math, "string": string}
# Below this, squares become zero and inverses infinite, and two right formulas disagree.
TINY = 1e-30
HUGE = 1e15


class StrategyError(BaseException):
    """Its arguments are a name under `given` and a message. Hypothesis does not catch it."""


class Enough(BaseException):
    pass


class CallStrategies(ast.NodeTransformer):
    """An input called `text` must not hide the strategy `text(...)`."""

    def visit_Call(self, node: ast.Call) -> ast.Call:
        self.generic_visit(node)
        if isinstance(node.func, ast.Name) and node.func.id in st.__all__:
            node.func = ast.Attribute(ast.Name("st", ast.Load()), node.func.id, ast.Load())
        return node


def compile_strategy(name: str, source: str) -> CodeType:
    try:
        tree = CallStrategies().visit(ast.parse(source, mode="eval"))
    except SyntaxError as error:
        advice = " Between `{` and `}`, put a strategy in quotes." if "never closed" in error.msg else ""
        raise StrategyError(name, f"is not valid Python: {error.msg}.{advice}") from None
    code: CodeType = compile(ast.fix_missing_locations(tree), name, "eval")
    return code


def draw_value(draw: st.DrawFn, name: str, code: CodeType, earlier: Values) -> Any:
    try:
        strategy = eval(code, NAMES | earlier)
        if not isinstance(strategy, st.SearchStrategy):
            raise StrategyError(name, "is a value, not a strategy. Write `just(…)` or `sampled_from([…])`.")
        value = draw(strategy)
        literal(value)
    except UnsatisfiedAssumption:
        raise
    except NoLiteral as error:
        raise StrategyError(
            name,
            f"gives a `{error}`, which cannot be stored as a Python literal. "
            "Draw numbers, text or lists, and build the object in `setup`.",
        ) from None
    except Exception as error:
        before = ", ".join(f"`{key} = {literal(each)}`" for key, each in earlier.items())
        message = f"raised `{type(error).__name__}`{f' with {before}' if before else ''}: {error}"
        raise StrategyError(name, message.splitlines()[0]) from None
    return value


def draw_pool(order: dict[str, Any], template: Template, wanted: int) -> list[Values]:
    """Different inputs, in the order in which they were drawn."""
    strategies = [(name, compile_strategy(name, source)) for name, source in order["strategies"]]
    pool: dict[str, Values] = {}

    def inputs(draw: st.DrawFn) -> Values:
        values: Values = {}
        for name, code in strategies:
            values[name] = draw_value(draw, name, code, values)
        return values

    def collect(values: Values) -> None:
        pool.setdefault(json.dumps(template.fill(values)), values)
        if len(pool) >= wanted:
            raise Enough

    settings = hypothesis.settings(
        max_examples=2 * wanted,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    test = hypothesis.given(st.composite(inputs)())(collect)
    try:
        hypothesis.seed(order["seed"])(settings(test))()
    except Enough:
        pass
    except Unsatisfiable:
        raise StrategyError(strategies[-1][0], "gives no input. Is a `filter` too strict?") from None
    return list(pool.values())


def floats_in(values: Values) -> list[float]:
    return [part for part in parts_of(values) if isinstance(part, float)]


def choose(pool: list[Values], count: int) -> list[Values]:
    """A third are the smallest, where most mistakes show. The others are spread up to the largest."""

    def size(values: Values) -> tuple[Any, ...]:
        return size_of(list(values.values()))

    usual = [values for values in pool if not any(0 < abs(x) < TINY for x in floats_in(values))]
    if len(usual) >= min(count, len(pool) / 4):
        pool = usual
    by_size = sorted(pool, key=size)
    if len(by_size) <= count:
        return by_size
    smallest, rest = by_size[: count // 3], by_size[count // 3 :]
    spread = count - len(smallest)
    return smallest + [rest[(index + 1) * len(rest) // spread - 1] for index in range(spread)]


def carry_out(order: dict[str, Any]) -> dict[str, Any]:
    count = order["examples"]
    try:
        template = Template(order["expression"], order.get("setup", ""))
        chosen = choose(draw_pool(order, template, count + order["spare"]), count)
    except SyntaxError as error:
        return {"error": f"This `eval` is not valid Python: {error.msg}."}
    except StrategyError as error:
        return {"name": error.args[0], "error": f"The strategy of `{error.args[0]}` {error.args[1]}"}
    extreme = sum(any(not abs(x) < HUGE for x in floats_in(values)) for values in chosen)
    return {"inputs": [template.fill(values) for values in chosen], "extreme": extreme}


def carry_out_all(orders: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The inputs, or the error, of each."""
    return [carry_out(order) for order in orders]
