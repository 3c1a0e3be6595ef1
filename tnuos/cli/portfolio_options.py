"""The options that describe a portfolio, and what `bill` and `compare` do with one."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from tnuos.cli import report_options
from tnuos.rules.errors import InputError

if TYPE_CHECKING:
    from tnuos.inputs.case import Case
    from tnuos.inputs.portfolio.sources import Portfolio as Opened

Portfolio = Annotated[
    Path | None,
    Option("--portfolio", metavar="FILE", help="Show the effect on these bills, in pounds."),
]
Meter = Annotated[
    list[Path] | None,
    Option("--meter", metavar="FILE", help="The portfolio's half-hourly readings. Repeatable."),
]
MeterYear = Annotated[
    str | None,
    Option("--meter-year", metavar="YEAR", help="Bill every year on this year's readings."),
]
Triads = Annotated[
    Path | None,
    Option("--triads", metavar="FILE", help="Triads for a year with no official ones."),
]
History = Annotated[
    Path | None,
    Option("--history", metavar="FILE", help="Generators' past output, for their load factors."),
]
Mapping = Annotated[
    list[str] | None,
    Option(
        "--mapping",
        metavar="FILE|KEY=VALUE",
        help="What meter data leaves unsaid, such as clock=utc, unit=kWh, times=end or "
        "channel=export. Repeatable.",
    ),
]
Schedule = Annotated[
    list[Path] | None,
    Option(
        "--schedule",
        metavar="FILE",
        help="A DNO's schedule of charges, which gives each LLFC's band. Repeatable.",
    ),
]


def open_portfolio(
    path: Path | None,
    meter: list[Path] | None,
    meter_year: str | None,
    triads: Path | None,
    history: Path | None,
    mapping: list[str] | None = None,
    schedule: list[Path] | None = None,
) -> "Opened | None":
    from tnuos.inputs.portfolio.sources import Portfolio

    if path is None and (meter or meter_year or triads or history or mapping or schedule):
        raise InputError(
            "Meter data, Triads, history and schedules describe a portfolio. Add --portfolio."
        )
    files = (meter or (), meter_year, triads, history, mapping or (), schedule or ())
    return Portfolio(path, *files) if path else None


def compare_portfolio(
    case: "Case", portfolio: "Opened", format_: str, output: Path | None, templates: Path | None
) -> None:
    from tnuos.reports.subjects.bills import printed, write_changes
    from tnuos.studies.bill import changes, compared_bills

    case = case.for_comparison()
    if output:
        from tnuos.reports.writing.output import Output

        write_changes(Output(output, templates), case, portfolio, compared_bills(case, portfolio))
        report_options.wrote(output)
    else:
        sys.stdout.writelines(printed(changes(compared_bills(case, portfolio)), format_))
