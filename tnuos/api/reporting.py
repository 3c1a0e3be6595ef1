"""Comparing, explaining and reporting."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

from tnuos.api.bills import open_portfolio, require_workbook
from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Case, Names, listed
from tnuos.reports.composing.causes import yearly_causes
from tnuos.reports.composing.templates import Templates
from tnuos.reports.subjects.forecast import write_forecast
from tnuos.reports.subjects.impact import write_impact
from tnuos.reports.subjects.rulebook import open_book
from tnuos.reports.writing.output import Output
from tnuos.rules.errors import InputError
from tnuos.studies import compare as comparing
from tnuos.studies.explain import derivation_table
from tnuos.studies.explain import explain as _explain
from tnuos.studies.notes import log
from tnuos.studies.proposals import Proposal, proposals
from tnuos.studies.sweep.workers import Workers


def compare(
    scenario: str | Path,
    show: Names = (),
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    set_both: Overrides = None,
    alternatives: Names = (),
    against: str | None = None,
    attribute: bool = False,
    output: str | Path | None = None,
    templates: str | Path | None = None,
    live: bool = False,
) -> pd.DataFrame:
    """The scenario as it stands against the options: year, rule, key, baseline, value, change.

    With `attribute`, a row for each cause of each change. `output` also writes the impact report,
    or with `live` a workbook of formulas.
    """
    require_workbook(live, output)
    target = None if output is None else Output(output, templates)
    case = make_case(scenario, year, methodology, with_, without, overrides, set_both)
    compared = proposals(case, listed(alternatives), against)
    with _each_note_once():
        table = comparison(compared, listed(show), attribute, templates)
        if target:
            write_comparison(compared, target, listed(show), live)
    return table


@contextmanager
def _each_note_once() -> Iterator[None]:
    """The table and the file would each give the same notes."""
    said = set[str]()

    def is_new(record: logging.LogRecord) -> bool:
        new = record.getMessage() not in said
        said.add(record.getMessage())
        return new

    log.addFilter(is_new)
    try:
        yield
    finally:
        log.removeFilter(is_new)


def write_comparison(
    compared: Sequence[Proposal], target: Output, show: Sequence[str], live: bool
) -> None:
    if live:
        from tnuos.reports.live.subjects import write_live_comparison

        write_live_comparison(target, compared, show)
    else:
        write_impact(compared, target, show)


def comparison(
    compared: Sequence[Proposal], show: Sequence[str], attribute: bool, templates: str | Path | None
) -> pd.DataFrame:
    if not attribute:
        return comparing.compare(compared, show)
    rules = compared[0].case.run(compared[0].case.years[0]).methodology
    groups = yearly_causes(Templates(None if templates is None else Path(templates)), rules)
    return comparing.attribute(compared, show, groups)


def explain(
    scenario: str | Path,
    rule: str,
    *,
    at: str | int | None = None,
    depth: int = 2,
    circuits: int = 10,
    portfolio: str | Path | None = None,
    meter: Names = (),
    meter_year: str | None = None,
    triads: str | Path | None = None,
    history: str | Path | None = None,
    mapping: Names = (),
    schedule: Names = (),
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """A figure's derivation, with a row for each step. With `portfolio`, one on its bill."""
    case = make_case(scenario, year, methodology, with_, without, overrides)
    if portfolio is None and (meter or meter_year or triads or history or mapping or schedule):
        raise InputError("Meter data, Triads and history describe a portfolio. Give portfolio=.")
    files = (meter, meter_year, triads, history, mapping, schedule)
    opened = None if portfolio is None else open_portfolio(portfolio, *files)
    key = None if at is None else str(at)
    return derivation_table(_explain(case, rule, key, depth, circuits, opened))


def report(
    scenario: str | Path,
    output: str | Path,
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    templates: str | Path | None = None,
    live: bool = False,
    draws: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
) -> None:
    """Write a forecast report as .html, .md or .xlsx, or with `live` a workbook of formulas."""
    target = Output(output, templates)
    case = make_case(scenario, year, methodology, with_, without, overrides)
    write_report(case, target, live, draws, seed, Workers(workers))


def write_report(
    case: Case, target: Output, live: bool, draws: int | None, seed: int | None, workers: Workers
) -> None:
    if live and (draws, seed) != (None, None):
        raise InputError("A live workbook holds the central case, so it takes no draws or seed.")
    if live:
        from tnuos.reports.live.subjects import write_live_report

        write_live_report(target, case)
    else:
        write_forecast(case, target, draws=draws, seed=seed, workers=workers)


def rulebook(
    names: Names = (),
    *,
    year: str | None = None,
    with_: Names = (),
    without: Names = (),
    against: str | None = None,
    code: str = "cusc",
    output: str | Path | None = None,
    templates: str | Path | None = None,
) -> pd.DataFrame:
    """The rules of a version or, with `against`, those that differ. `output` writes a report."""
    book = open_book(listed(names), year, listed(with_), listed(without), against, code)
    if output is not None:
        book.write(Output(output, templates))
    return book.table()
