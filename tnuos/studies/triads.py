"""The three peaks of a winter, from half-hourly demand."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import choosing, overriding
from tnuos.inputs.metering import words
from tnuos.inputs.metering.mappings import MeterMapping, read_mappings
from tnuos.inputs.metering.periods import settlement_days
from tnuos.inputs.metering.readings import Series, join, read_files
from tnuos.inputs.portfolio.seasons import Seasons
from tnuos.rules.errors import InputError, listing
from tnuos.rules.model import Layer
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year, year_name

log = logging.getLogger("tnuos")


def triads(
    files: Sequence[Path],
    year: str,
    column: str | None = None,
    provisional: bool = False,
    mapping: Sequence[str] = (),
    with_: Sequence[str] = (),
    overrides: Mapping[str, str] | None = None,
) -> pd.DataFrame:
    """A row for each Triad, in date order. A winter with gaps is refused unless `provisional`."""
    start = parse_year(year, "--year")
    if not files:
        raise InputError("Give at least one file of half-hourly demand.")
    seasons = Seasons(_rules(start, with_, overrides or {}), start)
    readings = _demand(files, column, mapping)
    periods, season = seasons.calendar, seasons.winter
    demand = np.full(len(periods), np.nan)
    demand[season] = readings.at(start, np.flatnonzero(season))
    missing = season & np.isnan(demand)
    if (missing == season).all():
        days = settlement_days(readings.slots[[0, -1]]).astype("datetime64[D]")
        raise InputError(
            f"--year: there is no demand for the winter of {year_name(start)}, which runs from "
            f"{periods.days[season][0]} to {periods.days[season][-1]}. The data runs from "
            f"{days[0]} to {days[-1]}."
        )
    if missing.any():
        gaps = (
            f"The winter of {year_name(start)} is incomplete: {missing.sum():,} of its "
            f"{season.sum():,} half hours are missing ({listing(periods.spans(missing), 5)})."
        )
        if not provisional:
            raise InputError(f"{gaps} Add them, or use --provisional for the peaks so far.")
        log.warning("%s These peaks are provisional.", gaps)
    peaks = seasons.peaks(demand)
    if len(peaks) < seasons.peak_count:
        log.warning("The data spans too few days for more than %d of the peaks.", len(peaks))
    official = seasons.official
    if official and official != peaks:
        log.warning(
            "The official Triads, which rest on settlement data and which bills use, are %s.",
            ", ".join(map(periods.name, official)),
        )
    return pd.DataFrame(
        {
            "date": periods.days[peaks].astype(str),
            "period": periods.periods[peaks],
            "demand_mw": (demand[peaks] / words.kilowatts()["MW"]).round(9),
        }
    )


def _rules(year: int, with_: Sequence[str], overrides: Mapping[str, str]) -> Run:
    rules = methodology()
    base = Run(rules, max(year, rules.first_year), [Layer("the Triads")])
    layer = choosing(with_, ())
    run = base.under(replace(layer, givens=overriding(overrides, [base.under(layer).version])))
    run.check_names()
    return run


def _demand(files: Sequence[Path], column: str | None, mapping: Sequence[str]) -> Series:
    usual = words.listed("exactly", "national_demand")
    own = MeterMapping(
        preferred=(column,) if column else usual, insists=bool(column), one_series=True
    )
    layouts, notes = read_files(files, own, read_mappings(mapping))
    pieces = [piece for layout in layouts for piece in layout.pieces]
    if not any(np.isfinite(column).any() for piece in pieces for column in piece.block.columns):
        raise InputError(f"{layouts[0].sheet.place}: there are no readings under this header.")
    unit = words.unstated_unit("national")
    series = join(pieces, unit)
    assumed = f"Readings with no unit are taken as {unit}." * any(not p.unit for p in pieces)
    for note in filter(None, [*notes, assumed, series.repeats]):
        log.warning("%s", note)
    return series
