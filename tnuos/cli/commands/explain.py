from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options


def command(
    scenario: options.Scenario,
    rule: Annotated[str, Argument(metavar="RULE", help="The rule to explain.")],
    at: Annotated[str | None, Option(metavar="KEY", help="A zone, node or other key.")] = None,
    depth: Annotated[int, Option(min=0, help="How many levels to go down.")] = 2,
    circuits: Annotated[
        int, Option(min=0, help="How many circuits to list for a nodal or zonal figure.")
    ] = 10,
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
    explanation = explain(case, rule, at, depth, circuits)
    if format_ == "table":
        print(derivation_text(explanation), end="")
    else:
        print(as_text(derivation_table(explanation), format_), end="")
