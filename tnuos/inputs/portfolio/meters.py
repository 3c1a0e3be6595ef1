"""Turns half-hourly readings into what a bill rests on: Triads, evening energy and winter peaks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering import seasons
from tnuos.inputs.metering.layouts import DATE, KILOWATTS, PERIOD, quantity_column, read_half_hours
from tnuos.inputs.metering.periods import HOURS, calendar, year_start
from tnuos.inputs.metering.readings import Readings, combine
from tnuos.inputs.portfolio.cells import Labels
from tnuos.inputs.portfolio.headings import GENERATOR, NAME, SITE
from tnuos.inputs.portfolio.members import Group, Listing
from tnuos.inputs.tables import Table, read_tables
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.years import year_name

_FLOW = ("import", "output", "reading", "demand", "consumption", "energy", "value", "")
_EXPORT = ("export",)


@dataclass(frozen=True)
class Meters:
    """`flows` are what a site takes or a generator gives. `exports` have a column of their own.

    `year` is that of the readings, if they stand in for every year billed.
    """

    flows: Readings | None
    exports: Readings | None
    year: int | None
    triads: Table | None

    @cached_property
    def places(self) -> dict[str, str]:
        return {k: v for each in (self.exports, self.flows) if each for k, v in each.places.items()}


def read_meters(paths: Sequence[Path], year: int | None, triads: Table | None) -> Meters:
    flows, exports = [], []
    for path in paths:
        for table in read_tables(path, shown(path), [NAME, DATE], ragged=True).values():
            exporting = table.find(*PERIOD) and quantity_column(table, _EXPORT)
            if exporting and exporting.filled().any():
                exports.append(table)
            if not exporting or quantity_column(table, _FLOW):
                flows.append(table)
    found = [
        combine(tables, [read_half_hours(t, quantities) for t in tables], NAME) if tables else None
        for tables, quantities in ((flows, _FLOW), (exports, _EXPORT))
    ]
    return Meters(found[0], found[1], year, triads)


class Metered:
    """Adds one year's meter data to a listing. A figure in the portfolio itself comes first."""

    def __init__(self, meters: Meters, run: Run, members: Listing) -> None:
        self.meters, self.members = meters, members
        self.run = run.under(members.figures.layer())
        self.year = meters.year or run.year
        self.calendar = calendar(self.year)

    def add(self) -> None:
        names = {*self.members.names(SITE), *self.members.names(GENERATOR)}
        strangers = [name for name in self.meters.places if name not in names]
        if strangers:
            self.members.notes.append(
                f"{self.meters.places[strangers[0]]}: nothing billed in {year_name(self.run.year)} "
                f"has the name of these meters, so they are not used: {listing(strangers)}."
            )
        for dimension, add in ((GENERATOR, self._generator), (SITE, self._site)):
            for group in self.members.groups[dimension]:
                for row, name in enumerate(group.names.texts()):
                    if name in self.meters.places:
                        add(group, row)
        self._refuse_unread_sites()

    def _refuse_unread_sites(self) -> None:
        """A site that says how its meter is charged expects readings, so its name may be wrong."""
        if not self.members.groups[SITE]:
            return
        metered = ~np.isnan(self.run.value("site_metering").data[0])
        waiting = metered & (self.run.value("site_has_volume").data[0] == 0)
        start = 0
        for names in (group.names for group in self.members.groups[SITE]):
            read = np.array([name in self.meters.places for name in names.texts()])
            names.require(
                read | ~waiting[start : start + len(names)],
                "'{text}' has a 'metering' but no readings. Check its name in the meter data.",
            )
            start += len(names)

    def _generator(self, group: Group, row: int) -> None:
        name = group.names.texts()[row]
        if name in self.members.with_peaks:
            return self._overruled(group, row)
        wanted = seasons.winter(self.run, self.year) & self._billed(group, row)
        exports = self.meters.exports
        readings = exports if exports and name in exports.places else self.meters.flows
        output = self._series(readings, name, wanted, "its winter peaks")
        peaks = seasons.winter_peaks(self.run, self.year, np.where(wanted, output, np.nan))
        keys = self._keys("winter_peak", name, peaks, "peak_generator", name)
        if peaks:
            megawatts = output[peaks] / KILOWATTS["mw"]
            self.members.figures.give("winter_peak_output", "winter_peak", keys, megawatts)
        return None

    def _site(self, group: Group, row: int) -> None:
        name, key = group.names.texts()[row], group.keys.texts()[row]
        index = (self.run.members(SITE).index[key],)
        metering = self.run.value("site_metering").at(index)
        if metering is None:
            raise InputError(
                f"{group.names.place(row)}: '{name}' has meter data, so it needs 'metering' to "
                "say how that is charged: HH or NHH."
            )
        if self.run.value("site_has_volume").at(index):
            return self._overruled(group, row)
        figures, billed = self.members.figures, self._billed(group, row)
        if metering == "NHH":
            wanted = billed & self._evenings
            taken = self._series(self.meters.flows, name, wanted, "its NHH energy")[wanted]
            energy = np.array([np.maximum(taken, 0).sum() * HOURS])
            return figures.give("site_nhh_energy", SITE, Labels([key], group.names.place), energy)
        wanted = billed & np.isin(np.arange(len(self.calendar)), self._triads)
        flow, export = (
            np.where(wanted, self._series(each, name, wanted, "the Triads"), 0)[self._triads]
            if each and name in each.places
            else np.zeros(len(self._triads))
            for each in (self.meters.flows, self.meters.exports)
        )
        keys = self._keys("triad_reading", name, self._triads, "reading_site", key)
        figures.give("triad_import", "triad_reading", keys, np.maximum(flow, 0))
        return figures.give(
            "triad_export", "triad_reading", keys, abs(export) - np.minimum(flow, 0)
        )

    def _keys(self, dimension: str, name: str, periods: list[int], link: str, key: str) -> Labels:
        """Add a member for each of a meter's half hours, linked to what is billed."""
        place = self.meters.places[name]
        keys = Labels([f"{key} {self.calendar.name(each)}" for each in periods], lambda _: place)
        if periods:
            self.members.figures.add_rows(dimension, keys)
            self.members.figures.give(link, dimension, keys, Labels([key] * len(keys), keys.where))
        return keys

    def _billed(self, group: Group, row: int) -> NDArray[np.bool_]:
        """The half hours of the readings' year that match the days billed."""
        days = self.calendar.day_numbers
        length = (year_start(self.run.year + 1) - year_start(self.run.year)).astype(int)
        to_the_end = group.last_days[row] == length - 1
        return np.asarray(
            (days >= group.first_days[row]) & ((days <= group.last_days[row]) | to_the_end)
        )

    def _series(
        self, readings: Readings | None, name: str, wanted: NDArray[np.bool_], purpose: str
    ) -> Floats:
        has_any = readings is not None and name in readings.places
        blank = np.full(len(self.calendar), np.nan)
        series = readings.series(name, self.year) if readings and has_any else blank
        missing = wanted & np.isnan(series)
        if missing.any():
            mend = "Fill the gaps, or give 'from' and 'to' dates in the portfolio."
            if np.isnan(series).all():
                mend = "To bill on another year's readings, name it with --meter-year."
            raise InputError(
                f"{self.meters.places[name]}: '{name}' lacks {missing.sum():,} of the readings for "
                f"{purpose} in {year_name(self.year)}: {listing(self.calendar.spans(missing), 3)}. "
                f"{mend}"
            )
        return series

    def _overruled(self, group: Group, row: int) -> None:
        self.members.notes.append(
            f"{group.names.place(row)}: '{group.names.texts()[row]}' has figures of its own, "
            "so its meter data is not used."
        )

    @cached_property
    def _evenings(self) -> NDArray[np.bool_]:
        start, end = (seasons.number(self.run, f"nhh_window_{each}") for each in ("start", "end"))
        return self.calendar.between_hours(start, end)

    @cached_property
    def _triads(self) -> list[int]:
        run = self.run
        if self.year != run.year:
            run = Run(run.methodology, max(self.year, run.methodology.first_year), run.layers[:-1])
        official = seasons.official_triads(run) if run.year == self.year else []
        listed = seasons.listed_triads(run, self.year, self.meters.triads)
        if not official and not listed:
            raise InputError(
                f"The official Triads of {year_name(self.year)} are not known. List the half hours "
                "with --triads FILE, as 'tnuos triads' prints them, or bill on another year's "
                "readings with --meter-year."
            )
        source = "the official Triads" if official else "the Triads given"
        aside = ", not those given" if official and listed and listed != official else ""
        self.members.notes.append(
            f"{year_name(self.run.year)}: HH meter data is read at {source}{aside}: "
            f"{', '.join(map(self.calendar.name, official or listed))}."
        )
        return official or listed
