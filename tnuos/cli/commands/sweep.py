import re
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from tnuos.cli import draw_options, options, portfolio_options, report_options
from tnuos.cli.sharing import Scheduler, WorkerCount, progress
from tnuos.rules.errors import InputError

_RANDOM = "RULE=DISTRIBUTION"


def _option(name: str, metavar: str, help_: str) -> Any:
    return Option(name, metavar=metavar, help=help_)


def command(
    scenario: options.Scenario,
    vary: Annotated[
        options.Texts,
        _option("--vary", "RULE=A,B,C", "Values to try, or 'A to B by STEP'. Several make a grid."),
    ] = None,
    scale: Annotated[
        options.Texts, _option("--scale", _RANDOM, "Draw a multiplier for each key of the rule.")
    ] = None,
    scale_common: Annotated[
        options.Texts, _option("--scale-common", _RANDOM, "Draw one multiplier for all its keys.")
    ] = None,
    draw: Annotated[
        options.Texts, _option("--draw", _RANDOM, "Draw the value itself, in the rule's unit.")
    ] = None,
    draws: draw_options.Draws = None,
    seed: draw_options.Seed = None,
    show: Annotated[
        options.Texts, _option("--show", "RULE", "A rule to show, or RULE[KEY]. Repeatable.")
    ] = None,
    percentile: draw_options.Percentile = None,
    raw: Annotated[
        Path | None, _option("--raw", "FILE", "Write each draw's inputs and results, as CSV.")
    ] = None,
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
    """Run a grid of inputs, or random draws, and give the spread of results.

    A DISTRIBUTION is normal(mean, sd), lognormal(mean, sd), uniform(low, high),
    triangular(low, likeliest, high), bernoulli(probability) or choice(a, b, ...).
    Add 'where TEST' to pick the keys. To draw whether each wind farm is built:

    \b
      --scale "tec_mw=bernoulli(0.7) where generator_technology == 'Wind Offshore'"
    """
    with progress("cases") as update:
        from tnuos.api.uncertainty import run_sweep
        from tnuos.reports.writing.text import as_text
        from tnuos.studies.sweep.plans import Design
        from tnuos.studies.sweep.tables import summary
        from tnuos.studies.sweep.workers import Workers

        report_options.require_output(output, templates=templates)
        random = [
            (option, *_split(option, text))
            for option, texts in (
                ("--draw", draw),
                ("--scale", scale),
                ("--scale-common", scale_common),
            )
            for text in texts or ()
        ]
        design = Design(options.assignments(vary, "--vary"), random, draws, seed)
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        sharing, percentiles = Workers(workers, scheduler, update), percentile or ()
        billed = portfolio_options.open_portfolio(
            portfolio, meter, meter_year, triads, history, mapping, schedule
        )
        result = run_sweep(
            case, design, show or (), sharing, percentiles, output, templates, raw, billed
        )
        table = summary(result, percentiles)
    for path in filter(None, (raw, output)):
        report_options.wrote(path)
    if output is None or format_ != "table":
        print(as_text(table, format_), end="")


def _split(option: str, text: str) -> tuple[str, str]:
    """Both a key and a test may hold an equals sign."""
    if not (match := re.fullmatch(r"([^=\[]*(?:\[.*?\])?)\s*=(.*)", text, re.DOTALL)):
        raise InputError(f"{option} {text}: write it as in 'RULE=normal(1,0.03)'.")
    return match[1].strip(), match[2]
