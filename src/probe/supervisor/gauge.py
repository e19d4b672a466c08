"""Compares the memory, process count and written bytes of one step with their limits."""

import os
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from ..wire import Message
from . import processes
from .disk_space import DiskSpace
from .student_process import StudentProcess

# An empty file still takes an inode and a folder entry.
_SMALLEST_FILE = 1024


class Stamp(NamedTuple):
    """Changes with any write, since the checker backdates the files that it puts in place."""

    path: str
    size: int
    inode: int
    mode: int
    modified: int
    changed: int


def stamps_in(root: str) -> Iterator[Stamp]:
    folders = [root]
    for folder in folders:
        with suppress(OSError):
            if not os.access(folder, os.R_OK | os.X_OK):
                os.chmod(folder, 0o700)
            with os.scandir(folder) as entries:
                for entry in entries:
                    it = entry.stat(follow_symlinks=False)
                    yield Stamp(entry.path, it.st_size, it.st_ino, it.st_mode, it.st_mtime_ns, it.st_ctime_ns)
                    if entry.is_dir(follow_symlinks=False):
                        folders.append(entry.path)


def _bytes_of(stamps: Iterable[Stamp]) -> int:
    return sum(max(stamp.size, _SMALLEST_FILE) for stamp in stamps)


def folder_bytes(root: str) -> int:
    return _bytes_of(stamps_in(root))


class Gauge:
    def __init__(self, process: StudentProcess, box: str, bytes_before: int, limits: Message) -> None:
        self._process = process
        self.disk_space = DiskSpace(box, process.pid, limits["disk"])
        self._box = box
        self._limits = limits
        self._most_bytes = bytes_before + limits["disk"]
        self._next_slow_look = time.monotonic() + 0.1
        self.peak_memory = 0
        self.box_bytes = bytes_before

    def excess(self, forked: bool) -> str | None:
        """The limit that is passed right now, if any."""
        pids = processes.descendants()
        processes.reap([pid for pid in pids if pid != self._process.pid])
        if len(pids) - forked > self._limits["processes"]:
            return "processes"
        sizes = [processes.resident_bytes(pid) for pid in pids]
        self.peak_memory = max(self.peak_memory, *sizes, 0)
        most = self._limits["memory"]
        if self.peak_memory > most or (
            sum(sizes) > most and sum(map(processes.proportional_bytes, pids)) > most
        ):
            return "memory"
        return self._slow_look(pids) if time.monotonic() >= self._next_slow_look else None

    def _slow_look(self, pids: list[int]) -> str | None:
        began = time.monotonic()
        self.peak_memory = max(self.peak_memory, self._process.resident_bytes())
        too_much = folder_bytes(self._box) + processes.unlinked_bytes(pids) > self._most_bytes
        ended = time.monotonic()
        self._next_slow_look = ended + max(0.1, 10 * (ended - began))
        return "disk" if too_much else None

    def final_excess(self, peak_memory: int) -> str | None:
        """Catches what came and went between two looks, so that luck has no part in the outcome."""
        self.peak_memory = max(self.peak_memory, peak_memory)
        self.box_bytes = folder_bytes(self._box)
        if self.peak_memory > self._limits["memory"]:
            return "memory"
        return "disk" if self.box_bytes > self._most_bytes else None
