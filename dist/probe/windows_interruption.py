"""Windows has no signals between processes. The supervisor sets an event, and a thread passes that on."""

import sys

if sys.platform == "win32":
    import _thread
    import _winapi
    import faulthandler
    import signal
    from collections.abc import Iterator
    from contextlib import contextmanager
    from types import FrameType

    from .runtime import interruption

    # Less than the supervisor waits before it kills.
    _SECONDS_TO_REACT = 2

    def install(event: int) -> None:
        # Only SIGINT wakes `time.sleep`.
        signal.signal(signal.SIGINT, _interrupt)
        # Unlike `threading`'s, such a thread is not listed, counted or joined.
        _thread.start_new_thread(_pass_on, (event,))

    def _pass_on(event: int) -> None:
        while _winapi.WaitForSingleObject(event, _winapi.INFINITE) == _winapi.WAIT_OBJECT_0:
            signal.raise_signal(signal.SIGINT)

    def _interrupt(number: int, frame: FrameType | None) -> None:
        faulthandler.cancel_dump_traceback_later()
        interruption.interrupt(number, frame)

    @contextmanager
    def dumping_if_stuck(time_limit: float, trace_fd: int) -> Iterator[None]:
        """For code that stays in a C function. Dumping running Python code can crash the process."""
        faulthandler.dump_traceback_later(time_limit + _SECONDS_TO_REACT, file=trace_fd)
        try:
            yield
        finally:
            faulthandler.cancel_dump_traceback_later()
