"""The jobs that the page can ask for. Each takes the desk and an address, and gives plain data."""

from collections.abc import Callable
from typing import Any

from tnuos.explorer.views import (
    book,
    charges,
    controls,
    data,
    derivations,
    downloads,
    maps,
    tariffs,
)
from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk, noted
from tnuos.rules.errors import InputError

JOBS: dict[str, Callable[[Desk, Address], dict[str, Any]]] = {
    "start": controls.start,
    "controls": controls.controls,
    "input": controls.one_input,
    "tariffs": tariffs.tariffs,
    "ranges": tariffs.ranges,
    "explain": derivations.derivation,
    "map": maps.places,
    "book": book.rules,
    "starter": book.starter,
    "check": book.examples,
    "quote": charges.project,
    "bills": charges.portfolio_bills,
    "bill_ranges": charges.portfolio_ranges,
    "import": data.import_,
    "open": data.open_,
    "fetch": data.fetch_,
    "audit": data.audit,
    "download": downloads.download,
}


def answer(desk: Desk, name: str, address: str) -> dict[str, Any]:
    """A job's result, with every note that the command would print beside it."""
    if name not in JOBS:
        raise InputError(f"'{name}' is not something that the explorer does.")
    with desk.cleared(), noted() as notes:
        result = JOBS[name](desk, Address(address))
    return result | {"notes": list(dict.fromkeys(notes))}
