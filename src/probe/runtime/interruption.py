"""Lets the supervisor interrupt student code, and learn where it was even when it sits in C."""

import faulthandler
import signal
from collections.abc import Iterator
from contextlib import contextmanager

SIGNAL: int = getattr(signal, "SIGUSR2", 0)
_is_open = False
# Stays set even if student code catches the exception.
has_happened = False


class Interrupted(KeyboardInterrupt):
    """A limit was passed. IPython and pytest treat it as they treat Ctrl-C."""


def install(trace_fd: int) -> None:
    faulthandler.enable(trace_fd, all_threads=False)
    if SIGNAL:
        signal.signal(SIGNAL, _interrupt)
        faulthandler.register(SIGNAL, trace_fd, all_threads=False, chain=True)


def _interrupt(*_: object) -> None:
    global has_happened
    has_happened = True
    if _is_open:
        raise Interrupted


def allow(is_open: bool) -> None:
    """The probe's own work must not be interrupted, or its reply would be lost."""
    global _is_open
    _is_open = is_open


@contextmanager
def after(seconds: float) -> Iterator[None]:
    """Raises `Interrupted` in a block that takes too long, where the system has interval timers."""
    if not hasattr(signal, "setitimer"):
        yield
        return

    def expire(*_: object) -> None:
        raise Interrupted

    previous = signal.signal(signal.SIGALRM, expire)
    signal.setitimer(signal.ITIMER_REAL, seconds, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous or signal.SIG_DFL)
