"""Gives each block a sheet, a place and a name, and turns a formula's marks into addresses.

Keys run down and periods across. Blocks lie one under another, except those with a row for each
member of a long table, which lie side by side and share that column of keys.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from tnuos.reports.live.printing.blocks import MARK, MOST_ROWS, Block, Role
from tnuos.reports.live.printing.figures import FIGURES
from tnuos.reports.live.printing.model import Model
from tnuos.reports.live.sheets.gathering import Gathered
from tnuos.reports.live.sheets.names import Names
from tnuos.reports.live.sheets.outline import Outline, Subject
from tnuos.reports.live.tracing.periods import Period
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

HEADER_ROW = 3
WIDE_FIRST_ROW = 7
FIRST_COLUMN = 2
GUIDE, CHECKS, STORED = "Guide", "Checks", "As written"
KINDS = {Role.INPUT: "Inputs", Role.FIXED: "Fixed inputs", Role.ENGINE: "Engine values"}

CALCULATIONS = "Calculations"

_ORDER = (Role.INPUT, Role.FORMULA, Role.FIXED, Role.ENGINE)
_LONG_TABLE = 40
_LONG_BLOCK = 200
_MOST_COLUMNS = 16_384
_LONGEST_FORMULA = 8_192
_DEEPEST = 64
_SUFFIXES = {"figure": "figure", "baseline": "as_supplied", "previous": "year_before"}


@dataclass(frozen=True)
class Place:
    sheet: str
    row: int
    column: int

    def address(self, row: int, column: int, rows: int = 1, columns: int = 1, on: str = "") -> str:
        """A range, as a formula `on` a sheet writes it. With no sheet, as a defined name does."""
        top, left = self.row + row, self.column + column
        corners = dict.fromkeys([(top, left), (top + rows - 1, left + columns - 1)])
        cells = ":".join(xl_rowcol_to_cell(*corner, not on, not on) for corner in corners)
        return cells if on == self.sheet else f"{quote_sheetname(self.sheet)}!{cells}"


@dataclass
class Sheet:
    """With `across`, its blocks lie side by side over that dimension."""

    name: str
    role: Role
    across: str = ""
    blocks: list[Block] = field(default_factory=list)


class Plan:
    def __init__(
        self, model: Model, gathered: Gathered, subject: Subject, outline: Outline
    ) -> None:
        self.model, self.gathered, self.subject, self.outline = model, gathered, subject, outline
        self.offsets = {period: offset for offset, period in enumerate(subject.periods)}
        self.sheet_names, self.names = Names(), Names()
        for name in (GUIDE, CHECKS, STORED, "tnuos", "History"):
            self.sheet_names.sheet(name)
        self.result_sheets = [self.sheet_names.sheet(each.name) for each in subject.results]
        self.places: dict[Block, Place] = {}
        self.stored: dict[Block, Place] = {}
        self.lists: dict[str, tuple[Place, str]] = {}
        self.defined: dict[str, str] = {}
        self.block_names: dict[Block, str] = {}
        self._cell_names: dict[tuple[Block, Period], str] = {}
        self.sheets = self._sheets()
        for sheet in self.sheets:
            self._place(sheet)
        self._store()
        for block in sorted(gathered.blocks, key=lambda block: not gathered.is_rule(block)):
            self._name_rule(block)
        for block in gathered.blocks:
            self._name_periods(block)

    def formula(self, text: str, sheet: str, place: str = "") -> str:
        formula = "=" + MARK.sub(lambda mark: self._address(mark, sheet), text)
        if len(formula) > _LONGEST_FORMULA or formula.count("(") > _DEEPEST < _depth(formula):
            raise InputError(
                f"{place}: this rule's formula is too long for a cell of a spreadsheet. "
                "Split it into several rules, or leave out --live."
            )
        return formula

    def number_format(self, block: Block) -> str:
        cells = [cell for column in self.gathered.of(block) for cell in column.cells.values()]
        if all(cell.value is None for cell in cells) and block.rule.type == "number":
            return self.outline.number_format(block.unit, [0.0])
        return self.outline.number_format(block.unit, (cell.value for cell in cells))

    def _address(self, mark: re.Match[str], sheet: str) -> str:
        id_, first, last = map(int, mark.group(2, 3, 4))
        if mark[1] == "l":
            return self.lists[self.model.blocks.lists[id_]][1]
        column = self.model.blocks.columns[id_]
        block = self.gathered.same.get(column.block, column.block)
        is_whole = last - first + 1 == block.size
        if mark[1] == "c" and is_whole and (name := self._cell_names.get((block, column.period))):
            return name
        place = (self.places if mark[1] == "c" else self.stored)[block]
        return place.address(first, self.offsets[column.period], last - first + 1, on=sheet)

    def _sheets(self) -> list[Sheet]:
        """Inputs, calculations, and then what is fixed. A long table has one sheet of each kind."""
        topics = [*map(str, self.outline.topics)] or [CALCULATIONS]
        found: dict[Block, int] = {}
        groups: dict[tuple[int, int, str, str], list[Block]] = defaultdict(list)
        for block in self.gathered.blocks:
            role, own = self.gathered.role(block), self.outline.topic(block.rule)
            if role is Role.FORMULA:
                read = [found[each] for each in self.gathered.reads[block] if each in found]
                found[block] = topics.index(own) if own else max(read, default=len(topics) // 2)
            if self._lies_across(block):
                role = Role.INPUT if role <= Role.FIXED else Role.FORMULA
                key = (len(topics), KINDS.get(role, CALCULATIONS), block.over[0])
            elif block.size > _LONG_BLOCK and role is Role.FORMULA:
                key = (len(topics), "Long workings", "")
            else:
                key = (found.get(block, 0), KINDS.get(role) or topics[found[block]], "")
            groups[_ORDER.index(role), *key].append(block)
        sheets = []
        for (kind, _, name, across), blocks in sorted(groups.items(), key=lambda item: item[0]):
            name = self.sheet_names.sheet(f"{name} by {self.word(across)}" if across else name)
            if _ORDER[kind] is not Role.FORMULA:
                blocks.sort(key=lambda block: (bool(block.over), self.gathered.role(block)))
            sheets.append(Sheet(name, _ORDER[kind], across, blocks))
        return sheets

    def word(self, dimension: str) -> str:
        books = (p.run.version.book for p in self.subject.periods)
        return next(b.word(dimension) for b in books if dimension in b.dimensions).replace("_", " ")

    def _lies_across(self, block: Block) -> bool:
        billed = any(each.totals and (each.over,) == block.over for each in self.subject.results)
        return len(block.over) == 1 and (billed or block.size > _LONG_TABLE)

    def _place(self, sheet: Sheet) -> None:
        """A block has a row for its title, which a scalar shares, and one that describes it."""
        row, column = HEADER_ROW + 1, 1
        for block in sheet.blocks:
            if sheet.across:
                self.places[block] = Place(sheet.name, WIDE_FIRST_ROW, column)
                column += len(self.offsets)
            else:
                self.places[block] = Place(sheet.name, row + 2 * bool(block.over), FIRST_COLUMN)
                row += 2 + (block.size + 1 if block.over else 0)
        self._require_room(sheet.name, row, column)

    def _store(self) -> None:
        row = HEADER_ROW + 1
        for block in self.gathered.blocks:
            if (
                self.gathered.is_rule(block)
                or self.gathered.role(block) is not Role.FORMULA
                or block.part == FIGURES
            ):
                self.stored[block] = Place(STORED, row + bool(block.over), FIRST_COLUMN)
                row += block.size + bool(block.over)
        for dimension in self.model.blocks.lists:
            place, size = Place(STORED, row + 2, 0), len(self.model.blocks.labels(dimension))
            name = self.names.defined(f"{dimension}_list")
            self.lists[dimension] = place, name
            self.defined[name] = place.address(0, 0, size)
            row += size + 2
        self._require_room(STORED, row, 0)

    def _require_room(self, sheet: str, rows: int, columns: int) -> None:
        if rows > MOST_ROWS or columns > _MOST_COLUMNS:
            raise InputError(
                f"The sheet '{sheet}' would be larger than a spreadsheet allows. Choose fewer "
                "years with --year, use smaller tables, or leave out --live."
            )

    def _name_rule(self, block: Block) -> None:
        """A rule's name covers all of the main side's years."""
        is_rule, kind = self.gathered.is_rule(block), block.part.partition(" ")[0]
        if is_rule or block.part == FIGURES or not block.over:
            suffix = "" if is_rule else f"_{_SUFFIXES.get(kind, kind)}"
            name = self.block_names[block] = self.names.defined(block.rule.name + suffix)
            main = self.subject.main
            self.defined[name] = self.places[block].address(
                0, self.offsets[main[0]], block.size, len(main)
            )

    def _name_periods(self, block: Block) -> None:
        main = self.subject.main
        for column in self.gathered.of(block) if block in self.block_names else ():
            period, name = column.period, self.block_names[block]
            if [period] != list(main):
                if block.over:
                    continue
                side = "" if period in main else f"_{period.side.name.lower()}"
                year = f"_{year_name(period.year)}" if len(main) > 1 else ""
                name = self.names.defined(name + side + year)
                self.defined[name] = self.places[block].address(0, self.offsets[period])
            self._cell_names[block, period] = name


def _depth(formula: str) -> int:
    depth = deepest = 0
    for character in formula:
        depth += (character == "(") - (character == ")")
        deepest = max(depth, deepest)
    return deepest
