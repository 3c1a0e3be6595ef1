"""Shapes of table and chart that templates build from cells. The template gives every word."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tnuos.reports.composing.document import Cell, Chart, Column, Figure, Table
from tnuos.reports.composing.results import Results
from tnuos.reports.writing.layout import ILLUSTRATIVE
from tnuos.reports.writing.numbers import fixed
from tnuos.rules.model import ANCHORED

Cells = Mapping[str, Figure]


@dataclass(frozen=True)
class Line:
    """One figure as a row. `label` and `unit` default to the rule's; "%" shows a fraction so.

    `otherwise`, a number or a rule, stands in where the rule is not in force. With `less`, the row
    is the difference from that rule, and is left out if it would show only zeros.
    """

    rule: str
    places: int
    label: str = ""
    key: str = ""
    unit: str = ""
    scale: float = 1
    strong: bool = False
    otherwise: float | str | None = None
    less: str = ""

    def figure(self, results: Results) -> Figure | None:
        if self.less:
            sides = (replace(self, rule=rule, less="") for rule in (self.rule, self.less))
            return _less(*(side.figure(results) for side in sides))
        if self.otherwise is not None and not results.in_force(self.rule):
            if isinstance(self.otherwise, str):
                return replace(self, rule=self.otherwise, otherwise=None).figure(results)
            return Figure(float(self.otherwise), places=self.places)
        percent = self.unit == "%" and not results.unit(self.rule)
        found = results.figure(self.rule, self.key, self.scale * (100 if percent else 1))
        return found and replace(found, places=self.places)

    def heads(self, results: Sequence[Results]) -> list[Cell]:
        last = next((each for each in reversed(results) if each.in_force(self.rule)), None)
        if last is None:
            return replace(self, rule=str(self.otherwise)).heads(results)
        return [self.label or last.title(self.rule), self.unit or last.unit(self.rule)]

    def shows(self, results: Sequence[Results], cells: Sequence[Figure | None]) -> bool:
        rules = [self.rule, *[self.otherwise] * isinstance(self.otherwise, str)]
        if not any(each.in_force(str(rule)) for each in results for rule in rules):
            return False
        filled = {str(at): cell for at, cell in enumerate(cells) if cell}
        return moved(filled, self.places) if self.less else bool(filled)


def lines(
    title: str,
    results: Sequence[Results],
    rows: Sequence[Line | str],
    pairs: Sequence[tuple[str, Results, Results]] = (),
    **look: Any,
) -> Table:
    """A column for each of `results`, then a column of changes for each (name, before, after).

    A text among the rows is a subheading. A row or subheading with no figures is left out.
    """
    everyone = [*results, *(each for _, *pair in pairs for each in pair)]
    body: list[list[Cell]] = []
    strong, heading = [], list[list[Cell]]()
    for row in rows:
        if isinstance(row, str):
            heading = [[row]]
            continue
        cells = [row.figure(each) for each in results]
        cells += [_less(row.figure(after), row.figure(before)) for _, before, after in pairs]
        if row.shows(everyone, cells):
            body += [*heading, [*row.heads(everyone), *cells]]
            strong += [len(body) - 1] * row.strong
            heading = []
    columns = [Column(""), Column("Unit"), *(Column(each.name) for each in results)]
    group = "Change" if len(pairs) > 1 else ""
    columns += [Column(name if group else "Change", signed=True, group=group) for name, *_ in pairs]
    return Table(title, columns, body, strong=strong, **look)


def keyed(
    title: str,
    label: str,
    columns: Sequence[tuple[Column, Cells]],
    names: Cells | None = None,
    **look: Any,
) -> Table:
    """A row for each key, with its name if it has one. A column with no figures is left out."""
    filled = [(column, cells) for column, cells in columns if cells]
    keys = _keys([cells for _, cells in filled])
    if names and filled:
        filled.insert(0, (Column(f"{label} name"), names))
    rows = [[key, *(cells.get(key) for _, cells in filled)] for key in keys]
    heads = [Column(label), *(column for column, _ in filled)]
    return Table(title, heads, rows, keys=2 if names else 1, **look)


def plot(
    title: str, kind: str, series: Sequence[tuple[str, Cells]], *look: Any, **named: Any
) -> Chart:
    """A chart with a category for each key."""
    keys = _keys([cells for _, cells in series])
    values = {name: [_number(cells.get(key)) for key in keys] for name, cells in series if cells}
    return Chart(title, kind, keys, values, *look, **named)


def change(after: Cells, before: Cells) -> dict[str, Figure]:
    """The difference at each key that both have."""
    found = {key: _less(cell, before.get(key)) for key, cell in after.items()}
    return {key: cell for key, cell in found.items() if cell}


def added(parts: Sequence[Cells]) -> Cells:
    """The sum at each key that all have. It keeps a mark that its parts share."""
    if len(parts) == 1:
        return parts[0]
    columns = {key: [part[key] for part in parts if key in part] for key in parts[0]}
    return {
        key: Figure(
            sum(_number(cell) or 0.0 for cell in cells),
            cells[0].origin if len({cell.origin for cell in cells}) == 1 else "",
        )
        for key, cells in columns.items()
        if len(cells) == len(parts)
    }


def nonzero(cells: Cells) -> dict[str, Figure]:
    return {key: cell for key, cell in cells.items() if cell.value}


def exact(value: float | str | bool | None, origin: str = "") -> Figure:
    """A cell with as many decimal places as the number has, up to six."""
    places = (
        len(fixed(value, 6).rstrip("0").partition(".")[2]) if isinstance(value, float) else None
    )
    return Figure(value, origin, places)


def short(cells: Cells, digits: int) -> dict[str, Figure]:
    """Each number to about so many digits, for a column of very different sizes."""
    sizes = {key: len(f"{abs(number):.0f}") for key, number in ranked(cells)}
    return {k: replace(c, places=max(0, digits - sizes.get(k, 0))) for k, c in cells.items()}


def ranked(cells: Cells) -> list[tuple[str, float]]:
    """Keys and their numbers, from the least to the greatest."""
    numbers = ((key, _number(cell)) for key, cell in cells.items())
    found = [(key, number) for key, number in numbers if number is not None]
    return sorted(found, key=lambda pair: round(pair[1], 9))


def ends(cells: Cells) -> list[str]:
    """The keys of the greatest, the middle and the least number."""
    keys = [key for key, _ in ranked(cells)]
    return list(dict.fromkeys(keys[at] for at in (-1, len(keys) // 2, 0))) if keys else []


def moved(cells: Cells, places: int = 6) -> bool:
    """Whether any of these changes would print as other than zero."""
    return any(abs(number) >= 0.5 * 10**-places for _, number in ranked(cells))


def _keys(columns: Sequence[Cells]) -> list[str]:
    """The fullest column sets the order."""
    fullest = sorted(columns, key=len, reverse=True)
    return list(dict.fromkeys(key for cells in fullest for key in cells))


def _number(cell: Figure | float | None) -> float | None:
    value = cell.value if isinstance(cell, Figure) else cell
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else None


def _less(after: Figure | None, before: Figure | None) -> Figure | None:
    if not (
        after and before and isinstance(after.value, float) and isinstance(before.value, float)
    ):
        return None
    origin = after.origin if after.origin in (ANCHORED, ILLUSTRATIVE) else ""
    return Figure(after.value - before.value, origin, after.places)


WORDS = {
    "line": Line,
    "lines": lines,
    "keyed": keyed,
    "plot": plot,
    "change": change,
    "ranked": ranked,
    "moved": moved,
    "nonzero": nonzero,
    "exact": exact,
    "ends": ends,
    "added": added,
    "short": short,
}
