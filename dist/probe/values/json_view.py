"""The JSON view of a Python value, tagged where JSON falls short. `base/value.ts` reads it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ..protocol import Returned
from . import library_values
from .keys import key_text
from .library_values import is_a, library_of
from .library_viewer import LibraryViewer
from .plain_viewer import Unviewable
from .tables import columns_of


def view(value: object) -> object:
    return LibraryViewer.view_apart(value)


def add_view(described: Returned, value: object, units: Sequence[str] = ()) -> None:
    """Adds the view and what was noticed on the way, or the reason why there is none."""
    try:
        described["view"] = LibraryViewer(described, units=[*units, ""]).view(value)
    except Unviewable as error:
        described["unviewable"] = error.reason


def add_passive_view(described: Returned, value: object, room: int) -> int:
    """For a value that other tests may still use: no iterator or property runs. Returns the room left."""
    viewer = LibraryViewer(described, room, is_passive=True)
    with suppress(Unviewable):
        described["view"] = viewer.view(value)
    return viewer.room


def add_dimensions(described: Returned, value: Any) -> None:
    if is_a(value, "numpy", "ndarray") or is_a(value, "pandas", "Series", "DataFrame"):
        described["shape"] = list(value.shape)
    if is_a(value, "pandas", "DataFrame"):
        described["columns"] = [key_text(name) for name, _ in columns_of(value)][:1000]
    elif library_of(value) and (names := library_values.column_names(value)) is not None:
        described["columns"] = [key_text(name) for name in names[:1000]]
