"""The command line. Nothing numeric is imported until a command runs."""

import logging
import os
import sys
from importlib import import_module
from pkgutil import iter_modules

import typer

from tnuos.cli import commands
from tnuos.reports.writing.escapes import printable
from tnuos.rules.errors import InputError

app = typer.Typer(
    help="Great Britain's transmission charges (TNUoS), from rules that anyone can read.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

# Each module in commands/ is the command of that name.
for _module in iter_modules(commands.__path__):
    _command = import_module(f"{commands.__name__}.{_module.name}").command
    app.command(_module.name.rstrip("_"))(_command)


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
        app(arguments, prog_name="tnuos")
    except InputError as error:
        print(_safe(f"error: {error}"), file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    finally:
        logging.getLogger("tnuos").removeHandler(handler)
