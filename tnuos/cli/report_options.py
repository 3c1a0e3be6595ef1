"""The options of the commands that write reports."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Option

from tnuos.rules.errors import InputError

Output = Annotated[
    Path | None,
    Option(
        "--output",
        "-o",
        metavar="FILE",
        help="A report (.html, .md, .xlsx) or .csv.",
    ),
]
Templates = Annotated[
    Path | None,
    Option("--templates", metavar="FOLDER", help="Your own templates, over the bundled ones."),
]


def require_output(output: Path | None, **given: object) -> None:
    """Refuse options that shape a report when none is being written."""
    for name, value in given.items():
        if value and output is None:
            raise InputError(f"--{name} is for a report. Add -o FILE.")


def wrote(output: Path) -> None:
    print(f"Wrote {output}", file=sys.stderr)
