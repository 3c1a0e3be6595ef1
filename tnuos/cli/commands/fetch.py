import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from tnuos.cli import options


def command(
    output: Annotated[
        Path, Option("-o", "--output", metavar="FOLDER", help="The folder to download into.")
    ],
    addresses: Annotated[
        Path | None,
        Option(
            "--addresses", metavar="FILE", help="A YAML file in place of the bundled addresses."
        ),
    ] = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Download NESO's current files, for tnuos import. Exit 1 if any fails.

    This is the only command that uses the network. It has not been tried against the live service.
    """
    from tnuos.api.fetching import fetch
    from tnuos.inputs.fetching.fetcher import FAILED
    from tnuos.reports.writing.text import as_text

    with _shown() as progress:
        table = fetch(output=output, addresses=addresses, progress=progress)
    shown = table[["file", "outcome", "date"]] if format_ == "table" else table
    print(as_text(shown, format_), end="", flush=True)
    if (table.outcome == FAILED).any():
        raise Exit(1)


@contextmanager
def _shown() -> Iterator[Callable[[str, int, int | None], None]]:
    """A bar on a terminal, and elsewhere a line for each request."""
    from rich.console import Console
    from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn

    console = Console(stderr=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), DownloadColumn()
    with Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("", total=None)

        def show(name: str, done: int, total: int | None) -> None:
            bar.update(task, description=name, completed=done, total=total)
            if not done and not console.is_terminal:
                print(f"Fetching {name}", file=sys.stderr)

        yield show
