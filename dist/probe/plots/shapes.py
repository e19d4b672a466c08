"""Reads Matplotlib's boxes, pies and filled areas. Once drawn, they are only lines and patches.

So the first artist of each gets `_read_series`, which describes the whole, and its lines get `_part_of`.
"""

import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from ..runtime import imports
from . import coordinates, kinds
from .kinds import Description

_FIVE_NUMBERS = ("whislo", "q1", "med", "q3", "whishi")
_DIGITS = 12

_is_decorating = False


def install() -> None:
    imports.wrap("matplotlib.axes", "Axes.bxp", _mark_boxes)
    imports.wrap("matplotlib.axes", "Axes.pie", _mark_pie)
    imports.wrap("matplotlib.axes", "Axes.violin", without_areas)
    imports.wrap("matplotlib.axes", "Axes.fill", _mark_polygons)
    imports.wrap("matplotlib.axes", "Axes._fill_between_x_or_y", _mark_area)
    imports.when_imported("pandas.plotting._matplotlib.core", _mark_edges_of_areas)


def without_areas(original: Callable[..., object], *arguments: object, **options: object) -> object:
    """For a function whose fills are no data of their own, such as a band of confidence."""
    global _is_decorating
    earlier, _is_decorating = _is_decorating, True
    try:
        return original(*arguments, **options)
    finally:
        _is_decorating = earlier


def _mark_boxes(original: Any, axes: Any, bxpstats: Any, *arguments: object, **options: object) -> object:
    parts = original(axes, bxpstats, *arguments, **options)
    for artists in parts.values():
        for artist in artists:
            artist._part_of = "box"
    for index, (numbers, median) in enumerate(zip(bxpstats, parts["medians"], strict=False)):
        is_horizontal = options.get("orientation") == "horizontal" or options.get("vert") in (False, 0)
        axis = axes.yaxis if is_horizontal else axes.xaxis
        # Matplotlib numbers the boxes that have no names. Those numbers say nothing about the data.
        is_numbered = "label" not in numbers and options.get("manage_ticks", True)
        median._read_series = partial(
            _box,
            five_numbers=[float(numbers[name]) for name in _FIVE_NUMBERS],
            is_horizontal=is_horizontal,
            numbering=axis.get_major_formatter() if is_numbered else None,
            body=next(iter(parts["boxes"][index:]), None),
        )
    return parts


def _box(
    axes: Any, median: Any, five_numbers: list[float], is_horizontal: bool, numbering: object, body: Any
) -> Description:
    axis = axes.yaxis if is_horizontal else axes.xaxis
    place = round(median.get_xydata()[:, int(is_horizontal)].mean(), _DIGITS)
    is_unnamed = axis.get_major_formatter() is numbering
    name = "" if is_unnamed else coordinates.along(axis, coordinates.under_ticks(axis, [place]))[0]
    series = kinds.box(coordinates.value_of(name), five_numbers, is_horizontal)
    label = _own_label(median) or _own_label(body) or _label_by_colour(axes.get_legend(), body)
    return {**series, "label": label}


def _own_label(artist: Any) -> str:
    label = str((artist and artist.get_label()) or "").strip()
    return "" if label.startswith("_") else label


def _label_by_colour(legend: Any, patch: Any) -> str:
    if not legend or not hasattr(patch, "get_facecolor"):
        return ""
    colour = tuple(sys.modules["numpy"].ravel(patch.get_facecolor()))
    texts = [
        text.get_text().strip()
        for sample, text in zip(legend.legend_handles, legend.texts, strict=False)
        if hasattr(sample, "get_patch_transform") and sample.get_facecolor() == colour
    ]
    return texts[0] if len(texts) == 1 else ""


def _mark_pie(original: Any, *arguments: object, **options: object) -> object:
    result = original(*arguments, **options)
    for first in result[0][:1]:
        first._read_series = partial(_pie, wedges=list(result[0]))
    return result


def _pie(axes: Any, _first: Any, wedges: list[Any]) -> Description:
    names = [_own_label(each) or _label_by_colour(axes.get_legend(), each) for each in wedges]
    shares = [round(float(each.theta2 - each.theta1) / 360, _DIGITS) for each in wedges]
    return {"kind": "pie", "label": "", "x": list(map(coordinates.value_of, names)), "y": shares}


def _mark_polygons(original: Any, *arguments: object, **options: object) -> object:
    polygons = original(*arguments, **options)
    for polygon in polygons:
        polygon._read_series = _outline
    return polygons


def _mark_area(original: Any, axes: Any, direction: str, *edges: Any, **options: Any) -> object:
    artist = original(axes, direction, *edges, **options)
    if not _is_decorating:
        # The student's call has worked, and must not fail here.
        with suppress(Exception):
            numbers = _edges_as_numbers(axes, direction == "y", edges, options.get("where"))
            artist._read_series = partial(_area, numbers=numbers, is_horizontal=direction == "y")
    return artist


def _edges_as_numbers(axes: Any, is_horizontal: bool, edges: tuple[Any, ...], where: object) -> list[Any]:
    numpy = sys.modules["numpy"]
    along, across = (axes.yaxis, axes.xaxis) if is_horizontal else (axes.xaxis, axes.yaxis)
    places, one, other = numpy.broadcast_arrays(
        *(
            numpy.ma.filled(numpy.ma.array(axis.convert_units(edge), dtype=float, copy=True), numpy.nan)
            for axis, edge in zip((along, across, across), edges, strict=True)
        )
    )
    is_filled = True if where is None else numpy.asarray(where, dtype=bool)
    return [places, *(numpy.where(is_filled, edge, numpy.nan) for edge in (one, other))]


def _area(axes: Any, artist: Any, numbers: list[Any], is_horizontal: bool) -> Description:
    places = coordinates.along(axes.yaxis if is_horizontal else axes.xaxis, numbers[0])
    label = _own_label(artist) or _label_by_colour(axes.get_legend(), artist)
    return {**kinds.area(places, numbers[1], numbers[2], is_horizontal), "label": label}


def _outline(axes: Any, polygon: Any) -> Description:
    # Matplotlib closes the outline by repeating its first corner.
    x, y = polygon.get_xy()[:-1].T
    return {
        "kind": "area",
        "x": coordinates.along(axes.xaxis, x),
        "y": coordinates.along(axes.yaxis, y),
        "base": [],
    }


def _mark_edges_of_areas(core: Any) -> None:
    """pandas draws a line along each area."""
    with suppress(AttributeError):
        original = core.AreaPlot._plot.__func__

        def plot(kind: object, /, axes: Any, *arguments: object, **options: object) -> object:
            count = len(axes.lines)
            result = original(kind, axes, *arguments, **options)
            for line in axes.lines[count:]:
                line._part_of = "area"
            return result

        core.AreaPlot._plot = classmethod(plot)
