"""The bytes between the probe's processes."""

import json
import os
from collections.abc import Mapping
from typing import Any

Message = dict[str, Any]

# An order is one of these letters and a stamp. The request follows it as a line, for whichever
# process does the work: a process that only forks never holds a check's text.
FORK, IN_PLACE = b"F", b"I"
STAMP_SIZE = 12
ORDER_SIZE = 1 + STAMP_SIZE

# An answer is a line with the stamp and one of these letters, so stray writes are not mistaken for one.
REPLY, DONE = b"R", b"D"

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_decode = json.JSONDecoder().decode


def encode(message: Mapping[str, object]) -> bytes:
    return _encode(message).encode()


def write_all(fd: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        rest = rest[os.write(fd, rest) :]


def read_message(fd: int) -> Message | None:
    """Reads one line of JSON. The sender sends nothing more until it is answered."""
    chunks = []
    while chunk := os.read(fd, 1 << 16):
        chunks.append(chunk)
        if chunk.endswith(b"\n"):
            message: Message = _decode(b"".join(chunks).decode())
            return message
    return None


def answer(fd: int, stamp: bytes, *parts: tuple[bytes, bytes]) -> None:
    """Each part is a kind and its payload. They go in one write, which wakes the supervisor only once."""
    write_all(fd, b"".join(piece for part in parts for piece in (b"\n", stamp, *part, b"\n")))


def find_answer(received: bytearray, stamp: bytes, kind: bytes, start: int = 0) -> bytes | None:
    begin = received.find(b"\n" + stamp + kind, max(start, 0))
    end = received.find(b"\n", begin + 1) if begin >= 0 else -1
    return bytes(memoryview(received)[begin + ORDER_SIZE + 1 : end]) if end >= 0 else None
