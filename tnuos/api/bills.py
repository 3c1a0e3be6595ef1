"""Bills for portfolios, and Triads."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Names, listed
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.reports.subjects.bills import write_bills, write_changes
from tnuos.reports.writing.output import Output
from tnuos.rules.errors import InputError
from tnuos.studies import bill as study
from tnuos.studies.triads import triads as _triads


def bill(
    scenario: str | Path,
    portfolio: str | Path,
    *,
    meter: Names = (),
    meter_year: str | None = None,
    triads: str | Path | None = None,
    history: str | Path | None = None,
    mapping: Names = (),
    schedule: Names = (),
    monthly: bool = False,
    output: str | Path | None = None,
    templates: str | Path | None = None,
    live: bool = False,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """A row for each year, name and item, or with `monthly` for each generator's instalment."""
    require_workbook(live, output)
    report = Output(output, templates) if output else None
    case = make_case(scenario, year, methodology, with_, without, overrides)
    opened = open_portfolio(portfolio, meter, meter_year, triads, history, mapping, schedule)
    found = study.bills(case, opened)
    table = study.instalments(found) if monthly else study.lines(found)
    if report and live:
        from tnuos.reports.live.subjects import write_live_bills

        write_live_bills(report, case, opened, found)
    elif report:
        write_bills(report, case, opened, found)
    return table


def compare_bills(
    scenario: str | Path,
    portfolio: str | Path,
    *,
    meter: Names = (),
    meter_year: str | None = None,
    triads: str | Path | None = None,
    history: str | Path | None = None,
    mapping: Names = (),
    schedule: Names = (),
    output: str | Path | None = None,
    templates: str | Path | None = None,
    live: bool = False,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    set_both: Overrides = None,
) -> pd.DataFrame:
    """A portfolio's charges in the scenario as it stands and under the options, in pounds."""
    require_workbook(live, output)
    report = Output(output, templates) if output else None
    case = make_case(scenario, year, methodology, with_, without, overrides, set_both)
    case = case.for_comparison()
    opened = open_portfolio(portfolio, meter, meter_year, triads, history, mapping, schedule)
    pairs = study.compared_bills(case, opened)
    if report and live:
        from tnuos.reports.live.subjects import write_live_bill_changes

        write_live_bill_changes(report, case, opened, pairs)
    elif report:
        write_changes(report, case, opened, pairs)
    return study.changes(pairs)


def triads(
    files: Names,
    year: str,
    *,
    column: str | None = None,
    provisional: bool = False,
    mapping: Names = (),
    with_: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """A winter's three peaks of half-hourly demand: date, period and demand_mw."""
    settings = {name: str(value) for name, value in (overrides or {}).items()}
    return _triads(
        _paths(files), year, column, provisional, listed(mapping), listed(with_), settings
    )


def require_workbook(live: bool, output: str | Path | None) -> None:
    if live and not output:
        raise InputError("live=True writes a workbook. Give output='FILE.xlsx'.")


def open_portfolio(
    portfolio: str | Path,
    meter: Names,
    meter_year: str | None,
    triads: str | Path | None,
    history: str | Path | None,
    mapping: Names,
    schedule: Names,
) -> Portfolio:
    return Portfolio(
        Path(portfolio),
        _paths(meter),
        meter_year,
        Path(triads) if triads else None,
        Path(history) if history else None,
        listed(mapping),
        _paths(schedule),
    )


def _paths(names: Names) -> list[Path]:
    return [Path(name) for name in listed(names)]
