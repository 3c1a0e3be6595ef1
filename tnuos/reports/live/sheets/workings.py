"""The sheets of inputs, calculations and engine values, and the copy of them as written."""

from dataclasses import replace
from math import isfinite
from typing import Any

from tnuos.inputs.live.record import ASIDE, BOTH, OWN, VALUE
from tnuos.reports.live.printing.blocks import Block, Column, Role
from tnuos.reports.live.printing.figures import FIGURES
from tnuos.reports.live.sheets.book import HEADER, HEADING, NOTE, RIGHT, ROLES, TABS, Book, lines
from tnuos.reports.live.sheets.describing import description, title
from tnuos.reports.live.sheets.plan import (
    FIRST_COLUMN,
    HEADER_ROW,
    STORED,
    WIDE_FIRST_ROW,
    Sheet,
)
from tnuos.reports.live.tracing.periods import Period

KEY_WIDTH, UNIT_WIDTH, VALUE_WIDTH = 74, 12, 17

_ABOUT = {
    Role.INPUT: "Change any yellow cell, and the results follow.",
    Role.FORMULA: "Formulas printed from the rules, in the order that they are worked out.",
    Role.FIXED: "A change to a grey cell needs the engine.",
    Role.ENGINE: "Purple values come from the engine, and no yellow cell can move them.",
}
_BLOCK_WIDTH = 34
_MOST_LINES = 6


def write_sheet(book: Book, planned: Sheet) -> None:
    roles = set(map(book.plan.gathered.role, planned.blocks))
    about = " ".join(_ABOUT[role] for role in sorted(roles))
    sheet = book.sheet(planned.name, planned.name, about, TABS[min(roles)])
    (_across if planned.across else _down)(book, sheet, planned)
    for block in planned.blocks:
        _cells(book, sheet, block)


def write_stored(book: Book) -> None:
    plan = book.plan
    sheet = book.sheet(STORED, STORED, "The engine's values when this was written. Do not edit.")
    header(book, sheet, HEADER_ROW)
    for block, place in plan.stored.items():
        book.text(sheet, place.row - bool(block.over), 0, title(plan, block), {"bold": True})
        for row, key in enumerate(book.keys(block.over) if block.over else ()):
            book.text(sheet, place.row + row, 0, key, {"indent": 1})
        area = book.area(place, block.size, len(plan.offsets), "", rule=block.rule.name)
        style = book.style(RIGHT, {"num_format": plan.number_format(block)})
        for column in plan.gathered.of(block):
            for row, cell in column.cells.items():
                at = (row, plan.offsets[column.period])
                book.put(sheet, area, at, replace(cell, formula=""), style)
    for dimension, (place, name) in plan.lists.items():
        book.text(sheet, place.row - 1, 0, name, {"bold": True})
        for label, row in plan.model.blocks.labels(dimension).items():
            book.text(sheet, place.row + row, 0, label)


def header(book: Book, sheet: Any, row: int) -> None:
    """The columns that every sheet of blocks has, with the periods across."""
    subject = book.plan.subject
    sheet.set_column(0, 0, KEY_WIDTH)
    sheet.set_column(1, 1, UNIT_WIDTH)
    sheet.set_column(FIRST_COLUMN, FIRST_COLUMN + len(subject.periods) - 1, VALUE_WIDTH)
    headings = list(map(subject.heading, subject.periods))
    for column, text in enumerate(["", "Unit", *headings]):
        book.text(sheet, row, column, text, HEADER, RIGHT if column >= FIRST_COLUMN else {})
    sheet.set_row(row, 15 * max(lines(each, VALUE_WIDTH - 1) for each in headings))
    sheet.freeze_panes(row + 1, 0)
    sheet.repeat_rows(row)


def _down(book: Book, sheet: Any, planned: Sheet) -> None:
    plan = book.plan
    header(book, sheet, HEADER_ROW)
    last = FIRST_COLUMN + len(plan.offsets) - 1
    width = KEY_WIDTH + UNIT_WIDTH + VALUE_WIDTH * len(plan.offsets)
    for block in planned.blocks:
        first = plan.places[block].row
        top, about = first - 2 * bool(block.over), description(plan, block)
        for column, text in enumerate([title(plan, block), block.unit, *[""] * len(plan.offsets)]):
            book.text(sheet, top, column, text, HEADING, {"bold": not column})
        sheet.set_row(top, 15 * lines(title(plan, block), KEY_WIDTH))
        book.spread(sheet, top + 1, 0, last, about, NOTE)
        sheet.set_row(top + 1, min(400, 12 * lines(about, width * 1.2) + 6))
        for row, key in enumerate(book.keys(block.over) if block.over else ()):
            book.text(sheet, first + row, 0, key, {"indent": 1})


