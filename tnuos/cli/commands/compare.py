from typing import Annotated

from typer import Option

from tnuos.cli import live_options, options, portfolio_options, report_options
from tnuos.rules.errors import InputError

Alternative = Annotated[
    options.Texts,
    Option(
        "--alternative",
        metavar="TEXT",
        help="Another proposal to set beside it: MOD, or 'NAME: --with MOD --set RULE=VALUE'. "
        "Repeatable.",
    ),
]
Against = Annotated[
    str | None,
    Option("--against", metavar="YEAR", help="Compare with another year: 2021/22, or 'previous'."),
]
SetBoth = Annotated[
    options.Texts,
    Option("--set-both", metavar="RULE=VALUE", help="Override an input in the baseline too."),
]
Attribute = Annotated[bool, Option("--attribute", help="Split each change among its causes.")]


def command(
    scenario: options.Scenario,
    show: options.Show = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    set_both: SetBoth = None,
    alternative: Alternative = None,
    against: Against = None,
    attribute: Attribute = False,
    portfolio: portfolio_options.Portfolio = None,
    meter: portfolio_options.Meter = None,
    meter_year: portfolio_options.MeterYear = None,
    triads: portfolio_options.Triads = None,
    history: portfolio_options.History = None,
    mapping: portfolio_options.Mapping = None,
    schedule: portfolio_options.Schedule = None,
    format_: options.Format = options.Formats.TABLE,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    live: live_options.Live = False,
) -> None:
    """Compare a scenario as it stands with the same under the options, or with another year."""
    from tnuos.api.reporting import comparison, write_comparison
    from tnuos.reports.writing.output import Output
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.proposals import proposals

    report_options.require_output(output, templates=templates and not attribute, live=live)
    target = output and Output(output, templates)
    case = options.open_case(scenario, year, methodology, with_, without, set_, set_both)
    files = (meter, meter_year, triads, history, mapping, schedule)
    if opened := portfolio_options.open_portfolio(portfolio, *files):
        if show or alternative or against or attribute:
            raise InputError(
                "--portfolio shows bills, so it cannot go with --show, --alternative, --against "
                "or --attribute."
            )
        if live and target:
            from tnuos.reports.live.subjects import write_live_bill_changes
            from tnuos.studies.bill import compared_bills

            case = case.for_comparison()
            write_live_bill_changes(target, case, opened, compared_bills(case, opened))
            report_options.wrote(target.path)
        else:
            portfolio_options.compare_portfolio(case, opened, format_, output, templates)
        return
    if live and attribute:
        raise InputError("--attribute needs the engine, so it cannot go with --live.")
    compared = proposals(case, alternative or (), against)
    if output and target:
        write_comparison(compared, target, show or (), live)
        report_options.wrote(output)
    else:
        print(as_text(comparison(compared, show or (), attribute, templates), format_), end="")
