"""The sheets of results, laid out as published tables are. Each cell only reads a rule's own."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from tnuos.reports.live.printing import functions
from tnuos.reports.live.printing.blocks import Content, Role, shown
from tnuos.reports.live.printing.code import BLANK, Code, call, number
from tnuos.reports.live.sheets.book import HEADER, RIGHT, Book, Style, lines
from tnuos.reports.live.sheets.outline import ResultSheet
from tnuos.reports.live.sheets.plan import Place
from tnuos.reports.live.tracing.periods import Node, Period
from tnuos.rules.model import Rule

_WIDTH = 18
_ANY_FIGURE = 1 / 3
_TOTAL: Style = {"bold": True}


@dataclass(frozen=True)
class _Line:
    """A rule at members of all its dimensions but the table's own."""

    rule: Rule
    heading: str
    rest: tuple[str, ...]


_Version = tuple[str, Callable[[_Line, str], Code]]


def write_results(book: Book, name: str, result: ResultSheet) -> None:
    sheet = book.sheet(name, result.title, f"Results: {book.plan.subject.title}")
    book.contents[-1] = (name, f"Results: {result.title[:1].lower()}{result.title[1:]}.")
    found, versions = list(_lines(book, result)), list(_versions(book, result))
    if not result.over:
        _summary(book, sheet, name, found, versions)
        return
    keys = book.keys([result.over])
    sheet.set_column(0, 0, min(60, max(24, *(len(key) + 2 for key in keys))))
    sheet.set_column(1, len(found) + 1, _WIDTH)
    sheet.freeze_panes(0, 1)
    if len(found) > 4:
        sheet.set_landscape()
    tops = range(3, (len(keys) + 6) * len(versions), len(keys) + 6)
    for top, version in zip(tops, versions, strict=True):
        _table(book, sheet, Place(name, top + 3, 1), result, found, version)
    sheet.set_h_pagebreaks(list(tops[1:]) if len(keys) > 10 else [])


def _lines(book: Book, result: ResultSheet) -> Iterator[_Line]:
    model, periods = book.plan.model, book.plan.subject.shown
    for name, heading in result.rules.items():
        nodes = [Node(period, name) for period in reversed(periods)]
        rule = next(node.rule for node in nodes if model.survey.values.get(node))
        for rest in product(*map(model.blocks.labels, rule.over[1:])):
            yield _Line(rule, ": ".join([heading or rule.title, *rest]), rest)


def _versions(book: Book, result: ResultSheet) -> Iterator[_Version]:
    """Each period, and then each change from one to another."""
    subject = book.plan.subject
    for period in subject.shown:
        yield subject.heading(period), _reader(book, period)
    for before, after in subject.pairs:
        since = f" from {subject.heading(before)}" if before.year != after.year else ""
        pair = _reader(book, before), _reader(book, after)
        yield f"Change: {subject.heading(after)}{since}", _change(*pair, result.totals)


def _reader(book: Book, period: Period) -> Callable[[_Line, str], Code]:
    def read(line: _Line, member: str) -> Code:
        model, node = book.plan.model, Node(period, line.rule.name)
        value = model.survey.values.get(node)
        if not value or value.rule.over != line.rule.over:
            return BLANK
        pairs = zip(value.axes, (member, *line.rest), strict=False)
        index = tuple(axis.index.get(label, -1) for axis, label in pairs)
        return BLANK if -1 in index else model.cell(node, index)

    return read


def _change(
    before: Callable[[_Line, str], Code], after: Callable[[_Line, str], Code], is_money: bool
) -> Callable[[_Line, str], Code]:
    """An item that one side does not bill is 0 there."""

    def read(line: _Line, member: str) -> Code:
        a, b = before(line, member), after(line, member)
        if line.rule.type != "number" or (a.is_blank and b.is_blank):
            return BLANK
        if is_money:
            a, b = (functions.choose(functions.given(x), x.sure(), number(0.0)) for x in (a, b))
        return functions.subtract(b, a)

    return read


def _summary(
    book: Book, sheet: Any, name: str, found: Sequence[_Line], versions: Sequence[_Version]
) -> None:
    sheet.set_column(0, 0, min(80, max(30, *(len(line.heading) + 2 for line in found))))
    sheet.set_column(1, 1, 12)
    sheet.set_column(2, len(versions) + 1, _WIDTH)
    _headings(book, sheet, 3, ["", "Unit", *(heading for heading, _ in versions)], 2)
    area = book.area(Place(name, 4, 2), len(found), len(versions), "a result")
    for row, line in enumerate(found):
        book.text(sheet, 4 + row, 0, line.heading)
        book.text(sheet, 4 + row, 1, line.rule.unit)
        for column, (_, read) in enumerate(versions):
            book.put(sheet, area, (row, column), _content(read(line, "")), _style(book, line.rule))


def _table(
    book: Book,
    sheet: Any,
    place: Place,
    result: ResultSheet,
    found: Sequence[_Line],
    version: _Version,
) -> None:
    heading, read = version
    members = list(book.plan.model.blocks.labels(result.over))
    cells = {line: [_content(read(line, member)) for member in members] for line in found}
    cells = {line: column for line, column in cells.items() if any(c.formula for c in column)}
    book.text(sheet, place.row - 3, 0, heading, {"bold": True, "font_size": 12})
    if not cells:
        return
    total = ["Total"] * result.totals
    units = [line.rule.unit for line in cells]
    _headings(book, sheet, place.row - 2, ["", *(line.heading for line in cells), *total], 1)
    _headings(
        book,
        sheet,
        place.row - 1,
        [book.plan.word(result.over).capitalize(), *units, *units[: len(total)]],
        1,
    )
    for row, key in enumerate(book.keys([result.over])):
        book.text(sheet, place.row + row, 0, key)
    rows, columns = len(members), len(cells)
    area = book.area(place, rows + len(total), columns + len(total), "a result")
    for offset, (line, column) in enumerate(cells.items()):
        for row, cell in enumerate(column):
            book.put(sheet, area, (row, offset), cell, _style(book, line.rule))
    if result.totals:
        book.text(sheet, place.row + rows, 0, "Total", _TOTAL, {"top": 1})
        grid = [[c.value if isinstance(c.value, float) else 0.0 for c in x] for x in cells.values()]
        grid.append(list(map(sum, zip(*grid, strict=True))))
        sums = [((r, columns), (r, 0, 1, columns), grid[-1][r]) for r in range(rows)]
        sums += [((rows, c), (0, c, rows, 1), sum(grid[c])) for c in range(columns + 1)]
        for at, span, value in sums:
            cell = Content(Role.FORMULA, value, call("SUM", place.address(*span, on=place.sheet)))
            style = _style(book, next(iter(cells)).rule, _TOTAL, {"top": int(at[0] == rows)})
            book.put(sheet, area, at, cell, style)


def _headings(book: Book, sheet: Any, row: int, texts: Sequence[str], first_number: int) -> None:
    for column, text in enumerate(texts):
        book.text(sheet, row, column, text, HEADER, RIGHT if column >= first_number else {})
    sheet.set_row(row, 15 * max(lines(text, _WIDTH - 2) for text in texts[first_number:]))


def _content(code: Code) -> Content:
    return Content(Role.FORMULA, shown(code), "" if code.is_blank else code.whole)


def _style(book: Book, rule: Rule, *styles: Style) -> Any:
    shape = book.plan.outline.number_format(rule.unit, [_ANY_FIGURE] * (rule.type == "number"))
    return book.style(RIGHT, {"num_format": shape}, *styles)
