"""Lists every axes that is made. One that is cleared or thrown away leaves its description behind.

Figures are never kept alive for this, since that would count against the student's memory.
"""

import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from .. import headless
from ..runtime import imports, notes
from . import axes as described
from . import kinds, series
from .kinds import Description

_MOST_KEPT_POINTS = 2_500_000
_MOST_KEPT_BULK = 1_000_000


class Drawing:
    """An axes from when it was made or cleared until it is cleared again."""

    has_picture = True

    def __init__(self, axes: Any) -> None:
        self.axes: Callable[[], Any] = weakref.ref(axes)
        self.is_lost = False
        self._description: Description | None = None

    def describe(self) -> Description | None:
        axes = self.axes()
        return self._description if axes is None else described.describe(axes)

    def fingerprint(self) -> object:
        """Changes when something is drawn."""
        with suppress(Exception):
            description = self.describe() or {}
            return {
                **description,
                "series": [
                    (each["kind"], len(each["y"] if each["y"] is not None else ()))
                    for each in description["series"]
                ],
            }
        return None

    def end(self, axes: Any) -> None:
        self.axes, self.is_lost = lambda: None, True
        with suppress(Exception):
            if _kept_points <= _MOST_KEPT_POINTS:
                self._description, self.is_lost = kept(described.describe(axes)), False


class TurtleDrawing(Drawing):
    """A turtle screen."""

    def __init__(self, screen: Any) -> None:
        super().__init__(screen)
        self.screen = screen

    def describe(self) -> Description | None:
        with imports.from_libraries():
            from . import strokes
        return strokes.describe(self.screen)

    def fingerprint(self) -> object:
        # The same shape may have been erased and drawn again.
        return self.describe(), self.screen.cv.find_all()

    def progress(self) -> object:
        """Changes when a turtle draws, and is quick enough to ask at every step."""
        with suppress(Exception):
            return self.screen.cv.find_all(), [len(each.currentLine) for each in self.screen.turtles()]
        return None


drawings: list[Drawing] = []
# Called with an axes that is new, and with one whose drawing is about to end.
on_start: list[Callable[[Any], None]] = []
on_end: list[Callable[[Any], None]] = []

_current: dict[int, Drawing] = {}
_kept_points = _kept_bulk = 0


def kept(description: Description | None) -> Description | None:
    """Counts a description that outlives its figure. An animation could fill the memory with grids."""
    global _kept_points, _kept_bulk
    if not description:
        return None
    _kept_points += sum(len(each["y"]) + 50 for each in description["series"] if not kinds.is_bulky(each))
    _kept_bulk += kinds.bulk_of(description)
    return description if _kept_bulk <= _MOST_KEPT_BULK else kinds.without_bulk(description)


def turtle_progress() -> dict[TurtleDrawing, object]:
    return {each: each.progress() for each in drawings if isinstance(each, TurtleDrawing)}


def install() -> None:
    imports.when_imported("matplotlib.axes", _watch_axes)
    imports.wrap("matplotlib.figure", "Figure.clear", _end_figure)
    imports.wrap("matplotlib.figure", "Figure.savefig", _note_empty_save)
    series.install()
    headless.on_screen.append(lambda screen: drawings.append(TurtleDrawing(screen)))


def _end(axes: Any) -> None:
    if drawing := _current.pop(id(axes), None):
        for listener in on_end:
            listener(axes)
        drawing.end(axes)


def _watch_axes(module: Any) -> None:
    # A new axes clears itself too.
    @imports.around(module.Axes, "clear")
    def clear(original: Any, axes: Any) -> None:
        _end(axes)
        original(axes)
        _current[id(axes)] = Drawing(axes)
        drawings.append(_current[id(axes)])
        for listener in on_start:
            listener(axes)

    module.Axes.__del__ = _end


def _end_figure(original: Any, figure: Any, *arguments: object, **options: object) -> None:
    """All at once, while each axes still has its neighbours."""
    for axes in figure.axes:
        _end(axes)
    original(figure, *arguments, **options)


def _note_empty_save(original: Any, figure: Any, *arguments: object, **options: object) -> object:
    if figure.get_children() == [figure.patch]:
        notes.add({"id": "note/empty-picture", "args": {}})
    return original(figure, *arguments, **options)
