"""The command line. Nothing numeric is imported until a command runs."""

import logging
import os
import sys
from contextlib import suppress
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated, NoReturn

import typer

from tnuos.cli import commands
from tnuos.cli.csv_output import with_csv_output
from tnuos.reports.writing.escapes import printable
from tnuos.rules.errors import NO_MEMORY, TOO_DEEP, InputError
from tnuos.version import __version__

app = typer.Typer(
    help="Great Britain's transmission charges (TNUoS), from rules that anyone can read.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"tnuos {__version__}")
        raise typer.Exit


@app.callback()
def _shared(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


# Each module in commands/ is the command of that name.
for _module in iter_modules(commands.__path__):
    _command = import_module(f"{commands.__name__}.{_module.name}").command
    app.command(_module.name.rstrip("_"))(with_csv_output(_command))


def _safe(message: str) -> str:
    """Names from users' files reach the terminal in messages."""
    return "\n".join(map(printable, message.split("\n")))


class _Note(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _safe(f"note: {record.getMessage()}")


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8")
    handler = logging.StreamHandler()
    handler.setFormatter(_Note())
    logging.getLogger("tnuos").addHandler(handler)
    try:
        try:
            app(arguments, prog_name="tnuos")
        finally:
            sys.stdout.flush()
    except InputError as error:
        _fail(error.with_advice())
    except MemoryError:
        _fail(NO_MEMORY)
    except RecursionError:
        _fail(TOO_DEEP)
    except BrokenPipeError:
        _drop_output()
    except OSError as error:
        if error.filename is None:
            _drop_output()
        _fail(f"{error.filename or 'the output cannot be written'}: {error.strerror or error}.")
    finally:
        logging.getLogger("tnuos").removeHandler(handler)


def _fail(message: str) -> NoReturn:
    print(_safe(f"error: {message}"), file=sys.stderr)
    sys.exit(2)


def _drop_output() -> None:
    """Python would otherwise try again to write what is left, as it exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
