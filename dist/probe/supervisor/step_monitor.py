"""Follows one step of student code to its end, or stops it at a limit."""

import os
import sys
import time

from .. import wire
from . import pipes, processes
from .gauge import Gauge
from .student_process import StudentProcess

_LOOK_EVERY = 0.02
_LARGEST_ANSWER = 400 << 20
_LARGEST_TRACE = 1 << 16
# How long interrupted code has to say where it was. The other limits cannot wait, as they harm the machine.
# Describing the exception imports modules, which is slow on Windows.
_LONG_GRACE = 4.0 if sys.platform == "win32" else 1.0
_GRACE = {"time": _LONG_GRACE, "output": _LONG_GRACE, "memory": 0.02, "disk": 0.02}


class CheckerGone(Exception):
    pass


class StepMonitor:
    def __init__(self, process: StudentProcess, gauge: Gauge, limits: wire.Message, forked: bool) -> None:
        self._process = process
        self._gauge = gauge
        self._limits = limits
        self._forked = forked
        self._stamp = os.urandom(wire.STAMP_SIZE // 2).hex().encode()
        self._received = {
            fd: bytearray() for fd in (process.stdout, process.stderr, process.trace, process.answers)
        }
        self._open = list(self._received)
        self._bytes_received = 0
        self._done: bytes | None = None
        self.stop: str | None = None

    def run(self, request: wire.Message) -> tuple[wire.Message, bytes]:
        """Returns the supervisor's own facts, and the student process's reply as it came."""
        began = time.monotonic()
        order = (wire.FORK if self._forked else wire.IN_PLACE) + self._stamp
        if sys.platform == "win32":
            request = {**request, "timeLimit": self._limits["time"]}
        try:
            wire.write_all(self._process.orders, order + wire.encode(request) + b"\n")
        except OSError:
            # The process is gone. Windows reports that as an invalid argument.
            pass
        else:
            self._follow(began + self._limits["time"])
        seconds = time.monotonic() - began
        if self.stop:
            self._halt()
        return self._conclude(seconds), self._reply()

    def _follow(self, deadline: float) -> None:
        next_look = time.monotonic() + _LOOK_EVERY
        while self._done is None and not self.stop:
            self._receive(max(next_look - time.monotonic(), 0))
            now = time.monotonic()
            if self._done is None and (now >= next_look or self._process.answers not in self._open):
                if self._process.exit_code() is not None:
                    return
                self.stop = self.stop or ("time" if now > deadline else self._gauge.excess(self._forked))
                next_look = time.monotonic() + _LOOK_EVERY

    def _receive(self, timeout: float) -> bool:
        ready = pipes.readable([0, *self._open], timeout)
        # The checker says nothing during a step, so this is the end of its pipe.
        if 0 in ready:
            raise CheckerGone
        for fd in ready:
            if chunk := os.read(fd, 1 << 16):
                self._bytes_received += len(chunk)
                self._keep(fd, chunk)
            else:
                self._open.remove(fd)
        return bool(ready)

    def _keep(self, fd: int, chunk: bytes) -> None:
        process, kept = self._process, self._received[fd]
        if fd == process.answers:
            if len(kept) > _LARGEST_ANSWER:
                self.stop = self.stop or "output"
                kept.clear()
            kept += chunk
            self._done = self._done or wire.find_answer(
                kept, self._stamp, wire.DONE, len(kept) - len(chunk) - 80
            )
        elif fd == process.trace:
            kept += chunk[: _LARGEST_TRACE - len(kept)]
        else:
            room = (
                self._limits["output"]
                - len(self._received[process.stdout])
                - len(self._received[process.stderr])
            )
            kept += chunk[:room]
            if len(chunk) > room:
                self.stop = self.stop or "output"

    def _wait(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        while self._done is None and self._process.exit_code() is None and time.monotonic() < until:
            self._receive(_LOOK_EVERY / 4)
            if self.stop in ("time", "output") and self._gauge.excess(self._forked):
                return

    def _halt(self) -> None:
        pid = self._process.pid
        if self._done is None and self.stop in _GRACE:
            self._process.interrupt(self._forked)
            self._wait(_GRACE[self.stop])
        if self._done is None and self._forked:
            processes.kill_descendants(spare=pid)
            self._wait(2)

    def _conclude(self, seconds: float) -> wire.Message:
        process = self._process
        exit_code, peak = process.exit_code(), 0
        may_have_filled_disk = self._gauge.disk_space.may_have_run_out(self._bytes_received)
        if self._done is None:
            process.kill()
        elif self._forked:
            processes.kill_descendants(spare=process.pid)
            exit_code, peak = _numbers_in(self._done)
        else:
            peak = processes.peak_bytes(process.pid)
        # Bounded, since a thread may go on printing.
        for _ in range(64):
            if not self._receive(0):
                break
        excess = self._gauge.final_excess(peak)
        return {
            "stop": self.stop or excess,
            "exit": exit_code,
            "alive": self._done is not None and process.exit_code() is None,
            "forked": self._forked,
            "filledDisk": may_have_filled_disk,
            "seconds": seconds,
            "peakMemory": self._gauge.peak_memory,
            "stdout": self._received[process.stdout].decode(errors="replace"),
            "stderr": self._received[process.stderr].decode(errors="replace"),
            "trace": self._received[process.trace].decode(errors="replace"),
        }

    def _reply(self) -> bytes:
        return wire.find_answer(self._received[self._process.answers], self._stamp, wire.REPLY) or b""


def _numbers_in(done: bytes) -> tuple[int | None, int]:
    try:
        exit_code, peak = map(int, done.split())
    except ValueError:
        return None, 0
    return exit_code, peak
