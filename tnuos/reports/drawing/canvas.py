"""An SVG drawing with a plot area, in points. Every chart is drawn on one."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from markupsafe import escape

from tnuos.reports.drawing.palette import INK, RULE
from tnuos.reports.writing.escapes import printable
from tnuos.reports.writing.numbers import fixed

WIDTH = 576
CHARACTER = 5.0  # The mean width of one, which is as near as a layout needs.

_LEGEND_ROW = 15
_MARKERS = (
    "m-2.4 0a2.4 2.4 0 1 0 4.8 0a2.4 2.4 0 1 0-4.8 0",
    "m-2.2-2.2h4.4v4.4h-4.4z",
    "m0-3.1l3.1 3.1l-3.1 3.1l-3.1-3.1z",
    "m0-2.9l2.8 5h-5.6z",
    "m0 2.9l2.8-5h-5.6z",
)
DIAMOND = 2


@dataclass(frozen=True)
class Scale:
    """Maps values from `low` to `high` on to points from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def around(
        cls, values: Iterable[float], start: float, end: float, room: tuple[float, float]
    ) -> "Scale":
        """Hold these values, with a share of their range to spare at each end."""
        known = list(filter(math.isfinite, values)) or [0.0]
        low, high = min(known), max(known)
        span = high - low
        if span <= 1e-9 * max(abs(low), 1):
            span, room = abs(high) or 1.0, (0.5, 0.5)
        return cls(low - room[0] * span, high + room[1] * span, start, end)

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, most: int) -> list[tuple[float, str]]:
        """Round values in range, with their labels."""
        least = (self.high - self.low) / most
        power = 10.0 ** math.floor(math.log10(least))
        step = next(n * power for n in (1, 2, 5, 10) if n * power >= least)
        places = max(0, -math.floor(math.log10(step) + 1e-9))
        steps = range(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        return [(n * step, fixed(n * step, places, grouped=True)) for n in steps]


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []

    def svg(self, height: float) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" '
            f'width="{WIDTH}pt" height="{height:.0f}pt" fill="{INK}" font-size="9" '
            f'font-family="Arial, Helvetica, sans-serif">{"".join(self._parts)}</svg>'
        )

    def text(self, x: float, y: float, text: str, anchor: str = "middle", turn: int = 0) -> None:
        """`y` is the middle of the line."""
        turned = f' transform="rotate({turn} {x:.1f} {y:.1f})"' if turn else ""
        self._parts.append(
            f'<text x="{x:.1f}" y="{y + 3:.1f}" text-anchor="{anchor}"{turned}>{_text(text)}</text>'
        )

    def line(self, points: Iterable[tuple[float, float]], colour: str, width: float = 0.7) -> None:
        """It breaks at a point that is not a number."""
        path, move = [], "M"
        for x, y in points:
            known = math.isfinite(x + y)
            path += [f"{move}{x:.1f} {y:.1f}"] * known
            move = "L" if known else "M"
        self._parts.append(
            f'<path d="{"".join(path)}" fill="none" stroke="{colour}" stroke-width="{width}"/>'
        )

    def area(self, points: Iterable[tuple[float, float]], colour: str, tip: str = "") -> None:
        corners = [f"{x:.1f} {y:.1f}" for x, y in points if math.isfinite(x + y)]
        if corners:
            self._filled(f"M{'L'.join(corners)}z", colour, tip)

    def box(self, x: Sequence[float], y: Sequence[float], colour: str, tip: str = "") -> None:
        if math.isfinite(sum([*x, *y])):
            self.area([(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], colour, tip)

    def marker(self, x: float, y: float, shape: int, colour: str, tip: str = "") -> None:
        if math.isfinite(x + y):
            self._filled(f"M{x:.1f} {y:.1f}{_MARKERS[shape % len(_MARKERS)]}", colour, tip)

    def legend(self, entries: Sequence[tuple[str, str, int | None]], left: float) -> float:
        """Each entry is a name, a colour and a marker, or None for a patch. Gives its height."""
        x, y = left, _LEGEND_ROW / 2
        for name, colour, shape in entries:
            width = 28 + len(name) * CHARACTER
            if x > left and x + width > WIDTH:
                x, y = left, y + _LEGEND_ROW
            if shape is None:
                self.box((x, x + 12), (y - 3.5, y + 3.5), colour)
            else:
                self.line([(x, y), (x + 12, y)], colour, 1.4)
                self.marker(x + 6, y, shape, colour)
            self.text(x + 17, y, name, "start")
            x += width
        return y + _LEGEND_ROW if entries else 8

    def grid_across(self, y: Scale, left: float, right: float) -> None:
        for value, label in y.ticks(8):
            self.line([(left, y(value)), (right, y(value))], RULE if value else INK)
            self.text(left - 5, y(value), label, "end")

    def grid_down(self, x: Scale, top: float, bottom: float) -> None:
        for value, label in x.ticks(7):
            self.line([(x(value), top), (x(value), bottom)], RULE)
            self.text(x(value), bottom + 10, label)

    def _filled(self, path: str, colour: str, tip: str) -> None:
        title = f"<title>{_text(tip)}</title>" if tip else ""
        self._parts.append(f'<path d="{path}" fill="{colour}">{title}</path>')


def _text(text: str) -> str:
    return str(escape(printable(text)))
