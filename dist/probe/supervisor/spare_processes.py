"""Without fork every check needs a new interpreter, so the next ones import their libraries in advance."""

import os

from . import processes, student_process

# Each holds the libraries in memory.
_MOST_SPARES = 3


class SpareProcesses:
    def __init__(self, preload: list[str]) -> None:
        self._preload = preload
        self._count = min((os.cpu_count() or 1) - 1, _MOST_SPARES)
        self._waiting: list[student_process.StudentProcess] = []
        self._fill(1)

    def _fill(self, count: int) -> None:
        while len(self._waiting) < count:
            self._waiting.append(process := student_process.spawn(self._preload))
            processes.ignored.add(process.pid)

    def take(self) -> student_process.StudentProcess:
        self._fill(self._count + 1)
        process = self._waiting.pop(0)
        processes.ignored.remove(process.pid)
        return process

    def close(self) -> None:
        for process in self._waiting:
            process.close()
