"""seaborn builds its plots from plain bars and lines. These marks keep what they stand for."""

from typing import Any

from ..runtime import imports
from . import coordinates, shapes

# These fill bands of confidence, which come from random samples, violins and the steps of a histogram.
_DECORATED = (
    ("seaborn.relational", "_LinePlotter.plot"),
    ("seaborn.regression", "_RegressionPlotter.lineplot"),
    ("seaborn.categorical", "_CategoricalPlotter.plot_violins"),
    ("seaborn.distributions", "_DistributionPlotter.plot_univariate_histogram"),
)


def install() -> None:
    imports.wrap("seaborn.distributions", "_DistributionPlotter.plot_univariate_histogram", _mark_histograms)
    imports.wrap("seaborn.categorical", "_CategoricalPlotter.plot_errorbars", _mark_error_bars)
    imports.wrap("seaborn.matrix", "_HeatMapper.plot", _mark_heat_map)
    for module, method in _DECORATED:
        imports.wrap(module, method, shapes.without_areas)


def _mark_heat_map(original: Any, plotter: Any, ax: Any, *arguments: object, **options: object) -> None:
    """Where there is little room, only some of the rows and columns get their names."""
    count = len(ax.collections)
    original(plotter, ax, *arguments, **options)
    for mesh in ax.collections[count:]:
        mesh._names = [
            [coordinates.value_of(str(name)) for name in (shown if len(shown) == len(own) else own)]
            for shown, own in (
                ([each.get_text() for each in ax.get_xticklabels()], plotter.data.columns),
                ([each.get_text() for each in ax.get_yticklabels()], plotter.data.index),
            )
        ]


def _mark_histograms(original: Any, plotter: Any, *arguments: object, **options: object) -> None:
    panels = [plotter.ax] if plotter.ax is not None else plotter.facets.axes.flat
    earlier = {axes: len(axes.containers) for axes in panels}
    original(plotter, *arguments, **options)
    for axes, count in earlier.items():
        for bars in axes.containers[count:]:
            bars._kind = "histogram"


def _mark_error_bars(original: Any, plotter: Any, ax: Any, *arguments: object, **options: object) -> None:
    """As series, they would let a bar chart pass for a line chart."""
    count = len(ax.lines)
    original(plotter, ax, *arguments, **options)
    for line in ax.lines[count:]:
        line._is_error_bar = True
