"""Scores each earlier forecast, beside the last Final tariffs indexed and NESO's own forecast."""

import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.forecasting.quiet import quietly
from tnuos.inputs.importing.sources import PORTAL, gather
from tnuos.inputs.published.portal_files import read_portal_file
from tnuos.rules.years import year_name
from tnuos.studies.backtest.error_sizes import Miss, spread_size, zone_size
from tnuos.studies.backtest.hindcast import Hindcast, make_hindcast
from tnuos.studies.backtest.record import Measure, Record, find_files, measures, rule_for
from tnuos.studies.forecast.study import Forecast, forecast
from tnuos.studies.sweep.plans import check_draws
from tnuos.studies.sweep.workers import Workers

OURS, INDEXED, NESO, ALL = "tnuos", "indexed", "NESO", "all"


class Score(NamedTuple):
    """`error` is the mean absolute error, and `within` counts outcomes between P10 and P90."""

    as_of: str
    year: str
    measure: str
    method: str
    error: float
    unit: str
    outcomes: int
    within: float = np.nan
    basis: str = ""
    from_later_files: str = ""


@dataclass(frozen=True)
class Backtest:
    """`error_sizes` are what the scores imply for the rules of those names."""

    scores: pd.DataFrame
    error_sizes: dict[str, float]
    notes: list[str]


def backtest(data: Path | None, draws: int | None, seed: int | None, workers: Workers) -> Backtest:
    check_draws(draws)
    with quietly():
        sources = {each.path.name: each for each in gather(list(find_files(data).values()))}
    record = Record([read_portal_file(s.grid) for s in sources.values() if s.kind == PORTAL])
    shown = list(dict.fromkeys(rule for each in measures() for rule in each.rules))
    scores, misses, notes = list[Score](), defaultdict[str, list[Miss]](list), list[str]()
    for entry in known("backtest")["forecasts"]:
        with tempfile.TemporaryDirectory() as folder:
            then = make_hindcast(entry, sources, record, Path(folder))
            result = forecast(then.case, shown, draws=draws, seed=seed, workers=workers)
        if unsolved := sum(result.unsolved.values()):
            notes.append(f"{then.as_of:%Y-%m}: {unsolved} years of draws could not be solved.")
        for measure in measures():
            for year in result.years:
                scores += _scores(then, result, record, measure, year, misses[measure.error_size])
    misses.pop("", None)
    sizes = {rule_for("spread"): spread_size([miss for each in misses.values() for miss in each])}
    sizes |= {rule: zone_size(each) for rule, each in misses.items()}
    return Backtest(_with_means(pd.DataFrame(scores)), sizes, notes)


def _scores(
    then: Hindcast,
    result: Forecast,
    record: Record,
    measure: Measure,
    year: int,
    misses: list[Miss],
) -> Iterator[Score]:
    """Nothing where the year's Final figures are not to hand."""
    outcome = record.final(measure, year)
    if outcome is None:
        return
    spreads = [result.spreads[year][rule] for rule in measure.rules]
    central = measure.total(
        {s.rule.name: dict(zip(s.keys, s.central, strict=True)) for s in spreads}
    )
    drawn = pd.DataFrame(
        np.sum([each.draws for each in spreads], axis=0), columns=[*spreads[0].keys]
    )
    low, high = (drawn.quantile(share)[outcome.index] for share in (0.1, 0.9))
    last_year, last = then.last_final(measure, record)
    misses.append(Miss(central / then.price(year), outcome / then.price(year), year - last_year))

    def score(method: str, figures: "pd.Series[float]", basis: str) -> Score:
        error = float((figures - outcome).abs().mean(skipna=False))
        when = (f"{then.as_of:%Y-%m}", year_name(year))
        return Score(
            *when, measure.name, method, error, spreads[0].rule.unit, len(outcome)
        )._replace(basis=basis)

    basis = f"Final {year_name(last_year)}"
    within = float(outcome.between(low, high).sum())
    yield score(OURS, central, basis)._replace(
        within=within, from_later_files="; ".join(then.later)
    )
    yield score(INDEXED, last * then.price(year) / then.price(last_year), basis)
    if view := record.nearest_forecast(measure, year, then.as_of):
        yield score(NESO, view[1], view[0])


def _with_means(scores: pd.DataFrame) -> pd.DataFrame:
    """Each measure and method ends with its mean over every forecast and year."""
    means = scores.groupby(["measure", "method"], sort=False, as_index=False).agg(
        error=("error", "mean"),
        unit=("unit", "first"),
        outcomes=("outcomes", "sum"),
        within=("within", lambda counts: counts.sum(min_count=1)),
        from_later_files=("from_later_files", "first"),
    )
    table = pd.concat([scores, means.assign(as_of=ALL, year=ALL, basis="")], ignore_index=True)
    table["within"] /= table["outcomes"]
    return table.rename(columns={"within": "p10_to_p90"})
