"""Compares the memory, process count and written bytes of one step with their limits."""

import time

from ..wire import Message
from . import processes
from .disk_space import DiskSpace
from .folder_sizes import FolderSizes
from .student_process import StudentProcess


class Gauge:
    def __init__(self, process: StudentProcess, box: FolderSizes, bytes_before: int, limits: Message) -> None:
        self._process = process
        self.disk_space = DiskSpace(box.root, process.pid, limits["disk"])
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
        too_much = self._box.measure() + processes.unlinked_bytes(pids) > self._most_bytes
        ended = time.monotonic()
        self._next_slow_look = ended + max(0.1, 10 * (ended - began))
        return "disk" if too_much else None

    def final_excess(self, peak_memory: int) -> str | None:
        """Also sees a peak between two looks, so that the outcome does not depend on their timing."""
        self.peak_memory = max(self.peak_memory, peak_memory)
        self.box_bytes = self._box.measure()
        if self.peak_memory > self._limits["memory"]:
            return "memory"
        return "disk" if self.box_bytes > self._most_bytes else None
