from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options


def command(
    scenario: options.Scenario,
    goal: Annotated[
        str, Argument(metavar="RULE=VALUE", help="The result, or RULE[KEY], and its target.")
    ],
    by: Annotated[str, Option("--by", metavar="RULE", help="The input to change, or RULE[KEY].")],
    between: Annotated[
        tuple[str, str] | None,
        Option("--between", metavar="LOW HIGH", help="By default, 0 to twice its present value."),
    ] = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Goal seek: find the value of an input that gives a target."""
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.seek import seek

    ((result, target),) = options.assignments([goal], "The goal").items()
    case = options.open_case(scenario, year, methodology, with_, without, set_)
    print(as_text(seek(case, result, target, by, between), format_), end="")
