"""The one routine that rounds: in formulas, in totals and in print."""

from typing import Any

import numpy as np

# A product of a few decimal figures is within this share of its true value.
FLOAT_ERROR = 1e-15

# The error that the difference of two such figures can leave, in units of the last place kept.
_CANCELLATION = 5e-10


def round_half_away(value: Any, places: Any) -> Any:
    """Exact halves go away from zero at any size, though binary floats fall short of them."""
    scale = 10.0**places
    with np.errstate(all="ignore"):
        scaled = np.abs(value) * scale
        whole = np.floor(scaled)
        slack = np.clip(scaled * FLOAT_ERROR, _CANCELLATION, 0.125)
        rounded = np.sign(value) * (whole + (scaled - whole >= 0.5 - slack)) / scale
    return np.where(scaled < 2.0**52, rounded, value)
