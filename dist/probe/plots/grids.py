"""Reads Matplotlib's images, meshes and contours as values on a grid."""

import sys
from typing import Any

from ..runtime import imports
from . import coordinates, kinds
from .kinds import Description

# The middle of a cell is worked out from its edges, which gives it only nearly.
_DIGITS = 12


def install() -> None:
    imports.wrap("matplotlib.axes", "Axes.pcolormesh", _mark_mesh)
    imports.wrap("matplotlib.axes", "Axes.pcolor", _mark_mesh)
    imports.wrap("matplotlib.contour", "QuadContourSet._check_xyz", _keep_grid)
    imports.wrap("matplotlib.contour", "QuadContourSet._initialize_x_y", _keep_counted_grid)
    imports.wrap("matplotlib.contour", "ContourSet._process_contour_level_args", _mark_own_levels)
    imports.wrap("matplotlib.tri._tricontour", "TriContourSet._contour_args", _keep_scattered_points)


def _mark_mesh(original: Any, axes: Any, *arguments: object, **options: object) -> object:
    mesh = original(axes, *arguments, **options)
    # Without coordinates its cells are counted from 0, as those of an image are.
    mesh._is_counted = len(arguments) == 1
    return mesh


def _keep_grid(original: Any, contours: Any, *arguments: object) -> object:
    """A set of contours forgets the grid that it was made from."""
    result = original(contours, *arguments)
    contours._grid = _thinned(*result)
    return result


def _keep_counted_grid(original: Any, contours: Any, z: Any) -> object:
    x, y = original(contours, z)
    contours._grid = _thinned(x, y, z)
    return x, y


def _mark_own_levels(original: Any, contours: Any, rest: Any, *arguments: object) -> object:
    asked = rest[0] if contours.levels is None and len(rest) else contours.levels
    contours._has_own_levels = sys.modules["numpy"].iterable(asked)
    return original(contours, rest, *arguments)


def _keep_scattered_points(original: Any, contours: Any, *arguments: object) -> object:
    points, z = original(contours, *arguments)
    contours._grid = points.x, points.y, _copied(z)
    return points, z


def _copied(values: Any) -> Any:
    ma = sys.modules["numpy"].ma
    return ma.filled(ma.array(values, dtype=float, copy=True), float("nan"))


def _part_of(z: Any) -> tuple[slice, slice]:
    return kinds.thinning(z.shape[0]), kinds.thinning(z.shape[1])


def _thinned(*tables: Any) -> tuple[Any, ...]:
    return tuple(_copied(table[_part_of(table)]) for table in tables)


def contour(axes: Any, contours: Any) -> Description:
    levels = list(contours.levels) if getattr(contours, "_has_own_levels", False) else []
    return {**_on_grid("contour", axes, *contours._grid), "levels": levels}


def image(axes: Any, artist: Any) -> Description:
    z = artist.get_array()
    left, right, bottom, top = artist.get_extent()
    first, last = (top, bottom) if artist.origin == "upper" else (bottom, top)
    rows, columns = _part_of(z)
    x, y = _middles(left, right, z.shape[1])[columns], _middles(first, last, z.shape[0])[rows]
    return kinds.grid("image", _named(axes.xaxis, x), _named(axes.yaxis, y), _copied(z[rows, columns]))


def _middles(start: float, end: float, count: int) -> Any:
    return (start + (sys.modules["numpy"].arange(count) + 0.5) * (end - start) / count).round(_DIGITS)


def mesh(axes: Any, artist: Any) -> Description:
    corners, z = artist.get_coordinates(), artist.get_array()
    rows, columns = part = _part_of(z)
    if hasattr(artist, "_names"):
        x, y = artist._names
        return kinds.grid("image", x[columns], y[rows], _copied(z[part]))
    # With Gouraud shading the values lie at the corners.
    is_at_corners = corners.shape[:2] == z.shape[:2]
    places = corners[part] if is_at_corners else (corners[:-1, :-1][part] + corners[1:, 1:][part]) / 2
    x, y = _copied(places).round(_DIGITS).transpose(2, 0, 1)
    shift = 0.5 if getattr(artist, "_is_counted", False) and not is_at_corners else 0
    return _on_grid("image", axes, x, y, _copied(z[part]), shift)


def _on_grid(kind: str, axes: Any, x: Any, y: Any, z: Any, shift: float = 0) -> Description:
    if x.ndim == 2:
        # The second is a grid from `meshgrid(indexing="ij")`.
        for across, up, values in ((x, y, z), (x.T, y.T, z.swapaxes(0, 1))):
            if (across == across[:1]).all() and (up == up[:, :1]).all():
                columns, rows = _named(axes.xaxis, across[0], shift), _named(axes.yaxis, up[:, 0], shift)
                return kinds.grid(kind, columns, rows, values)
    return {"kind": kind, "x": x, "y": y, "z": z}


def _named(axis: Any, places: Any, shift: float = 0) -> Any:
    names = coordinates.under_ticks(axis, places)
    return coordinates.along(axis, names if isinstance(names, coordinates.Labels) else places - shift)
