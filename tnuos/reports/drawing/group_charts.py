"""Charts of points that fall into many named groups: too many for a legend, so each is labelled."""

from collections.abc import Iterator
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from tnuos.reports.composing.document import Chart
from tnuos.reports.drawing.palette import COLOURS, INK
from tnuos.reports.writing.escapes import printable

# The palette's last colour is too pale for thin lines.
_COLOURS = COLOURS[:-1]
_WIDTH = 8.0
_MAP_HEIGHT = 9.5
_ROW_HEIGHT = 0.16
_LABEL_SIZE = 7.5


def grouped(chart: Chart) -> Figure:
    return _map(chart) if chart.kind == "map" else _strip(chart)


def _groups(chart: Chart) -> Iterator[tuple[str, str, Any]]:
    """Each group's name, colour and points, in order of first appearance."""
    points = np.array([chart.categories, next(iter(chart.series.values()))], float).T
    names = np.array(chart.groups)
    for name, colour in zip(dict.fromkeys(chart.groups), cycle(_COLOURS)):
        yield printable(name), colour, points[names == name]


def _strip(chart: Chart) -> Figure:
    """A row for each group, with its points along a bar from the lowest to the highest."""
    groups = list(_groups(chart))
    height = _ROW_HEIGHT * len(groups) + 1.0
    left = (0.45 + 0.07 * max(len(name) for name, _, _ in groups)) / _WIDTH
    figure = Figure(figsize=(_WIDTH, height))
    axes = figure.add_axes((left, 0.5 / height, 0.98 - left, 1 - 0.6 / height))
    for row, (_, colour, points) in enumerate(groups):
        x = points[:, 0]
        axes.plot([x.min(), x.max()], [row, row], color=colour, linewidth=6, alpha=0.25)
        axes.plot(x, np.full(len(x), row), "o", color=colour, markersize=3.5)
    axes.set_yticks(range(len(groups)), [name for name, _, _ in groups], fontsize=_LABEL_SIZE)
    axes.set(ylim=(len(groups), -1), xlabel=printable(chart.axis), ylabel=printable(chart.unit))
    axes.grid(True)
    return figure


def _map(chart: Chart) -> Figure:
    """Longitude across and latitude up, with a spoke from each point to its group's label."""
    groups = list(_groups(chart))
    everything = np.concatenate([points for _, _, points in groups])
    stretch = np.array([np.cos(np.radians(everything[:, 1].mean())), 1])
    size = max(float((np.ptp(everything, axis=0) * stretch).max()), 0.5)
    figure = Figure(figsize=(_WIDTH, _MAP_HEIGHT))
    axes = figure.add_axes((0.09, 0.06, 0.89, 0.93))
    labelled: list[Any] = []
    for name, colour, points in groups:
        taken = np.array([*everything, *labelled]) * stretch
        at = _clear_spot(points.mean(axis=0) * stretch, taken, size / 60) / stretch
        labelled.append(at)
        spokes = [np.array([point, at]) for point in points]
        axes.add_collection(LineCollection(spokes, colors=colour, linewidths=0.6, alpha=0.45))
        axes.plot(*points.T, "o", color=colour, markersize=3.5)
        box = {"boxstyle": "round,pad=0.15", "fc": "white", "ec": colour, "lw": 0.9}
        x, y = at
        axes.text(x, y, name, ha="center", va="center", size=_LABEL_SIZE, color=INK, bbox=box)
    axes.update_datalim(labelled)
    axes.set_aspect(1 / stretch[0], adjustable="datalim")
    axes.set(xlabel=printable(chart.axis), ylabel=printable(chart.unit))
    axes.grid(True)
    return figure


def _clear_spot(wanted: Any, taken: Any, room: float) -> Any:
    """The first place on a spiral out from `wanted` that has room for a label."""
    turn = np.arange(400)
    spots = wanted + (0.3 * room * np.sqrt(turn) * [np.cos(2.4 * turn), np.sin(2.4 * turn)]).T
    clearance = np.linalg.norm(spots[:, None] - taken, axis=2).min(axis=1)
    return spots[np.argmax(np.minimum(clearance, room))]
