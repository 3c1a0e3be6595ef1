"""Bills for the terminal and as reports."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.headings import GENERATOR, SITE
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.reports.composing.document import Provenance
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.writing.batches import in_batches
from tnuos.reports.writing.numbers import fixed
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.text import as_text
from tnuos.rules.years import year_name
from tnuos.studies import bill as study
from tnuos.studies.bill import Bill
from tnuos.studies.columns import declared
from tnuos.studies.notes import standing_notes

log = logging.getLogger("tnuos")

_TERMINAL_LINES, _PAGE_LINES, _WORKBOOK_LINES = 500, 2_000, 100_000
_MONEY = ("charge", "instalment", "baseline", "value", "change")
_PLACES = {"quantity": 3, "tec_mw": 3}
_GENERATOR_TABLE = "generator_bill_column"
_MARKS = ["mpan", "basis"]


def printed(table: pd.DataFrame, format_: str) -> Iterator[str]:
    """Lines, instalments or changes, in pieces. Only the terminal's form adds totals."""
    if format_ == "table":
        yield _for_terminal(table)
    else:
        yield from in_batches(table, format_)


def write_bills(output: Output, case: Case, portfolio: Portfolio, bills: Sequence[Bill]) -> None:
    lines = study.lines(bills)
    by_item = _by_year(lines, "item")
    most = _most_lines(output, lines)
    generating = [bill for bill in bills if bill.listing.groups[GENERATOR]]
    monthly = [
        [name, bill.year, *instalments]
        for bill in generating
        for name, instalments in zip(
            bill.listing.names(GENERATOR)[:most],
            bill.run_with_instalments.value("instalment").data[0].tolist(),
            strict=False,
        )
    ]
    facts = {k: v for bill in bills for k, v in declared(bill.run, _GENERATOR_TABLE).items()}
    shown = _without_empty_marks(lines.iloc[:most])
    payers = lines.groupby("name", sort=False)["charge"].sum()
    largest = payers.loc[payers.abs().nlargest(15).index].sort_values(ascending=False)
    values = {
        **_about(case, portfolio, bills),
        "years": list(by_item.columns),
        "by_item": {item: row for item, *row in _rows(by_item.reset_index())},
        "totals": by_item.sum().round(2).tolist(),
        "largest_in_thousands": (largest / 1000).to_dict() if len(payers) > 1 else {},
        "lines": _rows(shown),
        "marks": [name for name in _MARKS if name in shown],
        "estimated": round(lines["charge"][lines["basis"] != ""].sum(), 2),
        "line_count": len(lines),
        "generator_columns": [[name, rule.unit] for name, rule in facts.items()],
        "generators": [row for bill in generating for row in _generators(bill, facts)][:most],
        "months": list(bills[0].run.members("billing_month").labels),
        "monthly": monthly,
    }
    output.write("bill.jinja", _provenance(case, portfolio, bills), values)


def write_changes(
    output: Output, case: Case, portfolio: Portfolio, pairs: Sequence[tuple[Bill, Bill]]
) -> None:
    changes = study.changes(pairs)
    money = ["baseline", "value", "change"]
    bills = [bill for pair in pairs for bill in pair]
    moves = changes.groupby("key", sort=False)["change"].sum().round(2)
    moves = moves[moves != 0]
    values = {
        **_about(case, portfolio, bills),
        "by_year": _rows(changes.groupby("year")[money].sum().round(2).reset_index()),
        "by_item": _rows(changes.groupby("item", sort=False)[money].sum().round(2).reset_index()),
        "totals": changes[money].sum().round(2).tolist(),
        "largest_in_thousands": (moves.loc[moves.abs().nlargest(15).index] / 1000)
        .sort_values()
        .to_dict(),
        "rises": int((moves > 0).sum()),
        "falls": int((moves < 0).sum()),
        "lines": _rows(
            changes[["year", "key", "item", *money]].iloc[: _most_lines(output, changes)]
        ),
        "line_count": len(changes),
    }
    output.write("bill-comparison.jinja", _provenance(case, portfolio, bills), values)


