"""The highest values of a series that lie a given number of days apart."""

import numpy as np

from tnuos.kernels.common import Floats, Positions


def separated_peaks(days: Positions, values: Floats, count: int, clear_days: float) -> list[int]:
    """Positions of the highest value, then of the highest that is clear of those before it.

    A tie goes to the first. There are fewer than `count` if the days run out.
    """
    left = ~np.isnan(values)
    peaks: list[int] = []
    while len(peaks) < count and left.any():
        peaks.append(int(np.argmax(np.where(left, values, -np.inf))))
        left &= np.abs(days - days[peaks[-1]]) > clear_days
    return sorted(peaks)
