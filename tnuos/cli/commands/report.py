from pathlib import Path
from typing import Annotated

from typer import Option

from tnuos.cli import options, report_options


def command(
    scenario: options.Scenario,
    output: Annotated[
        Path, Option("--output", "-o", metavar="FILE", help="The report: .html, .md or .xlsx.")
    ],
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    templates: report_options.Templates = None,
    live: Annotated[
        bool, Option("--live", help="Write the workbook as a model, with working formulas.")
    ] = False,
) -> None:
    """Write a forecast report, or with --live a model in Excel."""
    from tnuos.api.reporting import write_report
    from tnuos.reports.writing.output import Output

    target = Output(output, templates)
    case = options.open_case(scenario, year, methodology, with_, without, set_)
    write_report(case, target, live)
    report_options.wrote(output)
