"""Prints numbers as a spreadsheet would."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

import numpy as np
from numpy.typing import NDArray

_WIDE = Context(prec=400)
_PREFIXES = ("£", "€")


def fixed(value: float, places: int, grouped: bool = False, signed: bool = False) -> str:
    """Halves round away from zero, and there is no sign on a zero."""
    if not math.isfinite(value):
        return "" if value != value else str(value)
    rounded = Decimal(f"{value:.15g}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)
    sign = "+" if signed and rounded else ""
    return f"{rounded or abs(rounded):{sign}{',' if grouped else ''}f}"


def all_fixed(values: NDArray[np.float64], places: int) -> list[str]:
    """`fixed` for many numbers. Only those near a half or near zero take the slow, exact way."""
    texts = list(map(f"%.{places}f".__mod__, values.tolist()))
    with np.errstate(all="ignore"):
        scaled = np.abs(values) * 10.0**places
        clear = (np.abs(scaled % 1 - 0.5) > scaled * 1e-14) & ((scaled > 0.5) | ~np.signbit(values))
    for index in np.flatnonzero(~clear).tolist():
        texts[index] = fixed(values[index], places)
    return texts


def amount(value: float, unit: str = "", places: int = 2, signed: bool = False) -> str:
    """A number as a sentence has it: -£2.48/kW, £7,610.1m, 0.31p/kWh, 30.3% or 47.5 GW."""
    text = fixed(value, places, grouped=True, signed=signed)
    if unit.startswith(_PREFIXES):
        digits = text.lstrip("+-")
        return f"{text.removesuffix(digits)}{unit[0]}{digits}{unit[1:]}"
    return f"{text}{'' if unit in ('', '%', 'p') or unit.startswith('p/') else ' '}{unit}"
