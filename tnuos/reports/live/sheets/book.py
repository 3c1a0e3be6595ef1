"""The file being written: its styles, and a record of every cell for the way back."""

import io
import textwrap
from collections.abc import Sequence
from datetime import datetime
from functools import cached_property
from itertools import product
from typing import Any

import xlsxwriter

from tnuos.inputs.live import record
from tnuos.inputs.live.digests import digest, formula_digest
from tnuos.inputs.live.record import Area
from tnuos.reports.drawing.palette import INK, LEVEL, RULE
from tnuos.reports.live.printing.blocks import Content, Role
from tnuos.reports.live.sheets.plan import Place, Plan
from tnuos.reports.writing.escapes import printable
from tnuos.studies.results import available

Style = dict[str, Any]

NAVY = "#14395B"
TITLE: Style = {"bold": True, "font_size": 14, "font_color": INK}
HEADER: Style = {"bold": True, "bg_color": NAVY, "font_color": "white", "text_wrap": True}
HEADING: Style = {"bold": True, "text_wrap": True, "top": 1, "top_color": RULE, "valign": "top"}
NOTE: Style = {"font_color": LEVEL, "font_size": 9, "text_wrap": True, "valign": "top"}
RIGHT: Style = {"align": "right"}
ROLES: dict[Role, Style] = {
    Role.INPUT: {"font_color": "#0000FF", "bg_color": "#FFF9DB", "border": 1, "border_color": RULE},
    Role.FIXED: {"bg_color": "#E7E9EC"},
    Role.ENGINE: {"font_color": "#5B2C86", "bg_color": "#EFE8F6", "italic": True},
    Role.FORMULA: {},
}
TABS = {Role.INPUT: "#F2C200", Role.FIXED: LEVEL, Role.ENGINE: "#5B2C86", Role.FORMULA: "#56B4E9"}

_LONGEST_TEXT = 32_000


class Book:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.areas: list[Area] = []
        self.contents: list[tuple[str, str]] = []
        self._buffer = io.BytesIO()
        self._file = xlsxwriter.Workbook(self._buffer, {"in_memory": True})
        # A fixed date, so that the same inputs give the same bytes.
        created = datetime(2000, 1, 1)
        self._file.set_properties({"title": plan.subject.title[:255], "created": created})
        self._styles: dict[tuple[Any, ...], Any] = {}
        self._keys: dict[tuple[str, ...], list[str]] = {}

    def style(self, *styles: Style) -> Any:
        merged = {name: value for style in styles for name, value in style.items()}
        if (key := tuple(merged.items())) not in self._styles:
            self._styles[key] = self._file.add_format(merged)
        return self._styles[key]

    def sheet(self, name: str, title: str, about: str, colour: str = NAVY) -> Any:
        sheet = self._file.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        if len(self.plan.offsets) > 2:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_tab_color(colour)
        self.text(sheet, 0, 0, title, TITLE)
        self.text(sheet, 1, 0, about, {"font_color": LEVEL})
        self.contents.append((name, about))
        return sheet

    def written(self, name: str) -> Any:
        return self._file.get_worksheet_by_name(name)

    def text(self, sheet: Any, row: int, column: int, text: str, *styles: Style) -> None:
        """Whatever it starts with, it is never taken for a formula or a link."""
        sheet.write_string(row, column, _plain(text), self.style(*styles))

    def spread(
        self, sheet: Any, row: int, first: int, last: int, text: str, *styles: Style
    ) -> None:
        if last > first:
            sheet.merge_range(row, first, row, last, "", self.style(*styles))
        self.text(sheet, row, first, text, *styles)

    def area(self, place: Place, rows: int, columns: int, title: str, **fields: Any) -> Area:
        """One with no title is only followed as it moves, and not searched for changes."""
        name = self.plan.names.defined(f"tnuos_area_{len(self.areas) + 1}")
        self._file.define_name(name, f"={place.address(0, 0, rows, columns)}")
        self._file.defined_names[-1][-1] = True  # Hidden, for which the library has no option.
        found = Area(name, place.sheet, place.row, place.column, rows, columns, title, **fields)
        self.areas.append(found)
        return found

    def put(
        self,
        sheet: Any,
        area: Area,
        at: tuple[int, int],
        cell: Content,
        style: Any,
        kind: str = record.VALUE,
        place: str = "",
    ) -> None:
        """Write a cell of an area. An array formula is in braces. `place` is for a message."""
        row, column, value = area.row + at[0], area.column + at[1], cell.value
        if cell.formula:
            formula = self.plan.formula(cell.formula.strip("{}"), area.sheet, place or area.title)
            entered = f"{{{formula}}}" if cell.formula.startswith("{") else formula
            sheet.write_formula(row, column, entered, style, "" if value is None else value)
            kind, value = record.FORMULA, formula_digest(formula, area.sheet)
        elif isinstance(value, str):
            sheet.write_string(row, column, value := _plain(value), style)
        elif value is not None:
            sheet.write(row, column, value, style)
        elif cell.role is Role.INPUT:
            sheet.write_blank(row, column, None, style)
        if area.title:
            area.cells.append((*at, kind, value))

    def keys(self, over: Sequence[str]) -> list[str]:
        """What the first column says for each row of a block."""
        if (over := tuple(over)) not in self._keys:
            labels = [
                [
                    f"{x}  {names[x]}" if x in names else x
                    for x in self.plan.model.blocks.labels(each)
                ]
                for each in over
                for names in [self._member_names.get(each, {})]
            ]
            self._keys[over] = [_plain(" | ".join(key)) for key in product(*labels)]
        return self._keys[over]

    def keys_digest(self, over: Sequence[str]) -> int | None:
        return digest(self.keys(over)) if over else None

    def finished(self, texts: Sequence[str]) -> bytes:
        hidden = self._file.add_worksheet(record.SHEET)
        for row, text in enumerate(texts):
            hidden.write_string(row, 0, text)
        hidden.very_hidden()
        for name, address in self.plan.defined.items():
            self._file.define_name(name, f"={address}")
        self._file.close()
        return self._buffer.getvalue()

    @cached_property
    def _member_names(self) -> dict[str, dict[str, str]]:
        """A name is shown only if no period has another for the same member."""
        found: dict[str, dict[str, str]] = {}
        for dimension, rule in self.plan.outline.names.items():
            values = (available(period.run, rule) for period in self.plan.subject.periods)
            pairs = {
                (k, str(v)) for value in values if value for k, v in value.by_key().items() if v
            }
            found[dimension] = dict(pairs) if len(dict(pairs)) == len(pairs) else {}
        return found


def _plain(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))[:_LONGEST_TEXT]


def lines(text: str, width: float) -> int:
    """How many lines a text takes, in a width that is counted in characters."""
    return sum(len(textwrap.wrap(line, max(1, int(width)))) or 1 for line in text.split("\n"))
