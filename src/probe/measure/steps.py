"""Counts the lines of the student's code that a call executes."""

import sys
from itertools import count
from threading import get_ident
from types import FrameType

from ..wire import Message
from . import tracing
from .call import Call
from .clock import Cutoff


class StepCounter:
    def __init__(self, request: Message) -> None:
        self._most: int = request["mostSteps"]
        # Unlike `+= 1`, this loses nothing between threads.
        self._counter = count()

    def measure(self, call: Call) -> None:
        counter, most, caller = self._counter, self._most, get_ident()

        def on_event(_: FrameType, event: str, __: object) -> tracing.Tracer:
            if event == "line" and next(counter) >= most:
                if get_ident() == caller:
                    raise Cutoff
                # The caller may be waiting for this thread, so it runs on, untraced.
                sys.settrace(None)
            return on_event

        def on_call(frame: FrameType, *_: object) -> tracing.Tracer | None:
            return on_event if tracing.is_students(frame.f_code.co_filename) else None

        with tracing.traced(lambda: on_call, is_guarded=True):
            call.run()

    def findings(self) -> Message:
        steps = next(self._counter)
        return {"steps": self._most, "isCutShort": True} if steps > self._most else {"steps": steps}
