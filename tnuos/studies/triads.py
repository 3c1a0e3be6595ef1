"""The three peaks of a winter, from half-hourly demand."""

import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from tnuos.inputs.bundled import methodology
from tnuos.inputs.metering.layouts import KILOWATTS
from tnuos.inputs.metering.periods import calendar
from tnuos.inputs.metering.readings import read_series
from tnuos.inputs.metering.seasons import official_triads, winter, winter_peaks
from tnuos.rules.errors import InputError, listing
from tnuos.rules.model import Layer
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year, year_name

log = logging.getLogger("tnuos")

DEMAND = ("demand", "ND", "national_demand", "")


def triads(
    files: Sequence[Path], year: str, column: str | None = None, provisional: bool = False
) -> pd.DataFrame:
    """A row for each Triad, in date order. A winter with gaps is refused unless `provisional`."""
    start = parse_year(year, "--year")
    if not files:
        raise InputError("Give at least one file of half-hourly demand.")
    rules = methodology()
    run = Run(rules, max(start, rules.first_year), [Layer("the Triads")])
    readings = read_series(files, (column,) if column else DEMAND, unit="MW")
    demand, periods = readings.series("", start), calendar(start)
    season = winter(run, start)
    missing = season & np.isnan(demand)
    if (missing == season).all():
        days = readings.half_hours.days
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
    peaks = winter_peaks(run, start, demand)
    if len(peaks) < len(run.members("triad")):
        log.warning("The data spans too few days for more than %d of the peaks.", len(peaks))
    official = official_triads(run) if run.year == start else []
    if official and official != peaks:
        log.warning(
            "The official Triads, which rest on settlement data and which bills use, are %s.",
            ", ".join(map(periods.name, official)),
        )
    return pd.DataFrame(
        {
            "date": periods.days[peaks].astype(str),
            "period": periods.periods[peaks],
            "demand_mw": (demand[peaks] / KILOWATTS["mw"]).round(9),
        }
    )
