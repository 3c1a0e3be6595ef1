from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, portfolio_options


def command(
    files: Annotated[
        list[Path],
        Argument(metavar="FILE...", help="Half-hourly demand: a row a half hour, or a row a day."),
    ],
    year: Annotated[str, Option("--year", metavar="YEAR", help="The winter, as in 2024/25.")],
    column: Annotated[
        str | None,
        Option("--column", metavar="NAME", help="The column to rank, if not demand_mw or ND."),
    ] = None,
    provisional: Annotated[
        bool, Option("--provisional", help="Give the peaks so far of a winter with gaps.")
    ] = False,
    mapping: portfolio_options.Mapping = None,
    with_: options.With = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Find a winter's Triads in half-hourly demand."""
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.triads import triads

    overrides = options.assignments(set_, "--set")
    found = triads(files, year, column, provisional, mapping or (), with_ or (), overrides)
    print(as_text(found, format_, {"demand_mw": 3}), end="")
