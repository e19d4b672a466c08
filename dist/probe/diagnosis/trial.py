"""One run of one check, on a fresh copy of the student's names."""

import builtins
import io
import os
import sys
from binascii import b2a_base64
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from .. import wire
from ..plots import register
from ..protocol import TrialCheck, TrialResult
from ..runtime import keyboard, streams, student_code
from ..runtime.interruption import Interrupted
from ..values import exceptions
from . import files
from .limits import Clock, StepCounter
from .program import Program

# Of a result. A larger one would take too long to send and judge hundreds of times.
_MOST_BYTES = 300_000
_describe = exceptions.describe


class Output(io.BytesIO):
    def close(self) -> None:
        """Its text is read after the stream around it has gone."""

    def take(self) -> str:
        text = self.getvalue()[: _MOST_BYTES + 1].decode(errors="replace")
        self.seek(0)
        self.truncate()
        return text


@contextmanager
def _fresh_surroundings(stdout: Output, stderr: Output) -> Iterator[None]:
    before = sys.stdin, sys.stdout, sys.stderr, sys.path[:], builtins.input
    modules = set(sys.modules)
    streams.goes_on_reading = False
    streams.feed("")
    os.chdir(student_code.root())
    sys.stdout, sys.stderr = (
        io.TextIOWrapper(output, "utf-8", "replace", "\n", write_through=True) for output in (stdout, stderr)
    )
    try:
        yield
    finally:
        sys.stdin, sys.stdout, sys.stderr, sys.path[:], builtins.input = before
        for name in sys.modules.keys() - modules:
            if student_code.owns_module(sys.modules[name]):
                del sys.modules[name]
        if register.drawings:
            register.drawings.clear()
            if pyplot := sys.modules.get("matplotlib.pyplot"):
                pyplot.close("all")


class Trials:
    def __init__(self, program: Program, checks: list[TrialCheck], clock: Clock) -> None:
        self.program, self.checks, self.clock = program, checks, clock
        self.stdout = Output()
        self._files = {path: files.read(path) for check in checks for path in check["outputs"]}
        self._has_exited = self._keeps_errors = False
        vars(exceptions)["describe"] = self._describe_error
        # A dialogue would write past `sys.stdout`, and end the process.
        vars(streams)["mark"] = lambda text: self.stdout.write(f"\x1e\x02{text}\x03".encode())
        vars(keyboard)["_exit"] = self._exit

    def _describe_error(self, error: BaseException, *arguments: Any, **options: Any) -> object:
        """Most edits raise, and describing an exception takes longer than the run itself."""
        if not (self._keeps_errors or self._has_exited or isinstance(error, SystemExit)):
            raise Interrupted
        # Its calls would count as the cost of every edited run.
        tracer = sys.gettrace()
        sys.settrace(None)
        try:
            return _describe(error, *arguments, **options)
        finally:
            sys.settrace(tracer)

    def _exit(self, _: int) -> None:
        self._has_exited = True
        raise Interrupted

    def run(
        self,
        index: int,
        counter: StepCounter,
        seconds: float,
        on_loaded: Callable[[], None] | None = None,
        keep_error: bool = True,
    ) -> TrialResult:
        if self.clock.seconds_left <= 0:
            return {}
        check, stderr = self.checks[index], Output()
        result: TrialResult = {}
        self._has_exited = False
        self._keeps_errors = keep_error or check["mayRaise"]
        try:
            with _fresh_surroundings(self.stdout, stderr), self.clock.limiting(counter, seconds):
                reply = self.program.load(check)
                cell_output, _ = self.stdout.take(), stderr.take()
                if on_loaded:
                    on_loaded()
                if "raised" not in reply and not counter.is_stopped:
                    reply = self.program.perform(check)
            if self._has_exited:
                reply = {}
            if not counter.is_stopped:
                reply.pop("hotLines", None)
                result = {
                    "reply": wire.encode(reply).decode(),
                    "cellOutput": cell_output,
                    "hasExited": self._has_exited,
                }
        except (Exception, KeyboardInterrupt):
            # Edited code can break anything in this process, and a limit can strike outside its code.
            result = {}
        stdout, written = self.stdout.take(), self._take_files()
        if result:
            result["stdout"], result["stderr"] = stdout, stderr.take()
            result["files"] = [{"path": path, "base64": text} for path, text in written.items()]
        return result if len(str(result)) <= _MOST_BYTES else {}

    def _take_files(self) -> dict[str, str]:
        written = {}
        for path, before in self._files.items():
            if (now := files.read(path)) != before:
                written[path] = b2a_base64(now or b"").decode()
                files.put_back(path, before)
        files.undo_writes()
        return written