def _for_terminal(table: pd.DataFrame) -> str:
    money = [name for name in _MONEY if name in table]
    shown = _without_empty_marks(table).drop(columns=["rule", "unit"], errors="ignore")
    if "baseline" in table:
        shown = shown.rename(columns={"key": "name"})[["year", "name", "item", *money]]
    if len(shown) > _TERMINAL_LINES:
        log.warning("Showing only totals. Use --format csv for all %s lines.", f"{len(shown):,}")
    by = "item" if "item" in table else "month"
    blocks = []
    for year, rows in table.groupby("year", sort=False):
        sums = rows.groupby(by, sort=False)[money].sum()
        sums.loc["Total"] = sums.sum()
        blocks.append(sums.reset_index().assign(year=str(year))[["year", by, *money]])
    totals = pd.concat(blocks) if blocks else table.iloc[:0][["year", by, *money]]
    parts = [shown] if len(shown) <= _TERMINAL_LINES else []
    return "\n".join(_in_pounds(part, money) for part in [*parts, totals])


def _without_empty_marks(table: pd.DataFrame) -> pd.DataFrame:
    """An MPAN that is the name as well needs no column of its own."""
    marks = [name for name in _MARKS if name in table]
    empty = [name for name in marks if ((table[name] == "") | (table[name] == table["name"])).all()]
    return table.drop(columns=empty)


def _in_pounds(table: pd.DataFrame, money: list[str]) -> str:
    """Money with thousands separators, which as text must be set to the right by hand."""
    shown = table.drop(columns=money)
    for name in money:
        title, *texts = [f"{name} (£)", *(fixed(each, 2, grouped=True) for each in table[name])]
        width = max(map(len, [title, *texts]))
        shown[title.rjust(width)] = [text.rjust(width) for text in texts]
    return as_text(shown, "table", _PLACES)


def _by_year(lines: pd.DataFrame, key: str) -> pd.DataFrame:
    sums = lines.pivot_table("charge", key, "year", "sum", fill_value=0.0, sort=False)
    return sums.round(2)


def _rows(table: pd.DataFrame) -> list[list[Any]]:
    return list(table.to_numpy(object).tolist())


def _most_lines(output: Output, table: pd.DataFrame) -> int:
    most = _WORKBOOK_LINES if output.path.suffix.lower() == ".xlsx" else _PAGE_LINES
    if len(table) > most:
        log.warning(
            "The report totals all %s lines and lists the first %s. Use --format csv for the rest.",
            f"{len(table):,}",
            f"{most:,}",
        )
    return most


def _generators(bill: Bill, headings: Iterable[str]) -> Iterator[list[Any]]:
    rules = declared(bill.run, _GENERATOR_TABLE)
    blanks = [None] * len(bill.listing.names(GENERATOR))
    facts = [bill.run.value(rules[h].name).cells() if h in rules else blanks for h in headings]
    for name, *cells in zip(bill.listing.names(GENERATOR), *facts, strict=True):
        yield [name, bill.year, *cells]


def _about(case: Case, portfolio: Portfolio, bills: Sequence[Bill]) -> dict[str, Any]:
    counts = {
        dimension: len({name for bill in bills for name in bill.listing.names(dimension)})
        for dimension in (GENERATOR, SITE)
    }
    return {
        "portfolio": portfolio.files[0].name,
        "scenario": case.scenario.title,
        "generator_count": counts[GENERATOR],
        "site_count": counts[SITE],
    }


def _provenance(case: Case, portfolio: Portfolio, bills: Sequence[Bill]) -> Provenance:
    facts = {"Portfolio": ", ".join(path.name for path in portfolio.files)}
    if portfolio.meter_year:
        facts["Meter data"] = f"That of {year_name(portfolio.meter_year)}, for every year"
    notes = [note for bill in bills for note in bill.notes]
    standing = standing_notes(case, study.asked_runs(case, bills))
    return provenance(case, notes, portfolio.files, facts, standing=standing)
