"""Performs an ordinary request under a tracer. Many trials follow each other in one process."""

import ctypes
import io
import json
import linecache
import signal
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

from ..explain import tree
from ..operations import dispatch
from ..protocol import Reply, Request, SwappedEdit, Traced, Tracer
from ..runtime import imports, streams, tracer
from ..runtime.interruption import Interrupted
from ..testing import progress
from ..values import callee
from . import kept_names, rewind, tables
from .edits import Edit
from .facts import trace_of
from .recorder import Recorder

_SPARE_BYTES = 96 * 2**20
_REPEAT_SECONDS = 0.05
# From <malloc.h>.
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3

_counter = tracer.StepCounter()
# That of the last recorded trial. The edits are chosen from it.
recorder: Recorder
# Those that were listed last, each with the name that its file is compiled under.
edits: list[tuple[str, Edit]] = []
# Of the current request.
settings: Tracer
swapped: list[SwappedEdit] = []
_opening: Request


@cache
def prepare() -> None:
    def shorten(asyncio: Any) -> None:
        sleep = asyncio.sleep
        asyncio.sleep = lambda _, result=None: sleep(0, result)

    time.sleep = lambda _: None
    imports.when_imported("asyncio", shorten)
    tables.cache_readers()
    warnings.simplefilter("ignore", SyntaxWarning)
    rewind.prepare()
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        # Each trial frees its arrays. Handed back to the system, their pages would have to be mapped again.
        mallopt(_M_TRIM_THRESHOLD, 32 * 2**20)
        mallopt(_M_MMAP_THRESHOLD, 4 * 2**20)


def forget_sources() -> None:
    """The files on the disk differ from trial to trial."""
    linecache.clearcache()
    tree.parsed.cache_clear()
    callee.outline.cache_clear()


def _start(settings: Tracer) -> None:
    global _counter, recorder
    prepare()
    rewind.start_trial()
    _counter = tracer.StepCounter()
    if "records" in settings:
        forget_sources()
        _counter = recorder = Recorder()
        recorder.elements.path = json.loads(settings["records"].get("element", "[]"))
        sys.stdout = io.TextIOWrapper(recorder.stdout, "utf-8", sys.stdout.errors, write_through=True)
    _counter.is_edited, _counter.expects_small_value = settings["isEdited"], settings["expectsSmallValue"]
    progress.on_part_end[:] = [_counter.end_part]


def start_clock(seconds: float) -> None:
    if sys.platform != "win32":
        # It repeats, since a library may catch the first interruption.
        signal.setitimer(signal.ITIMER_PROF, seconds, _REPEAT_SECONDS)


@contextmanager
def _limited(seconds: float, is_edited: bool) -> Iterator[None]:
    """For what no count can see: one slow or greedy library call. The supervisor's limits hold on top."""
    if sys.platform == "win32":
        yield
        return
    import resource

    before = resource.getrlimit(resource.RLIMIT_DATA)
    if is_edited:
        with suppress(OSError, ValueError), open("/proc/self/statm", "rb", buffering=0) as sizes:
            used = int(sizes.read().split()[5]) * resource.getpagesize()
            resource.setrlimit(resource.RLIMIT_DATA, (used + _SPARE_BYTES, before[1]))
    signal.signal(signal.SIGPROF, _counter.stop)
    start_clock(seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        resource.setrlimit(resource.RLIMIT_DATA, before)


def perform_traced(request: Request) -> Reply:
    global _opening, settings
    settings, began = request.pop("tracer"), time.process_time()
    if settings["isFirst"]:
        _start(settings)
    if request["op"] == "open-notebook":
        _opening = request
    if "resumeFrom" in settings:
        _opening = kept_names.resume(settings["resumeFrom"])
    is_kept = "keepAs" in settings and kept_names.keep(settings["keepAs"], _opening)
    counter, steps, library_calls = _counter, _counter.steps, _counter.library_calls
    counter.allow_steps(settings["mostSteps"])
    swapped.clear()
    counter.allows_huge, counter.may_raise = settings["allowsHuge"], settings["mayRaise"]
    if settings["isLast"]:
        counter.begin_check()
    reply: Reply = {}
    tracer.active = counter
    try:
        with _limited(settings["mostSeconds"], settings["isEdited"]):
            reply = dispatch.perform(request)
    except (Interrupted, MemoryError):
        counter.is_stopped |= not counter.has_exited
    tracer.active = None
    streams.flush()
    traced: Traced = {
        "steps": counter.steps - steps,
        "libraryCalls": counter.library_calls - library_calls,
        "rounds": counter.rounds,
        "hasSeenHuge": counter.has_seen_huge,
        "isStopped": counter.is_stopped,
        "isKept": is_kept,
        "seconds": 0,
    }
    if swapped:
        traced["swapped"] = swapped
    if settings["isLast"] or counter.is_over:
        if "records" in settings:
            traced["trace"] = trace_of(recorder, settings["records"], request, reply)
        rewind.end_trial()
    traced["seconds"] = time.process_time() - began
    return {**reply, "traced": traced}
