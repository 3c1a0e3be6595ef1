"""The option of the commands that can write a live workbook."""

from typing import Annotated

from typer import Option

Live = Annotated[bool, Option("--live", help="Write the workbook as a model, with formulas.")]
