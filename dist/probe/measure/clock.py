"""Measures what code costs, without the time that other programs took from it."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter, process_time, thread_time
from typing import NamedTuple

if sys.platform == "linux":
    from resource import RUSAGE_CHILDREN, RUSAGE_THREAD, getrusage

# A wait counts as work done elsewhere if at least this share of it shows up as CPU time there.
_LEAST_HELP = 0.25
_LOOK_EVERY = 0.05

# A bare `except` may swallow the exception.
has_cut_off = False


class Cutoff(BaseException):
    """The measurement has seen enough."""


def queued_seconds() -> float:
    """How long this thread has waited for a core; 0 where the system does not tell."""
    try:
        fd = os.open("/proc/thread-self/schedstat", os.O_RDONLY)
    except OSError:
        return 0
    fields = os.read(fd, 100).split()
    os.close(fd)
    return int(fields[1]) / 1e9


class Reading(NamedTuple):
    waits: int
    unqueued: float
    everyone: float
    thread: float


def read() -> Reading:
    if sys.platform != "linux":
        # Sleep looks the same as a busy machine here, and the thread's clock may tick in milliseconds.
        return Reading(0, 0, 0, perf_counter())
    children = getrusage(RUSAGE_CHILDREN)
    return Reading(
        getrusage(RUSAGE_THREAD).ru_nvcsw,
        perf_counter() - queued_seconds(),
        process_time() + children.ru_utime + children.ru_stime,
        thread_time(),
    )


def cost_since(start: Reading) -> float:
    """CPU time, that of threads and children included. A wait that they do not explain counts too."""
    end = read()
    own = end.thread - start.thread
    helped = max(end.everyone - start.everyone - own, 0)
    waited = end.unqueued - start.unqueued - own if end.waits > start.waits else 0
    return own + (helped if helped >= _LEAST_HELP * waited else waited)


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Raises `Cutoff` once the block has cost that much. A CPU timer would coarsen the clocks."""
    if not hasattr(signal, "setitimer"):
        yield
        return
    start = read()

    def look(*_: object) -> None:
        global has_cut_off
        if cost_since(start) > seconds:
            has_cut_off = True
            raise Cutoff

    signal.signal(signal.SIGALRM, look)
    signal.setitimer(signal.ITIMER_REAL, seconds, _LOOK_EVERY)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
