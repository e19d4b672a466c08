"""Starts, interrupts and ends the process that a session's student code runs in."""

import os
import signal
import sys
import time
from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Any

from .. import session, wire
from ..runtime import interruption
from . import processes


class StudentProcess(ABC):
    """It waits for its first order, which holds the session's settings."""

    def __init__(self) -> None:
        their_orders, self.orders = os.pipe()
        self.answers, their_answers = os.pipe()
        self.trace, their_trace = os.pipe()
        self.stdout, their_stdout = os.pipe()
        self.stderr, their_stderr = os.pipe()
        channels = [their_orders, their_answers, their_trace]
        self.pid = self._start(channels, their_stdout, their_stderr)
        for fd in (*channels, their_stdout, their_stderr):
            os.close(fd)

    @abstractmethod
    def _start(self, channels: list[int], stdout: int, stderr: int) -> int: ...

    @abstractmethod
    def exit_code(self) -> int | None:
        """None while it runs; negative for a signal."""

    @abstractmethod
    def kill(self) -> None:
        """Ends it and everything it started."""

    def interrupt(self, forked: bool) -> None:
        processes.send(processes.children(self.pid) if forked else [self.pid], interruption.SIGNAL)

    def resident_bytes(self) -> int:
        """Of it and its children, on the systems where `processes` cannot measure them. It may be slow."""
        return processes.group_resident_bytes(self.pid) if sys.platform == "darwin" else 0

    def close(self) -> None:
        self.kill()
        for fd in (self.orders, self.answers, self.trace, self.stdout, self.stderr):
            os.close(fd)


class ForkedProcess(StudentProcess):
    _exit: int | None = None

    def _start(self, channels: list[int], stdout: int, stderr: int) -> int:
        if pid := os.fork():
            return pid
        try:
            os.setsid()
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            for source, target in ((os.open(os.devnull, os.O_RDONLY), 0), (stdout, 1), (stderr, 2)):
                os.dup2(source, target)
            for fd in {int(name) for name in os.listdir("/proc/self/fd")} - {0, 1, 2, *channels}:
                with suppress(OSError):
                    os.close(fd)
            session.main({"channels": channels})
        except BaseException:
            sys.excepthook(*sys.exc_info())
        finally:
            os._exit(1)

    def exit_code(self) -> int | None:
        if self._exit is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            self._exit = os.waitstatus_to_exitcode(status) if pid else None
        return self._exit

    def kill(self) -> None:
        with suppress(OSError):
            os.killpg(self.pid, signal.SIGKILL)
        if self._exit is None:
            os.kill(self.pid, signal.SIGKILL)
            self._exit = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        processes.kill_descendants()


class SpawnedProcess(StudentProcess):
    """A new interpreter, which first imports what a fork would have inherited."""

    def __init__(self, preload: list[str]) -> None:
        self._preload = preload
        super().__init__()

    def _spawn(self, settings: wire.Message, **options: Any) -> int:
        import subprocess

        argument = wire.encode({**settings, "preload": self._preload}).decode()
        command = [sys.executable, sys.argv[0], "session", argument]
        self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL, **options)
        return self._process.pid

    def _start(self, channels: list[int], stdout: int, stderr: int) -> int:
        options = {"stdout": stdout, "stderr": stderr, "pass_fds": channels, "start_new_session": True}
        return self._spawn({"channels": channels}, **options)

    def exit_code(self) -> int | None:
        return self._process.poll()

    def kill(self) -> None:
        with suppress(OSError):
            os.killpg(self.pid, signal.SIGKILL)
        self._process.kill()
        self._process.wait()
        processes.kill_descendants()


if sys.platform == "win32":
    import msvcrt
    import subprocess

    from . import windows

    class WindowsProcess(SpawnedProcess):
        def _start(self, channels: list[int], stdout: int, stderr: int) -> int:
            self._event = windows.Event()
            *handles, event = inherited = [*map(msvcrt.get_osfhandle, channels), self._event.handle]
            for handle in inherited:
                os.set_handle_inheritable(handle, True)
            pid = self._spawn(
                {"channels": handles, "event": event},
                stdout=stdout,
                stderr=stderr,
                startupinfo=subprocess.STARTUPINFO(lpAttributeList={"handle_list": inherited}),
                # A virtual environment's python.exe starts another at once, which must be in the job too.
                creationflags=windows.CREATE_SUSPENDED,
            )
            self._job = windows.Job(pid)
            return pid

        def interrupt(self, forked: bool) -> None:
            self._event.set()

        def resident_bytes(self) -> int:
            return self._job.resident_bytes()

        def kill(self) -> None:
            self._job.kill()
            self._process.kill()
            self._process.wait()
            # Until the last process is gone, the files that it has open cannot be removed.
            give_up = time.monotonic() + 5
            while self._job.pids() and time.monotonic() < give_up:
                time.sleep(0.005)

        def close(self) -> None:
            super().close()
            self._job.close()
            self._event.close()

    spawn = WindowsProcess
else:
    spawn = SpawnedProcess
