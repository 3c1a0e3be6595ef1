from typing import Annotated

from typer import Argument, Option

from tnuos.cli import draw_options, options, portfolio_options, report_options
from tnuos.cli.sharing import Scheduler, WorkerCount, progress


def command(
    scenario: Annotated[
        str, Argument(metavar="[SCENARIO]", help="A bundled name, a YAML file or a folder.")
    ] = "outlook",
    show: Annotated[
        options.Texts,
        Option("--show", metavar="RULE", help="A rule to show, or RULE[KEY]. Repeatable."),
    ] = None,
    draws: draw_options.Draws = None,
    seed: draw_options.Seed = None,
    percentile: draw_options.Percentile = None,
    portfolio: portfolio_options.Portfolio = None,
    meter: portfolio_options.Meter = None,
    meter_year: portfolio_options.MeterYear = None,
    triads: portfolio_options.Triads = None,
    history: portfolio_options.History = None,
    mapping: portfolio_options.Mapping = None,
    schedule: portfolio_options.Schedule = None,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    workers: WorkerCount = None,
    scheduler: Scheduler = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Forecast tariffs or bills: the central case, with P10, P50 and P90."""
    with progress("draws") as update:
        from tnuos.api.uncertainty import run_forecast
        from tnuos.reports.subjects.forecast_text import summary_text
        from tnuos.reports.writing.text import as_text
        from tnuos.studies.sweep.workers import Workers

        report_options.require_output(output, templates=templates)
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        billed = portfolio_options.open_portfolio(
            portfolio, meter, meter_year, triads, history, mapping, schedule
        )
        sharing = Workers(workers, scheduler, update)
        table = run_forecast(
            case, show or (), draws, seed, percentile or (), billed, sharing, output, templates
        )
    if output:
        report_options.wrote(output)
    if format_ == "table" and not (output or show or portfolio or percentile):
        print(summary_text(table), end="")
    elif output is None or format_ != "table":
        pounds = list(table.select_dtypes(float).columns) if set(table.unit) == {"£"} else []
        print(as_text(table, format_, dict.fromkeys(pounds, 2)), end="")
