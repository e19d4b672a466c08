"""The keyboard of a dialogue: one line each time that the program asks, as at a terminal."""

import builtins
import io
import os
import sys
from collections import deque
from typing import Any

from .. import wire
from . import streams, student_code, tracer

_CTRL_D = "\x04"
_exit = os._exit
_NAMES = (0, "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0")


class _Typist:
    """All streams on standard input draw on the same lines."""

    def __init__(self, lines: list[str], waits: bool) -> None:
        self._lines = deque(lines)
        self._waits = waits
        self._unread = b""
        self._ends = False
        self.is_looping = False

    def read(self, size: int) -> bytes:
        self._unread = self._unread or self._next_line()
        taken, self._unread = self._unread[:size], self._unread[size:]
        return taken

    def read_all(self) -> bytes:
        self.end_after_last_line()
        return b"".join(iter(lambda: self.read(sys.maxsize), b""))

    def end_after_last_line(self) -> None:
        """A program that wants all lines can only go on after Ctrl-D, so that is pressed for it."""
        self._ends = not self._waits

    def _next_line(self) -> bytes:
        if self._ends and not self._lines:
            self._ends = False
            return b""
        frame = student_code.innermost(sys._getframe())
        place = student_code.place(frame.f_code.co_filename, student_code.line_of(frame)) if frame else None
        streams.mark(f"asks{wire.encode({**(place or {}), 'isLoop': self.is_looping}).decode()}")
        if not self._lines:
            # A real program would wait here for ever. An exception would let its `except:` go on instead.
            streams.flush_open_files()
            if tracer.active:
                tracer.active.exit()
            _exit(0)
        line = self._lines.popleft()
        self._ends = self._ends and line != _CTRL_D
        return b"" if line == _CTRL_D else f"{line}\n".encode(errors="replace")


class _Keyboard(io.RawIOBase):
    name, mode = "<stdin>", "rb"

    def __init__(self, typist: _Typist) -> None:
        self._typist = typist

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 0

    def readinto(self, buffer: Any) -> int:
        typed = self._typist.read(len(buffer))
        buffer[: len(typed)] = typed
        return len(typed)

    def readall(self) -> bytes:
        return self._typist.read_all()


class _Bytes(io.BufferedReader):
    def readlines(self, hint: int = -1, /) -> list[bytes]:
        return super().readlines(hint) if hint > 0 else io.BytesIO(self.read()).readlines()


class _Text(io.TextIOWrapper):
    mode = "r"

    def __init__(self, typist: _Typist, encoding: str) -> None:
        super().__init__(_Bytes(_Keyboard(typist)), encoding)
        self._typist = typist

    def __next__(self) -> str:  # type: ignore[override]
        self._typist.is_looping = True
        try:
            return super().__next__()
        finally:
            self._typist.is_looping = False

    def __length_hint__(self) -> int:
        """Only what takes every line asks for this, as `list` and `sorted` do."""
        self._typist.end_after_last_line()
        return 0

    def readlines(self, hint: int = -1, /) -> list[str]:  # type: ignore[override]
        return super().readlines(hint) if hint > 0 else io.StringIO(self.read()).readlines()


def install(lines: list[str], waits: bool) -> None:
    typist = _Typist(lines, waits)
    open_file, read_file = io.open, os.read

    def opened(mode: str = "r", buffering: int = -1, encoding: str | None = None, *_: Any, **__: Any) -> Any:
        return _Bytes(_Keyboard(typist)) if "b" in mode else _Text(typist, encoding or "utf-8")

    def open(file: Any, *args: Any, **options: Any) -> Any:
        is_stdin = (os.fspath(file) if isinstance(file, os.PathLike) else file) in _NAMES
        return opened(*args, **options) if is_stdin else open_file(file, *args, **options)

    # The descriptor itself cannot tell when it is read, so each way to reach it leads to the typist.
    vars(builtins)["open"] = vars(io)["open"] = open
    vars(os)["read"] = lambda fd, size: typist.read(size) if fd == 0 else read_file(fd, size)
    # `__stdin__` keeps the stream alive, and so its buffer open, when a program wraps that buffer again.
    sys.stdin = vars(sys)["__stdin__"] = opened()
    # Away from a terminal, Python's own `input` prints its prompt to standard output.
    builtins.input = streams.real_input
