"""Limits which files student code can open, and which processes it can signal."""

import os
import site
import stat
import struct
import sys
from collections.abc import Iterator
from contextlib import suppress

from . import kernel

_EXECUTE, _WRITE_FILE, _READ_FILE, _READ_DIR = 1, 2, 4, 8
_REMOVE_FILE, _MAKE_CHAR, _MAKE_REGULAR, _MAKE_BLOCK, _TRUNCATE = 1 << 5, 1 << 6, 1 << 8, 1 << 11, 1 << 14
_MOVE = 1 << 13
_READ = _EXECUTE | _READ_FILE | _READ_DIR
_FILE_RIGHTS = _EXECUTE | _WRITE_FILE | _READ_FILE | _TRUNCATE
_ABSTRACT_SOCKETS_AND_SIGNALS = 3
MOVE_SINCE, TRUNCATE_SINCE, SIGNALS_SINCE = 2, 3, 6

_SYSTEM = """
    /bin /sbin /lib /lib32 /lib64 /usr /nix/store /proc /sys/devices/system /sys/fs/cgroup
    /var/cache/fontconfig
    /etc/alternatives /etc/fonts /etc/group /etc/ld.so.cache /etc/localtime /etc/magic /etc/matplotlibrc
    /etc/mime.types /etc/nsswitch.conf /etc/os-release /etc/passwd /etc/timezone /etc/ssl/openssl.cnf
    /etc/ssl/certs /etc/pki/tls/certs /etc/pki/ca-trust /etc/ca-certificates
    /etc/gai.conf /etc/host.conf /etc/hosts /etc/protocols /etc/resolv.conf /etc/services
"""
_DEVICES = ("/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom")


def version() -> int:
    try:
        return kernel.call("landlock_create_ruleset", None, 0, 1)
    except OSError:
        return 0


def restrict(abi: int, box: str, readable: list[str], keep_out: list[str]) -> None:
    handled = (1 << {1: 13, 2: 14}.get(abi, 15)) - 1
    attributes = struct.pack("QQQ", handled, 0, _ABSTRACT_SOCKETS_AND_SIGNALS if abi >= SIGNALS_SINCE else 0)
    ruleset = kernel.call("landlock_create_ruleset", attributes, len(attributes), 0)
    for root in {os.path.realpath(path) for path in (*_SYSTEM.split(), *_python_paths(), *readable)}:
        for path in _around(root, keep_out):
            _allow(ruleset, path, _READ)
    for device in _DEVICES:
        _allow(ruleset, device, handled & (_READ_FILE | _WRITE_FILE | _TRUNCATE))
    # The C library keeps the semaphores of `multiprocessing` there. The folder cannot be listed.
    _allow(ruleset, "/dev/shm", handled & (_FILE_RIGHTS & ~_EXECUTE | _MAKE_REGULAR | _REMOVE_FILE))
    _allow(ruleset, box, handled & ~(_MAKE_CHAR | _MAKE_BLOCK))
    kernel.call("landlock_restrict_self", ruleset, 0)
    os.close(ruleset)


def restrict_only(keep_out: list[str], open_anyway: list[str]) -> None:
    """Leaves every other file as it is. Like any ruleset, it also closes other processes' memory."""
    handled = _READ_FILE | _WRITE_FILE | _MOVE
    ruleset = kernel.call("landlock_create_ruleset", struct.pack("Q", handled), 8, 0)
    _allow(ruleset, "/", _MOVE)
    for root in ("/", *map(os.path.realpath, open_anyway)):
        for path in _around(root, keep_out):
            _allow(ruleset, path, handled)
    kernel.call("landlock_restrict_self", ruleset, 0)
    os.close(ruleset)


def _python_paths() -> list[str]:
    prefixes = (sys.prefix, sys.base_prefix, sys.exec_prefix, sys.base_exec_prefix)
    # A prefix such as ~/.local holds much else, so only its parts for programs are opened up.
    parts = (
        "bin",
        "lib",
        "lib64",
        "include",
        "ssl",
        "share/proj",
        "share/gdal",
        "share/zoneinfo",
        "pyvenv.cfg",
    )
    return [
        *(os.path.join(prefix, part) for prefix in set(prefixes) for part in parts),
        # Conda keeps no list of a package's data files where pip would.
        *(
            [os.path.join(sys.prefix, "share")]
            if os.path.isdir(os.path.join(sys.prefix, "conda-meta"))
            else []
        ),
        *([os.path.join(site.getuserbase(), "bin")] if site.ENABLE_USER_SITE else []),
        *filter(os.path.isabs, os.environ.get("LD_LIBRARY_PATH", "").split(":")),
        *sys.path,
        sys.executable,
    ]


def _around(path: str, keep_out: list[str]) -> Iterator[str]:
    """Landlock has no exceptions, so a folder that holds a private one is opened entry by entry."""
    if path in keep_out:
        return
    if not any(private.startswith(path.rstrip("/") + "/") for private in keep_out):
        yield path
        return
    with suppress(OSError), os.scandir(path) as entries:
        for entry in entries:
            if not entry.is_symlink():
                yield from _around(entry.path, keep_out)


def _allow(ruleset: int, path: str, rights: int) -> None:
    try:
        fd = os.open(path, os.O_PATH)
    except OSError:
        return
    if not stat.S_ISDIR(os.fstat(fd).st_mode):
        rights &= _FILE_RIGHTS
    kernel.call("landlock_add_rule", ruleset, 1, struct.pack("=Qi", rights, fd), 0)
    os.close(fd)
