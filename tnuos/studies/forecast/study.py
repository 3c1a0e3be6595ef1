"""Draws a scenario's uncertain inputs in all of its years, beside its central case."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.rules.model import Layer, Rule
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.forecast.stored import open_store
from tnuos.studies.forecast.uncertainty import (
    Uncertain,
    check_apart,
    fixed_later,
    fixed_results,
    random_figures,
    uncertain_inputs,
)
from tnuos.studies.results import chosen, within_forecast
from tnuos.studies.sweep.batches import Output, Plan
from tnuos.studies.sweep.declared import Declared, Drawn
from tnuos.studies.sweep.plans import DEFAULT_DRAWS, check_draws, check_outputs
from tnuos.studies.sweep.study import Swept, asked_for, carry_out
from tnuos.studies.sweep.tables import PERCENTILES, statistics
from tnuos.studies.sweep.workers import Workers

COLUMNS = ["year", "rule", "key", "central", "p10", "p50", "p90", "unit", "mean", "draws"]


@dataclass(frozen=True)
class Spread:
    """A rule in one year. `draws` has a row for each draw, which is blank if it is unsolved."""

    rule: Rule
    keys: Sequence[str]
    central: Floats
    draws: Floats


@dataclass(frozen=True)
class Forecast:
    """A row of draws is the same draw in every year and rule. `notes` have not been logged."""

    case: Case
    inputs: Sequence[Uncertain]
    draws: int
    seed: int
    runs: Sequence[Run]
    spreads: Mapping[int, Mapping[str, Spread]]
    unsolved: Mapping[int, int]
    notes: list[str]

    @property
    def years(self) -> tuple[int, ...]:
        return self.case.years

    def table(self, percentiles: Sequence[float] = ()) -> pd.DataFrame:
        """A row for each year, rule and key."""
        wanted = [*PERCENTILES, *sorted(set(percentiles).difference(PERCENTILES))]
        names = ["mean", *(f"p{each:g}" for each in wanted)]
        rows = [
            (year_name(year), name, key, spread.rule.unit, count, *figures)
            for year, spreads in self.spreads.items()
            for name, spread in spreads.items()
            for key, count, figures in zip(
                spread.keys,
                (~np.isnan(spread.draws)).sum(axis=0).tolist(),
                (np.vstack([spread.central, statistics(spread.draws, wanted)]).T + 0.0).tolist(),
                strict=True,
            )
        ]
        found = ["year", "rule", "key", "unit", "draws", "central", *names]
        return pd.DataFrame(rows, columns=found)[list(dict.fromkeys([*COLUMNS, *names]))]


def forecast(
    case: Case,
    show: Sequence[str] = (),
    *,
    draws: int | None = None,
    seed: int | None = None,
    workers: Workers | None = None,
    portfolio: Portfolio | None = None,
    layers: Callable[[Run], Sequence[Layer]] | None = None,
) -> Forecast:
    """`layers` gives what to lay over each year's run, in the central case and in every draw."""
    check_draws(draws)
    notes: list[str] = []
    inputs = uncertain_inputs(case.scenario)
    with within_forecast(case):
        runs, outputs = asked_for(case, show, portfolio, notes, layers)
        if outputs is None:
            shown = {year: chosen(case, year, (), notes) for year in case.years}
            outputs = {year: tuple(Output(v.rule.name) for v in shown[year]) for year in shown}
        for run in runs:
            check_outputs(run, outputs[run.year], is_random=True)
            notes += (note for output in outputs[run.year] for note in output.value(run).notes)
    check_apart(runs[-1], inputs)
    notes += _not_drawn(case, inputs, [n for each in outputs[runs[-1].year] for n in each.reads])
    count = (draws or DEFAULT_DRAWS) if inputs else 1
    drawn = list(_drawn(case, inputs, count, seed or 0, notes))
    declared = Declared(drawn, len(case.run(case.years[0]).layers)) if drawn else None
    plans = [
        Plan(run.year, run.layers, outputs[run.year], draws=count, declared=declared)
        for run in runs
    ]
    years = carry_out(plans, runs, workers or Workers(), notes)
    return Forecast(
        case,
        inputs,
        count,
        seed or 0,
        runs,
        {each.plan.year: _spreads(each) for each in years},
        {each.plan.year: int((~each.solved).sum()) for each in years},
        list(dict.fromkeys(notes)),
    )


def _drawn(
    case: Case, inputs: Sequence[Uncertain], count: int, seed: int, notes: list[str]
) -> Iterator[tuple[int, Drawn]]:
    """Each input in each year, with the number of layers beneath it."""
    for entry in (each for each in inputs if not each.stored):
        yield from ((entry.depth, each) for each in random_figures(case, entry, seed))
    stored = [each for each in inputs if each.stored]
    if store := open_store(case):
        yield from ((store.depth, each) for each in store.replayed(case, stored, seed))
        notes += store.notes([case.run(year) for year in case.years], inputs, count, seed)
    elif stored:
        raise InputError(f"{stored[0].place}: it is 'stored', but there are no 'stored_draws'.")


def _not_drawn(case: Case, inputs: Sequence[Uncertain], wanted: Sequence[str]) -> list[str]:
    if not inputs:
        return [
            f"{case.scenario.name} declares no 'uncertainty', so P10, P50 and P90 are all the "
            "central case. That does not make it certain."
        ]
    fixed = [
        f"{year_name(year)}: the figure given for '{name}' stands in every draw, so any "
        "uncertainty in it is left out."
        for year, name in fixed_results(case, inputs, wanted)
    ]
    return fixed + [
        f"'{entry.rule}' is not drawn wherever an option or an extension gives its figure."
        for entry in inputs
        if any(fixed_later(case.run(year), entry) for year in case.years)
    ]


def _spreads(swept: Swept) -> dict[str, Spread]:
    """Several keys of one rule come together."""
    spreads: dict[str, Spread] = {}
    for output, series in zip(swept.plan.outputs, swept.series, strict=True):
        value = output.value(swept.run)
        central = dict(zip(value.keys(), value.data.ravel().tolist(), strict=True))
        keys, draws = list(series.keys), series.values
        if before := spreads.get(output.rule):
            keys, draws = [*before.keys, *keys], np.hstack([before.draws, draws])
        figures = np.array([central.get(key, np.nan) for key in keys])
        spreads[output.rule] = Spread(series.rule, keys, figures, draws)
    return spreads
