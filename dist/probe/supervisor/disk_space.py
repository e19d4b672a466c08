"""Notices that a step filled a small disk, even if the file is gone and the error was caught."""

import os
import sys

from . import processes

# Files take whole blocks, and a write that does not fit may be refused whole.
_MARGIN = 1 << 16


def free_bytes(folder: str) -> int | None:
    """None where the system does not count."""
    if sys.platform != "linux":
        return None
    try:
        disk = os.statvfs(folder)
    except OSError:
        return None
    return disk.f_bavail * disk.f_frsize if disk.f_blocks else None


class DiskSpace:
    """A step that keeps to its disk limit can fill the disk only if less than the limit was free."""

    def __init__(self, box: str, session_pid: int, limit: int) -> None:
        self._pid = session_pid
        free = free_bytes(box)
        self._free = free if free is not None and free < limit else None
        self._written = 0 if self._free is None else processes.written_bytes(session_pid)

    def may_have_run_out(self, sent_to_pipes: int) -> bool:
        if self._free is None:
            return False
        written = processes.written_bytes(self._pid) - self._written - sent_to_pipes
        return written > 0 and written + _MARGIN >= self._free
