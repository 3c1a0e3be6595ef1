"""The options of commands that draw at random."""

from typing import Annotated

from typer import Option

Draws = Annotated[
    int | None, Option("--draws", metavar="N", help="How many draws. 1000 if not given.")
]
Seed = Annotated[int | None, Option("--seed", metavar="S", help="Which draws. 0 if not given.")]
Percentile = Annotated[
    list[float] | None, Option("--percentile", metavar="P", help="Another, besides 10, 50 and 90.")
]
