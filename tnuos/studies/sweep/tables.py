"""A sweep's results as tables: each case of a grid, statistics of draws, or the raw draws."""

import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from tnuos.rules.errors import InputError
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Positions
from tnuos.rules.years import year_name
from tnuos.studies.sweep.inputs import DRAW, SCALE
from tnuos.studies.sweep.study import Series, Sweep, Swept

PERCENTILES = (10.0, 50.0, 90.0)

_CELLS_AT_ONCE = 500_000
_PREFIXES = {DRAW: "drawn", SCALE: "multiplier of"}


def check_percentiles(percentiles: Sequence[float], is_random: bool) -> None:
    if percentiles and not is_random:
        raise InputError("--percentile needs something random, such as --scale.")
    for each in percentiles:
        if not 0 <= each <= 100:
            raise InputError(f"--percentile {each:g}: give a number from 0 to 100.")


def statistics(values: Array, percentiles: Sequence[float]) -> Array:
    """The mean and then each percentile, along the first axis. They are Excel's PERCENTILE.INC."""
    blank = np.isnan(values)
    values = values[~blank.all(axis=1)] if blank.any() and not blank.all() else values
    patchy = (np.isnan(values).any(axis=0) & ~blank.all(axis=0)).any()
    with warnings.catch_warnings(action="ignore"):
        found = (np.nanpercentile if patchy else np.percentile)(values, percentiles, axis=0)
        # Measured from the first percentile, the mean of a constant is that constant exactly.
        return np.vstack([found[0] + np.nanmean(values - found[0], axis=0), found])


def summary(sweep: Sweep, percentiles: Sequence[float] = ()) -> pd.DataFrame:
    """A row for each year, rule, key and point of the grid."""
    further = sorted(set(percentiles).difference(PERCENTILES))
    frames = [_rows(swept, series, further) for swept in sweep.years for series in swept.series]
    return pd.concat(frames, ignore_index=True)


def raw(sweep: Sweep) -> Iterator[pd.DataFrame]:
    """A row for each year and sample, with its inputs, its results and any problem, in pieces."""
    years = sweep.years
    empty = [_samples(each, np.zeros(1, np.intp)) for each in years]
    columns = dict.fromkeys(name for frame in empty for name in frame.columns)
    rows = max(1, _CELLS_AT_ONCE // len(columns))
    for swept in years:
        for at in range(0, swept.plan.size, rows):
            frame = _samples(swept, np.arange(at, min(at + rows, swept.plan.size)))
            yield frame.reindex(columns=list(columns))


def _rows(swept: Swept, series: Series, further: Sequence[float]) -> pd.DataFrame:
    plan, keys = swept.plan, len(series.keys)
    points = plan.size // plan.draws
    columns: dict[str, Any] = {
        "year": year_name(plan.year),
        "rule": series.rule.name,
        "key": np.repeat(np.array(series.keys, object), points),
    }
    more = {}
    if plan.random:
        percentiles = (*PERCENTILES, *further)
        by_point = series.values.reshape(points, plan.draws, keys)
        found = np.stack([statistics(each, percentiles) for each in by_point], axis=-1)
        names = ["mean", *(f"p{each:g}" for each in percentiles)]
        figures = list(zip(names, found.reshape(len(names), -1), strict=True))
        columns |= figures[: len(PERCENTILES) + 1]
        more = dict(figures[len(PERCENTILES) + 1 :])
        more["draws"] = (~np.isnan(by_point)).sum(axis=1).T.ravel()
    else:
        columns["value"] = _as_shown(series).T.ravel()
    chosen = plan.positions(np.tile(np.arange(points) * plan.draws, keys))
    varied = {axis.target: axis.values[at] for axis, at in zip(plan.listed, chosen, strict=False)}
    return pd.DataFrame(columns | {"unit": series.rule.unit} | varied | more)


def _as_shown(series: Series) -> Array:
    if series.rule.type != "boolean":
        return series.values + 0.0 if series.values.dtype != object else series.values
    return np.where(np.isnan(series.values), np.array(None), (series.values == 1).astype(object))


def _samples(swept: Swept, samples: Positions) -> pd.DataFrame:
    plan = swept.plan
    *chosen, draws = plan.positions(samples)
    problem = np.full(len(samples), "", object)
    for failure in swept.failures:
        first = failure.samples[0]
        problem[np.isin(samples, failure.samples)] = (
            f"As in {swept.sample_name(first)}: {failure.message}"
        )
        problem[samples == first] = failure.message
    lead: dict[str, Any] = {"year": year_name(plan.year), "draw": draws + 1, "problem": problem}
    lead |= {f"given {a.target}": a.values[at] for a, at in zip(plan.listed, chosen, strict=True)}
    blocks, taken = [pd.DataFrame(lead)], set[str]()
    for each in plan.random:
        prefix = _PREFIXES.get(each.option, "common multiplier of")
        names = [f"{prefix} {each.given.name}[{key}]".removesuffix("[]") for key in each.keys]
        if taken.intersection(names):
            names = [f"{name} ({len(blocks)})" for name in names]
        taken.update(names)
        blocks.append(pd.DataFrame(each.numbers(draws), columns=names))
    for series in swept.series:
        names = [series.name(column) for column in range(len(series.keys))]
        blocks.append(pd.DataFrame(series.values[samples], columns=names))
    return pd.concat(blocks, axis=1)
