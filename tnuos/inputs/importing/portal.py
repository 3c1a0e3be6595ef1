"""The demand tariff files of NESO's data portal, as a scenario of tariffs alone."""

import json
import logging
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")

_HEADER = ("Publication", "Year_FY", "Published_Date")
_STANDING = {"forecast": 0, "draft": 1, "final": 2}
_UNMETERED = "unmetered"

# The residual is one rate on all consumption, so the Domestic and unmetered tariffs together imply
# what a home uses in a year. Read in any unit but p/kWh, the answer is far outside this range.
_LIKELY_HOME_KWH = (1_000, 10_000)

_CAVEAT = (
    "The portal's files hold no generation or embedded export tariffs. An export credit is worked "
    "out from the locational elements and the AGIC, which is indexed where it is not published."
)


@dataclass(frozen=True)
class _Kind:
    """`columns` are the rules that a file supplies, by how their headings start."""

    title: str
    dimension: str
    key: str
    columns: dict[str, str]


_HH = _Kind(
    "HH",
    "demand_zone",
    "Zone_No",
    {
        "hh_tariff": "HHTariff",
        "demand_peak_tariff": "Peak",
        "demand_year_round_tariff": "YearRound",
    },
)
_NHH = _Kind("NHH", "demand_zone", "Zone_No", {"nhh_tariff": "NHHTariff"})
_RESIDUAL = _Kind("residual", "band", "TDR Band", {"band_tariff": "TDR Tariff"})


def recognises(grid: Grid) -> bool:
    return grid.find_header(_HEADER) is not None


def scenario_files(grids: Sequence[Grid], year: int) -> dict[str, str]:
    """For each file, the year's Final tariffs, or else the latest Draft, or else Forecast."""
    tables: dict[str, tuple[_Kind, Table]] = {}
    for grid in grids:
        table = grid.table(_HEADER)
        kind = _kind(table)
        if kind.title in tables:
            raise InputError(
                f"{table.place}: {kind.title} tariffs are also in {tables[kind.title][1].place}. "
                "Give only the later download."
            )
        tables[kind.title] = (kind, table)
    sources: dict[str, str] = {}
    blocks: list[str] = []
    inputs: list[str] = []
    for kind, table in (tables[title] for title in sorted(tables)):
        if chosen := _choose(table, year, kind):
            rows, sources[kind.title] = chosen
            source = json.dumps(f"NESO data portal, {sources[kind.title]}")
            figures = _figures(kind, rows)
            if kind is _NHH:
                _mend_stale_tariffs(figures, rows, table.take(_years(table) == year))
            if kind is _RESIDUAL and (rate := _take_unmetered(figures, rows)) is not None:
                inputs = ["inputs:", f"  unmetered_tariff: {{value: {rate!r}, source: {source}}}"]
            blocks += [f"  - over: {kind.dimension}", f"    source: {source}"]
            blocks += [f"    columns: [{', '.join(kind.columns)}]", "    rows:"]
            blocks += [f"      {json.dumps(key)}: {row}" for key, row in figures.items()]
            log.warning("%s tariffs for %s: %s.", kind.title, year_name(year), sources[kind.title])
    if not sources:
        held = sorted({each for _, table in tables.values() for each in _years(table).tolist()})
        covered = f" They cover {', '.join(map(year_name, held))}." if held else ""
        raise InputError(f"--year: the files have no tariffs for {year_name(year)}.{covered}")
    if len(set(sources.values())) > 1:
        log.warning("These tariffs come from different publications.")
    title = (
        f"NESO's demand tariffs for {year_name(year)}: {'; '.join(dict.fromkeys(sources.values()))}"
    )
    top = ["format: 1", f"title: {json.dumps(title)}", f"caveat: {json.dumps(_CAVEAT)}"]
    top += ["source: NESO data portal", "origin: published", f"years: {year_name(year)}"]
    return {SCENARIO_FILE: "\n".join([*top, *inputs, "tables:", *blocks, ""])}


def _starting(table: Table, start: str) -> Column | None:
    """A column by how its heading starts, since the units in the headings are often garbled."""
    names = (name for name in table.columns if heading(name).startswith(heading(start)))
    return table.get(next(names, start))


def _kind(table: Table) -> _Kind:
    for kind in (_HH, _NHH, _RESIDUAL):
        if _starting(table, next(iter(kind.columns.values()))):
            return kind
    raise InputError(
        f"{table.place}: there is no 'HHTariff', 'NHHTariff' or 'TDR Tariff' column. Those are the "
        "portal's tariff files that can be imported."
    )


