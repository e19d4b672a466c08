"""Describes what the turtles of one screen have drawn, as an axes with one line for each stroke."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

# Turning leaves errors such as 6e-15 where a coordinate should be 0.
_DIGITS = 9
_Point = tuple[float, float]


def _lines_of(turtle: Any, seen: set[int]) -> Iterator[tuple[str, list[_Point]]]:
    screen, canvas = turtle.screen, turtle.screen.cv
    for item in (*turtle.items, turtle.currentLineItem):
        # A clone lists the items of its original too.
        if item in seen or canvas.type(item) != "line":
            continue
        seen.add(item)
        colour = canvas.itemcget(item, "fill")
        points = [(x / screen.xscale, y / screen.yscale) for x, y in screen._pointlist(item)]
        if item == turtle.currentLineItem:
            colour, points = turtle._pencolor, turtle.currentLine
        if colour and len(points) > 1:
            yield colour, [(round(x, _DIGITS) + 0.0, round(y, _DIGITS) + 0.0) for x, y in points]


def _strokes_of(turtle: Any, seen: set[int]) -> list[tuple[str, list[_Point]]]:
    """`turtle` starts a new line after 42 points, and at any change of the pen. Those are joined again."""
    strokes: list[tuple[str, list[_Point]]] = []
    for colour, points in _lines_of(turtle, seen):
        moves = [point for before, point in pairwise(points) if point != before]
        last_colour, last = strokes[-1] if strokes else ("", [])
        if moves and len(last) > 1 and (last_colour, last[-1]) == (colour, points[0]):
            last += moves
        else:
            strokes.append((colour, [points[0], *moves]))
    return strokes


def describe(screen: Any) -> dict[str, Any] | None:
    seen: set[int] = set()
    series = [
        {
            "kind": "line" if len(points) > 1 else "scatter",
            "label": "" if colour == "black" else colour,
            "x": [x for x, _ in points],
            "y": [y for _, y in points],
        }
        for turtle in screen.turtles()
        for colour, points in _strokes_of(turtle, seen)
    ]
    texts = {"title": "", "xlabel": "", "ylabel": "", "xscale": "linear", "yscale": "linear"}
    return {**texts, "legend": [], "series": series} if series else None
