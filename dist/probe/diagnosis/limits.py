"""Stops one run of edited code without ending the session. The supervisor's limits hold on top of these."""

import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic, process_time
from types import FrameType
from typing import Any

from ..runtime import imports, student_code
from ..runtime.interruption import Interrupted

Tracer = Callable[[FrameType, str, Any], Any]

_TICK_SECONDS = 0.05
_MOST_WAITING_SECONDS = 2.0
_GRACE_SECONDS = 0.4
_SPARE_BYTES = 96 * 2**20
_STEPS_BETWEEN_LOOKS = 11
_HUGE_BITS, _HUGE_LENGTH = 2000, 50_000


def _is_huge(value: Any) -> bool:
    """A value that doubles in each pass makes single steps slow, which only the clock would notice."""
    kind = type(value)
    if kind is int:
        return bool(value.bit_length() > _HUGE_BITS)
    return (kind is list or kind is str or kind is tuple) and len(value) > _HUGE_LENGTH


class StepCounter:
    """Counts the lines of the student's code as they run, and stops the code after `most` of them."""

    def __init__(self, most: int, allows_huge: bool = True) -> None:
        self.most, self._allows_huge = most, allows_huge
        self.has_seen_huge = False
        self.steps = 0
        self.library_calls = 0
        self.is_stopped = False

    def on_call(self, frame: FrameType, event: str, value: Any) -> Tracer | None:
        if student_code.owns(frame.f_code.co_filename):
            return self.on_step
        self.library_calls += 1
        return None

    def on_step(self, frame: FrameType, event: str, value: Any) -> Tracer:
        self.steps += 1
        if self.steps > self.most:
            self.stop()
        if self.steps % _STEPS_BETWEEN_LOOKS == 0 and any(map(_is_huge, frame.f_locals.values())):
            self.has_seen_huge = True
            if not self._allows_huge:
                self.stop()
        return self.on_step

    def stop(self) -> None:
        self.is_stopped = True
        raise Interrupted


class Clock:
    """The time that the diagnosis has used. Only slow library calls and waiting should ever use it up."""

    def __init__(self, most_seconds: float) -> None:
        self._end = process_time() + most_seconds
        if sys.platform != "win32":
            # Without a handler this signal ends the process, even inside a C function that never returns.
            signal.setitimer(signal.ITIMER_VIRTUAL, most_seconds + _GRACE_SECONDS)

    @property
    def seconds_left(self) -> float:
        return self._end - process_time()

    @contextmanager
    def limiting(self, counter: StepCounter, seconds: float) -> Iterator[None]:
        end, latest = min(process_time() + seconds, self._end), monotonic() + _MOST_WAITING_SECONDS
        is_running = True

        def check_time(*_: object) -> None:
            if is_running and monotonic() > latest:
                self._end -= _MOST_WAITING_SECONDS
            if is_running and (process_time() > end or monotonic() > latest):
                counter.stop()

        if sys.platform != "win32":
            signal.signal(signal.SIGALRM, check_time)
            signal.setitimer(signal.ITIMER_REAL, _TICK_SECONDS, _TICK_SECONDS)
        sys.settrace(counter.on_call)
        try:
            yield
        finally:
            is_running = False
            sys.settrace(None)
            if sys.platform != "win32":
                signal.setitimer(signal.ITIMER_REAL, 0)


@contextmanager
def little_memory() -> Iterator[None]:
    """An edit such as `items += items` then meets a `MemoryError`, long before the supervisor's limit."""
    if sys.platform != "linux":
        yield
        return
    import resource

    before = resource.getrlimit(resource.RLIMIT_DATA)
    with suppress(OSError, ValueError), open("/proc/self/statm") as sizes:
        used = int(sizes.read().split()[5]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_DATA, (used + _SPARE_BYTES, before[1]))
    try:
        yield
    finally:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, before)


def skip_pauses() -> None:
    def shorten(asyncio: Any) -> None:
        sleep = asyncio.sleep
        asyncio.sleep = lambda _, result=None: sleep(0, result)

    time.sleep = lambda _: None
    imports.when_imported("asyncio", shorten)
