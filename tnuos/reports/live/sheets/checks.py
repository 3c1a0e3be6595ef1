"""The sheet of checks: the rules' own, and the differences from the engine's values."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite
from string import Formatter
from typing import Any

from tnuos.reports.live.printing.blocks import Block, Content, Role
from tnuos.reports.live.printing.code import call, number
from tnuos.reports.live.printing.figures import OVERRIDE
from tnuos.reports.live.sheets.book import HEADER, RIGHT, Book, lines
from tnuos.reports.live.sheets.describing import in_words, title
from tnuos.reports.live.sheets.plan import CHECKS, Place
from tnuos.rules.running.values import Cell

OK, LOOK, MOVED = "OK", "LOOK", "Moved"

_TOP = 4
_WIDTH = 84
_HIGH = {"valign": "top"}
_AGREEMENT = 1e-9
_CHANGED = f"$C${_TOP + 2}"
_STALE = "A fixed input or engine value has changed, so these figures are wrong. See the Guide."
_DOUBTFUL = "A check needs a look. See Checks."


@dataclass(frozen=True)
class _Row:
    """`verdict` is a formula in which {} stands for the row's own figure."""

    text: str
    unit: str
    formula: str
    value: Cell = 0.0
    verdict: str = ""
    now: str = ""
    shape: str = "0"


def write_checks(book: Book) -> bool:
    """Gives whether any check fails as the workbook is written."""
    sheet = book.sheet(
        CHECKS, CHECKS, "The revenue balance, the rules' checks, and agreement with the engine."
    )
    for column, width in enumerate((_WIDTH, 12, 17, 10)):
        sheet.set_column(column, column, width)
    by_role = {
        role: [b for b in book.plan.stored if book.plan.gathered.role(b) is role] for role in Role
    }
    sections = {
        "Balances": _balances(book),
        "The rules' own checks: how many keys fail": _rule_checks(book),
        "Inputs: cells emptied, holding text, out of range, or filled though not yellow": [
            _unusable(book, block) for block in by_role[Role.INPUT]
        ],
        "Largest difference from the engine's values as written": [
            _difference(book, block) for block in by_role[Role.FORMULA]
        ],
        "Inputs: cells changed": [_changed(book, block) for block in by_role[Role.INPUT]],
        "Fixed inputs and engine values: cells changed, which needs the engine": [
            _changed(book, block) for block in (*by_role[Role.FIXED], *by_role[Role.ENGINE])
        ],
    }
    rows: list[_Row | str] = []
    spans = []
    for heading, section in sections.items():
        first = _TOP + 3 + len(rows) + 3
        spans.append(
            f"C{first}:C{first + len(section) - 1}"
            if len(section) > 1
            else f"C{first}"
            if section
            else "0"
        )
        rows += ["", heading, *section] if section else []
    verdicts = f"D{_TOP + 3}:D{_TOP + 3 + len(rows)}"
    failing = float(sum(isinstance(row, _Row) and row.now == LOOK for row in rows))
    summary = [
        _counted("Checks that need a look", call("COUNTIF", verdicts, f'"{LOOK}"'), failing),
        _Row("Inputs changed since the workbook was written", "cells", call("SUM", spans[-2])),
        _counted("Fixed inputs and engine values changed", call("SUM", spans[-1]), 0.0, "cells"),
    ]
    _write(book, sheet, [*summary, *rows])
    return bool(failing)


def warn(book: Book, failing: bool) -> None:
    """A line under each sheet's title, so that nobody has to go looking for a failed check."""
    doubtful = call("IF", f"{CHECKS}!C{_TOP + 1}=0", '""', f'"{_DOUBTFUL}"')
    stale = call("IF", f"{CHECKS}!C{_TOP + 3}=0", doubtful, f'"{_STALE}"')
    formula = "=" + call("IFERROR", stale, f'"{_DOUBTFUL}"')
    style = book.style({"bold": True, "font_color": "#C00000"})
    for name in (*book.plan.result_sheets, *(sheet.name for sheet in book.plan.sheets)):
        book.written(name).write_formula(2, 0, formula, style, _DOUBTFUL * failing)


