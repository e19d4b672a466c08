"""Windows has no signals between processes. The supervisor sets an event, and a thread passes that on."""

import sys

if sys.platform == "win32":
    import _thread
    import _winapi
    import faulthandler
    import signal

    from .runtime import interruption

    def install(event: int) -> None:
        # Only SIGINT wakes `time.sleep`.
        signal.signal(signal.SIGINT, interruption.interrupt)
        # Unlike `threading`'s, such a thread is not listed, counted or joined.
        _thread.start_new_thread(_pass_on, (event,))

    def _pass_on(event: int) -> None:
        while _winapi.WaitForSingleObject(event, _winapi.INFINITE) == _winapi.WAIT_OBJECT_0:
            signal.raise_signal(signal.SIGINT)

    def dump_stack_after(seconds: float, trace_fd: int) -> None:
        """For code that catches the interruption, or is in a C function that lets no other thread run."""
        faulthandler.dump_traceback_later(seconds, file=trace_fd)
