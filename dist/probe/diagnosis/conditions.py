"""Edits that force a condition. They repair nothing, but show whether it decides the result."""

import ast
from collections.abc import Iterator
from itertools import takewhile

from ..protocol import ConditionFact
from .abridge import listed
from .edits.code import Code, Edit, last_line
from .origin import place_of
from .outline import Statement
from .record import Call, Step
from .recorder import Recorder
from .workings import workings_of

_MOST_CONDITIONS = 6


def _outermost(step: Step) -> Call | None:
    """The function that the check called. None for the top level of a file."""
    call = step.call
    while call.caller:
        call = call.caller
    return call if call.is_function else None


def _is_of_last_call(step: Step, last: Step) -> bool:
    """What a test's earlier calls did is too far from the result for one condition to explain it."""
    earlier = (
        _outermost(each) for each in step.sources.values() if each.call.frame.f_code.co_name != "__init__"
    )
    return _outermost(step) is _outermost(last) and all(call in (None, _outermost(last)) for call in earlier)


def forced_conditions(recorder: Recorder) -> Iterator[tuple[str, Edit, ConditionFact]]:
    """For the last conditions of the run, the edits that make each go the other way."""
    tests: dict[Statement, dict[bool, Step]] = {}
    for step in reversed(recorder.record):
        if step.event in ("true", "false") and "__name__" not in step.statement.reads:
            tests.setdefault(step.statement, {}).setdefault(step.event == "true", step)
    codes: dict[str, Code] = {}
    workings, last_chance = workings_of(recorder), unhandled(recorder.record)
    for_others = [*takewhile(lambda test: test.head is not last_chance, tests)] if last_chance else []
    for statement, steps in list(tests.items())[:_MOST_CONDITIONS]:
        node, filename = statement.node, statement.filename
        if not isinstance(node, ast.If):
            continue
        code = codes[filename] = codes.get(filename) or Code(recorder.sources[filename])
        for was_true, step in steps.items():
            fact: ConditionFact = {
                "place": place_of(statement),
                "lastLine": last_line(node),
                "variables": listed(step.tested),
                "depth": step.call.depth,
                "working": workings.of_step(step),
            }
            if (
                len(steps) == 1
                and statement not in for_others
                and _is_of_last_call(step, recorder.record[-1])
            ):
                fact["wasTrue"] = was_true
            yield filename, code.replace("logic", node.test, str(not was_true)), fact


def _exclude_each_other(one: Statement | None, other: Statement) -> bool:
    """As `if kind == "bus":` and `if kind == "tram":` do."""
    match one and one.node, other.node:
        case (
            ast.If(ast.Compare(left, [ast.Eq()], [ast.Constant(first)])),
            ast.If(ast.Compare(right, [ast.Eq()], [ast.Constant(second)])),
        ):
            return first != second and ast.dump(left) == ast.dump(right)
    return False


def unhandled(steps: list[Step]) -> Statement | None:
    """The `if` near the end of the run that took none of its branches, with nothing printed afterwards."""
    silent = takewhile(lambda step: not step.printed, reversed(steps))
    tests = (step for step in silent if step.event in ("true", "false"))
    found = None
    for step in takewhile(lambda step: not step.passes, tests):
        is_open = step.event == "false" and not getattr(step.statement.node, "orelse", None)
        if not found and not is_open:
            return None
        head = step.statement.head
        # One inside a branch that this input took says more than a later one for other inputs.
        if not found or (is_open and _exclude_each_other(head.parent, found)):
            found = head
    return found
