"""Prints numbers as a spreadsheet would."""

import math

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.rounding import round_half_away

_PREFIXES = ("£", "€")


def fixed(value: float, places: int, grouped: bool = False, signed: bool = False) -> str:
    """Halves round away from zero, and there is no sign on a zero."""
    if not math.isfinite(value):
        return "" if value != value else str(value)
    rounded = float(round_half_away(value, places)) + 0.0
    return f"{rounded:{'+' if signed and rounded else ''}{',' if grouped else ''}.{places}f}"


def all_fixed(values: NDArray[np.float64], places: int) -> list[str]:
    """`fixed` for many numbers."""
    texts = map(f"%.{places}f".__mod__, (round_half_away(values, places) + 0.0).tolist())
    return ["" if text == "nan" else text for text in texts]


def amount(value: float, unit: str = "", places: int = 2, signed: bool = False) -> str:
    """A number as a sentence has it: -£2.48/kW, £7,610.1m, 0.31p/kWh, 30.3% or 47.5 GW."""
    text = fixed(value, places, grouped=True, signed=signed)
    if unit.startswith(_PREFIXES):
        digits = text.lstrip("+-")
        return f"{text.removesuffix(digits)}{unit[0]}{digits}{unit[1:]}"
    return f"{text}{'' if unit in ('', '%', 'p') or unit.startswith('p/') else ' '}{unit}"