def _across(book: Book, sheet: Any, planned: Sheet) -> None:
    plan, periods = book.plan, book.plan.subject.periods
    each = max(VALUE_WIDTH, _BLOCK_WIDTH / len(periods))
    keys = book.keys([planned.across])
    sheet.set_column(0, 0, min(50, max(18, *(len(key) + 2 for key in keys))))
    sheet.set_column(1, len(planned.blocks) * len(periods), each)
    book.text(sheet, WIDE_FIRST_ROW - 1, 0, plan.word(planned.across).capitalize(), HEADER)
    for row, key in enumerate(keys):
        book.text(sheet, WIDE_FIRST_ROW + row, 0, key)
    heights, width = [1, 1], each * len(periods)
    for block in planned.blocks:
        first, texts = plan.places[block].column, (title(plan, block), description(plan, block))
        edge = {"left": 1, "left_color": "#AAB3BC"}
        rows = zip((*texts, block.unit), (HEADING, NOTE, RIGHT), strict=True)
        for row, (text, style) in enumerate(rows, HEADER_ROW):
            book.spread(sheet, row, first, first + len(periods) - 1, text, style, edge)
        for offset, period in enumerate(periods):
            heading = plan.subject.heading(period)
            book.text(sheet, WIDE_FIRST_ROW - 1, first + offset, heading, HEADER, RIGHT)
        needed = lines(texts[0], width * 0.95), lines(texts[1], width * 1.15)
        heights = list(map(max, heights, needed))
    sheet.set_row(HEADER_ROW, 15 * heights[0])
    sheet.set_row(HEADER_ROW + 1, 12 * min(_MOST_LINES, heights[1]) + 4)
    sheet.freeze_panes(WIDE_FIRST_ROW, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(-(-len(planned.blocks) * len(periods) // 8), 0)
    sheet.repeat_columns(0)


def _cells(book: Book, sheet: Any, block: Block) -> None:
    plan, periods = book.plan, book.plan.subject.periods
    overrides = plan.gathered.is_rule(block) or block.part == FIGURES
    area = book.area(
        plan.places[block],
        block.size,
        len(periods),
        title(plan, block),
        labels=book.keys_digest(block.over),
        rule=block.rule.name,
        over=list(block.over),
        years=[period.year for period in periods],
        scopes=[_scope(book, block, period) for period in periods] if overrides else [],
    )
    shape = RIGHT | {"num_format": plan.number_format(block), "valign": "top"}
    styles = {role: book.style(shape, style) for role, style in ROLES.items()}
    for column in plan.gathered.of(block):
        offset = plan.offsets[column.period]
        for row, cell in column.cells.items():
            kind = _kind(book, column, row) if cell.role in (Role.INPUT, Role.FIXED) else VALUE
            book.put(sheet, area, (row, offset), cell, styles[cell.role], kind, block.rule.place)
        if any(cell.role is Role.INPUT for cell in column.cells.values()):
            left = area.column + offset
            sheet.data_validation(area.row, left, area.row + block.size - 1, left, _allowed(block))


def _scope(book: Book, block: Block, period: Period) -> str:
    """How a number that is typed over a rule's own formula acts in the scenario."""
    return OWN if period in book.plan.subject.main and not period.lists(block.over) else ASIDE


def _kind(book: Book, column: Column, row: int) -> str:
    """How a changed input acts in the scenario. A portfolio is no part of that."""
    main = book.plan.subject.main
    if column in book.plan.model.figures.facts or column.period.lists(column.block.over):
        return ASIDE
    if column.period.side is main[0].side.baseline or row in column.shared:
        return BOTH
    return OWN if column.period in main else ASIDE


def _allowed(block: Block) -> dict[str, Any]:
    rule = block.rule
    if rule.type == "boolean":
        return {"validate": "list", "source": ["TRUE", "FALSE"]}
    low, high = (rule.range.low, rule.range.high) if rule.range else (float("-inf"), float("inf"))
    limits = [f"{word} {x:g}" for word, x in (("from", low), ("to", high)) if isfinite(x)]
    return {
        "validate": "decimal",
        "criteria": "between",
        "minimum": max(low, -1e30),
        "maximum": min(high, 1e30),
        "error_message": " ".join(
            ["Give a number", *limits, *filter(None, [block.unit and f"in {block.unit}"])]
        )[:250]
        + ".",
    }
