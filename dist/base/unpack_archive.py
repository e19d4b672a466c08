"""Unpacks the ordinary files of an archive into a folder, or says on stdout why it cannot.

Arguments: the archive, the folder and, optionally, the most MiB to write. Links are left out, and no name
leads out of the folder. The exit code is 1 only if the disk is full.
"""

import bz2
import errno
import gzip
import json
import lzma
import re
import stat
import sys
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

_MOST_MIB = int(sys.argv[3]) if len(sys.argv) > 3 else 2048
_MOST_FILES = 50_000
# By the first two bytes of the file.
_DECOMPRESSORS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZ": bz2.open,
    b"\xfd7": lzma.open,
}


class _Refused(Exception):
    """Its text is the reason, as a message of `report/messages/` in JSON."""

    def __init__(self, reason: str, **arguments: int) -> None:
        super().__init__(json.dumps({"id": reason, "args": arguments}))


def _name_of(info: zipfile.ZipInfo) -> str:
    """Many archivers write UTF-8 without saying so, which zipfile then reads as code page 437."""
    try:
        return info.filename if info.flag_bits & 0x800 else info.filename.encode("cp437").decode()
    except UnicodeError:
        return info.filename


def _is_file(info: zipfile.ZipInfo) -> bool:
    return not info.filename.endswith(("/", "\\")) and not stat.S_ISLNK(info.external_attr >> 16)


def _members(path: Path) -> Iterator[tuple[str, IO[bytes] | None]]:
    with path.open("rb") as file:
        start = file.read(2)
    # A tar file first, since one that ends with a zip file passes for that.
    if tarfile.is_tarfile(path):
        with tarfile.open(path) as tar:
            yield from ((member.name, tar.extractfile(member)) for member in tar if member.isfile())
    elif zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if any(info.flag_bits & 1 for info in archive.infolist()):
                raise _Refused("reason/archive-password")
            yield from ((_name_of(info), archive.open(info)) for info in archive.infolist() if _is_file(info))
    elif decompress := _DECOMPRESSORS.get(start):
        yield path.stem, decompress(path)
    else:
        raise _Refused("reason/no-archive")


def _unpack(path: Path, folder: Path) -> None:
    size = 0
    for count, (name, content) in enumerate(_members(path)):
        if count >= _MOST_FILES:
            raise _Refused("reason/archive-files", most=_MOST_FILES)
        target = folder.joinpath(*(step for step in re.split(r"[/\\:]", name) if step.strip(".")))
        target.parent.mkdir(parents=True, exist_ok=True)
        # An archive that was added to can hold several versions under one name.
        if target.exists():
            target = target.with_name(f"{count}-{target.name}")
        with target.open("wb") as file:
            while content and (chunk := content.read(2**20)):
                size += file.write(chunk)
                if size > _MOST_MIB * 2**20:
                    raise _Refused("reason/archive-size", most=_MOST_MIB * 2**20)


try:
    _unpack(Path(sys.argv[1]), Path(sys.argv[2]))
except _Refused as refusal:
    print(refusal)
except Exception as error:
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        print("the disk is full")
        sys.exit(1)
    print(_Refused("reason/damaged-archive"))
