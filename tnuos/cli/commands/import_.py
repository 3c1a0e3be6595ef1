import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options


def command(
    files: Annotated[
        list[Path], Argument(metavar="FILE...", help="NESO's files as downloaded, or their folder.")
    ],
    output: Annotated[
        Path, Option("-o", "--output", metavar="FOLDER", help="The scenario folder to write.")
    ],
    year: Annotated[
        str | None,
        Option(
            "--year",
            metavar="YEAR",
            help="2026/27, or '2027/28 to 2031/32'. Published tariffs need none.",
        ),
    ] = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Build a scenario folder from NESO's public files.

    A network needs ETYS Appendices B and G and the TEC register. The interconnector register, the
    tariff workbook, the GSP lookup, the zone map and a file of corrections each improve it. With
    a span of years, the same files make a forecast.

    A tariff workbook alone makes a scenario of that year's published tariffs. So do the data
    portal's tariff files, for any years that they cover.

    It prints the MW placed by each method. As CSV or JSON, it prints the whole audit.
    """
    from tnuos.api.importing import import_files, summary
    from tnuos.reports.writing.text import as_text

    audit = import_files(files, year=year, output=output)
    if format_ != "table":
        print(as_text(audit, format_), end="", flush=True)
    elif len(audit):
        print(as_text(summary(audit), format_, places={"mw": 1}), end="", flush=True)
    print(f"Wrote the scenario {output}", file=sys.stderr)