def _write(book: Book, sheet: Any, rows: Sequence[_Row | str]) -> None:
    area = book.area(Place(CHECKS, _TOP, 2), len(rows), 2, "a check")
    for index, row in enumerate(["In all", *rows], -1):
        if isinstance(row, str):
            for column, text in enumerate([row, "", "", ""] if row else ()):
                book.text(sheet, _TOP + index, column, text, HEADER)
            continue
        book.text(sheet, _TOP + index, 0, row.text, {"text_wrap": True}, _HIGH)
        book.text(sheet, _TOP + index, 1, row.unit, _HIGH)
        sheet.set_row(_TOP + index, 15 * lines(row.text, _WIDTH * 1.1))
        figure = Content(Role.FORMULA, row.value, row.formula)
        style = book.style(RIGHT, _HIGH, {"num_format": row.shape})
        book.put(sheet, area, (index, 0), figure, style)
        if row.verdict:
            test = call("IFERROR", row.verdict.format(f"C{_TOP + index + 1}"), f'"{LOOK}"')
            book.put(sheet, area, (index, 1), Content(Role.FORMULA, row.now, test), style)
    for word, colour in ((LOOK, "#F8CBAD"), (OK, "#DDF0DD")):
        marked = {"type": "cell", "criteria": "==", "value": f'"{word}"'}
        marked["format"] = book.style({"bg_color": colour})
        sheet.conditional_format(_TOP, 3, _TOP + len(rows), 3, marked)


def _counted(text: str, formula: str, count: float, unit: str = "") -> _Row:
    return _Row(text, unit, formula, count, f'IF({{}}=0,"{OK}","{LOOK}")', LOOK if count else OK)


def _balances(book: Book) -> list[_Row]:
    plan = book.plan
    return [
        _Row(
            f"{block.title}: {plan.subject.heading(column.period)}",
            block.unit,
            column.mark(0),
            column.cells[0].value,
            shape=plan.number_format(block),
        )
        for block in plan.gathered.blocks
        if block.rule.name in plan.outline.balances
        and plan.gathered.is_rule(block)
        and not block.over
        for column in plan.gathered.of(block)
        if column.cells
    ]


def _rule_checks(book: Book) -> list[_Row]:
    plan, rows = book.plan, []
    for block in plan.gathered.blocks:
        columns = plan.gathered.of(block)
        if check := next(filter(None, map(plan.model.checks.get, columns)), None):
            parts = Formatter().parse(check.message)
            message = "".join(words + ("…" if name else "") for words, name, _, _ in parts)
            failing = sum(cell.value is False for c in columns for cell in c.cells.values())
            cells = _whole(book, plan.places[block], block)
            formula = f"SUMPRODUCT(ISLOGICAL({cells})*({cells}=FALSE))"
            text = f"{in_words(check.require.text).capitalize()}. If not: {message}"
            rows.append(_counted(text, formula, float(failing)))
    return rows


def _difference(book: Book, block: Block) -> _Row:
    cells = (cell for column in book.plan.gathered.of(block) for cell in column.cells.values())
    sizes = [abs(cell.value) for cell in cells if isinstance(cell.value, float)]
    now, then = (_whole(book, at[block], block) for at in (book.plan.places, book.plan.stored))
    formula = f"SUMPRODUCT(MAX(ABS({now}-{then})))" if sizes else f"SUMPRODUCT(--({now}<>{then}))"
    if sizes and (block.rule.optional or block.rule.when):
        now, then = (call("IF", call("ISTEXT", each), "0", each) for each in (now, then))
        formula = f"{{MAX(ABS({now}-{then}))}}"
    limit = f"{_AGREEMENT * max([1.0, *sizes]):.0E}"
    verdict = f'IF({{}}<={limit},"{OK}",IF({_CHANGED}>0,"{MOVED}","{LOOK}"))'
    return _Row(title(book.plan, block), block.unit, formula, 0.0, verdict, OK, "#,##0.000000")


def _changed(book: Book, block: Block) -> _Row:
    now, then = (_whole(book, at[block], block) for at in (book.plan.places, book.plan.stored))
    return _Row(title(book.plan, block), "cells", f"SUMPRODUCT(--({now}<>{then}))")


def _unusable(book: Book, block: Block) -> _Row:
    """Validation stops only typing. Deleting, pasting and a script all get past it."""
    now, then = (_whole(book, at[block], block) for at in (book.plan.places, book.plan.stored))
    emptied = "" if block.part == OVERRIDE else f"+(ISBLANK({now})<>ISBLANK({then}))"
    counts = [f"SUMPRODUCT(1*ISTEXT({now}){emptied})"]
    if limits := block.rule.range:
        ends = (("<", limits.low), (">", limits.high))
        counts += (f'COUNTIF({now},"{s}"&{number(float(x)).text})' for s, x in ends if isfinite(x))
    return _counted(title(book.plan, block), "+".join(counts), 0.0, "cells")


def _whole(book: Book, place: Place, block: Block) -> str:
    return place.address(0, 0, block.size, len(book.plan.offsets), on=CHECKS)
