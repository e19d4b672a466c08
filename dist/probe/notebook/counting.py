"""Counts a notebook's work in a trial without tracing all of it. A tracer makes pandas twice as slow."""

import dis
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from types import CodeType, FunctionType

from ..runtime import student_code, tracer

_CALLS_OF_IPYTHON_PER_CELL = 250

# By line, the steps and library calls of the unedited statement. None if it called the student's code.
_usual_counts: dict[tuple[str, int | None, int], tuple[int, int] | None] = {}


def _is_straight(code: CodeType, names: Mapping[str, object]) -> bool:
    """It has no loop and no branch, and it neither defines nor names a function of the student's."""
    functions = (value for value in map(names.get, code.co_names) if type(value) is FunctionType)
    return (
        set(code.co_code[::2]).isdisjoint(dis.hasjrel + dis.hasjabs)
        and not any(isinstance(constant, CodeType) for constant in code.co_consts)
        and not any(student_code.owns(function.__code__.co_filename) for function in functions)
    )


@contextmanager
def cell() -> Iterator[None]:
    if tracer.active:
        tracer.active.library_calls += _CALLS_OF_IPYTHON_PER_CELL
    with tracer.switched(is_on=False):
        yield


@contextmanager
def statement(code: CodeType, names: Mapping[str, object]) -> Iterator[None]:
    """One that only calls libraries has nothing to stop, so it counts as it did without the edit."""
    counter, key = tracer.active, None
    if not counter:
        yield
        return
    if student_code.owns(code.co_filename) and _is_straight(code, names):
        place = student_code.place(code.co_filename, next((line for *_, line in code.co_lines() if line), 1))
        key = place["file"], place.get("cell"), place["line"]
    steps, calls, returns = counter.steps, counter.library_calls, counter.returns
    usual = _usual_counts.get(key) if key and counter.is_edited and not counter.is_over else None
    with tracer.switched(is_on=usual is None):
        yield
    if usual:
        counter.steps, counter.library_calls = steps + usual[0], calls + usual[1]
    elif key and not counter.is_edited:
        # Another statement of the same line may have made such a call.
        is_alone = counter.returns == returns + 1 and _usual_counts.get(key, True)
        _usual_counts[key] = (counter.steps - steps, counter.library_calls - calls) if is_alone else None
