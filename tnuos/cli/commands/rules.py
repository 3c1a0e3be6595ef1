from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, report_options


def command(
    names: Annotated[options.Texts, Argument(metavar="[RULE]...", help="Just these rules.")] = None,
    year: Annotated[
        str | None,
        Option(
            "--year",
            "--methodology",
            metavar="YEAR",
            help="The rules in force in this year. The latest, if left out.",
        ),
    ] = None,
    with_: options.With = None,
    without: options.Without = None,
    against: Annotated[
        str | None,
        Option(
            metavar="YEAR",
            help="Show only what differs from the rules of this year. "
            "'baseline' is the same year without --with and --without.",
        ),
    ] = None,
    code: Annotated[str, Option(help="The code: cusc or dcusa.")] = "cusc",
    format_: options.Format = options.Formats.TABLE,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
) -> None:
    """Print the rule book of any version, or the difference between two versions."""
    from tnuos.reports.subjects.rulebook import open_book
    from tnuos.reports.writing.output import Output
    from tnuos.reports.writing.text import as_text

    report_options.require_output(output, templates=templates)
    book = open_book(names or (), year, with_ or (), without or (), against, code)
    if output:
        book.write(Output(output, templates))
        report_options.wrote(output)
    else:
        print(book.text() if format_ == "table" else as_text(book.table(), format_), end="")
