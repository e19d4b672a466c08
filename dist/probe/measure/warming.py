"""Pays the start-up costs of a new fork before a call is timed, without running any of the student's code."""

import ctypes
import sys
from contextlib import suppress

_POPULATE_READ, _POPULATE_WRITE = 22, 23
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
_LARGEST_REGION, _LARGEST_BLOCK, _SPARE_HEAP = 16 << 20, 32 << 20, 24 << 20


def warm() -> None:
    if sys.platform == "linux":
        # Another C library or an older kernel may lack these, and the call is then timed as it is.
        with suppress(OSError, AttributeError):
            libc = ctypes.CDLL(None)
            _take_pages(libc)
            _grow_heap(libc)
    with suppress(Exception):
        _exercise_numpy()


def _take_pages(libc: ctypes.CDLL) -> None:
    """A fork pays microseconds for the first touch of each page, which can be more than the call takes."""
    with open("/proc/self/maps") as maps:
        regions = [line.split() for line in maps]
    for span, rights, *rest in regions:
        start, end = (int(address, 16) for address in span.split("-"))
        # Large regions are data or reserves, and copying them would cost more than it saves.
        if rights[0] == "r" and (end - start <= _LARGEST_REGION or rest[-1] == "[heap]"):
            advice = _POPULATE_WRITE if rights == "rw-p" else _POPULATE_READ
            libc.madvise(ctypes.c_size_t(start), ctypes.c_size_t(end - start), advice)


def _grow_heap(libc: ctypes.CDLL) -> None:
    """Arrays then reuse memory, as they do under `%timeit`, and do not wait for the kernel to clear it."""
    libc.mallopt(_M_MMAP_THRESHOLD, _LARGEST_BLOCK)
    libc.mallopt(_M_TRIM_THRESHOLD, 1 << 30)
    _ = b"x" * _SPARE_HEAP


def _exercise_numpy() -> None:
    """The first use of each part of NumPy takes tens of microseconds."""
    if numpy := sys.modules.get("numpy"):
        for items in (numpy.arange(1, 99), numpy.linspace(1, 2, 98), numpy.array([1.0, 2.0])):
            mixed = numpy.where(items > 1, numpy.sqrt(items), (items * items + 1 - items) ** 2 / 2)
            numpy.sum(items), numpy.mean(mixed[items > 1]), items.max(), items @ items, items.cumsum()
