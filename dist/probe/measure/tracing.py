"""Traces every thread, and notices when student code runs where the tracer cannot follow."""

import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from types import FrameType
from typing import Any, Literal

from ..runtime import student_code

_BlindSpot = Literal["tracer", "processes"]
Tracer = Callable[[FrameType, str, Any], Any]

# The tracer's own calls must not be the ones that pass the recursion limit.
_SPARE_DEPTH = 50

is_students = cache(student_code.owns)
# Why the figures miss some of the work, if they do.
blind_spot: _BlindSpot | None = None
_tracer_of_thread: Callable[[], Tracer] | None = None


def lose_sight(reason: _BlindSpot) -> None:
    global blind_spot
    blind_spot = blind_spot or reason


def notice_forks() -> None:
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=lambda: lose_sight("processes"), after_in_child=lambda: sys.settrace(None))


def follow_new_threads() -> None:
    """For before `setup`, whose threads may do the call's work. Older ones are reached from 3.12 on."""
    tracers = threading.local()

    def on_call(frame: FrameType, event: str, argument: object) -> Any:
        if not _tracer_of_thread:
            return None
        if not hasattr(tracers, "own"):
            tracers.own = _tracer_of_thread()
        return tracers.own(frame, event, argument)

    getattr(threading, "settrace_all_threads", threading.settrace)(on_call)
    sys.settrace(None)


def _audit(event: str, _: object) -> None:
    if event == "sys.settrace" and _tracer_of_thread:
        is_thread_start = sys._getframe(1).f_code.co_name == "_bootstrap_inner"
        if not is_thread_start:
            lose_sight("tracer")


@contextmanager
def traced(tracer_of_thread: Callable[[], Tracer], is_guarded: bool = False) -> Iterator[None]:
    """`is_guarded` also notices a tracer that was switched off and on again, at some cost in time."""
    global _tracer_of_thread
    sys.setrecursionlimit(sys.getrecursionlimit() + _SPARE_DEPTH)
    notice_forks()
    if is_guarded:
        sys.addaudithook(_audit)
    tracer = tracer_of_thread()
    sys.settrace(tracer)
    _tracer_of_thread = tracer_of_thread
    try:
        yield
    finally:
        _tracer_of_thread = None
        if sys.gettrace() is not tracer:
            lose_sight("tracer")
        sys.settrace(None)
