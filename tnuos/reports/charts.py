"""Draws a chart as SVG. The same chart gives the same bytes."""

import io
import re
import textwrap
import warnings
from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib import rc_context, rcParamsDefault
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from tnuos.reports.document import Chart
from tnuos.reports.escapes import printable
from tnuos.reports.group_charts import grouped
from tnuos.reports.numbers import fixed
from tnuos.reports.palette import COLOURS, FALL, INK, LEVEL, RISE, RULE

_WIDTH = 8.0
_MARKERS = "osD^vPX*"
_CHARACTER = 0.07
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 9,
    "axes.titley": 1.0,
    "figure.facecolor": "none",
    "axes.facecolor": "none",
    "axes.axisbelow": True,
    "axes.edgecolor": RULE,
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    **dict.fromkeys(["text.color", "axes.labelcolor", "xtick.color", "ytick.color"], INK),
    **dict.fromkeys(["xtick.major.size", "ytick.major.size"], 0),
    **{f"axes.spines.{side}": False for side in ("top", "right", "left", "bottom")},
}


def svg(chart: Chart, name: str) -> str:
    """An <svg> element. `name` keeps its ids apart from those of others on the page."""
    defaults = {key: value for key, value in rcParamsDefault.items() if key != "backend"}
    settings: Any = defaults | _STYLE | {"svg.hashsalt": name}
    with rc_context(settings), warnings.catch_warnings():
        # The reader's own fonts draw the text, so a glyph that ours lacks is no matter.
        warnings.filterwarnings("ignore", "Glyph")
        figure = _DRAWERS.get(chart.kind, _upright)(chart)
        buffer = io.StringIO()
        blank = dict.fromkeys(["Date", "Creator", "Format", "Type"])
        FigureCanvasSVG(figure).print_svg(buffer, metadata=blank)  # type: ignore[no-untyped-call]
    text = buffer.getvalue()
    text = re.sub(r'<g id="[^"]*"', "<g", text[text.index("<svg") :])
    text = re.sub(r"'DejaVu Sans'[^;\"]*", "Arial, Helvetica, sans-serif", text)
    return re.sub(r"\s*\n\s*", " ", text).strip()


def _axes(height: float, left: float, bottom: float, top: float) -> tuple[Figure, Axes]:
    """Margins are in inches, and set by hand because measuring the text is slow."""
    total = height + bottom + top
    figure = Figure(figsize=(_WIDTH, total))
    box = (left / _WIDTH, bottom / total, 1 - (left + 0.2) / _WIDTH, height / total)
    return figure, figure.add_axes(box)


