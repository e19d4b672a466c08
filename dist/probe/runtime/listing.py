"""Gives a folder's files the same order on every file system. `child_site` loads this file by itself."""

import os
import sys
from binascii import crc32
from collections.abc import Callable, Iterator
from functools import update_wrapper

_listdir: Callable[..., list[str]] = os.listdir
_scandir: "Callable[..., os._ScandirIterator[str]]" = os.scandir
# In Python 3.10 and 3.13, these classes keep the functions that they found on import.
_KEEPERS = {"pathlib": "_NormalAccessor", "glob": "_StringGlobber"}


def _rank(name: str) -> tuple[int, bytes]:
    """As unsorted as on a real disk, so that code which forgets to sort does not pass here alone."""
    encoded = os.fsencode(name)
    return crc32(encoded) * 2654435761 % 2**32, encoded


class _Entries(Iterator[object]):
    def __init__(self, *arguments: object, **options: object) -> None:
        with _scandir(*arguments, **options) as entries:
            self._rest = iter(sorted(entries, key=lambda entry: _rank(entry.name)))

    def __next__(self) -> object:
        return next(self._rest)

    def __enter__(self) -> "_Entries":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._rest = iter(())


class _Replacement:
    """Like the built-in function that it replaces, it does not become a method in a class."""

    def __init__(self, real: Callable[..., object], fixed: Callable[..., object]) -> None:
        self._fixed = fixed
        update_wrapper(self, real)

    def __call__(self, *arguments: object, **options: object) -> object:
        return self._fixed(*arguments, **options)

    def __reduce__(self) -> str:
        return str(vars(self)["__name__"])


def _names(*arguments: object, **options: object) -> list[str]:
    return sorted(_listdir(*arguments, **options), key=_rank)


def install() -> None:
    keepers = [getattr(sys.modules.get(module), name, None) for module, name in _KEEPERS.items()]
    for real, fixed in ((_listdir, _names), (_scandir, _Entries)):
        replacement = _Replacement(real, fixed)
        replacement.__module__ = "os"
        if real in os.supports_fd:
            os.supports_fd.add(replacement)
        for holder in (os, *keepers):
            if getattr(holder, real.__name__, None) is real:
                setattr(holder, real.__name__, replacement)
