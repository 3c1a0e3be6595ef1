from typing import Annotated

from typer import Option

from tnuos.cli import draw_options, options
from tnuos.cli.sharing import WorkerCount


def command(
    data: Annotated[
        str | None,
        Option("--data", metavar="FOLDER", help="Where NESO's files are. Else TNUOS_DATA."),
    ] = None,
    draws: draw_options.Draws = None,
    seed: draw_options.Seed = None,
    workers: WorkerCount = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Score forecasts from the files of 2023 and 2024 against the Final tariffs."""
    from tnuos.api.backtest import backtest
    from tnuos.reports.writing.text import as_text

    scores, footnotes = backtest(data, draws=draws, seed=seed, workers=workers), list[str]()
    if format_ == options.Formats.TABLE:
        # Each list is too long for a cell, so it goes beneath the table.
        lists = [each for each in dict.fromkeys(scores.from_later_files) if each]
        marks = {each: f"see {number}" for number, each in enumerate(lists, 1)}
        footnotes = [f"\n{n}. From later files: {each}." for n, each in enumerate(lists, 1)]
        scores = scores.replace({"from_later_files": marks})
    print(as_text(scores, format_), *footnotes, sep="", end="\n" if footnotes else "")