def _upright(chart: Chart) -> Figure:
    names = [printable(name) for name in chart.series]
    if chart.kind == "fan":
        middle = len(names) // 2
        names = [*(f"{names[at]} to {names[-1 - at]}" for at in range(middle)), names[middle]]
    numeric = chart.kind not in ("bar", "stacked") and not any(
        isinstance(each, str) for each in chart.categories
    )
    labels = [] if numeric else [_label(each, 28) for each in chart.categories]
    longest = max(map(len, labels), default=0) * _CHARACTER
    slanted = longest > 0.5 and longest * len(labels) > _WIDTH - 1.2
    widths = [len(name) * _CHARACTER + 0.4 for name in names]
    across = len(names) if sum(widths) < _WIDTH - 1 else max(1, int((_WIDTH - 1) / max(widths)))
    legend = 0.22 * -(-len(names) // across) if len(names) > 1 else 0
    bottom = 0.3 + (0.22 if chart.axis else 0) + (0.7 * longest if slanted else 0)
    height = 4.5 if chart.kind == "scatter" else 2.6
    figure, axes = _axes(height, 0.85, bottom, 0.15 + legend)
    x = np.array(chart.categories, float) if numeric else np.arange(len(labels), dtype=float)
    series = np.array(list(chart.series.values()), float)
    marks = _fan(axes, x, series) if chart.kind == "fan" else _plot(axes, chart.kind, x, series)
    axes.autoscale_view()
    if numeric:
        _number_axis(axes.xaxis)
    else:
        every = -(-len(labels) // 40)
        slant: dict[str, Any] = {"rotation": 40, "ha": "right"} if slanted else {"ha": "center"}
        slant |= {"transform": axes.get_xaxis_transform(), "va": "top", "rotation_mode": "anchor"}
        # Plain text draws several times faster than ticks.
        for at, label in zip(x[::every], labels[::every], strict=True):
            axes.text(at, -0.02, label, **slant)
        axes.set_xticks([])
        axes.set_xlim(-0.6, len(labels) - 0.4)
    _number_axis(axes.yaxis, 9)
    axes.yaxis.grid(True)
    if min(axes.get_ylim()) <= 0 <= max(axes.get_ylim()):
        axes.axhline(0, color=INK, linewidth=0.8)
    axes.set(xlabel=printable(chart.axis), ylabel=printable(chart.unit))
    axes.xaxis.set_label_coords(0.5, (0.22 - bottom) / height)
    axes.yaxis.set_label_coords(-0.085, 0.5)
    if legend:
        _legend(axes, marks, names, across)
    return figure


def _plot(axes: Axes, kind: str, x: Any, series: Any) -> list[Any]:
    marks: list[Any] = []
    above, below = np.zeros(len(x)), np.zeros(len(x))
    for index, (y, colour, marker) in enumerate(zip(series, cycle(COLOURS), cycle(_MARKERS))):
        if kind == "bar":
            width = 0.8 / len(series)
            left = x - 0.4 + index * width
            marks.append(_boxes(axes, left, left + width, 0 * x, y, [colour]))
        elif kind == "stacked":
            base = np.where(y < 0, below, above)
            marks.append(_boxes(axes, x - 0.35, x + 0.35, base, base + y, [colour]))
            above, below = above + np.fmax(y, 0), below + np.fmin(y, 0)
        else:
            marks += axes.plot(
                x, y, color=colour, markersize=4, linewidth=0 if kind == "scatter" else 1.4,
                marker=marker if kind == "scatter" or len(x) <= 60 else "",
                drawstyle="steps-post" if kind == "step" else "default",
            )  # fmt: skip
    return marks


def _fan(axes: Axes, x: Any, series: Any) -> list[Any]:
    middle = len(series) // 2
    shades = (to_hex(1 - (1 - np.array(to_rgb(FALL))) * 0.2 * (at + 1)) for at in range(4))
    bands = [
        axes.fill_between(x, series[at], series[-1 - at], color=shade, linewidth=6 * (len(x) == 1))
        for at, shade in zip(range(middle), shades, strict=False)
    ]
    return [*bands, *axes.plot(x, series[middle], color=INK, marker="o", markersize=3)]


def _tornado(chart: Chart) -> Figure:
    low, base, high = np.array(list(chart.series.values()), float)
    figure, axes, y = _rows(chart, top=0.35)
    marks = [
        _boxes(axes, base, ends, y - 0.33, y + 0.33, [colour])
        for ends, colour in ((low, FALL), (high, RISE))
    ]
    marks.insert(1, axes.axvline(base[0], color=INK, linewidth=1))
    left, right = np.minimum(low, high), np.maximum(low, high)
    start, end = np.fmin(left, base), np.fmax(right, base)
    span = (end.max() - start.min()) or abs(base[0]) or 1.0
    axes.set_xlim(start.min() - 0.22 * span, end.max() + 0.22 * span)
    for values, ends, side in (
        (left, start - span / 60, "right"),
        (right, end + span / 60, "left"),
    ):
        for value, at, row in zip(values, ends, y, strict=True):
            axes.text(at, row, fixed(value, chart.places, grouped=True), ha=side, va="center")
    _number_axis(axes.xaxis, 5)
    _legend(axes, marks, [printable(name) for name in chart.series], 3)
    return figure


def _rows(chart: Chart, top: float = 0.05) -> tuple[Figure, Axes, Any]:
    """Axes with a labelled row for each category, from the top down."""
    labels = [_label(each, 46) for each in chart.categories]
    left = 0.25 + max(map(len, labels)) * _CHARACTER
    figure, axes = _axes(0.27 * len(labels) + 0.1, left, 0.5, top)
    y = np.arange(len(labels), dtype=float)
    axes.set_yticks(y, labels)
    axes.set(ylim=(len(y) - 0.4, -0.6), xlabel=printable(chart.unit))
    axes.xaxis.grid(True)
    return figure, axes, y


def _legend(axes: Axes, marks: list[Any], names: list[str], across: int) -> None:
    axes.legend(
        marks, names, ncols=across, frameon=False, loc="lower left", bbox_to_anchor=(0, 1),
        borderpad=0, borderaxespad=0.4, handlelength=1.4, columnspacing=1.4,
    )  # fmt: skip


def _level(chart: Chart) -> Figure:
    values = np.nan_to_num(np.array(next(iter(chart.series.values())), float))
    figure, axes, y = _rows(chart)
    start, end = 0 * y, values.copy()
    colours = [RISE if value > 0 else FALL for value in values]
    texts = [fixed(value, chart.places, grouped=True, signed=True) for value in values]
    if chart.kind == "waterfall":
        end[:-1] = np.cumsum(values[:-1])
        start[1:-1] = end[:-2]
        axes.vlines(end[:-1], y[:-1], y[1:], color=LEVEL, linewidth=0.8)
        for index in (0, -1):
            colours[index], texts[index] = LEVEL, fixed(values[index], chart.places, grouped=True)
        # Bars from zero would dwarf small movements, and cut ones mislead, so levels become points.
        if np.abs(end).min() > 2 * np.ptp(end):
            start[[0, -1]] = end[[0, -1]]
            axes.plot(end[[0, -1]], y[[0, -1]], "D", color=LEVEL, markersize=6)
    _boxes(axes, start, end, y - 0.33, y + 0.33, colours)
    low, high = min(start.min(), end.min()), max(start.max(), end.max())
    span = (high - low) or abs(high) or 1.0
    axes.set_xlim(low - 0.03 * span, high + 0.2 * span)
    for text, at, row in zip(texts, np.maximum(start, end), y, strict=True):
        axes.text(at + 0.02 * span, row, text, va="center")
    _number_axis(axes.xaxis, 5)
    return figure


def _boxes(axes: Axes, x0: Any, x1: Any, y0: Any, y1: Any, colours: Sequence[str]) -> Any:
    corners = np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]]).transpose(2, 0, 1)
    drawn = list(corners[np.isfinite(corners).all(axis=(1, 2))])
    return axes.add_collection(PolyCollection(drawn, facecolors=colours, linewidths=0))


def _number_axis(axis: Axis, most: int = 7) -> None:
    axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10]))
    ticks = axis.get_majorticklocs()
    places = max(0, -int(np.floor(np.log10(ticks[1] - ticks[0]) + 1e-9)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: fixed(value, places, grouped=True)))


def _label(category: str | float, most: int) -> str:
    text = printable(category if isinstance(category, str) else f"{category:g}")
    short = textwrap.shorten(text, most, placeholder="…")
    return short if len(short) >= min(len(text), most // 2) else f"{text[: most - 1]}…"


_DRAWERS = {
    "ranked": _level,
    "waterfall": _level,
    "tornado": _tornado,
    "map": grouped,
    "strip": grouped,
}
