import logging
from typing import Annotated

from typer import Argument, Exit, Option

from tnuos.cli import options


def command(
    publications: Annotated[
        list[str] | None,
        Argument(metavar="[PUBLICATION]...", help="Names, imported folders or YAML files."),
    ] = None,
    figures: Annotated[
        bool, Option("--figures", help="List every figure, not every table.")
    ] = False,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Compare the results with the published figures. Exit 1 on a miss."""
    from tnuos.reports.subjects.validation import count_lines, errata_text, miss_lines, table_text
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.validation import outcome

    found = outcome.figures(publications or ())
    table = found if figures else outcome.by_table(found)
    notes = miss_lines(found)
    if format_ == "table":
        print(table_text(table), end="")
        print(errata_text(found), *count_lines(found), sep="\n")
    else:
        print(as_text(table, format_), end="")
        notes += count_lines(found)
    for note in notes:
        logging.getLogger("tnuos").warning("%s", note)
    if (found.status == outcome.MISS).any():
        raise Exit(1)
