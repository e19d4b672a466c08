"""Finds, measures and stops the processes below this one. On systems other than Linux it finds none."""

import os
import signal
import sys
import time
from collections.abc import Collection
from contextlib import suppress

from ..confinement import kernel

_PR_SET_CHILD_SUBREAPER = 36
# Wine shows its host's /proc, so the folder alone proves nothing.
_HAS_PROC = sys.platform == "linux"
_HAS_CHILD_LISTS = os.path.exists("/proc/thread-self/children")
# Threads of libraries that restart them after a fork.
_FORK_SAFE_THREADS = (b"jemalloc_bg_thd\n",)

# Children that wait for a later session. They are neither counted nor killed with the present one.
ignored: set[int] = set()


def adopt_orphans() -> None:
    """A process that detaches itself then still counts as a descendant."""
    with suppress(OSError):
        kernel.prctl(_PR_SET_CHILD_SUBREAPER, 1)


def _read(path: str) -> bytes:
    if not _HAS_PROC:
        return b""
    try:
        with open(path, "rb", buffering=0) as file:
            return file.readall()
    except OSError:
        return b""


def _entries(folder: str) -> list[str]:
    try:
        return os.listdir(folder) if _HAS_PROC else []
    except OSError:
        return []


def _field(pid: int | str, file: str, name: bytes) -> int | None:
    _, found, rest = _read(f"/proc/{pid}/{file}").partition(b"\n" + name + b":")
    return int(rest.split(None, 1)[0]) if found else None


def process_of(thread: int) -> int:
    return _field(thread, "status", b"Tgid") or thread


def children(pid: int) -> list[int]:
    if not _HAS_CHILD_LISTS:
        return [int(p) for p in _entries("/proc") if p.isdigit() and _field(p, "status", b"PPid") == pid]
    lists = (_read(f"/proc/{pid}/task/{thread}/children") for thread in _entries(f"/proc/{pid}/task"))
    return [int(child) for listed in lists for child in listed.split()]


def descendants() -> list[int]:
    found = [pid for pid in children(os.getpid()) if pid not in ignored]
    for pid in found:
        found.extend(children(pid))
    return found


def send(pids: Collection[int], number: int) -> None:
    for pid in pids:
        with suppress(OSError):
            os.kill(pid, number)


def reap(pids: Collection[int]) -> None:
    for pid in pids:
        with suppress(OSError):
            os.waitpid(pid, os.WNOHANG)


def kill_descendants(spare: int | None = None) -> None:
    """Kills every descendant but `spare`, whole groups at a time, since a fork bomb outruns single kills."""
    give_up = time.monotonic() + 10
    while (doomed := [pid for pid in descendants() if pid != spare]) and time.monotonic() < give_up:
        for pid in doomed:
            with suppress(OSError):
                if (group := os.getpgid(pid)) not in (spare, os.getpgrp()):
                    os.killpg(group, signal.SIGKILL)
        send(doomed, signal.SIGKILL)
        time.sleep(0.001)
        reap(doomed)


def resident_bytes(pid: int) -> int:
    return (_field(pid, "status", b"VmRSS") or 0) * 1024


def proportional_bytes(pid: int) -> int:
    """Counts a page that forks share only once in all. Slow, so only for confirming an excess."""
    share = _field(pid, "smaps_rollup", b"Pss")
    return resident_bytes(pid) if share is None else share * 1024


def group_resident_bytes(group: int) -> int:
    """For macOS, which has no /proc."""
    import subprocess

    listing = subprocess.run(["ps", "-A", "-o", "pgid=,rss="], capture_output=True, check=False).stdout
    rows = (line.split() for line in listing.splitlines())
    return sum(int(size) * 1024 for member, size in rows if int(member) == group)


def peak_bytes(pid: int) -> int:
    return (_field(pid, "status", b"VmHWM") or 0) * 1024


def reset_peak(pid: int) -> None:
    if _HAS_PROC:
        with suppress(OSError), open(f"/proc/{pid}/clear_refs", "w") as file:
            file.write("5")


def written_bytes(pid: int) -> int:
    """All that a process and its ended children have written, to files and pipes alike."""
    return _field(pid, "io", b"wchar") or 0


def descriptors_of(pid: int) -> list[str]:
    return _entries(f"/proc/{pid}/fd")


def unlinked_bytes(pids: Collection[int]) -> int:
    """The size of the files that these processes hold open and no folder lists."""
    sizes = {}
    for pid in pids:
        for fd in descriptors_of(pid):
            with suppress(OSError):
                status = os.stat(f"/proc/{pid}/fd/{fd}")
                if status.st_nlink == 0:
                    sizes[status.st_dev, status.st_ino] = status.st_size
    return sum(sizes.values())


def can_be_forked(pid: int) -> bool:
    """A fork would lose threads and children, and would share writable mappings with later checks."""
    threads = (thread for thread in _entries(f"/proc/{pid}/task") if thread != str(pid))
    return (
        all(_read(f"/proc/{pid}/task/{thread}/comm") in _FORK_SAFE_THREADS for thread in threads)
        and descendants() == [pid]
        and b" rw-s " not in _read(f"/proc/{pid}/maps")
    )
