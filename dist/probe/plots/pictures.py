"""Renders figures for the HTML page. This happens only in a run of its own, after every verdict."""

import io
from binascii import b2a_base64
from contextlib import suppress
from typing import Any

from . import axes as described
from . import register

_MOST, _MOST_AXES = 12, 500
_LONGEST_SIDE, _DPI, _MOST_BYTES = 900, 100, 400_000

# The axes that no picture shows yet.
_waiting: list[Any] = []
_rendered: list[str] = []


def keep_figures() -> None:
    if not register.on_start:
        register.on_start.append(_keep)
        register.on_end.append(_render_figure_of)


def forget() -> None:
    _waiting.clear()
    _rendered.clear()


def take() -> list[str]:
    for axes in _waiting[:]:
        _render_figure_of(axes)
    return _rendered


def _keep(axes: Any) -> None:
    if len(_waiting) < _MOST_AXES and len(_rendered) < _MOST:
        _waiting.append(axes)


def _render_figure_of(axes: Any) -> None:
    with suppress(Exception):
        if axes in _waiting and len(_rendered) < _MOST and described.is_drawn(axes):
            # An axes of a subfigure is two steps from the whole.
            figure = axes.figure.figure
            _waiting[:] = [other for other in _waiting if other.figure and other.figure.figure is not figure]
            dpi = min(_DPI, _LONGEST_SIDE / max(figure.get_size_inches()))
            for scale in (1, 0.5, 0.25):
                png = io.BytesIO()
                figure.savefig(png, format="png", dpi=dpi * scale, bbox_inches="tight")
                if png.tell() <= _MOST_BYTES:
                    _rendered.append(b2a_base64(png.getvalue(), newline=False).decode())
                    break
