"""Makes the system calls that Landlock cannot limit by path, on behalf of student code.

`multiprocessing` connects to named sockets and `shutil` changes modes, so both must work in the
scratch folder, and nowhere else. The broker makes the call itself, with its own copy of the
arguments: the caller cannot change them after they were looked at.
"""

import _thread
import ctypes
import errno
import os
import select
import struct
from contextlib import ExitStack, suppress

from ..confinement import kernel
from . import processes

_RECEIVE, _SEND = 0xC0502100, 0xC0182101
_NOTICE, _RESPONSE = struct.Struct("QIIiIQ6Q"), struct.Struct("QqiI")
_AF_UNIX = struct.pack("H", 1)
_AT_FDCWD = -100
_LONGEST_PATH, _LONGEST_ADDRESS = 4096, 128


def start(pid: int, their_listener: int, box: str) -> None:
    _thread.start_new_thread(_listen, (kernel.borrow_fd(pid, their_listener), box))


def _listen(listener: int, box: str) -> None:
    poller = select.poll()
    poller.register(listener, select.POLLIN)
    while poller.poll()[0][1] & select.POLLIN:
        notice = ctypes.create_string_buffer(_NOTICE.size)
        with suppress(OSError):
            kernel.call("ioctl", listener, _RECEIVE, notice)
            # A connect may block until another process of the student's gets its own answer.
            _thread.start_new_thread(_respond, (listener, box, notice.raw))
    os.close(listener)


def _respond(listener: int, box: str, notice: bytes) -> None:
    identity, thread, _, number, _, _, *arguments = _NOTICE.unpack(notice)
    error = 0
    try:
        with _Caller(thread, box) as caller:
            caller.perform(kernel.name_of(number), arguments)
    except (OSError, ValueError, OverflowError) as failure:
        error = getattr(failure, "errno", None) or errno.EINVAL
    with suppress(OSError):
        kernel.call(
            "ioctl", listener, _SEND, ctypes.create_string_buffer(_RESPONSE.pack(identity, 0, -error, 0))
        )


class _Caller(ExitStack):
    def __init__(self, thread: int, box: str) -> None:
        super().__init__()
        self._thread = thread
        self._box = box

    def perform(self, call: str, arguments: list[int]) -> None:
        first, second, third = arguments[:3]
        fd = ctypes.c_int(first).value
        if call == "connect":
            self._connect(fd, self._memory(second, min(third, _LONGEST_ADDRESS)))
        elif call == "fchmod":
            os.chmod(self._pin(fd, b""), second & 0o1777)
        elif call == "chmod":
            os.chmod(self._pin(_AT_FDCWD, self._memory(first, _LONGEST_PATH)), second & 0o1777)
        else:
            os.chmod(self._pin(fd, self._memory(second, _LONGEST_PATH)), third & 0o1777)

    def _connect(self, fd: int, address: bytes) -> None:
        if address.startswith(_AF_UNIX):
            # An abstract name pins the working folder, which is no socket, so it is refused too.
            address = _AF_UNIX + self._pin(_AT_FDCWD, address[2:]).encode() + b"\0"
        socket = self._own(kernel.borrow_fd(processes.process_of(self._thread), fd))
        kernel.call("connect", socket, address, len(address))

    def _own(self, fd: int) -> int:
        self.callback(os.close, fd)
        return fd

    def _memory(self, address: int, size: int) -> bytes:
        return os.pread(self._own(os.open(f"/proc/{self._thread}/mem", os.O_RDONLY)), size, address)

    def _pin(self, folder_fd: int, text: bytes) -> str:
        """A path to the very file that the caller named, if that lies in the scratch folder."""
        theirs = f"/proc/{self._thread}/"
        base = theirs + ("cwd" if folder_fd == _AT_FDCWD else f"fd/{folder_fd}")
        name = os.fsdecode(text.split(b"\0", 1)[0])
        path = os.path.join(base, name) if name else base
        if path.startswith("/proc/self/"):
            path = theirs + path.removeprefix("/proc/self/")
        pinned = f"/proc/self/fd/{self._own(os.open(path, os.O_PATH))}"
        if not os.readlink(pinned).startswith(self._box + "/"):
            raise PermissionError(errno.EACCES, "outside the scratch folder")
        return pinned
