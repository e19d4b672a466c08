"""Measures what a call allocates. NumPy reports its arrays to `tracemalloc` too."""

import sys
import tracemalloc
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from tracemalloc import get_object_traceback, get_traced_memory, reset_peak, start, stop
from types import FrameType
from typing import cast

from ..protocol import Measured, MeasureRequest, TracedAllocation
from ..runtime import student_code
from . import patterns, tracing
from .call import Call

# Less than this may be the tracer's own.
_LEAST_BYTES = 1024
_MOST_LINES = 10

Line = tuple[str, int]


@contextmanager
def _tracked() -> Iterator[None]:
    for module in (tracemalloc, sys.modules["_tracemalloc"]):
        vars(module)["reset_peak"] = lambda: None
    stop()
    start()
    witness = object()
    try:
        yield
    finally:
        if get_object_traceback(witness) is None:
            tracing.lose_sight("tracer")
        stop()


class PeakMeter:
    """The figure for a budget: no line tracer adds to it."""

    def __init__(self, _: MeasureRequest) -> None:
        self._peak = 0

    def measure(self, call: Call) -> None:
        tracing.notice_forks()
        with _tracked():
            before = get_traced_memory()[0]
            try:
                call.run()
            finally:
                self._peak = get_traced_memory()[1] - before

    def findings(self) -> Measured:
        return {"peak": self._peak}


class AllocationTracer:
    """Charges a line with what it added to the peak, or with the most it took at once if that is more."""

    def __init__(self, _: MeasureRequest) -> None:
        self._peak = self._held = 0
        self._line: Line | None = None
        self._added: Counter[Line] = Counter()
        self._largest: Counter[Line] = Counter()

    def measure(self, call: Call) -> None:
        with _tracked(), tracing.traced(lambda: self._on_call):
            try:
                call.run()
            finally:
                self._charge()

    def _on_call(self, frame: FrameType, event: str, _: object) -> tracing.Tracer | None:
        return self._on_event(frame, event, None) if tracing.is_students(frame.f_code.co_filename) else None

    def _on_event(self, frame: FrameType, event: str, _: object) -> tracing.Tracer:
        self._charge()
        running = student_code.innermost(frame.f_back) if event == "return" else frame
        self._line = (running.f_code.co_filename, student_code.line_of(running)) if running else None
        return self._on_event

    def _charge(self) -> None:
        held, peak = get_traced_memory()
        if self._line:
            if peak > self._peak:
                self._added[self._line] += peak - self._peak
            if peak - self._held > _LEAST_BYTES:
                self._largest[self._line] = max(self._largest[self._line], peak - self._held)
        self._peak, self._held = max(peak, self._peak), held
        reset_peak()

    def findings(self) -> Measured:
        lines = (self._added | self._largest).most_common(_MOST_LINES)
        allocations = [_allocation(line, size) for line, size in lines if size >= _LEAST_BYTES]
        return {"peak": self._peak, "allocations": allocations}


def _allocation(line: Line, size: int) -> TracedAllocation:
    allocation = cast(TracedAllocation, student_code.place(*line))
    allocation["bytes"] = size
    if pattern := patterns.of_allocation(*line):
        allocation["pattern"] = pattern
    return allocation
