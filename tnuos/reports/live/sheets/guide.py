"""The first sheet: what the workbook is, how to use it, and which changes need the engine."""

from collections.abc import Iterator
from typing import Any

from xlsxwriter.utility import quote_sheetname

from tnuos.inputs.live.record import Record
from tnuos.reports.live.printing.blocks import Role
from tnuos.reports.live.sheets.book import HEADER, ROLES, Book, Style, lines
from tnuos.reports.live.sheets.plan import GUIDE
from tnuos.rules.errors import listing

_WIDTHS = (30, 112)
_WRAPPED: Style = {"text_wrap": True, "valign": "top"}
_KEY = {
    "Input": (Role.INPUT, "Change it, and every result follows as it would in the engine."),
    "Formula": (Role.FORMULA, "Printed from its rule. A test that no input can change is settled."),
    "Fixed input": (Role.FIXED, "A change to it needs the engine. The reasons are below."),
    "Engine value": (Role.ENGINE, "A load flow, say, or a figure as the scenario had it."),
}
_NAMES = "Each rule's cell or range has the rule's name. Type one in the Name Box to go to it."
_YEARS = (
    "Each cell is one year's figure, and a later year follows it only if a rule indexes it. "
    "A rule's name covers all the years, and a single figure also has a name for each year."
)
_SIDES = "An input under Baseline acts on both sides. One under a proposal is that proposal's own."
_MOVING = (
    "A supplied figure moves with other inputs where its rule says so. Once you edit it, your "
    "figure stands, and takes no adjustment from a modification."
)
_BACK = (
    "Save it, and give it to tnuos wherever a scenario goes: tnuos run FILE.xlsx. Changed "
    "inputs, fixed ones included, act as overrides. A changed formula is reported."
)
_HOW = (
    "Change a fixed input here, or use --set or --with. Then write a new workbook: "
    "tnuos report FILE.xlsx -o NEW.xlsx --live"
)
_ALWAYS = "A change to a rule, a zone or a link, a row added or removed, or an input not shown."


def open_guide(book: Book) -> Any:
    sheet = book.sheet(
        GUIDE, book.plan.subject.title, "A live model, written by tnuos from its rules."
    )
    book.contents.pop()
    return sheet


def write_guide(book: Book, sheet: Any, record: Record) -> None:
    about = book.plan.subject.provenance
    sections = {
        "Take care": [("", caveat) for caveat in about.caveats],
        "Cells": [(word, text) for word, (_, text) in _KEY.items()],
        "Sheets": book.contents,
        "Using it": list(_using(book, record)),
        "Changes that need the engine": list(_needing_the_engine(book)),
        "What it was made from": list(about.facts.items()),
        "Notes": [("", note) for note in about.notes],
    }
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    row = 3
    for heading, entries in sections.items():
        if entries:
            book.spread(sheet, row, 0, 1, heading, HEADER)
        for row, (name, text) in enumerate(entries, row + bool(entries)):  # noqa: B020
            if heading == "Sheets":
                link = book.style(_WRAPPED, {"font_color": "#0563C1", "underline": 1})
                sheet.write_url(row, 0, f"internal:{quote_sheetname(name)}!A1", link, name)
            elif name:
                marked = ROLES[_KEY[name][0]] if heading == "Cells" else {"bold": True}
                book.text(sheet, row, 0, name, _WRAPPED, marked)
            book.spread(sheet, row, int(bool(name)), 1, text, _WRAPPED)
            needed = (
                lines(text, _WIDTHS[1] * 1.05 if name else sum(_WIDTHS)),
                lines(name, _WIDTHS[0]),
            )
            sheet.set_row(row, min(400, 15 * max(needed)))
        row += 2 * bool(entries)


def _using(book: Book, record: Record) -> Iterator[tuple[str, str]]:
    main = book.plan.subject.main
    yield "Names", _NAMES
    if len(main) > 1:
        yield "Years", _YEARS
    if main[0].side.baseline:
        yield "Both sides", _SIDES
    yield "Figures that move", _MOVING
    shown = {block.rule.name for block in book.plan.gathered.blocks}
    unseen = {n for p in main for n, r in p.run.version.rules.items() if r.held} - shown
    for name, held in book.plan.model.survey.held.items():
        if name in shown and (others := [each for each in held if each not in (name, *unseen)]):
            yield "A figure that stays", f"As supplied, {name} does not follow {listing(others)}."
    yield "The way back", f"None: it was made from {record.lacks}." if record.lacks else _BACK
    if kept := [name.rpartition("/")[2] for stage in record.stages for name in stage.files]:
        yield "Files kept inside", f"Whoever has this workbook also has {listing(kept)}."


def _needing_the_engine(book: Book) -> Iterator[tuple[str, str]]:
    plan = book.plan
    yield "How", _HOW
    yield "Always", _ALWAYS
    if kernels := sorted({f"{name}()" for name in plan.model.survey.kernels.values()}):
        fed = "Whatever feeds them is fixed, though formulas may read it too."
        yield "Models in the engine", f"{listing(kernels, 20)}. {fed}"
    fixed: dict[str, dict[str, None]] = {}
    for column, reason in plan.model.figures.reasons.items():
        if column in plan.gathered.columns:
            fixed.setdefault(reason, {})[column.block.rule.name] = None
    for reason, names in fixed.items():
        yield "Fixed", f"{listing(list(names), 30)}: {reason[0].lower()}{reason[1:]}"
