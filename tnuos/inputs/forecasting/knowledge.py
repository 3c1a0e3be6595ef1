"""What the forecast importer knows beyond NESO's files: methodology/forecasting/."""

from datetime import date
from pathlib import Path
from typing import Any

from tnuos.inputs.bundled import METHODOLOGY
from tnuos.inputs.importing.reference import reference

FOLDER: Path = METHODOLOGY / "forecasting"


def known(name: str) -> Any:
    return reference(f"../{FOLDER.name}/{name}")


def in_years(day: date) -> float:
    """A date as the rules hold it, with months of equal length so that 1 April is a quarter."""
    return round(day.year + (day.month - 1 + (day.day - 1) / 31) / 12, 3)
