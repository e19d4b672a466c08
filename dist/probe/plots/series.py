"""Reads the series of an axes, in the order in which they were drawn."""

import sys
from contextlib import suppress
from typing import Any

from ..runtime import imports
from . import coordinates, grids, seaborn_marks, shapes
from .kinds import Description

# A bar knows its edge and its width, which give back its middle only nearly.
_DIGITS = 12


def install() -> None:
    imports.wrap("matplotlib.axes", "Axes.hist", _mark_histograms)
    coordinates.install()
    grids.install()
    shapes.install()
    seaborn_marks.install()


def _mark_histograms(original: Any, *arguments: object, **options: object) -> object:
    """Afterwards a histogram is only bars or an outline, so its first patch keeps what it counted."""
    result = counts, edges, patches = original(*arguments, **options)
    rows, groups = (counts, patches) if _numpy().ndim(counts) == 2 else ([counts], [patches])
    if options.get("stacked"):
        rows = _numpy().diff(rows, axis=0, prepend=0)
    for row, group in zip(rows, groups, strict=False):
        for first in group[:1]:
            first._histogram = edges, row, options.get("orientation")
    return result


def _numpy() -> Any:
    return sys.modules["numpy"]


def _is(artist: object, kind: str) -> bool:
    return any(each.__name__ == kind for each in type(artist).__mro__)


def drawn_on(axes: Any) -> list[Description]:
    # What such an axes holds is a projection, not the student's numbers.
    if axes.name == "3d":
        return []
    leaders = {}
    members = {line for line in axes.lines if hasattr(line, "_is_error_bar")}
    for container in filter(lambda each: isinstance(each, tuple), axes.containers):
        members.update(container.get_children())
        leaders.update(dict.fromkeys(container[:1], container))
    in_legend = _legend_texts(axes.get_legend())
    samples = _sample_labels(axes)
    found = []
    for artist in axes.get_children():
        is_wanted = artist.get_visible() and (artist in leaders or artist not in members)
        if is_wanted and (whole := _whole(axes, artist)):
            own = str(artist.get_label() or "_")
            label = in_legend.get(own, "") if own[0] == "_" else own
            found.append({"kind": whole["kind"], "label": label.strip(), **whole})
        if is_wanted and (points := _points(axes, artist, leaders.get(artist))):
            kind, x, y = points
            labels = [str(each.get_label() or "_") for each in (leaders.get(artist, artist), artist)]
            label = next((text for text in labels if text[0] != "_"), in_legend.get(labels[0], "")).strip()
            if len(x) or len(y):
                if samples and not label and _is(artist, "Line2D"):
                    label = samples.get(_look(artist), "")
                x, y = coordinates.along(axes.xaxis, x), coordinates.along(axes.yaxis, y)
                part = {"partOf": artist._part_of} if hasattr(artist, "_part_of") else {}
                found.append({"kind": kind, "label": label, "x": x, "y": y, **part})
    return found


def _whole(axes: Any, artist: Any) -> Description | None:
    """A series that is more than a row of points. One that cannot be read does not hide the others."""
    with suppress(AttributeError, LookupError, TypeError, ValueError):
        # The steps of a histogram are drawn with `fill`.
        if hasattr(artist, "_read_series") and not hasattr(artist, "_histogram"):
            series: Description = artist._read_series(axes, artist)
            return series
        if _is(artist, "ContourSet"):
            return grids.contour(axes, artist)
        if _is(artist, "AxesImage"):
            return grids.image(axes, artist)
        if _is(artist, "QuadMesh") or _is(artist, "PolyQuadMesh"):
            return grids.mesh(axes, artist)
    return None


def _legend_texts(legend: Any) -> dict[str, str]:
    """`legend(["a", "b"])` labels no series, but each of its samples copies the automatic label of one."""
    labels = [sample and sample.get_label() for sample in getattr(legend, "legend_handles", ())]
    return {
        label: text.get_text()
        for label, text in zip(labels, getattr(legend, "texts", ()), strict=False)
        # Twin axes both count their series from 0.
        if str(label).startswith("_child") and labels.count(label) == 1
    }


def _sample_labels(axes: Any) -> dict[object, str]:
    """By look. A legend can be made from empty lines that look like the real ones, as seaborn's is."""
    labels: dict[object, str] = {}
    for line in axes.lines:
        if not len(line.get_xydata()) and not (label := str(line.get_label()).strip()).startswith("_"):
            labels[_look(line)] = "" if _look(line) in labels else label
    return labels


def _look(line: Any) -> object:
    colour = sys.modules["matplotlib.colors"].to_rgba(line.get_color())
    return colour, line.get_linestyle(), str(line.get_marker() or "None")


def _points(axes: Any, artist: Any, container: Any) -> tuple[str, Any, Any] | None:
    if hasattr(artist, "_histogram"):
        return _histogram(*artist._histogram)
    if _is(artist, "StepPatch"):
        return _histogram(artist.get_data().edges, artist.get_data().values, artist.orientation)
    if _is(container, "BarContainer"):
        return _bars(axes, container)
    if _is(artist, "PathCollection"):
        x, y = _numpy().ma.filled(artist.get_offsets(), float("nan")).T
        return "scatter", x, y
    if not _is(artist, "Line2D"):
        return None
    x, y = artist.get_xydata().T
    if artist.get_transform() is axes.get_yaxis_transform():
        return "hline", [], y[:1]
    if artist.get_transform() is axes.get_xaxis_transform():
        return "vline", x[:1], []
    is_joined = artist.get_linestyle() != "None" and artist.get_linewidth() > 0
    return "line" if is_joined else "scatter", x, y


def _histogram(edges: Any, counts: Any, orientation: object) -> tuple[str, Any, Any]:
    middles = (edges[:-1] + edges[1:]) / 2
    return ("histogram", counts, middles) if orientation == "horizontal" else ("histogram", middles, counts)


def _bars(axes: Any, bars: Any) -> tuple[str, Any, Any]:
    kind = getattr(bars, "_kind", "bar")
    if bars.orientation == "horizontal":
        middles = [round(bar.get_y() + bar.get_height() / 2, _DIGITS) for bar in bars]
        return kind, [bar.get_width() for bar in bars], coordinates.under_ticks(axes.yaxis, middles)
    middles = [round(bar.get_x() + bar.get_width() / 2, _DIGITS) for bar in bars]
    return kind, coordinates.under_ticks(axes.xaxis, middles), [bar.get_height() for bar in bars]
