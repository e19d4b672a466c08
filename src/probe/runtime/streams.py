"""Standard input and output, and files that student code left open."""

import builtins
import gc
import io
import os
import sys
from contextlib import suppress
from itertools import count

from .. import wire
from . import imports

real_input = builtins.input
_unanswered = count(1)
_ENDLESS = 100


def install() -> None:
    # Line by line, so that what was printed survives a kill and keeps its order with subprocesses.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(line_buffering=True)
    builtins.input = _input_without_prompt
    imports.when_imported("getpass", lambda module: setattr(module, "getpass", _getpass))


def _input_without_prompt(prompt: object = "", /) -> str:
    line: str = sys.stdin.readline()
    if not line:
        if next(_unanswered) == _ENDLESS:
            # Not a note: such a loop also catches its interruption, so the process never replies.
            print(
                "`input()` has no answers left and raises `EOFError`, but your code catches that and asks "
                "again. Catch only what you expect, as in `except ValueError:`.",
                file=sys.stderr,
                flush=True,
            )
        raise EOFError("EOF when reading a line")
    return line.removesuffix("\n")


def _getpass(prompt: str = "", stream: object = None, **_: object) -> str:
    return _input_without_prompt()


def feed(text: str) -> None:
    """Through the descriptor, so that subprocesses and `from sys import stdin` get it too."""
    if hasattr(os, "memfd_create"):
        fd = os.memfd_create("stdin")
    else:
        with imports.from_libraries():
            import tempfile
        fd = tempfile.mkstemp()[0]
    wire.write_all(fd, text.encode(errors="replace"))
    os.lseek(fd, 0, os.SEEK_SET)
    os.dup2(fd, 0)
    os.close(fd)


def flush() -> None:
    for stream in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
        with suppress(Exception):
            if stream:
                stream.flush()


def flush_open_files() -> None:
    """Python does this as it exits, so a forgotten `close` costs nothing there, and nothing here."""
    for candidate in gc.get_objects():
        if type(candidate) in (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom):
            with suppress(Exception):
                candidate.flush()
