"""Notices the Plotly figures that are shown, saved or returned. Others may be only parts of one."""

import sys
import weakref
from contextlib import suppress
from functools import wraps
from typing import Any

from ..runtime import imports
from . import register
from .kinds import Description


class PlotlyDrawing(register.Drawing):
    """One panel of a figure, as it was last shown. Only a browser could make a picture of it."""

    has_picture = False

    def __init__(self, figure: object, description: Description | None) -> None:
        super().__init__(figure)
        self.figure, self.axes = weakref.ref(figure), lambda: None
        self._description, self.is_lost = description, False

    def withdraw(self) -> None:
        self._description = None


def install() -> None:
    imports.when_imported("plotly.io._renderers", _show_nothing)
    imports.wrap("plotly.io._html", "write_html", _write_without_opening)
    imports.wrap("plotly.io._kaleido", "write_image", _noting)
    imports.wrap("plotly.basedatatypes", "BaseFigure._ipython_display_", _noting)


def note_result(value: object) -> None:
    """A function may return its figure alone, or beside other results."""
    if kind := getattr(sys.modules.get("plotly.basedatatypes"), "BaseFigure", None):
        for each in value if isinstance(value, tuple | list) and len(value) < 100 else [value]:
            if isinstance(each, kind):
                _note(each)


def _note(figure: object) -> None:
    # What goes wrong here is no fault of the student's call.
    with suppress(Exception):
        with imports.from_libraries():
            from . import plotly_panels
        if isinstance(figure, dict):
            figure = sys.modules["plotly"].graph_objs.Figure(figure)
        panels = plotly_panels.describe(figure)
        for each in register.drawings:
            if isinstance(each, PlotlyDrawing) and each.figure() is figure:
                each.withdraw()
        register.drawings.extend(PlotlyDrawing(figure, register.kept(panel)) for panel in panels)


def _show_nothing(renderers: Any) -> None:
    """Plotly would serve the figure to a browser, or ask for packages that come with Jupyter."""
    renderers.show = wraps(renderers.show)(lambda fig, *_, **__: _note(fig))


def _noting(original: Any, fig: object, *arguments: object, **options: object) -> object:
    _note(fig)
    return original(fig, *arguments, **options)


def _write_without_opening(original: Any, *arguments: object, **options: object) -> object:
    return _noting(original, *arguments, **{**options, "auto_open": False})
