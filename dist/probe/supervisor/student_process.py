"""Starts and ends the process that a session's student code runs in."""

import os
import signal
import sys
from contextlib import suppress
from typing import TYPE_CHECKING

from .. import session, wire
from . import processes

if TYPE_CHECKING:
    from subprocess import Popen


class StudentProcess:
    def __init__(self, settings: wire.Message, can_fork: bool) -> None:
        their_orders, self.orders = os.pipe()
        self.answers, their_answers = os.pipe()
        self.trace, their_trace = os.pipe()
        self.stdout, their_stdout = os.pipe()
        self.stderr, their_stderr = os.pipe()
        channels = [their_orders, their_answers, their_trace]
        self._spawned: Popen[str] | None = None
        self._exit: int | None = None
        start = self._fork if can_fork else self._spawn
        self.pid = start(settings, channels, their_stdout, their_stderr)
        for fd in (*channels, their_stdout, their_stderr):
            os.close(fd)

    def _fork(self, settings: wire.Message, channels: list[int], stdout: int, stderr: int) -> int:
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
            session.main({**settings, "channels": channels})
        except BaseException:
            sys.excepthook(*sys.exc_info())
        finally:
            os._exit(1)

    def _spawn(self, settings: wire.Message, channels: list[int], stdout: int, stderr: int) -> int:
        import subprocess

        options: wire.Message = {"pass_fds": channels, "start_new_session": True}
        if sys.platform == "win32":
            import msvcrt

            channels = [msvcrt.get_osfhandle(fd) for fd in channels]
            for handle in channels:
                os.set_handle_inheritable(handle, True)
            options = {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": channels})}
        command = [
            sys.executable,
            sys.argv[0],
            "session",
            wire.encode({**settings, "channels": channels}).decode(),
        ]
        self._spawned = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr, **options
        )
        return self._spawned.pid

    def exit_code(self) -> int | None:
        """None while it runs; negative for a signal."""
        if self._spawned:
            return self._spawned.poll()
        if self._exit is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            self._exit = os.waitstatus_to_exitcode(status) if pid else None
        return self._exit

    def kill(self) -> None:
        """Ends it and everything it started."""
        if sys.platform == "win32":
            import subprocess

            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self.pid)], capture_output=True, check=False)
        else:
            with suppress(OSError):
                os.killpg(self.pid, signal.SIGKILL)
        if self._spawned:
            self._spawned.kill()
            self._spawned.wait()
        elif self._exit is None:
            os.kill(self.pid, signal.SIGKILL)
            self._exit = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        processes.kill_descendants()

    def close(self) -> None:
        self.kill()
        for fd in (self.orders, self.answers, self.trace, self.stdout, self.stderr):
            os.close(fd)
