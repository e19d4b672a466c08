"""Unpacks the ordinary files of an archive into a folder, or says on stdout why it cannot."""

import bz2
import gzip
import lzma
import re
import sys
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

_MOST_BYTES = 2**31
_MOST_FILES = 50_000
_DECOMPRESSORS: dict[str, Callable[[Path], Any]] = {".gz": gzip.open, ".bz2": bz2.open, ".xz": lzma.open}


class _Refused(Exception):
    pass


def _members(path: Path) -> Iterator[tuple[str, IO[bytes] | None]]:
    # A tar file first, since one that ends with a zip file would be taken for one.
    if tarfile.is_tarfile(path):
        with tarfile.open(path) as tar:
            yield from ((member.name, tar.extractfile(member)) for member in tar if member.isfile())
    elif zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if any(info.flag_bits & 1 for info in archive.infolist()):
                raise _Refused("it has a password")
            yield from (
                (info.filename, archive.open(info)) for info in archive.infolist() if not info.is_dir()
            )
    elif decompress := _DECOMPRESSORS.get(path.suffix.lower()):
        yield path.stem, decompress(path)
    else:
        raise _Refused("it is neither a zip nor a tar file")


def _unpack(path: Path, folder: Path) -> None:
    size = 0
    for count, (name, content) in enumerate(_members(path)):
        if count >= _MOST_FILES:
            raise _Refused(f"it holds more than {_MOST_FILES:,} files")
        target = folder.joinpath(*(step for step in re.split(r"[/\\:]", name) if step.strip(".")))
        target.parent.mkdir(parents=True, exist_ok=True)
        # An archive that was added to can hold several versions under one name.
        if target.exists():
            target = target.with_name(f"{count}-{target.name}")
        with target.open("wb") as file:
            while content and (chunk := content.read(2**20)):
                size += file.write(chunk)
                if size > _MOST_BYTES:
                    raise _Refused("it holds more than 2 GiB")


try:
    _unpack(Path(sys.argv[1]), Path(sys.argv[2]))
except _Refused as refusal:
    print(refusal)
except Exception:
    print("it is damaged, or packed in a way that Python cannot read")
