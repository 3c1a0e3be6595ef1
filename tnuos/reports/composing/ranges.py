"""A forecast's draws as a template asks for them: percentiles by rule, key and year."""

from functools import cache
from typing import Any

import numpy as np

from tnuos.reports.composing.document import Chart, Figure
from tnuos.reports.composing.results import Results
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.years import year_name
from tnuos.studies.forecast.study import Forecast
from tnuos.studies.sweep.tables import statistics

_PERCENTILES = (10, 25, 50, 75, 90)
_NAMES = ("Central", *(f"P{each}" for each in _PERCENTILES))
_FAN = ("P10", "P25", "Central", "P75", "P90")


class Ranges:
    """`level` is Central, P10, P25, P50, P75 or P90. What was not drawn gives nothing."""

    def __init__(self, forecast: Forecast) -> None:
        self.draws = forecast.draws
        self.unsolved = {year_name(year): n for year, n in forecast.unsolved.items() if n}
        self.inputs = [_described(forecast, at) for at in range(len(forecast.inputs))]
        self._drawn = {each.rule for each in forecast.inputs}
        self._spreads = {year_name(year): each for year, each in forecast.spreads.items()}
        self._levels = cache(self._work_out)

    def is_drawn(self, rule: str) -> bool:
        return rule in self._drawn

    def about(self, rule: str) -> dict[str, Any]:
        """A rule's title, unit and keys, in any year that has it."""
        found = [each[rule] for each in self._spreads.values() if rule in each]
        keys = list(dict.fromkeys(key for each in found for key in each.keys))
        last = found[-1].rule
        return {"rule": rule, "title": last.title or rule, "unit": last.unit, "keys": keys}

    def value(self, year: Results, rule: str, level: str, key: str = "") -> float | None:
        return self._levels(year.year, rule).get(str(key), {}).get(level)

    def by(self, year: Results, rule: str, level: str, *rest: str) -> dict[str, Figure]:
        """Cells along the rule's first dimension, at the given labels of any others."""
        suffix = "".join(KEY_SEPARATOR + label for label in rest)
        return {
            key.removesuffix(suffix): Figure(levels[level])
            for key, levels in self._levels(year.year, rule).items()
            if key.endswith(suffix) and level in levels
        }

    def fan(self, title: str, rule: str, key: str = "", places: int = 2) -> Chart:
        """One figure through the years."""
        years = [self._levels(year, rule).get(str(key), {}) for year in self._spreads]
        series = {level: [each.get(level) for each in years] for level in _FAN}
        unit = self.about(rule)["unit"] if any(years) else ""
        return Chart(title, "fan", list(self._spreads), series, unit, places=places)

    def _work_out(self, year: str, rule: str) -> dict[str, dict[str, float]]:
        if (spread := self._spreads[year].get(rule)) is None:
            return {}
        figures = np.vstack([spread.central, statistics(spread.draws, _PERCENTILES)[1:]])
        return {
            key: {name: x for name, x in zip(_NAMES, column, strict=True) if x == x}
            for key, column in zip(spread.keys, figures.T.tolist(), strict=True)
        }


def _described(forecast: Forecast, at: int) -> dict[str, str]:
    entry = forecast.inputs[at]
    rules = (run.version.rules.get(entry.rule) for run in forecast.runs)
    title = next((rule.title for rule in rules if rule), "")
    return {"title": title, "drawn": entry.title, "source": entry.source, "note": entry.note}
