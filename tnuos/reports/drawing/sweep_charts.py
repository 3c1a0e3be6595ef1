"""The charts of one rule in a sweep: fans, lines and a tornado."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.running.arrays import Array
from tnuos.rules.years import year_name
from tnuos.studies.sweep.study import Series, Sweep, Swept
from tnuos.studies.sweep.tables import PERCENTILES, statistics

_FAN = (5, 10, 25, 50, 75, 90, 95)
_FAN_NAMES = [f"P{each}".replace("P50", "Median") for each in _FAN]
_MOST_KEYS = 100
_MOST_LINES = 6


def charts(sweep: Sweep, name: str, alone: dict[str, Swept]) -> Iterator[dict[str, Any]]:
    """Across the keys in the last year. Then one key over the years or the grid, and its causes."""
    years = [(each, series) for each in sweep.years if (series := _series(each, name))]
    swept, series = years[-1]
    if series.values.dtype == object or np.isnan(series.values).all():
        return
    year, plan = year_name(swept.plan.year), swept.plan
    spreads = np.nan_to_num(np.ptp(statistics(series.values, (0, 100))[1:], axis=0), nan=-1)
    key = series.keys[column := int(np.argmax(spreads))]
    if not spreads[column] and len(years) == 1:
        return
    which = series.name(column) + (", the key that varies most" if len(series.keys) > 1 else "")
    points = series.values.reshape(-1, plan.draws, len(series.keys))
    names = [
        swept.sample_name(at * plan.draws).removeprefix("draw 1, ")
        for at in range(min(len(points), _MOST_LINES))
    ]

    if 1 < len(series.keys) <= _MOST_KEYS:
        over = " and ".join(series.rule.over).replace("_", " ").capitalize()
        if plan.random and len(points) == 1:
            yield _chart(f"{name} in {year}", "fan", series.keys, _fan(series.values), over)
        elif not plan.random and len(points) <= _MOST_LINES:
            lines = dict(zip(names, series.values, strict=True))
            yield _chart(f"{name} in {year}", "line", series.keys, lines, over)
        else:
            low, high = statistics(series.values, (0, 100))[1:]
            lines = {"Lowest of all cases": low, "Highest of all cases": high}
            yield _chart(f"{name} in {year}", "line", series.keys, lines, over)
    if plan.listed:
        yield _against_first_list(swept, points[..., column], f"{which}, in {year}")
    elif len(years) > 1:
        present = [(each, found) for each, found in years if key in found.keys]
        drawn = np.column_stack([found.values[:, found.keys.index(key)] for _, found in present])
        labels = [year_name(each.plan.year) for each, _ in present]
        yield _chart(f"{which}, by year", "fan", labels, _fan(drawn), "")
    elif len(series.keys) == 1:
        shares = np.arange(1.0, 100)
        curve = {name: statistics(series.values, shares.tolist())[1:, 0]}
        yield _chart(f"{which} in {year}", "line", shares.tolist(), curve, "Percentile")
    if swept is sweep.years[-1]:
        yield from _tornado(swept, name, key, alone, f"What moves {series.name(column)} in {year}")


def _against_first_list(swept: Swept, values: Array, title: str) -> dict[str, Any]:
    """`values` has a row for each point of the grid, and a column for each draw."""
    first, *others = swept.plan.listed
    order = np.argsort(first.values) if first.is_numeric else np.arange(len(first.values))
    values = values.reshape(len(order), -1, values.shape[1])[order]
    categories = first.values[order].tolist()
    rest = [
        swept.sample_name(at * swept.plan.draws).rpartition(", " + others[0].target)
        for at in range(min(values.shape[1], _MOST_LINES) if others else 0)
    ]
    names = [f"{middle[2:]}{end}" for _, middle, end in rest] or [title]
    if swept.plan.random:
        title += f", with {names[0]}" if others else ""
        return _chart(title, "fan", categories, _fan(values[:, 0].T), first.target)
    if values.shape[1] > _MOST_LINES:
        low, high = statistics(values[..., 0].T, (0, 100))[1:]
        lines = {"Lowest over the other inputs": low, "Highest over the other inputs": high}
    else:
        lines = dict(zip(names, values[..., 0].T, strict=True))
    return _chart(title, "line" if first.is_numeric else "bar", categories, lines, first.target)


def _tornado(
    swept: Swept, name: str, key: str, alone: dict[str, Swept], title: str
) -> Iterator[dict[str, Any]]:
    standing = None
    with suppress(InputError):
        value = swept.run.value(name)
        standing = dict(zip(value.keys(), value.data[0].ravel().tolist(), strict=True)).get(key)
    bars = {}
    for label, each in alone.items():
        if (series := _series(each, name)) and key in series.keys:
            ends = PERCENTILES[::2] if each.plan.random else (0, 100)
            bars[label] = statistics(series.values[:, [series.keys.index(key)]], ends)[1:, 0]
    bars = {label: ends for label, ends in bars.items() if np.isfinite(ends).all()}
    if standing is None or not any(np.ptp(ends) for ends in bars.values()):
        return
    labels = sorted(bars, key=lambda label: -np.ptp(bars[label]))
    low, high = np.array([bars[label] for label in labels]).T
    kinds = [("Lowest", "Highest")] * bool(swept.plan.listed) + [("P10", "P90")] * bool(
        swept.plan.random
    )
    below, above = (" or ".join(each) for each in zip(*kinds, strict=True))
    levels = {below: low, "As it stands": np.full(len(labels), standing), above: high}
    yield _chart(title, "tornado", labels, levels, "")


def _series(swept: Swept, name: str) -> Series | None:
    """A rule's values, put together if its keys were asked for one by one."""
    found = [series for series in swept.series if series.rule.name == name]
    if len(found) < 2:
        return next(iter(found), None)
    keys = [key for series in found for key in series.keys]
    return Series(found[0].rule, keys, np.hstack([series.values for series in found]))


def _fan(draws: Array) -> dict[str, Array]:
    return dict(zip(_FAN_NAMES, statistics(draws, _FAN)[1:], strict=True))


def _chart(
    title: str, kind: str, categories: Sequence[Any], series: dict[str, Array], axis: str
) -> dict[str, Any]:
    lines = {name: [x if x == x else None for x in each.tolist()] for name, each in series.items()}
    drawn = [x for line in lines.values() for x in line if x is not None]
    spread = max(drawn, default=0) - min(drawn, default=0) or 1.0
    places = min(6, max(0, 2 - int(np.floor(np.log10(spread)))))
    about = {"title": title, "kind": kind, "axis": axis, "places": places}
    return about | {"along": list(categories), "series": lines}
