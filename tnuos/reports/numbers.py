"""Prints numbers as a spreadsheet would."""

from decimal import ROUND_HALF_UP, Context, Decimal

_WIDE = Context(prec=400)


def fixed(value: float, places: int, grouped: bool = False) -> str:
    """Halves round away from zero, and there is no minus sign on a zero."""
    rounded = Decimal(f"{value:.15g}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)
    return f"{rounded or abs(rounded):{',' if grouped else ''}f}"
