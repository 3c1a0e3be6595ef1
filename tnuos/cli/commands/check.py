from typing import Annotated

from typer import Argument

from tnuos.cli import options


def command(
    files: Annotated[
        list[str] | None, Argument(metavar="[MOD]...", help="Check just these modifications.")
    ] = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Load every version of the rules, and run their examples."""
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.check import check

    print(as_text(check(files or ()), format_), end="")
