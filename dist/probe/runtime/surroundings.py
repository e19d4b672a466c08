"""Gives student code the same surroundings on every machine."""

import os
import site
import sys
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType

from ..plots import capture
from ..testing import testmod
from ..wire import Message
from . import debuggers, imports, listing, sampler, seeding, streams, student_code

# `Pool()` starts one process per core, which must not pass the process limit on a large machine.
_MOST_CORES = 8
# The probe's own calls lie below the student's, and must not use up their depth.
_PROBE_FRAMES = 30
# A socket's path has at most 107 bytes, and `multiprocessing` adds 32 to that of the temporary folder.
_LONGEST_SOCKET_FOLDER = 75

# `sys.path` before any student code ran.
first_path: list[str] = []


def prepare(settings: Message) -> None:
    # Python programs that student code starts must find the same packages, whatever their home folder.
    os.environ["PYTHONUSERBASE"] = site.getuserbase()
    os.environ.update(settings["variables"])
    student_code.set_root(settings["work"])
    os.chdir(settings["work"])
    _add_project_sources(settings["sources"])
    first_path[:] = sys.path
    sys.dont_write_bytecode = True
    sys.setrecursionlimit(sys.getrecursionlimit() + _PROBE_FRAMES)
    seeding.set_seed(settings["seed"])
    listing.install()
    streams.install()
    debuggers.install()
    sampler.install()
    capture.install()
    testmod.install()
    imports.when_imported("tempfile", lambda module: setattr(module, "tempdir", None))
    imports.when_imported("multiprocessing.context", _prefer_fork)
    if sys.platform == "linux" and len(os.fsencode(os.environ["TMPDIR"])) > _LONGEST_SOCKET_FOLDER:
        imports.wrap("multiprocessing.connection", "arbitrary_address", _short_address)
    imports.when_imported("tqdm.std", _keep_forkable)
    if (os.cpu_count() or 1) > _MOST_CORES:
        for name in ("cpu_count", "process_cpu_count"):
            if hasattr(os, name):
                setattr(os, name, lambda: _MOST_CORES)


def _add_project_sources(sources: list[str]) -> None:
    """What `pip install -e .` does. Last on the path, these folders can hide no library."""
    if folders := [os.path.abspath(folder) for folder in sources if os.path.isdir(folder)]:
        sys.path.extend(folders)
        os.environ["EXERCISE_CHECKER_SOURCES"] = os.pathsep.join(folders)


def _short_address(long_address: Callable[[str], str], family: str) -> object:
    if family != "AF_UNIX":
        return long_address(family)
    folder, name = os.path.split(long_address(family))
    return f"/proc/{os.getpid()}/fd/{os.open(folder, os.O_RDONLY)}/{name}"


def _keep_forkable(tqdm: ModuleType) -> None:
    """Its monitor thread, or its lock between processes, would make every check load the file again."""
    tqdm.tqdm.monitor_interval = 0
    with suppress(AttributeError):
        tqdm.TqdmDefaultWriteLock.mp_lock = None


def _prefer_fork(context: ModuleType) -> None:
    """Only a fork finds functions that a notebook defined, and Python 3.14 no longer defaults to it."""
    if "fork" in context._concrete_contexts:
        context._default_context._default_context = context._concrete_contexts["fork"]
