"""Lets a stored figure follow a price that part of it is divided by.

A link's km are its cost over the expansion constant, so they fall as that rises. The network is
asked how large that part is, and the stored figure then moves by itself.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from tnuos.rules.model import Formula, Given, Layer
from tnuos.rules.reading.cells import Floats, NumberCells
from tnuos.rules.run import Run
from tnuos.studies.forecast.boundary import bearing_on, figures_of
from tnuos.studies.forecast.restating import Document
from tnuos.studies.forecast.study import Forecast, Spread, forecast
from tnuos.studies.sweep.workers import Workers

_FACTOR = 1.1


@dataclass(frozen=True)
class Divided:
    """The stored figures with their formulas, and the figures and rules of their parts.

    `wholes` gives, for each price, the stored rule that each of its parts belongs to.
    """

    stored: list[Given]
    parts: list[Given]
    rules: Document
    wholes: dict[str, dict[str, str]]


def divided(runs: Sequence[Run], stored: Sequence[Given], by: Mapping[str, str]) -> Divided:
    """`by` maps a single rule to the divisor, which is a formula in proportion to it."""
    rules = runs[-1].version.rules
    names = [n for n in dict.fromkeys(each.name for each in stored) if not rules[n].if_given]
    found = Divided([], [], {}, {})
    formulas = dict.fromkeys(names, "figure")
    for price, divisor in by.items():
        raised = [run.under(_raising(price, run.year)) for run in runs]
        for name in (name for name in names if price in bearing_on(runs[-1], [name])):
            rule, part = rules[name], f"{name}_divided_by_{price}"
            found.wholes.setdefault(price, {})[part] = name
            formulas[name] += f" + {part} * (baseline({divisor}) / ({divisor}) - 1)"
            fields = {"over": list(rule.over), "unit": rule.unit, "optional": rule.optional}
            found.rules[part] = {
                "title": f"Part of '{name}' that is divided by '{price}'",
                "evidence": "assumed",
                "value": 0,
            } | {key: each for key, each in fields.items() if each}
            for run, other in zip(runs, raised, strict=True):
                value = run.value(name)
                data = np.round(_part(value.data, other.value(name).data), 6)
                shown = replace(value, data=np.where(data == 0, np.nan, data))
                found.parts.extend(replace(e, name=part) for e in figures_of(run.year, shown))
    for given in stored:
        text = formulas.get(given.name, "figure")
        follows = None if text == "figure" else Formula(text, given.place)
        found.stored.append(replace(given, follows=follows))
    return found


def drawn_parts(full: Forecast, moving: Divided, workers: Workers) -> dict[tuple[int, str], Spread]:
    """Each part in each year and draw. A link that is late in a draw has no part in it."""
    found = {}
    for price, wholes in moving.wholes.items():
        raised = forecast(
            full.case,
            list(wholes.values()),
            draws=full.draws,
            seed=full.seed,
            workers=workers,
            layers=lambda run, price=price: [_raising(price, run.year)],  # type: ignore[misc]
        )
        for year, (part, name) in product(full.years, wholes.items()):
            spread = full.spreads[year][name]
            draws = _part(spread.draws, raised.spreads[year][name].draws)
            found[year, part] = replace(spread, draws=draws)
    return found


def _part(before: Floats, raised: Floats) -> Floats:
    return (before - raised) / (1 - 1 / _FACTOR)


def _raising(name: str, year: int) -> Layer:
    cells = NumberCells(np.array([_FACTOR]), name)
    return Layer(name, givens=(Given(name, cells, name, years=range(year, year + 1), scales=True),))
