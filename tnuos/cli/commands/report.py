from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import live_options, options, report_options
from tnuos.cli.sharing import WorkerCount, progress


def command(
    output: Annotated[
        Path, Option("--output", "-o", metavar="FILE", help="The report: .html, .md or .xlsx.")
    ],
    scenario: Annotated[
        str,
        Argument(
            metavar="[SCENARIO]", help="A bundled name, a YAML file, a folder or a live workbook."
        ),
    ] = "outlook",
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    templates: report_options.Templates = None,
    live: live_options.Live = False,
    draws: Annotated[
        int | None, Option("--draws", metavar="N", help="How many draws give the ranges.")
    ] = None,
    seed: Annotated[int | None, Option("--seed", metavar="S", help="Which draws.")] = None,
    workers: WorkerCount = None,
) -> None:
    """Write a forecast report, or with --live a model in Excel."""
    with progress("draws") as update:
        from tnuos.api.reporting import write_report
        from tnuos.reports.writing.output import Output
        from tnuos.studies.sweep.workers import Workers

        target = Output(output, templates)
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        write_report(case, target, live, draws, seed, Workers(workers, None, update))
    report_options.wrote(output)
