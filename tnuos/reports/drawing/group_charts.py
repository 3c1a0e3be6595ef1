"""Charts of points that fall into many named groups: too many for a legend, so each is labelled."""

import math
from collections.abc import Iterator
from itertools import cycle

import numpy as np
from numpy.typing import NDArray

from tnuos.reports.composing.document import Chart
from tnuos.reports.drawing.canvas import CHARACTER, WIDTH, Canvas, Scale
from tnuos.reports.drawing.coast import COAST
from tnuos.reports.drawing.palette import COLOURS, FALL, LAND, RISE, RULE, tint
from tnuos.reports.writing.numbers import amount, fixed

Points = NDArray[np.float64]

# The palette's last colour is too pale for thin lines.
_COLOURS = COLOURS[:-1]
_MAP_HEIGHT = 560
_MARGIN = 16
_ROW = 12
_LABEL_HEIGHT = 13


def _groups(chart: Chart) -> Iterator[tuple[str, str, Points]]:
    """Each group's name, colour and points, in order of first appearance.

    A point has its category, and then its value in each series.
    """
    points = np.array([chart.categories, *chart.series.values()], float).T
    names = np.array(chart.groups)
    for name, colour in zip(dict.fromkeys(chart.groups), cycle(_COLOURS)):
        own = points[(names == name) & np.isfinite(points[:, :2]).all(axis=1)]
        if len(own):
            yield name, colour, own


def strip(chart: Chart) -> str:
    """A row for each group, with its points along a bar from the lowest to the highest."""
    canvas, groups = Canvas(), list(_groups(chart))
    left = 34 + CHARACTER * max((len(name) for name, _, _ in groups), default=0)
    bottom = 4 + _ROW * len(groups)
    x = Scale.around(map(float, chart.categories), left, WIDTH - 14, (0.03, 0.03))
    canvas.grid_down(x, 4, bottom)
    for n, (name, colour, points) in enumerate(groups):
        row, values = 4 + _ROW * (n + 0.5), points[:, 0].tolist()
        canvas.line([(left, row), (WIDTH - 14, row)], RULE, 0.4)
        canvas.text(left - 6, row, name, "end")
        canvas.box((x(min(values)), x(max(values))), (row - 3, row + 3), tint(colour, 0.3))
        for value in values:
            tip = f"{chart.unit} {name}: {fixed(value, chart.places, grouped=True)}"
            canvas.marker(x(value), row, 0, colour, tip)
    canvas.text(12, bottom / 2, chart.unit, turn=-90)
    canvas.text((left + WIDTH) / 2, bottom + 25, chart.axis)
    return canvas.svg(bottom + 36)


def map_(chart: Chart) -> str:
    """Longitude across and latitude up, with a spoke from each point to its group's label.

    A second series is a figure for each group, which colours it and is written in its label.
    """
    canvas, groups = Canvas(), list(_groups(chart))
    places = np.concatenate([np.array(COAST), *(points[:, :2] for _, _, points in groups)])
    stretch = np.array([math.cos(math.radians(places[:, 1].mean())), -1])
    middle = (places.min(axis=0) + places.max(axis=0)) / 2
    room = np.array([WIDTH, _MAP_HEIGHT]) - 2 * _MARGIN
    zoom = stretch * (room / (np.ptp(places, axis=0) * np.abs(stretch))).min()

    def placed(points: Points) -> Points:
        found: Points = (points[:, :2] - middle) * zoom + room / 2 + _MARGIN
        return found

    canvas.area(placed(np.array(COAST)).tolist(), LAND)
    figures = [float(points[0, 2]) if points.shape[1] > 2 else math.nan for _, _, points in groups]
    most = max(map(abs, filter(math.isfinite, figures)), default=0) or 1.0
    dots = placed(places[len(COAST) :])
    labels: list[tuple[Points, float, str, str, str]] = []
    for (name, colour, points), figure in zip(groups, figures, strict=True):
        text, fill = name, "#FFFFFF"
        if math.isfinite(figure):
            colour = RISE if figure > 0 else FALL
            fill = tint(colour, 0.6 * abs(figure) / most)
            text = f"{name}: {fixed(figure, chart.places, grouped=True)}"
        width, own = 7 + CHARACTER * len(text), placed(points)
        at = _clear_spot(own.mean(axis=0), width, dots, [(at, w) for at, w, *_ in labels])
        labels.append((at, width, text, colour, fill))
        tip = f"{name}: {amount(figure, chart.unit, chart.places)}" if figure == figure else name
        for x, y in own.tolist():
            canvas.line([(x, y), (at[0], at[1])], tint(colour, 0.45), 0.6)
            canvas.marker(x, y, 0, colour, tip)
    for (x, y), width, text, colour, fill in labels:
        for edge, paint in ((0.8, colour), (0.0, fill)):
            across, up = width / 2 + edge, _LABEL_HEIGHT / 2 - 1 + edge
            canvas.box((x - across, x + across), (y - up, y + up), paint)
        canvas.text(x, y, text)
    return canvas.svg(_MAP_HEIGHT)


def _clear_spot(
    wanted: Points, width: float, dots: Points, labels: list[tuple[Points, float]]
) -> Points:
    """The first place on a spiral out from `wanted` that covers no label, and if it can no dot."""
    turn = np.arange(500)
    spots = wanted + (2.5 * np.sqrt(turn) * [np.cos(2.4 * turn), np.sin(2.4 * turn)]).T
    reach = np.array([width / 2 + 3, _LABEL_HEIGHT / 2 + 3])
    cost = (np.abs(spots[:, None] - dots) < reach).all(axis=2).sum(axis=1) + turn / 150
    for at, other in labels:
        apart = reach + np.array([other, _LABEL_HEIGHT]) / 2
        cost += 1000 * (np.abs(spots - at) < apart).all(axis=1)
    spot: Points = spots[np.argmin(cost)]
    return spot
