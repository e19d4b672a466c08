"""Finds what a loaded process holds open, since every fork of it shares that with the next."""

import os
import stat
from contextlib import suppress
from typing import NamedTuple

from . import processes


class Held(NamedTuple):
    target: str
    mode: int
    links: int


def _held_as(pid: int, fd: str) -> Held | None:
    with suppress(OSError):
        status = os.stat(path := f"/proc/{pid}/fd/{fd}")
        return Held(os.readlink(path), status.st_mode, status.st_nlink)
    return None


def held_by(pid: int) -> dict[str, Held]:
    """By descriptor, and without standard input, which each check gets anew."""
    return {fd: held for fd in processes.descriptors_of(pid) if fd != "0" and (held := _held_as(pid, fd))}


def can_be_shared(pid: int, fd: str, held: Held, box: str) -> bool:
    """Only a named file can be put back. A fork does not inherit its locks, and would wait for them."""
    if not stat.S_ISREG(held.mode):
        return stat.S_ISCHR(held.mode)
    # Installers link a package's files, such as Matplotlib's fonts, to their cache.
    is_installed = held.links > 1 and not held.target.startswith(os.path.join(os.path.realpath(box), ""))
    with suppress(OSError), open(f"/proc/{pid}/fdinfo/{fd}", "rb") as details:
        return (held.links == 1 or is_installed) and b"\nlock:" not in details.read()
    return False


def are_in_place(pid: int, files: dict[str, Held]) -> bool:
    """A file that a check removed or renamed is restored as a new file, not as the one that is open."""
    return all(_held_as(pid, fd) == held for fd, held in files.items())
