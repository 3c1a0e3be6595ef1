"""A typed value as a cell: a float, or the text that a CSV file would hold."""

import math
import unicodedata
from datetime import datetime, time, timedelta
from decimal import Decimal
from numbers import Integral, Real

import numpy as np

UNCALCULATED = "=(a formula that has not been calculated)"
FAULTY = frozenset(
    f"#{name}" for name in ("NULL!", "DIV/0!", "VALUE!", "REF!", "NAME?", "NUM!", "N/A", "SPILL!")
) | {UNCALCULATED}
"""What a workbook has in a cell that has no value."""

_INVISIBLE = {"\x00": "", "\ufeff": "", "\u200b": "", "\u00a0": " ", "\u202f": " "}
_EXACT = 10**15


def tidy(text: str) -> str:
    """Text without the differences that nobody can see."""
    for unseen, seen in _INVISIBLE.items():
        text = text.replace(unseen, seen)
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def plain(cell: object) -> str | float:
    if isinstance(cell, str):
        return str(cell) if cell.isascii() else tidy(str(cell))
    if isinstance(cell, bool | np.bool_):
        return str(cell).upper()
    if isinstance(cell, Integral) and abs(int(cell)) >= _EXACT:
        return str(cell)
    if isinstance(cell, Real | Decimal):
        return float(cell) if math.isfinite(cell) else str(cell)
    if isinstance(cell, datetime) and cell.time() == time() and cell.tzinfo is None:
        return str(cell.date())
    if isinstance(cell, timedelta):
        return duration(cell.total_seconds())
    return str(cell)


def duration(seconds: float) -> str:
    """Hours, minutes and seconds, with the end of a day as 24:00:00."""
    minutes, rest = divmod(round(abs(seconds)), 60)
    return f"{'-' * (seconds < 0)}{minutes // 60:02}:{minutes % 60:02}:{rest:02}"
