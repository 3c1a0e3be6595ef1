from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options


def command(
    scenario: options.Scenario,
    results: Annotated[
        list[str], Argument(metavar="RULE...", help="A result, or RULE[KEY] for one of its keys.")
    ],
    inputs: Annotated[
        options.Texts,
        Option("--input", metavar="RULE", help="Just this input, or RULE[KEY]. Repeatable."),
    ] = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Show how fast a result moves with each of its inputs."""
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.sensitivity import sensitivity

    case = options.open_case(scenario, year, methodology, with_, without, set_)
    table = sensitivity(case, results, inputs or ())
    if format_ != "table":
        print(as_text(table, format_), end="")
        return
    blocks = []
    for _, rows in table.groupby(["year", "rule", "key"], sort=False):
        first = rows.iloc[0]
        name = f"{first.rule}[{first.key}]".removesuffix("[]")
        heading = f"{first.year}: {name} = {first.value:.6f} {first.unit}".strip()
        # Slopes differ by many orders of size, so each has six digits of its own.
        shown = rows.loc[:, "input":].assign(slope=rows.slope.map("{:>12.6g}".format))
        blocks.append(f"{heading}\n\n{as_text(shown, 'table')}")
    print("\n".join(blocks), end="")
