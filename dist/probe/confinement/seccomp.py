"""Refuses the system calls that lead around Landlock: sockets, other processes and shared kernel state."""

import ctypes
import errno
import struct

from . import kernel

_LOAD, _AND, _IF_EQUAL, _IF_AT_LEAST, _RETURN = 0x20, 0x54, 0x15, 0x35, 0x06
_NUMBER, _ARCHITECTURE, _FIRST_ARGUMENT, _SECOND_ARGUMENT = 0, 4, 16, 24
_ALLOW, _FAIL, _ASK_BROKER = 0x7FFF0000, 0x00050000, 0x7FC00000
_X32_CALLS = 0x40000000
_SET_FILTER, _KEEP_SPECULATION, _NEW_LISTENER = 1, 4, 8
_AF_UNIX, _AF_INET, _AF_INET6, _SOCK_STREAM = 1, 2, 10, 1

_REFUSED = {
    errno.EPERM: """
        ptrace process_vm_readv process_vm_writev pidfd_getfd bpf perf_event_open userfaultfd unshare setns
        add_key request_key keyctl shmget shmat shmctl msgget msgsnd msgrcv msgctl semget semctl mq_open
        inotify_add_watch chown fchown lchown fchownat
    """,
    # Callers fall back on something else when told that these do not exist.
    errno.ENOSYS: "io_uring_setup timer_create fchmodat2 setxattrat removexattrat",
    errno.EOPNOTSUPP: "setxattr lsetxattr fsetxattr removexattr lremovexattr fremovexattr",
}
_BROKERED = ("connect", "chmod", "fchmod", "fchmodat")

Program = list[tuple[int, int, int, int]]


def install(network: bool, brokered: bool, refuse_truncate: bool) -> int | None:
    """Returns the descriptor on which the broker must listen, if there is one."""
    rules = {name: _give(_FAIL | error) for error, names in _REFUSED.items() for name in names.split()}
    refuse = _give(_FAIL | errno.EACCES)
    # A datagram socket can send to a named socket without connecting.
    streams_only = [_load(_SECOND_ARGUMENT), (_AND, 0, 0, 0xF), *_when(_SOCK_STREAM, _give(_ALLOW)), *refuse]
    internet = _give(_ALLOW) if network else refuse
    rules["socketpair"] = streams_only
    rules["socket"] = [
        _load(_FIRST_ARGUMENT),
        *_when(_AF_UNIX, streams_only if brokered else refuse),
        *_when(_AF_INET, internet),
        *_when(_AF_INET6, internet),
        *refuse,
    ]
    rules["prlimit64"] = [_load(_FIRST_ARGUMENT), *_when(0, _give(_ALLOW)), *refuse]
    if brokered:
        rules.update(dict.fromkeys(_BROKERED, _give(_ASK_BROKER)))
    if refuse_truncate:
        rules["truncate"] = refuse
    listener = _apply(_program(rules), _NEW_LISTENER if brokered else 0)
    return listener if brokered else None


def _load(offset: int) -> tuple[int, int, int, int]:
    return _LOAD, 0, 0, offset


def _give(action: int) -> Program:
    return [(_RETURN, 0, 0, action)]


def _when(value: int, then: Program) -> Program:
    return [(_IF_EQUAL, 0, len(then), value), *then]


def _program(rules: dict[str, Program]) -> Program:
    foreign = _give(_FAIL | errno.ENOSYS)
    program = [_load(_ARCHITECTURE), (_IF_EQUAL, 1, 0, kernel.ARCHITECTURE), *foreign]
    program += [_load(_NUMBER), (_IF_AT_LEAST, 0, 1, _X32_CALLS), *foreign]
    for name, rule in rules.items():
        if (number := kernel.number_of(name)) is not None:
            program += _when(number, rule)
    return program + _give(_ALLOW)


def _apply(program: Program, flags: int) -> int:
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *line) for line in program))
    header = struct.pack("HP", len(program), ctypes.addressof(code))
    return kernel.call("seccomp", _SET_FILTER, flags | _KEEP_SPECULATION, header)
