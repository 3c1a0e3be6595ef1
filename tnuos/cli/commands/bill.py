import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import live_options, options, portfolio_options, report_options


def command(
    scenario: options.Scenario,
    file: Annotated[
        Path, Argument(metavar="FILE", help="Generators and demand sites: CSV or a workbook.")
    ],
    meter: portfolio_options.Meter = None,
    meter_year: portfolio_options.MeterYear = None,
    triads: portfolio_options.Triads = None,
    history: portfolio_options.History = None,
    mapping: portfolio_options.Mapping = None,
    schedule: portfolio_options.Schedule = None,
    monthly: Annotated[
        bool, Option("--monthly", help="Print generators' monthly instalments instead.")
    ] = False,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    live: live_options.Live = False,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Work out what a portfolio of generators and demand sites pays."""
    from tnuos.reports.subjects.bills import printed, write_bills
    from tnuos.reports.writing.output import Output
    from tnuos.studies.bill import bills, instalments, lines

    report_options.require_output(output, templates=templates, live=live)
    report = Output(output, templates) if output else None
    case = options.open_case(scenario, year, methodology, with_, without, set_)
    portfolio = portfolio_options.open_portfolio(
        file, meter, meter_year, triads, history, mapping, schedule
    )
    assert portfolio is not None
    found = bills(case, portfolio)
    if report:
        if live:
            from tnuos.reports.live.subjects import write_live_bills

            write_live_bills(report, case, portfolio, found)
        else:
            write_bills(report, case, portfolio, found)
        report_options.wrote(report.path)
    else:
        sys.stdout.writelines(printed((instalments if monthly else lines)(found), format_))
