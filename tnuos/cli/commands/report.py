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
) -> None:
    """Write a forecast report."""
    from tnuos.reports.subjects.forecast import write_forecast
    from tnuos.reports.writing.output import Output

    target = Output(output, templates)
    write_forecast(options.open_case(scenario, year, methodology, with_, without, set_), target)
    report_options.wrote(output)
