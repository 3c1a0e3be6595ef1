"""Numbers a document's sections, tables and charts, and prints its cells, for every format."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from numbers import Integral, Real

from tnuos.reports.composing.document import (
    Block,
    Cell,
    Chart,
    Column,
    Figure,
    Heading,
    Math,
    Table,
)
from tnuos.reports.writing.escapes import printable
from tnuos.reports.writing.numbers import fixed

ILLUSTRATIVE, CARRIED = "illustrative", "carried"

# The letter and the meaning of each origin. A computed figure has no mark.
MARKS = {
    "published": ("P", "taken from a publication"),
    CARRIED: ("C", "published for an earlier year, and assumed to stay"),
    "assumed": ("A", "an assumption, with no published source"),
    "anchored": ("N", "a published figure plus a modelled change"),
    "overridden": ("O", "set for this run"),
    # Not I, which beside a number reads as a digit.
    ILLUSTRATIVE: ("M", "from an illustrative model, and not a forecast"),
}

_PLACES = 2


@dataclass(frozen=True)
class Printed:
    """A cell as shown. `number` is its unrounded value, and `mark` its letter if it has its own."""

    text: str
    number: float | None = None
    places: int = 0
    mark: str = ""
    derivation: int | None = None
    math: Math | None = None


@dataclass(frozen=True)
class Head:
    """A column's heading. It takes the mark that a run of figures all have."""

    column: Column
    numeric: bool
    mark: str


@dataclass(frozen=True)
class Row:
    cells: Sequence[Printed]
    strong: bool
    subheading: bool


@dataclass(frozen=True)
class Grid:
    heads: Sequence[Head]
    rows: Sequence[Row]
    groups: Sequence[tuple[str, int]]
    marks: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Item:
    """A block with its place in the document: `kind` is 'table' and `number` '3' for Table 3."""

    kind: str
    number: str
    block: Block

    @property
    def anchor(self) -> str:
        return f"{self.kind}-{self.number}"


def numbered(blocks: Sequence[Block]) -> list[Item]:
    counts: Counter[str] = Counter()
    sections: list[int] = []
    items = []
    for block in _with_content(blocks):
        kind = type(block).__name__.lower()
        counts[kind] += 1
        number = str(counts[kind])
        if isinstance(block, Heading):
            sections = [*sections, 0][: block.level]
            sections[-1] += 1
            number = ".".join(map(str, sections))
        items.append(Item(kind, number, block))
    return items


def grid(table: Table) -> Grid:
    width = len(table.columns)
    full = [row for row in table.rows if len(row) == width]
    heads, used = [], set()
    for index, column in enumerate(table.columns):
        figures = [row[index] for row in full if _is_number(_value(row[index]))]
        marks = {_mark(cell) for cell in figures}
        used |= {_mark(row[index]) for row in full if _value(row[index]) is not None}
        shared = len(marks) == 1 and len(figures) > 2
        heads.append(Head(column, bool(figures), marks.pop() if shared else ""))
    rows = [
        Row(list(map(_printed, row, heads)), table.is_strong(index), len(row) < width)
        for index, row in enumerate(table.rows)
    ]
    groups = [(name, len(list(run))) for name, run in groupby(c.group for c in table.columns)]
    key = [(letter, origin) for origin, (letter, _) in MARKS.items() if letter in used]
    return Grid(heads, rows, groups if any(name for name, _ in groups) else [], key)


def _with_content(blocks: Sequence[Block]) -> Iterator[Block]:
    """Leave out an empty table or chart, and then any heading with nothing under it."""
    waiting: list[Heading] = []
    for block in blocks:
        if isinstance(block, Heading):
            waiting = [*(each for each in waiting if each.level < block.level), block]
        elif not _is_empty(block):
            yield from (*waiting, block)
            waiting = []


def _is_empty(block: Block) -> bool:
    if isinstance(block, Chart):
        return all(v is None or v != v for values in block.series.values() for v in values)
    return isinstance(block, Table) and not block.rows


def _value(cell: Cell) -> Cell:
    value = cell.value if isinstance(cell, Figure) else cell
    return None if isinstance(value, float) and value != value else value


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _mark(cell: Cell) -> str:
    return MARKS[cell.origin][0] if isinstance(cell, Figure) and cell.origin in MARKS else ""


def _printed(cell: Cell, head: Head) -> Printed:
    value = _value(cell)
    if isinstance(value, Math):
        return Printed(printable(" ".join(value.text.split())), math=value)
    if value is None:
        return Printed("")
    figure = cell if isinstance(cell, Figure) else Figure(None)
    mark = "" if head.mark else _mark(cell)
    if isinstance(value, bool):
        return Printed("Yes" if value else "No", mark=mark)
    if not isinstance(value, Real):
        return Printed(printable(" ".join(str(value).split())), mark=mark)
    choices = (figure.places, head.column.places, 0 if isinstance(value, Integral) else _PLACES)
    places = next(each for each in choices if each is not None)
    text = fixed(float(value), places, grouped=True, signed=head.column.signed)
    return Printed(text, float(value) + 0.0, places, mark, figure.derivation)
