"""Follows a result back to the step that made it."""

import ast
import re

from ..explain.tree import called_name
from ..operations import evaluation
from ..protocol import Maker, Place, Variable
from ..runtime import student_code
from .outline import Statement, variable_of
from .record import Step
from .recorder import Recorder
from .slicing import sets_other_column

_MOST_USED, _MOST_REPLACED = 3, 30
_ARITHMETIC = (ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow)
_CALCULATING = (ast.BinOp, ast.UnaryOp, ast.IfExp, ast.Subscript, ast.comprehension)
_SEES_ONE_COLUMN = re.compile(r"""^len\(|\[["']""")


def place_of(statement: Statement) -> Place:
    return student_code.place(statement.filename, statement.line)


def does_work(statement: Statement) -> bool:
    """Whether it does more than to read an input or pass a value on."""
    calls = {called_name(part) for part in statement.parts if isinstance(part, ast.Call)}
    if "input" in calls and calls <= {
        "input",
        "int",
        "float",
        "round",
        "str",
        "split",
        "map",
        "list",
        "strip",
    }:
        return False
    match statement.node:
        case ast.Assign([ast.Name()], ast.Name() | ast.Constant(None)) | ast.Return(ast.Name() | None):
            return False
    return True


def followed_back(step: Step) -> Step:
    """Through the statements that only pass a value on, or a slice of it."""
    while True:
        value = getattr(step.statement.node, "value", None)
        match value:
            case ast.Subscript(inner, ast.Slice()) | ast.Call(ast.Name("list" | "tuple"), [inner]):
                value = inner
        if step.event == "end" or not isinstance(step.statement.node, ast.Return | ast.Assign):
            return step
        last_call = step.calls[-1] if step.calls else None
        earlier = None
        if isinstance(value, ast.Name | ast.Attribute) and variable_of(value) == ast.unparse(value):
            earlier = step.sources.get(ast.unparse(value))
        elif (
            isinstance(value, ast.Call) and last_call and last_call.frame.f_code.co_name == called_name(value)
        ):
            earlier = last_call.last
        if not earlier or earlier.event == "pass":
            return step
        step = earlier


def result_step(recorder: Recorder, start: int, expression: str, shown: str) -> Step | None:
    """The step that gave the check its value: by setting the attribute or variable, or by ending a call."""
    if found := re.search(r"\.(\w+)$", re.sub(r"^len\((.*)\)$", r"\1", expression)):
        writers = (
            step for key, step in recorder.writers.items() if isinstance(key, tuple) and key[1] == found[1]
        )
        # Several objects may have the attribute.
        if step := max(
            writers, key=lambda step: (shown in step.variables.values(), step.position), default=None
        ):
            return step
    own = recorder.record[start:]
    if own:
        return own[-1].call.last if own[-1].call.is_function else None
    words = re.findall(r"(?<![\w.'\"])\w+", expression)
    name = next((name for name in words if name in evaluation.names and name in recorder.writers), None)
    return _last_to_set(name, recorder.writers[name], expression) if name else None


def _last_to_set(name: str, step: Step, python: str) -> Step:
    """Passes over the steps that set a column of the table which `python` does not look at."""
    while (
        _SEES_ONE_COLUMN.search(python)
        and sets_other_column(step.statement.node, python)
        and name in step.sources
    ):
        step = step.sources[name]
    return step


def guard_of(statement: Statement) -> Place | None:
    """The innermost condition or loop that decides whether it runs."""
    outer = statement.parent
    is_guard = outer and isinstance(outer.node, ast.If | ast.For | ast.While)
    return place_of(outer) if outer and is_guard and "__name__" not in outer.reads else None


def _looped_behind(step: Step, only: list[str] | None = None) -> set[Statement]:
    """The statements in loops that the step's value comes from. With `only`, just through these variables."""
    seen, waiting = {step}, [step]
    while waiting:
        last = waiting.pop()
        earlier = {each for name, each in last.sources.items() if only is None or name in only}
        earlier |= {call.last for call in last.calls if call.last and only is None}
        waiting += earlier - seen
        seen |= earlier
    return {each.statement for each in seen if each.passes and each.event == "line"}


