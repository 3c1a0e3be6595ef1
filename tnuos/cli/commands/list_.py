from tnuos.cli import options


def command(format_: options.Format = options.Formats.TABLE) -> None:
    """List the bundled scenarios and modifications, and when each is in force."""
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.catalogue import catalogue

    print(as_text(catalogue(), format_), end="")
