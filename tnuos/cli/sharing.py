"""For commands that share out long work: its options, its progress, and a clean stop."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

from typer import Exit, Option

WorkerCount = Annotated[
    int | None, Option("--workers", metavar="N", help="Processes to use. By default, every core.")
]
Scheduler = Annotated[
    str | None, Option("--scheduler", metavar="ADDRESS", help="Use this Dask cluster instead.")
]


@contextmanager
def progress(noun: str) -> Iterator[Callable[[int, int], None]]:
    """Gives the function to call with how many are done, and of how many."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    from tnuos.studies.sweep.pools import keep_freed_memory

    keep_freed_memory()
    columns = (BarColumn(), MofNCompleteColumn(), noun, TimeRemainingColumn())
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task(noun)
    state = ""

    def update(done: int, total: int) -> None:
        nonlocal state
        state = f" after {done:,} of {total:,} {noun}"
        bar.update(task, completed=done, total=total)
        if sys.stderr.isatty():
            # The bar must be gone before any note is logged.
            bar.start() if done < total else bar.stop()

    try:
        try:
            yield update
        finally:
            if bar.live.is_started:
                bar.stop()
    except KeyboardInterrupt:
        print(f"Stopped{state}.", file=sys.stderr)
        raise Exit(130) from None