def _is_alone(step: Step, used: list[Step]) -> bool:
    """Whether no loop, branch or further line had as much to do with the value."""
    statement = step.statement
    if not statement.reads:
        return not (step.call.is_function or guard_of(statement))
    # In a notebook, the values from other cells or from outside a function have checks of their own.
    is_in_cell = statement.filename.startswith("<") and not step.call.is_function
    near = [
        each
        for each in (*used, *step.sources.values())
        if each.call.is_function or each.call is step.call or not each.statement.filename.startswith("<")
    ]
    if any(call.last_loop for each in (step, *near) for call in each.calls):
        return False
    if step.passes:
        return len(step.passes) == 1 and _looped_behind(step) == {statement}
    behind = {each for source in near for each in source.sources.values()}.difference(used)
    behind |= {call.last for source in near for call in source.calls if call.last}
    has_more = not is_in_cell and any(each.statement.reads and does_work(each.statement) for each in behind)
    return not (has_more or any(each.passes for each in near))


def replaced_values(origin: Step, steps: list[Step]) -> list[Variable]:
    """What the variable held in the loop's earlier passes, if the origin sets it without reading it."""
    match origin.statement.node:
        case ast.Assign([ast.Name(name)]) if len(origin.passes) == 1 and name not in origin.statement.reads:
            loop, number = origin.passes[0]
            earlier = (
                each
                for each in steps
                if each.call is origin.call
                and each.passes
                and each.passes[0][0] is loop
                and each.passes[0][1] < number
            )
            values = dict.fromkeys(each.variables[name] for each in earlier if name in each.variables)
            return [{"name": name, "value": value} for value in [*values][:_MOST_REPLACED]]
    return []


def _maker(step: Step) -> Maker | None:
    statement, guard = step.statement, guard_of(step.statement)
    if step.event not in ("line", "return"):
        return None
    used = {
        name: _last_to_set(name, each, ast.unparse(statement.node))
        for name, each in step.sources.items()
        if each.event == "line" and each.statement is not statement
    }
    for call in step.calls:
        if call.last and call.last.event == "return":
            used[f"{call.frame.f_code.co_name}()"] = call.last
    maker: Maker = {
        "place": place_of(statement),
        "value": next(iter(step.variables.values()), step.value or ""),
        "isAlone": _is_alone(step, [*used.values()]),
        "uses": [{"name": name, "place": place_of(used[name].statement)} for name in [*used][:_MOST_USED]],
    }
    if guard:
        maker["guard"] = guard
    if step.passes and _looped_behind(step, statement.writes) == {statement}:
        match statement.node:
            case ast.Expr(ast.Call(ast.Attribute(_, "append" | "add"))) | ast.AugAssign(
                _, ast.Add(), ast.List([_])
            ):
                maker["adds"] = "item"
            case (
                ast.AugAssign(_, ast.Add(), ast.Constant(1))
                | ast.Assign(value=ast.BinOp(_, ast.Add(), ast.Constant(1)))
            ):
                maker["adds"] = "one"
    return maker


def maker_of_value(result: Step, expression: str, shown: str) -> Maker | None:
    """A test may look at something else than the result of its last call, so the values must agree."""
    call, step = result.call, followed_back(result)
    made = (result.value or "", *result.variables.values())
    is_seen = f"{call.frame.f_code.co_name}(" in expression or any(
        shown and shown[:20] == each[:20] for each in made
    )
    match step.statement.node:
        # A value that a function was only handed was made by the line that called it.
        case ast.Assign(value=ast.Name(name)) | ast.Return(ast.Name(name)) if name not in step.sources:
            giver = step.call.site or (step if step.event == "return" else None)
            maker = _maker(giver) if giver else None
        # In a notebook, the copied variable is an answer of its own.
        case _ if not call.is_function and isinstance(
            getattr(result.statement.node, "value", None), ast.Name
        ):
            maker = _maker(result)
        case node:
            maker = None if sets_other_column(node, expression) else _maker(step)
    if maker and call.is_function and not is_seen:
        maker["isAlone"] = False
    return maker


def only_shows(statement: Statement) -> bool:
    """Whether a `print` shows its variables as they are."""
    return not any(
        isinstance(part, _CALCULATING) or called_name(part) not in ("", "print", "str", "format")
        for part in statement.parts
    )


def makers_of_output(step: Step) -> list[Maker]:
    """The steps that calculated what a `print` shows. It may be the `print` itself."""
    given = [*step.sources.values(), *(call.last for call in step.calls if call.last)]
    # A text that is put together beforehand only holds the values.
    for text in [
        each for each in given if isinstance(getattr(each.statement.node, "value", None), ast.JoinedStr)
    ]:
        given = [each for each in (*given, *text.sources.values()) if each is not text]
    sources = [each for each in map(followed_back, given) if does_work(each.statement)]
    calculates = any(isinstance(part, _ARITHMETIC) for part in step.statement.parts)
    return [*filter(None, map(_maker, [step] if calculates else sources[:_MOST_USED]))]
