"""The keyboard of a dialogue: one line each time that the program asks, as at a terminal."""

import builtins
import io
import os
import sys
from typing import Any

from .. import wire
from . import streams, student_code

_CTRL_D = "\x04"
_exit = os._exit


class _Keyboard(io.RawIOBase):
    def __init__(self, lines: list[str]) -> None:
        self._lines = iter(lines)
        self._unread = b""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._unread = self._unread or self._next_line()
        size = min(len(buffer), len(self._unread))
        buffer[:size], self._unread = self._unread[:size], self._unread[size:]
        return size

    def _next_line(self) -> bytes:
        frame = student_code.innermost(sys._getframe())
        place = student_code.place(frame.f_code.co_filename, student_code.line_of(frame)) if frame else None
        streams.mark(f"asks{wire.encode(place or {}).decode()}")
        line = next(self._lines, None)
        if line is None:
            # A real program would wait here for ever. An exception would let its `except:` go on instead.
            streams.flush_open_files()
            _exit(0)
        return b"" if line == _CTRL_D else f"{line}\n".encode(errors="replace")


def install(lines: list[str]) -> None:
    sys.stdin = io.TextIOWrapper(io.BufferedReader(_Keyboard(lines)), encoding="utf-8")
    # Away from a terminal, Python's own `input` prints its prompt to standard output.
    builtins.input = streams.real_input
