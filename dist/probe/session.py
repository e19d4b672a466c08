"""The student's process: takes orders from the supervisor, and carries each out in place or in a fork."""

import os
import stat
import sys
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import NamedTuple, NoReturn, cast

from . import confinement, own_errors, preload, windows_interruption, wire
from .operations import dispatch, evaluation
from .protocol import Request
from .runtime import interruption, seeding, streams, surroundings
from .values import callee

# Bound now, as student code may leave a mock in their place.
_getpid, _exit, _listdir = os.getpid, os._exit, os.listdir


class _Channels(NamedTuple):
    orders: int
    answers: int
    trace: int


def main(launch: wire.Message) -> NoReturn:
    channels = orders, answers, trace = _Channels(*map(_adopt, launch["channels"]))
    if launch.get("preload"):
        _preload_quietly(launch["preload"])
    stamp = os.read(orders, wire.ORDER_SIZE)[1:]
    settings = wire.read_message(orders) or _exit(0)
    confined = confinement.confine(settings)
    surroundings.prepare(settings)
    interruption.install(trace)
    if sys.platform == "win32":
        windows_interruption.install(launch["event"])
    wire.answer(answers, stamp, (wire.REPLY, wire.encode(confined)), (wire.DONE, b""))
    order = os.read(orders, wire.ORDER_SIZE)
    if confined["listener"] is not None:
        # The supervisor has its copy by now. With this one, student code could answer its own calls.
        os.close(confined["listener"])
    positions: dict[int, int] | None = None
    while order:
        stamp = order[1:]
        if order.startswith(wire.FORK):
            if positions is None:
                positions = _file_positions()
                with suppress(Exception):
                    callee.outline_in_advance(evaluation.names)
            wire.answer(answers, stamp, (wire.DONE, _perform_in_fork(channels, stamp, positions)))
        else:
            positions = None
            wire.answer(answers, stamp, (wire.REPLY, _perform(channels)), (wire.DONE, b""))
        order = os.read(orders, wire.ORDER_SIZE)
    _exit(0)


def _preload_quietly(modules: list[str]) -> None:
    """Nobody reads a spare process's output yet, and what libraries print is not the student's."""
    kept = {fd: os.dup(fd) for fd in (1, 2)}
    with open(os.devnull, "wb") as nowhere:
        for fd in kept:
            os.dup2(nowhere.fileno(), fd)
    preload.import_all(modules)
    streams.flush()
    for fd, copy in kept.items():
        os.dup2(copy, fd)
        os.close(copy)


def _adopt(channel: int) -> int:
    if sys.platform == "win32":
        import msvcrt

        channel = msvcrt.open_osfhandle(channel, os.O_BINARY)
    os.set_inheritable(channel, False)
    return channel


def _perform(channels: _Channels) -> bytes:
    pid = _getpid()
    try:
        request = wire.read_message(channels.orders) or _exit(1)
        guard: AbstractContextManager[None] = nullcontext()
        if sys.platform == "win32":
            guard = windows_interruption.dumping_if_stuck(request.pop("timeLimit"), channels.trace)
        with guard:
            reply = wire.encode(dispatch.perform(cast(Request, request)))
    except Exception as error:
        # Whatever student code raises has been caught before it gets here.
        own_errors.report(error, channels.trace)
        _exit(1)
    # Code that calls `os.fork` comes back here twice.
    if _getpid() != pid:
        _exit(0)
    return reply


def _perform_in_fork(channels: _Channels, stamp: bytes, positions: dict[int, int]) -> bytes:
    """Returns the fork's exit code and peak memory."""
    pid = seeding.fork_keeping_state()
    if pid == 0:
        try:
            os.setpgid(0, 0)
            wire.answer(channels.answers, stamp, (wire.REPLY, _perform(channels)))
            _exit(0)
        except BaseException:
            sys.__excepthook__(*sys.exc_info())
        finally:
            _exit(1)
    try:
        _, status, usage = os.wait4(pid, 0)
    except ChildProcessError:
        # The loaded code ignores SIGCHLD, so the kernel kept no status.
        return b""
    finally:
        for fd, position in positions.items():
            os.lseek(fd, position, os.SEEK_SET)
    return b"%d %d" % (os.waitstatus_to_exitcode(status), usage.ru_maxrss * 1024)


def _file_positions() -> dict[int, int]:
    """A fork shares these, so a check that reads an open file would move it for the next check."""
    positions = {}
    for fd in map(int, _listdir("/proc/self/fd")):
        with suppress(OSError):
            if stat.S_ISREG(os.fstat(fd).st_mode):
                positions[fd] = os.lseek(fd, 0, os.SEEK_CUR)
    return positions
