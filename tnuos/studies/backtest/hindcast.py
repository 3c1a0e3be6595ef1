"""One forecast as it could have been made at the time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import Any

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.inputs.forecasting.anchor import figures_of
from tnuos.inputs.forecasting.importer import import_sources
from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.forecasting.pathways import Pathways
from tnuos.inputs.forecasting.quiet import quietly
from tnuos.inputs.forecasting.slippage import date_of
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.published.document import as_yaml
from tnuos.inputs.published.trial import rules_alone
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year, year_name
from tnuos.studies.backtest.error_sizes import (
    Miss,
    root_mean_square,
    spread_size,
    zone_size,
)
from tnuos.studies.backtest.record import Measure, Record, measures, rule_for


@dataclass(frozen=True)
class Hindcast:
    """`later` is what it took from files of a later date."""

    as_of: date
    case: Case
    later: Sequence[str]

    def last_final(self, measure: Measure, record: Record) -> "tuple[int, pd.Series[float]]":
        """The last Final figures that the forecast had, and their year."""
        rule = measure.last_final or rule_for("last_final")
        year = int(self.case.run(self.case.years[0]).value(rule).data[0])
        figures = record.final(measure, year)
        assert figures is not None
        return year, figures

    def price(self, year: int) -> float:
        """The £/kW of a km, as the forecast has it."""
        return price_of(self.case.run(self.case.years[0]).in_year(year))


def price_of(run: Run) -> float:
    return float(run.value(rule_for("price")).data[0])


def make_hindcast(
    entry: Mapping[str, Any], sources: Mapping[str, Source], record: Record, folder: Path
) -> Hindcast:
    plan = known("backtest")
    first, last = (parse_year(text, "") for text in (entry["first_year"], plan["last_year"]))
    own = [sources[name] for name in (*plan["files"], entry["register"], plan["tariffs"])]
    registers = [sources[each["register"]] for each in plan["forecasts"]]
    with quietly():
        import_sources(own, Pathways(), range(first, last + 1), folder / "files", registers)
    imported = Case(folder / "files").run(first)
    then = imported.in_year(first - 1)
    rise = 1 + float(imported.value(rule_for("rise")).data[0])
    inputs: dict[str, Any] = {name: {"value": figures_of(then, name)} for name in plan["held"]}
    for name in plan["indexed"]:
        figure, years = figures_of(then, name), range(first, last + 1)
        inputs[name] = {"by_year": {year_name(y): figure * rise ** (y - then.year) for y in years}}
    inputs |= _earlier_error_sizes(record, then.year, int(figures_of(then, rule_for("last_final"))))
    document = {"format": 1, "extends": "files", "methodology": year_name(first), "inputs": inputs}
    (file := folder / "as-then.yaml").write_text(as_yaml(document), "utf-8")
    as_of = date_of(sources[entry["register"]])
    return Hindcast(as_of, Case(file), [*entry["later"], *plan["later"]])


def _earlier_error_sizes(record: Record, last: int, final_year: int) -> dict[str, float]:
    """How far each earlier year's Final tariffs, indexed, missed the next year's.

    The bundled sizes come from the years that are scored, so they cannot be used here. Only one
    measure has a history, and the zones of another err in proportion to the size of its tariffs.
    """
    zonal = {each.name: each for each in measures() if each.error_size}
    history = zonal[known("backtest")["history"]]

    def km(measure: Measure, year: int) -> "pd.Series[float] | None":
        figures = record.final(measure, year)
        return None if figures is None else figures / price_of(rules_alone(year))

    past = [km(history, year) for year in range(rules_alone(last).methodology.first_year, last + 1)]
    pairs = pairwise(past)
    misses = [Miss(one, after, 1) for one, after in pairs if one is not None and after is not None]
    levels = {
        name: root_mean_square(figures)
        for name, each in zonal.items()
        if (figures := km(each, final_year)) is not None
    }
    return {rule_for("spread"): spread_size(misses)} | {
        each.error_size: zone_size(misses) * levels[name] / levels[history.name]
        for name, each in zonal.items()
    }
