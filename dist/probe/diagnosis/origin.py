"""Follows a result back to the step that made it."""

import ast
import re

from ..explain.tree import called_name
from ..operations import evaluation
from ..protocol import Place, Variable
from ..runtime import student_code
from .outline import Statement, variable_of
from .record import Step
from .recorder import Recorder
from .slicing import sets_other_column

_MOST_REPLACED = 30
_CALCULATING = (ast.BinOp, ast.UnaryOp, ast.IfExp, ast.Subscript, ast.comprehension)
_PART_OF_RESULT = re.compile(
    r"((len|type|list|round)\()?\w+(\[|\)|\.(shape|dtype|columns|i?loc|sum|mean|__class__)\b)"
)
_SEES_ONE_COLUMN = re.compile(r"""^len\(|\[["']""")


def place_of(statement: Statement) -> Place:
    return student_code.place(statement.filename, statement.line)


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
            # A later step may have set it through another name, or changed `last` in `queue.last.value`.
            names = re.findall(r"\.(\w+)", expression)
            later = (each for each in reversed(recorder.record[start:]) if each.position > step.position)
            return next((each for each in later if _sets_attribute(each.statement, names)), step)
    own = recorder.record[start:]
    if own:
        return own[-1].call.last if own[-1].call.is_function else None
    return last_writer(recorder, expression)


def idle_call(writer: Step, steps: list[Step], expression: str) -> Step | None:
    """The last step of a method that was called for its effect, and left the checked attribute as it was.

    Its value must be the first one, or be older than the `steps`, which follow the last passed assertion.
    """
    is_old = writer.call.frame.f_code.co_name == "__init__" or writer not in steps
    if not is_old or not re.search(r"\.\w+$", expression):
        return None
    later = steps[steps.index(writer) + 1 :] if writer in steps else steps
    end = next((step for step in reversed(later) if step.event == "end" and not step.call.caller), None)
    own = (step for step in reversed(later) if end and step.call is end.call and step is not end)
    return next(own, None)


def _sets_attribute(statement: Statement, names: list[str]) -> bool:
    """The last of the `names` is followed exactly where it is set on `self`, which may be another object."""
    return any(
        part.attr in (names[:-1] if ast.unparse(part.value) == "self" else names)
        for part in statement.parts
        if isinstance(part, ast.Attribute) and isinstance(part.ctx, ast.Store)
    )


def last_writer(recorder: Recorder, expression: str) -> Step | None:
    """Of the first variable that a check names."""
    words = re.findall(r"(?<![\w.'\"])\w+", expression)
    name = next((name for name in words if name in evaluation.names and name in recorder.writers), None)
    return last_to_set(name, recorder.writers[name], expression) if name else None


def last_to_set(name: str, step: Step, python: str) -> Step:
    """Passes over the steps that set a column of the table which `python` does not look at."""
    while (
        _SEES_ONE_COLUMN.search(python)
        and sets_other_column(step.statement.node, python)
        and name in step.sources
    ):
        step = step.sources[name]
    return step


def guard_of(statement: Statement) -> Place | None:
    """The innermost condition or loop that decides whether it runs. For an `elif`, the `if` above it."""
    outer = statement.parent.head if statement.parent else None
    is_guard = outer and isinstance(outer.node, ast.If | ast.For | ast.While)
    return place_of(outer) if outer and is_guard and "__name__" not in outer.reads else None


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


def step_behind(result: Step, steps: list[Step], expression: str, shown: str) -> Step | None:
    """A test may look at something else than the result of its last call, so the values must agree."""
    call = result.call
    made = (result.value or "", *result.variables.values())
    is_seen = f"{call.frame.f_code.co_name}(" in expression or any(
        shown and shown[:20] == each[:20] for each in made
    )
    # After a single call, `result[0]` and `result.shape` are parts of what it returned.
    is_only_call = all(each.call is call for each in steps if not each.call.caller)
    is_seen |= is_only_call and result.value not in (None, "None") and bool(_PART_OF_RESULT.match(expression))
    if (call.is_function and not is_seen) or sets_other_column(result.statement.node, expression):
        return None
    return result if result.event in ("line", "return") else None


def only_shows(statement: Statement) -> bool:
    """Whether a `print` shows its variables as they are."""
    return not any(
        isinstance(part, _CALCULATING) or called_name(part) not in ("", "print", "str", "format")
        for part in statement.parts
    )
