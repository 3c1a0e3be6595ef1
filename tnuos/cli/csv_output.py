"""Gives `-o FILE.csv` to every command that prints a table."""

import inspect
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stdout
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, get_args

import typer

from tnuos.cli.options import Formats
from tnuos.rules.errors import InputError

Command = Callable[..., None]

_OUTPUT = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the table as .csv.")
]


def with_csv_output(command: Command) -> Command:
    """A command whose -o is required writes something else there, such as a folder."""
    signature = inspect.signature(command)
    own = signature.parameters.get("output")
    if "format_" not in signature.parameters or (own and not _is_optional(own)):
        return command

    @wraps(command)
    def wrapped(**given: Any) -> None:
        output = given["output"] if own else given.pop("output")
        if output and output.suffix.lower() == ".csv":
            _write_csv(command, given | ({"output": None} if own else {}), output)
        elif output and not own:
            raise InputError(f"{output}: this command writes a table, so end the name in .csv.")
        else:
            command(**given)

    if not own:
        added = inspect.Parameter(
            "output", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=_OUTPUT
        )
        extended = signature.replace(parameters=[*signature.parameters.values(), added])
        vars(wrapped)["__signature__"] = extended
        wrapped.__annotations__ = {**command.__annotations__, "output": _OUTPUT}
    return wrapped


def _is_optional(parameter: inspect.Parameter) -> bool:
    return parameter.default is None and get_args(parameter.annotation)[0] == Path | None


def _write_csv(command: Command, given: Mapping[str, Any], output: Path) -> None:
    """The byte-order mark is what makes Excel show £ properly."""
    from tnuos.reports.writing.files import refuse_overwriting, replacing
    from tnuos.rules.reading.loader import recorded

    if given["format_"] == Formats.JSON:
        raise InputError(f"--format json cannot go with -o {output}.")
    ended: BaseException | None = None
    with replacing(output) as draft, recorded() as loaded:
        with draft.open("w", encoding="utf-8-sig", newline="") as file, redirect_stdout(file):
            try:
                command(**{**given, "format_": Formats.CSV})
            except typer.Exit as exit_:  # A validation that has misses still has its table.
                ended = exit_
        inputs = filter(os.path.isfile, (*loaded, *_named_in(given)))
        refuse_overwriting(output, inputs, "table")
    print(f"Wrote {output}", file=sys.stderr)
    if ended:
        raise ended


def _named_in(given: Mapping[str, Any]) -> Iterator[str | Path]:
    for value in given.values():
        values = value if isinstance(value, list | tuple) else [value]
        yield from (each for each in values if isinstance(each, str | Path))
