"""Finds the hot lines by looking at the stack every few milliseconds of CPU time."""

import _signal
import dis
import signal
import sys
import time
from collections.abc import Callable
from functools import cache
from time import thread_time
from types import CodeType, FrameType

from ..protocol import HotLine
from . import imports, student_code

_INTERVAL = 0.005
# Shares from less time than this would be chance.
_LEAST_SECONDS = 0.03
_LEAST_SHARE, _MOST_LINES = 0.05, 5
_IS_AVAILABLE = hasattr(signal, "setitimer")
_RESUME = dis.opmap.get("RESUME")
_JUMPS_BACK = {dis.opmap.get(name) for name in ("JUMP_BACKWARD", "JUMP_ABSOLUTE")}

_seconds: dict[tuple[str, int], float] = {}
_last_look = 0.0
_is_running = False


def install() -> None:
    """Keeps the sampler out of the student's own measurements."""
    imports.wrap("cProfile", "Profile.__init__", _stop_and_create)
    if sys.platform == "linux":
        from resource import RUSAGE_SELF, getrusage

        # While a CPU timer is set, the usual process clock moves only every few milliseconds.
        def process_time() -> float:
            usage = getrusage(RUSAGE_SELF)
            return usage.ru_utime + usage.ru_stime

        time.process_time = process_time
        time.process_time_ns = lambda: round(process_time() * 1e9)


def _stop_and_create(create: Callable[..., None], *arguments: object, **options: object) -> None:
    """The profiler's tables would list the sampler's calls among the student's."""
    stop()
    create(*arguments, **options)


def start() -> None:
    global _last_look, _is_running
    if _IS_AVAILABLE:
        _last_look, _is_running = thread_time(), True
        # Student code may have replaced the handler. `signal.getsignal` is ten times as slow as this.
        if _signal.getsignal(signal.SIGPROF) is not _look:
            signal.signal(signal.SIGPROF, _look)
            signal.siginterrupt(signal.SIGPROF, False)
        signal.setitimer(signal.ITIMER_PROF, _INTERVAL, _INTERVAL)


def stop() -> None:
    global _is_running
    if _is_running:
        _is_running = False
        signal.setitimer(signal.ITIMER_PROF, 0)


@cache
def loop_line(code: CodeType, offset: int) -> int | None:
    """For a jump back to the top of a loop, the line that it jumps to.

    Python handles signals at such a jump, and files it under the loop's last line, which may never have run.
    """
    instructions = code.co_code
    if offset < 0 or instructions[offset] not in _JUMPS_BACK:
        return None
    target = next(each.argval for each in dis.get_instructions(code) if each.offset == offset)
    return next((line for start, end, line in code.co_lines() if start <= target < end), None)


def is_starting(code: CodeType, offset: int) -> bool:
    """Whether a call has not begun its first line yet. Python handles signals there too."""
    instructions = code.co_code
    # The low bits are 0 at the start, and say otherwise whether a `yield` or an `await` goes on.
    return offset < 0 or (instructions[offset] == _RESUME and instructions[offset + 1] & 3 == 0)


def running_frame(frame: FrameType | None) -> FrameType | None:
    """The student's frame that a signal has stopped. A `def` line does no work, so the call's line counts."""
    frame = student_code.innermost(frame)
    if frame and is_starting(frame.f_code, frame.f_lasti):
        return student_code.innermost(frame.f_back) or frame
    return frame


def running_line(frame: FrameType) -> int:
    """The line of a frame that a signal has stopped."""
    return loop_line(frame.f_code, frame.f_lasti) or student_code.line_of(frame)


def _look(_: int, frame: FrameType | None) -> None:
    """Weighs by the time since the last look: signals that arrive during one long C call merge."""
    global _last_look
    try:
        now = thread_time()
        if frame := running_frame(frame):
            line = frame.f_code.co_filename, running_line(frame)
            _seconds[line] = _seconds.get(line, 0) + now - _last_look
        _last_look = now
    except RecursionError:
        pass


def take_hot_lines() -> list[HotLine]:
    if not _seconds:
        return []
    total = sum(_seconds.values())
    hottest = sorted(_seconds.items(), key=lambda entry: -entry[1])[:_MOST_LINES]
    _seconds.clear()
    return [
        {**student_code.place(*line), "share": round(seconds / total, 3)}
        for line, seconds in hottest
        if total >= _LEAST_SECONDS and seconds / total >= _LEAST_SHARE
    ]
