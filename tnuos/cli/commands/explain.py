from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, portfolio_options


def command(
    scenario: options.Scenario,
    rule: Annotated[str, Argument(metavar="RULE", help="RULE, RULE[KEY] or an item of a bill.")],
    at: Annotated[str | None, Option(metavar="KEY", help="A zone, node or other key.")] = None,
    depth: Annotated[int, Option(min=0, help="How many levels to go down.")] = 2,
    circuits: Annotated[
        int, Option(min=0, help="How many circuits to list for a nodal or zonal figure.")
    ] = 10,
    portfolio: portfolio_options.Portfolio = None,
    meter: portfolio_options.Meter = None,
    meter_year: portfolio_options.MeterYear = None,
    triads: portfolio_options.Triads = None,
    history: portfolio_options.History = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Show how a figure follows from its formula and inputs."""
    from tnuos.reports.composing.derivations import derivation_text
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.explain import derivation_table, explain

    case = options.open_case(scenario, year, methodology, with_, without, set_)
    opened = portfolio_options.open_portfolio(portfolio, meter, meter_year, triads, history)
    explanation = explain(case, rule, at, depth, circuits, opened)
    if format_ == "table":
        print(derivation_text(explanation), end="")
    else:
        print(as_text(derivation_table(explanation), format_), end="")
