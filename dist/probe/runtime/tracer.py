"""The tracer of a trial. It counts the student's lines, and stops their code without ending the process."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import CodeType, FrameType
from typing import Any, NoReturn

from . import student_code
from .interruption import Interrupted

TraceFunction = Callable[[FrameType, str, Any], Any]

_STEPS_BETWEEN_LOOKS = 11
# As in `trials.ts`.
_MOST_STEPS = 20_000
_HUGE_BITS, _HUGE_LENGTH = 2000, 50_000


def _is_huge(value: Any) -> bool:
    """A value that doubles in each pass makes single steps slow, which only the clock would notice."""
    kind = type(value)
    if kind is int:
        return bool(value.bit_length() > _HUGE_BITS)
    return (kind is list or kind is str or kind is tuple) and len(value) > _HUGE_LENGTH


class _Reinstaller:
    """Python drops a trace function that raises, and this with it. A bare `except:` could then go on."""

    def __init__(self, counter: "StepCounter", frame: FrameType) -> None:
        self._counter, self._frame = counter, frame

    def __del__(self) -> None:
        sys.settrace(self._counter.on_call)
        self._frame.f_trace = self._counter.on_step


class StepCounter:
    def __init__(self) -> None:
        self.steps = self.most_steps = self.library_calls = self._allowed = self._last_step = 0
        # How often one of the student's frames was left.
        self.returns = 0
        self.allows_huge = self.may_raise = True
        self.has_seen_huge = self.is_edited = self.expects_small_value = False
        # Set by a limit, or by an exception that makes the trial useless.
        self.is_stopped = False
        # Set where the ordinary run would end the process.
        self.has_exited = False
        self.runs_pytest = False
        # Under pytest, the tests lie among the student's files.
        self.is_students: Callable[[str], bool] = student_code.owns
        # If it is set, a record is kept only of plain imports and of what these test functions call.
        self.visible_tests: list[CodeType] | None = None
        # The assertions and examples that have passed, each after more of the student's code ran.
        self.rounds = self._steps_before = 0

    def allow_steps(self, count: int) -> None:
        self.most_steps, self._allowed, self._last_step = self.steps + count, count, self.steps + _MOST_STEPS

    def begin_check(self) -> None:
        self.rounds, self._steps_before = 0, self.steps

    def end_part(self) -> None:
        self.rounds += self.steps > self._steps_before
        self._steps_before = self.steps
        # With a repair, a test goes on to assertions that it never reached before.
        self.most_steps = max(self.most_steps, min(self.steps + self._allowed, self._last_step))

    def end_check(self) -> None:
        """A test has failed. What runs afterwards, such as its teardown, is no part of the failure."""

    @property
    def is_over(self) -> bool:
        return self.is_stopped or self.has_exited

    def on_call(self, frame: FrameType, event: str, value: Any) -> TraceFunction | None:
        if self.is_students(frame.f_code.co_filename):
            return self.on_step
        self.library_calls += 1
        return None

    def on_step(self, frame: FrameType, event: str, value: Any) -> TraceFunction:
        self.steps += 1
        if event == "return":
            self.returns += 1
        if self.steps % _STEPS_BETWEEN_LOOKS == 0 and any(map(_is_huge, frame.f_locals.values())):
            self.has_seen_huge = True
            self.is_stopped |= not self.allows_huge
        self.is_stopped |= self.steps > self.most_steps
        if event == "line" and (self.is_stopped or self.has_exited):
            frame.f_trace = _Reinstaller(self, frame)  # type: ignore[assignment]
            raise Interrupted
        return self.on_step

    def stop(self, *_: object) -> NoReturn:
        self.is_stopped = True
        raise Interrupted

    def exit(self) -> NoReturn:
        self.has_exited = True
        raise Interrupted


# Outside a trial there is none.
active: StepCounter | None = None


@contextmanager
def switched(is_on: bool) -> Iterator[None]:
    """For a trial in which the student's code runs only now and then."""
    if not active:
        yield
        return
    outer = sys.gettrace()
    sys.settrace(active.on_call if is_on else None)
    try:
        yield
    finally:
        sys.settrace(outer)
