"""Measures the two parts of a locational forecast's error, for cusc/forecast/model-error.yaml."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Miss:
    """A forecast and its outcome by zone, in km."""

    forecast: "pd.Series[float]"
    outcome: "pd.Series[float]"
    years_ahead: int

    @property
    def stretch(self) -> float:
        """The share by which the forecast would best be scaled up."""
        return float((self.outcome * self.forecast).sum() / (self.forecast**2).sum() - 1)

    @property
    def scatter(self) -> float:
        """The error that is left in each zone once it is."""
        return root_mean_square(self.outcome - self.forecast * (1 + self.stretch))


def spread_size(misses: Sequence[Miss]) -> float:
    return root_mean_square([each.stretch / each.years_ahead**0.5 for each in misses])


def zone_size(misses: Sequence[Miss]) -> float:
    return root_mean_square([each.scatter / each.years_ahead**0.5 for each in misses])


def root_mean_square(figures: "Sequence[float] | pd.Series[float]") -> float:
    return float(np.sqrt(np.mean(np.square(figures))))
