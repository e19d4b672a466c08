"""Holds the memory, process count and written bytes of one step against their limits."""

import os
import sys
import time
from contextlib import suppress

from ..wire import Message
from . import processes

# An empty file still takes an inode and a folder entry.
_SMALLEST_FILE = 1024


def folder_bytes(root: str) -> int:
    total, folders = 0, [root]
    for folder in folders:
        with suppress(OSError):
            if not os.access(folder, os.R_OK | os.X_OK):
                os.chmod(folder, 0o700)
            with os.scandir(folder) as entries:
                for entry in entries:
                    total += max(entry.stat(follow_symlinks=False).st_size, _SMALLEST_FILE)
                    if entry.is_dir(follow_symlinks=False):
                        folders.append(entry.path)
    return total


class Gauge:
    def __init__(self, session_pid: int, box: str, bytes_before: int, limits: Message) -> None:
        self._session_pid = session_pid
        self._box = box
        self._limits = limits
        self._most_bytes = bytes_before + limits["disk"]
        self._next_slow_look = time.monotonic() + 0.1
        self.peak_memory = 0
        self.box_bytes = bytes_before

    def excess(self, forked: bool) -> str | None:
        """The limit that is passed right now, if any."""
        pids = processes.descendants()
        processes.reap([pid for pid in pids if pid != self._session_pid])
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
        if sys.platform == "darwin":
            self.peak_memory = max(self.peak_memory, processes.group_resident_bytes(self._session_pid))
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