def _years(table: Table) -> np.ndarray[tuple[int, ...], np.dtype[np.intp]]:
    """Year_FY is the year in which the charging year ends."""
    column = table.column("Year_FY")
    ends = column.numbers()
    column.require((ends % 1 == 0) & (ends > 1990), "'{text}' is not a year. 2027 means 2026/27.")
    return ends.astype(np.intp) - 1


def _choose(table: Table, year: int, kind: _Kind) -> tuple[Table, str] | None:
    rows = table.take(_years(table) == year)
    if not len(rows):
        name = Path(table.place.rpartition(":")[0]).name
        log.warning("%s has no %s tariffs for %s.", name, kind.title, year_name(year))
        return None
    publications, published = rows.column("Publication"), rows.column("Published_Date")
    standing = np.array([_STANDING.get(heading(text), -1) for text in publications.texts()])
    publications.require(standing >= 0, "'{text}' is not Final, Draft or Forecast.")
    published.require(published.filled(), "this is blank. Give the date of publication.")
    dates, best = published.dates(), standing == standing.max()
    best &= dates == dates[best].max()
    return rows.take(best), f"{list(_STANDING)[standing.max()].title()} of {dates[best][0]}"


def _figures(kind: _Kind, rows: Table) -> dict[str, list[float]]:
    keys = rows.column(kind.key)
    keys.require(keys.filled(), "this is blank.")
    numbers = []
    for start in kind.columns.values():
        column = _starting(rows, start) or rows.column(start)
        column.require(column.filled(), "this tariff is blank.")
        numbers.append(column.numbers().tolist())
    figures: dict[str, list[float]] = {}
    for row, (key, *values) in enumerate(zip(keys.texts(), *numbers, strict=True)):
        if figures.setdefault(key, values) != values:
            raise InputError(f"{keys.place(row)}: '{key}' has two tariffs in one publication.")
    return figures


def _mend_stale_tariffs(figures: dict[str, list[float]], rows: Table, year: Table) -> None:
    """The Final NHH tariffs for 2021/22 repeat the Draft's, beside the right elements."""
    zonal, adjustment = _starting(rows, "NHH_Zonal"), _starting(rows, "NHH_SGD")
    if not (zonal and adjustment):
        return
    totals = np.maximum(zonal.numbers() + adjustment.numbers(), 0).round(6).tolist()
    sums = dict(zip(rows.column(_NHH.key).texts(), totals, strict=True))
    wrong = [key for key, total in sums.items() if abs(figures[key][0] - total) > 2e-6]
    if not wrong:
        return
    tariffs = _starting(year, _NHH.columns["nhh_tariff"])
    assert tariffs
    published = list(zip(year.column(_NHH.key).texts(), tariffs.try_numbers()[0], strict=True))
    stale = all(published.count((key, figures[key][0])) > 1 for key in wrong)
    outcome = "It is used as it stands."
    if stale and not any(map(math.isnan, totals)):
        outcome = "It repeats another publication's figure, so the sum is used instead."
        figures.update({key: [sums[key]] for key in wrong})
    log.warning(
        "%s: in %d zones the NHH tariff is not the sum of its elements. %s",
        zonal.place(0),
        len(wrong),
        outcome,
    )


def _take_unmetered(figures: dict[str, list[float]], rows: Table) -> float | None:
    """The unmetered row is in p/kWh, although its column is headed £ per site per day."""
    keys = {heading(key): key for key in figures}
    if _UNMETERED not in keys:
        return None
    (rate,) = figures.pop(keys[_UNMETERED])
    bands = rows.column(_RESIDUAL.key)
    place = bands.place(list(bands.texts()).index(keys[_UNMETERED]))
    if "domestic" in keys and (daily := figures[keys["domestic"]][0]):
        least, most = (daily * 365 * 100 / kwh for kwh in reversed(_LIKELY_HOME_KWH))
        if not least <= rate <= most:
            raise InputError(
                f"{place}: the unmetered tariff should be in p/kWh, which beside the Domestic "
                f"tariff means {least:.2f} to {most:.2f}. It is {rate:g}. Check its unit."
            )
    log.warning("%s: the unmetered tariff is read as %s p/kWh, not £ a day.", place, rate)
    return rate
