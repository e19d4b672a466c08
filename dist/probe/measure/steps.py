"""Counts the lines of the student's code that a call executes."""

import sys
from itertools import count
from threading import get_ident
from types import FrameType

from ..protocol import Measured, MeasureRequest
from ..runtime import student_code
from . import tracing
from .call import Call
from .clock import Cutoff


def _is_students_text(frame: FrameType) -> bool:
    """Code from `exec` or a `%%prun` cell has no file. Nor have the methods that `dataclass` writes."""
    module = sys.modules.get(frame.f_globals.get("__name__", "__main__"))
    return student_code.owns_module(module) and not frame.f_code.co_name.startswith("__")


class StepCounter:
    def __init__(self, request: MeasureRequest) -> None:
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
            name = frame.f_code.co_filename
            is_counted = tracing.is_students(name) or (name == "<string>" and _is_students_text(frame))
            return on_event if is_counted else None

        with tracing.traced(lambda: on_call, is_guarded=True):
            call.run()

    def findings(self) -> Measured:
        steps = next(self._counter)
        return {"steps": self._most, "isCutShort": True} if steps > self._most else {"steps": steps}
