"""Serves one session: starts the student's process and runs the checker's steps in it.

Each step is answered with two lines: the supervisor's own facts, then the untrusted reply.
An empty order ends the session.
"""

import json
import signal
import sys
from collections.abc import Callable

from .. import wire
from ..confinement import Abilities
from ..operations import evaluation
from . import broker, bytecode, descriptors, processes
from .folder_sizes import FolderSizes
from .gauge import Gauge
from .step_monitor import CheckerGone, StepMonitor
from .student_process import ForkedProcess, StudentProcess

_START_LIMITS = {"time": 120, "memory": 1 << 62, "output": 1 << 20, "disk": 1 << 62, "processes": 1 << 20}


def serve(to_checker: int, abilities: Abilities, new_process: Callable[[], StudentProcess]) -> None:
    settings = wire.read_message(0)
    if settings is None:
        return
    processes.adopt_orphans()
    supervisor = _Supervisor({**settings, "abilities": abilities}, new_process())
    try:
        _send(to_checker, *supervisor.start())
        while order := wire.read_message(0):
            if "snippets" in order:
                _send(to_checker, evaluation.find_syntax_error(order), b"")
            else:
                bytecode.cache_for(order["request"]["op"])
                _send(to_checker, *supervisor.run(order, order["isolate"]))
    except (CheckerGone, BrokenPipeError):
        return
    finally:
        supervisor.process.close()
    if order is not None:
        _send(to_checker, {}, b"")


def _send(to_checker: int, facts: wire.Message, reply: bytes) -> None:
    wire.write_all(to_checker, b"".join((wire.encode(facts), b"\n", reply, b"\n")))


class _Supervisor:
    def __init__(self, settings: wire.Message, process: StudentProcess) -> None:
        self._box = settings["box"]
        self.process = process
        self._is_forkable: bool | None = None
        self._probes_own: set[descriptors.Held] = set()
        self._held: dict[str, descriptors.Held] = {}
        self._frozen: list[int] = []
        self._sizes = FolderSizes(self._box)
        self._bytes_at_start = self._bytes_loaded = self._sizes.measure()
        if isinstance(process, ForkedProcess) and self._sizes.is_large:
            self._sizes.watch()
        largest_file = self._bytes_at_start + settings["mostDisk"] + 1
        self._settings = {**settings, "largestFile": largest_file}

    def start(self) -> tuple[wire.Message, bytes]:
        """No student code has run yet, so this one reply can be trusted."""
        facts, reply = self.run({"request": self._settings, "limits": _START_LIMITS}, isolate=False)
        if reply and (listener := json.loads(reply).get("listener")) is not None:
            broker.start(self.process.pid, listener, self._box)
        self._probes_own = set(descriptors.held_by(self.process.pid).values())
        return facts, reply

    def run(self, step: wire.Message, isolate: bool) -> tuple[wire.Message, bytes]:
        pid = self.process.pid
        forked = isolate and self._forkable()
        # Trials are many short steps, so even a small folder is worth watching.
        if "tracer" in step["request"] and isinstance(self.process, ForkedProcess):
            self._sizes.watch()
        if not forked:
            processes.reset_peak(pid)
        gauge = Gauge(
            self.process, self._sizes, self._bytes_loaded if isolate else self._bytes_at_start, step["limits"]
        )
        self._thaw()
        facts, reply = StepMonitor(self.process, gauge, step["limits"], forked).run(step["request"])
        if not forked:
            self._is_forkable = None
            self._bytes_loaded = gauge.box_bytes
        elif not descriptors.are_in_place(pid, self._held):
            facts["alive"] = False
        self._freeze([pid] if forked else None)
        facts["changedFolders"] = self._sizes.take_changed([held.target for held in self._held.values()])
        return facts, reply

    def _forkable(self) -> bool:
        if self._is_forkable is None:
            pid = self.process.pid
            self._held = {
                fd: held for fd, held in descriptors.held_by(pid).items() if held not in self._probes_own
            }
            self._is_forkable = (
                isinstance(self.process, ForkedProcess)
                and processes.can_be_forked(pid)
                and all(descriptors.can_be_shared(pid, *each, self._box) for each in self._held.items())
            )
        return self._is_forkable

    def _freeze(self, known: list[int] | None) -> None:
        """No student code may run while the checker reads and restores the scratch folder."""
        if sys.platform == "linux" and self.process.exit_code() is None:
            self._frozen = known or processes.descendants()
            processes.send(self._frozen, signal.SIGSTOP)

    def _thaw(self) -> None:
        if self._frozen:
            processes.send(self._frozen, signal.SIGCONT)
            self._frozen = []
