"""The blocks of a workbook. A formula refers to their cells by marks, until they have addresses."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from math import isnan, prod

from tnuos.reports.live.printing.code import BLANK, Code
from tnuos.reports.live.tracing.periods import Period, Periods
from tnuos.rules.errors import InputError
from tnuos.rules.model import Rule
from tnuos.rules.running.members import Members
from tnuos.rules.running.values import Cell, Index

MOST_ROWS = 1_048_000
MOST_CELLS = 2_000_000

# A column's cell or run of cells, its stored copy, or the list of a dimension's members.
MARK = re.compile("\x01([csl])(\\d+):(\\d+):(\\d+)\x02")


class Role(IntEnum):
    """What a cell holds. A block goes on the sheet for the first role that any of its cells has."""

    INPUT = 0
    FIXED = 1
    FORMULA = 2
    ENGINE = 3


@dataclass(frozen=True, slots=True)
class Content:
    """A cell. `formula` has marks for addresses, and is empty where the cell holds a value."""

    role: Role
    value: Cell
    formula: str = ""


@dataclass(eq=False)
class Block:
    """A row for each key and a column for each period. `part` is empty for a rule's own values."""

    rule: Rule
    part: str
    over: tuple[str, ...]
    title: str
    unit: str
    size: int
    columns: dict[Period, "Column"] = field(default_factory=dict)


@dataclass(eq=False)
class Column:
    """`codes` hold, by row, what a formula writes in order to read the cell."""

    id: int
    block: Block
    period: Period
    cells: dict[int, Content] = field(default_factory=dict)
    codes: dict[int, Code] = field(default_factory=dict)
    words: dict[str, None] = field(default_factory=dict)
    sources: dict[str, None] = field(default_factory=dict)
    consults: dict["Column", None] = field(default_factory=dict)
    shared: set[int] = field(default_factory=set)

    def mark(self, first: int, last: int | None = None, kind: str = "c") -> str:
        return f"\x01{kind}{self.id}:{first}:{first if last is None else last}\x02"

    def read(self, row: int, like: Code) -> Code:
        """A reference to a cell that holds a piece of code."""
        if like.is_blank:
            return BLANK
        text = self.mark(row)
        blank = (f'{text}=""',) if like.blank else ()
        whole = text if blank else ""
        return Code(
            text, like.value, like.fixed, blank=blank, or_blank=whole, truth=like.truth,
            members=like.members,
        )  # fmt: skip

    def put(self, row: int, code: Code, role: Role = Role.FORMULA, text: str = "") -> Code:
        if not code.is_blank:
            formula = text or code.whole if role is Role.FORMULA else ""
            self.cells[row] = Content(role, shown(code), formula)
        self.codes[row] = self.read(row, code)
        return self.codes[row]


def shown(code: Code) -> Cell:
    if isnan(code.value):
        return None
    if code.members is not None:
        return code.members.labels[int(code.value)]
    return bool(code.value) if code.truth else code.value + 0.0


class Blocks:
    """Every block, with one list of members for each dimension, whichever periods have them."""

    def __init__(self, periods: Periods) -> None:
        self.periods = periods
        self.all: dict[tuple[object, ...], Block] = {}
        self.columns: list[Column] = []
        self.lists: list[str] = []
        self._rows: dict[str, dict[str, int]] = {}
        self._cells = 0

    def labels(self, dimension: str) -> dict[str, int]:
        """Each member's place in the list. A new one follows the member that it follows there."""
        if dimension not in self._rows:
            order: dict[str, tuple[int, ...]] = {}
            for number, members in enumerate(self._members(dimension)):
                after: tuple[int, ...] = (-1,)
                for position, label in enumerate(members.labels):
                    new = (*after[:1], number, position) if number else (position,)
                    after = order.setdefault(label, new)
            self._rows[dimension] = {
                x: i for i, x in enumerate(sorted(order, key=order.__getitem__))
            }
        return self._rows[dimension]

    def row(self, axes: Sequence[Members], index: Index) -> int:
        row = 0
        for axis, position in zip(axes, index, strict=True):
            labels = self.labels(axis.dimension.name)
            row = row * len(labels) + labels[axis.labels[position]]
        return row

    def list_mark(self, dimension: str) -> str:
        if dimension not in self.lists:
            self.lists.append(dimension)
        return f"\x01l{self.lists.index(dimension)}:0:0\x02"

    def column(
        self,
        period: Period,
        rule: Rule,
        part: str,
        over: tuple[str, ...],
        title: str,
        unit: str,
        key: object = None,
    ) -> Column:
        """Blocks are told apart by their rule and part, or else by `key`."""
        identity = (key or (rule.name, part), over, unit)
        if identity not in self.all:
            size = prod(len(self.labels(dimension)) for dimension in over)
            self.all[identity] = Block(rule, part, over, title, unit, size)
        block = self.all[identity]
        if period not in block.columns:
            block.columns[period] = Column(len(self.columns), block, period)
            self.columns.append(block.columns[period])
        return block.columns[period]

    def make_room(self, column: Column) -> None:
        """Refuse a block, before it is printed, that no sheet or workbook could hold."""
        block = column.block
        self._cells += block.size
        mend = "Choose fewer years with --year, use smaller tables, or leave out --live."
        if block.size > MOST_ROWS:
            raise InputError(
                f"{block.rule.place}: '{block.rule.name}' needs {block.size:,} rows, one for each "
                f"{' and '.join(block.over)}, but a sheet holds {MOST_ROWS:,}. {mend}"
            )
        if self._cells > MOST_CELLS:
            raise InputError(f"The live workbook would have over {MOST_CELLS:,} cells. {mend}")

    def _members(self, dimension: str) -> list[Members]:
        found = []
        for period in self.periods.all:
            if dimension in period.run.version.dimensions:
                try:
                    found.append(period.run.members(dimension))
                except InputError:
                    continue
        return found
