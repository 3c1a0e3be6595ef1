"""Local substation tariffs, which the workbook and the portal label in the same words."""

import re
from collections.abc import Iterable

from tnuos.inputs.published.document import label
from tnuos.inputs.tables import Column
from tnuos.rules.errors import InputError

Tariffs = dict[str, dict[str, dict[str, float]]]
"""By size, redundancy and voltage."""

_SIZES = {r"<|less|under|below": "Small", r"[>≥]|â‰¥|more|over|above": "Large"}
_REDUNDANCIES = {r"^no[nt]?\W*redundan": "No redundancy", r"redundan": "Redundancy"}


def substation_tariffs(
    sizes: Column, redundancies: Column, cells: Iterable[tuple[int, str, Column]]
) -> Tariffs:
    """Each of `cells` is a row, a voltage as written, and the column that holds its tariff."""
    tariffs: Tariffs = {}
    for row, voltage, column in cells:
        size, redundancy = _meant(sizes, row, _SIZES), _meant(redundancies, row, _REDUNDANCIES)
        if not (kv := re.match(r"\d+", voltage)):
            raise InputError(f"{column.place(row)}: '{voltage}' is not a voltage, such as 275kV.")
        cell = column.take([row])
        # No tariff is set for a large 132 kV substation, which is printed as 0, a dash or nothing.
        if (size, kv[0]) == ("Large", "132") and cell.texts()[0].casefold() in ("", "-", "n/a"):
            tariff = 0.0
        else:
            cell.require(cell.filled(), "this tariff is blank.")
            tariff = float(cell.numbers()[0])
        by_voltage = tariffs.setdefault(size, {}).setdefault(redundancy, {})
        if by_voltage.setdefault(label(kv[0]), tariff) != tariff:
            raise InputError(f"{column.place(row)}: this substation has two tariffs.")
    for by_voltage in tariffs.get("Large", {}).values():
        by_voltage.setdefault(label("132"), 0.0)
    return tariffs


def _meant(column: Column, row: int, meanings: dict[str, str]) -> str:
    text = column.texts()[row]
    for pattern, member in meanings.items():
        if re.search(pattern, text, re.IGNORECASE):
            return member
    raise InputError(
        f"{column.place(row)}: '{text}' is not a substation's size or connection type. "
        "They are written like '<1320 MW', '>=1320 MW', 'Redundancy' and 'No redundancy'."
    )
