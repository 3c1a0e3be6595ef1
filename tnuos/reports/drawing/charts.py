"""Draws a chart as SVG. The same chart gives the same bytes, and each mark names its value."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, cycle

from tnuos.reports.composing.document import Chart
from tnuos.reports.drawing.canvas import CHARACTER, DIAMOND, WIDTH, Canvas, Scale
from tnuos.reports.drawing.group_charts import map_, strip
from tnuos.reports.drawing.palette import COLOURS, FALL, INK, LEVEL, RISE, SHADES
from tnuos.reports.writing.numbers import amount, fixed

_LEFT, _RIGHT = 62, WIDTH - 14
_ROW = 19
_MOST_LABELS = 40
_MOST_MARKERS = 60


def svg(chart: Chart) -> str:
    """An <svg> element. It has no ids, so any number of them can share a page."""
    level = dict.fromkeys(["ranked", "waterfall", "tornado"], _level)
    return {"map": map_, "strip": strip, **level}.get(chart.kind, _upright)(chart)


def _series(chart: Chart) -> list[list[float]]:
    return [[math.nan if v is None else float(v) for v in each] for each in chart.series.values()]


def _tip(chart: Chart, name: str, at: int, value: float) -> str:
    where = f"{chart.axis} {_label(chart.categories[at], 80)}".strip()
    return f"{name}, {where}: {amount(value, chart.unit, chart.places)}"


def _upright(chart: Chart) -> str:
    canvas, series = Canvas(), _series(chart)
    bars = chart.kind in ("bar", "stacked")
    top = canvas.legend(_legend(chart), _LEFT)
    bottom = top + (320 if chart.kind == "scatter" else 190)
    bases = _bases(series) if chart.kind == "stacked" else [[0.0] * len(row) for row in series]
    ends = [list(map(sum, zip(*pair, strict=True))) for pair in zip(bases, series, strict=True)]
    values = [end for row in ends for end in row] + [0.0] * bars
    y = Scale.around(values, bottom, top, (0.04, 0.04))
    canvas.grid_across(y, _LEFT, _RIGHT)
    canvas.text(12, (top + bottom) / 2, chart.unit, turn=-90)
    if bars or any(isinstance(each, str) for each in chart.categories):
        x = Scale(-0.6, len(chart.categories) - 0.4, _LEFT, _RIGHT)
        at = [x(index) for index in range(len(chart.categories))]
        foot = bottom + _category_labels(canvas, chart, at, bottom)
    else:
        x = Scale.around(map(float, chart.categories), _LEFT, _RIGHT, (0.04, 0.04))
        at, foot = [x(float(each)) for each in chart.categories], bottom + 18
        canvas.grid_down(x, top, bottom)
    canvas.text((_LEFT + _RIGHT) / 2, foot + 7, chart.axis)
    if bars:
        _bars(canvas, chart, at, 0.8 * (x(1) - x(0)), y, bases)
    elif chart.kind == "fan":
        _fan(canvas, chart, at, y)
    else:
        _lines(canvas, chart, at, y)
    return canvas.svg(foot + (18 if chart.axis else 2))


def _legend(chart: Chart) -> list[tuple[str, str, int | None]]:
    names = list(chart.series)
    if chart.kind == "fan":
        middle = len(names) // 2
        bands = zip(range(middle), SHADES, strict=False)
        shaded = [(f"{names[n]} to {names[-1 - n]}", shade, None) for n, shade in bands]
        return [*shaded, (names[middle], INK, 0)]
    bars = chart.kind in ("bar", "stacked")
    entries = enumerate(zip(names, cycle(COLOURS)))
    return [(name, colour, None if bars else n) for n, (name, colour) in entries if names[1:]]


def _bases(series: list[list[float]]) -> list[list[float]]:
    """Where each part of a stack starts. Those of one sign stand on each other."""
    return [
        [sum(row[at] for row in series[:n] if row[at] * v > 0) for at, v in enumerate(values)]
        for n, values in enumerate(series)
    ]


def _category_labels(canvas: Canvas, chart: Chart, at: Sequence[float], bottom: float) -> float:
    """Slant them if they would touch. Gives their height."""
    every = -(-len(at) // _MOST_LABELS)
    labels = [_label(each, 28) for each in chart.categories[::every]]
    longest = max(map(len, labels)) * CHARACTER
    slanted = (longest + 2) * len(labels) > _RIGHT - _LEFT
    for x, label in zip(at[::every], labels, strict=True):
        canvas.text(x, bottom + 9, label, "end" if slanted else "middle", -40 * slanted)
    return 18 + 0.65 * longest * slanted


def _bars(
    canvas: Canvas,
    chart: Chart,
    at: Sequence[float],
    room: float,
    y: Scale,
    bases: list[list[float]],
) -> None:
    beside = chart.kind == "bar"
    width = room / len(bases) if beside else room
    rows = zip(chart.series, _series(chart), bases, cycle(COLOURS))
    for n, (name, values, starts, colour) in enumerate(rows):
        for index, (value, start) in enumerate(zip(values, starts, strict=True)):
            left = at[index] - room / 2 + n * width * beside
            tip = _tip(chart, name, index, value)
            canvas.box((left, left + width), (y(start), y(start + value)), colour, tip)


def _lines(canvas: Canvas, chart: Chart, at: Sequence[float], y: Scale) -> None:
    for n, (name, values, colour) in enumerate(zip(chart.series, _series(chart), cycle(COLOURS))):
        points = list(zip(at, map(y, values), strict=True))
        if chart.kind == "step":
            turns = zip(points, [*at[1:], at[-1]], strict=True)
            canvas.line((p for start, end in turns for p in (start, (end, start[1]))), colour, 1.4)
        elif chart.kind == "line":
            canvas.line(points, colour, 1.4)
        if chart.kind == "scatter" or len(at) <= _MOST_MARKERS:
            for index, point in enumerate(points):
                canvas.marker(*point, n, colour, _tip(chart, name, index, values[index]))


def _fan(canvas: Canvas, chart: Chart, at: Sequence[float], y: Scale) -> None:
    series, middle = _series(chart), len(chart.series) // 2
    edges = [list(zip(at, map(y, values), strict=True)) for values in series]
    for n, shade in zip(range(middle), SHADES, strict=False):
        low, high = edges[n], edges[-1 - n]
        if len(at) == 1:
            canvas.box((at[0] - 20, at[0] + 20), (low[0][1], high[0][1]), shade)
        else:
            canvas.area([*low, *reversed(high)], shade)
    canvas.line(edges[middle], INK, 1.4)
    for index, point in enumerate(edges[middle]):
        tip = _tip(chart, list(chart.series)[middle], index, series[middle][index])
        canvas.marker(*point, 0, INK, tip)


def _level(chart: Chart) -> str:
    """A labelled row for each category, from the top down."""
    canvas, tornado = Canvas(), chart.kind == "tornado"
    labels = [_label(each, 46) for each in chart.categories]
    left = 14 + max(map(len, labels)) * CHARACTER
    key = zip(chart.series, (FALL, INK, RISE), (None, 0, None), strict=False)
    top = canvas.legend(list(key) if tornado else [], left)
    rows = [top + _ROW * (n + 0.5) for n in range(len(labels))]
    bottom = top + _ROW * len(labels)
    for row, label in zip(rows, labels, strict=True):
        canvas.text(left - 6, row, label, "end")

    def scale(values: Sequence[float]) -> Scale:
        x = Scale.around(values, left, _RIGHT, (0.22 if tornado else 0.03, 0.22))
        canvas.grid_down(x, top, bottom)
        return x

    (_tornado if tornado else _movements)(canvas, chart, rows, scale)
    canvas.text((left + _RIGHT) / 2, bottom + 25, chart.unit)
    return canvas.svg(bottom + 36)


Scaler = Callable[[Sequence[float]], Scale]


def _movements(canvas: Canvas, chart: Chart, rows: Sequence[float], scale: Scaler) -> None:
    values = [value if value == value else 0.0 for value in _series(chart)[0]]
    starts, ends, levels = [0.0] * len(values), values, set[int]()
    if chart.kind == "waterfall":
        ends, levels = [*accumulate(values[:-1]), values[-1]], {0, len(values) - 1}
        # Bars from zero would dwarf small movements, and cut ones mislead, so levels become points.
        far = min(map(abs, ends)) > 2 * (max(ends) - min(ends))
        starts = [ends[n] * far if n in levels else ends[n - 1] for n in range(len(ends))]
    x = scale([*starts, *ends])
    for n, (row, start, end, value) in enumerate(zip(rows, starts, ends, values, strict=True)):
        if levels and n + 1 < len(rows):
            canvas.line([(x(end), row), (x(end), row + _ROW)], LEVEL)
        colour = LEVEL if n in levels else RISE if value > 0 else FALL
        canvas.box((x(start), x(end)), (row - 6.3, row + 6.3), colour)
        if n in levels and start == end:
            canvas.marker(x(end), row, DIAMOND, LEVEL)
        text = fixed(value, chart.places, grouped=True, signed=n not in levels)
        canvas.text(x(max(start, end)) + 6, row, text, "start")


def _tornado(canvas: Canvas, chart: Chart, rows: Sequence[float], scale: Scaler) -> None:
    lows, bases, highs = _series(chart)
    x = scale([*lows, *bases, *highs])
    for row, low, base, high in zip(rows, lows, bases, highs, strict=True):
        for end, colour in ((low, FALL), (high, RISE)):
            canvas.box((x(base), x(end)), (row - 6.3, row + 6.3), colour)
        if math.isfinite(low + base + high):
            least, most = (fixed(each, chart.places, grouped=True) for each in sorted((low, high)))
            canvas.text(x(min(low, base, high)) - 5, row, least, "end")
            canvas.text(x(max(low, base, high)) + 5, row, most, "start")
    canvas.line([(x(bases[0]), rows[0] - _ROW / 2), (x(bases[0]), rows[-1] + _ROW / 2)], INK, 1)


def _label(category: str | float, most: int) -> str:
    text = category if isinstance(category, str) else f"{category:g}"
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"
