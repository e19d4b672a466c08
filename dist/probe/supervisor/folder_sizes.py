"""Measures the scratch folder. While it is watched, only the folders where something happened are read."""

import os
import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ..confinement import kernel

# An empty file still takes an inode and a folder entry.
_SMALLEST_FILE = 1024
# Below this, reading everything is faster than starting and ending inotify.
_FEWEST_WORTH_WATCHING = 500

# From <sys/inotify.h>.
_WRITES, _ENTRY_CHANGES, _ONLY_REAL_FOLDERS = 0xE, 0x3C0, 0x3000000
_OVERFLOW, _IS_FOLDER = 0x4000, 0x40000000
_EVENT = struct.Struct("iIII")


class _Listing(NamedTuple):
    size: int
    entries: int
    folders: list[str]
    has_hard_links: bool


def _read(folder: str) -> _Listing:
    size, entries, folders, has_hard_links = 0, 0, [], False
    with suppress(OSError):
        if not os.access(folder, os.R_OK | os.X_OK):
            os.chmod(folder, 0o700)
        with os.scandir(folder) as found:
            for entry in found:
                status = entry.stat(follow_symlinks=False)
                size += max(status.st_size, _SMALLEST_FILE)
                entries += 1
                if entry.is_dir(follow_symlinks=False):
                    folders.append(entry.path)
                elif status.st_nlink > 1:
                    has_hard_links = True
    return _Listing(size, entries, folders, has_hard_links)


class FolderSizes:
    def __init__(self, root: str) -> None:
        self.root = root
        self._inotify: int | None = None
        self._has_watched = False
        self._watched: dict[int, str] = {}
        self._listings: dict[str, _Listing] = {}
        self._reread: set[str] = set()

    @property
    def is_large(self) -> bool:
        return sum(listing.entries for listing in self._listings.values()) >= _FEWEST_WORTH_WATCHING

    def watch(self) -> None:
        """Call it in a process that ends with the session. Only the first call counts."""
        if not self._has_watched:
            self._has_watched = True
            with suppress(OSError):
                self._inotify = kernel.call("inotify_init1", os.O_NONBLOCK | os.O_CLOEXEC)
                self._listings = {}

    def measure(self) -> int:
        """The bytes at and below the root. It also makes every folder accessible again."""
        self._forget_changed()
        known, self._listings = self._listings, {}
        folders = [self.root]
        for folder in folders:
            listing = self._listings[folder] = known.get(folder) or self._watch_and_read(folder)
            folders += listing.folders
        self._reread |= known.keys() - self._listings.keys()
        return sum(listing.size for listing in self._listings.values())

    def take_changed(self, open_files: list[str]) -> list[str] | None:
        """The folders whose own entries may have changed since the last call, or None if any may have."""
        if self._inotify is not None:
            self.measure()
        # A write through a memory map shows only when the file is closed.
        changed, self._reread = self._reread | set(map(os.path.dirname, open_files)), set()
        return (
            None if self._inotify is None else [os.path.relpath(path, self.root) for path in changed if path]
        )

    def _watch_and_read(self, folder: str) -> _Listing:
        self._reread.add(folder)
        if self._inotify is not None:
            events = _WRITES | _ENTRY_CHANGES | _ONLY_REAL_FOLDERS
            try:
                self._watched[
                    kernel.call("inotify_add_watch", self._inotify, os.fsencode(folder), events)
                ] = folder
            except OSError:
                self._stop_watching()
        listing = _read(folder)
        # A write shows only in the folder of the name that was opened.
        if listing.has_hard_links:
            self._stop_watching()
        return listing

    def _stop_watching(self) -> None:
        if self._inotify is not None:
            os.close(self._inotify)
        self._inotify = None

    def _forget_changed(self) -> None:
        for watch, kind, name in self._events():
            if kind & _OVERFLOW:
                self._forget_all_below(self.root)
            elif folder := self._watched.get(watch):
                self._forget(folder)
                if kind & _IS_FOLDER and kind & _ENTRY_CHANGES:
                    self._forget_all_below(os.path.join(folder, name))
        if self._inotify is None:
            self._listings = {}

    def _forget(self, folder: str) -> None:
        self._listings.pop(folder, None)
        self._reread.add(folder)

    def _forget_all_below(self, top: str) -> None:
        if top in self._listings or top in self._reread:
            for folder in [path for path in self._listings if f"{path}/".startswith(f"{top}/")]:
                self._forget(folder)

    def _events(self) -> Iterator[tuple[int, int, str]]:
        """One queue's worth at most, since running code can make events without end."""
        if self._inotify is None:
            return
        try:
            data = os.read(self._inotify, 1 << 23)
        except BlockingIOError:
            return
        position = 0
        while position < len(data):
            watch, kind, _, length = _EVENT.unpack_from(data, position)
            position += _EVENT.size + length
            yield watch, kind, os.fsdecode(data[position - length : position].rstrip(b"\0"))
