import sys
from pathlib import Path
from typing import Annotated

from typer import Option

from tnuos.cli import options


def command(
    scenario: options.Scenario,
    output: Annotated[Path, Option("--output", "-o", metavar="FILE", help="The file to write.")],
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
) -> None:
    """Write a forecast report."""
    from tnuos.reports.forecast import write_report

    write_report(options.open_case(scenario, year, methodology, with_, without, set_), output)
    print(f"Wrote {output}", file=sys.stderr)
