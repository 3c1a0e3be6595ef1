"""Turns half-hourly readings into what a bill rests on: Triads, evening energy and winter peaks."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Mask
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.mpans import parse_mpan
from tnuos.inputs.metering.periods import Integers, year_start
from tnuos.inputs.metering.pieces import Piece
from tnuos.inputs.metering.readings import read_files
from tnuos.inputs.metering.words import EXPORT, IMPORT, OUTPUT
from tnuos.inputs.portfolio.cells import Records
from tnuos.inputs.portfolio.flows import Flows
from tnuos.inputs.portfolio.headings import GENERATOR, SITE
from tnuos.inputs.portfolio.listing import Listing
from tnuos.inputs.portfolio.matching import Member, match
from tnuos.inputs.portfolio.measures import READING, Measure, measures
from tnuos.inputs.portfolio.seasons import Seasons
from tnuos.rules.errors import InputError, listing
from tnuos.rules.run import Run

_PEAK = "winter_peak"
_NOTES_WITH_AN_ERROR = 4
_REMARKS = {
    "own": "These have figures of their own, so their meter data is not used: {}.",
    "unit": "Readings with no unit are taken as {unit} for {}. If not, add --mapping unit=UNIT.",
    "export": "The meter data has only exports, so imports are taken as 0, for {}.",
    "no export": "The meter data has nothing for the export MPAN of {}.",
}


@dataclass(frozen=True)
class Meters:
    """`year` is that of the readings, if they stand in for every year billed."""

    pieces: list[Piece]
    notes: list[str]
    year: int | None


def read_meters(
    paths: Sequence[Path], year: int | None, mappings: Sequence[MeterMapping], known: Container[str]
) -> Meters:
    layouts, notes = read_files(paths, MeterMapping(known=known), mappings)
    pieces = [piece for layout in layouts for piece in layout.pieces]
    if not pieces:
        place = layouts[0].sheet.place
        raise InputError(
            f"{place}: there are only reactive readings, which are never billed. Give the active "
            "import or export (AI or AE)."
        )
    return Meters(pieces, notes, year)


class Metered:
    """Adds one year's meter data to a listing. A figure in the portfolio itself comes first."""

    def __init__(self, meters: Meters, run: Run, seasons: Seasons, members: Listing) -> None:
        self.meters, self.seasons, self.members = meters, seasons, members
        self.run = run.under(members.figures.layer())
        self.records = Records()
        self._remarks: dict[str, dict[str, None]] = {kind: {} for kind in _REMARKS}
        self._chosen: dict[str, Integers] = {}

    def add(self) -> None:
        notes, start = self.members.notes, len(self.members.notes)
        notes += self.meters.notes
        try:
            matched = match(self.meters.pieces, self.members, self.run.year)
            generating = {p for m, own in matched.items() if m.dimension == GENERATOR for p in own}
            for member, pieces in matched.items():
                if member.dimension == GENERATOR:
                    self._generator(member, pieces)
                else:
                    self._site(member, pieces, not generating.isdisjoint(pieces))
            self._refuse_unread_sites(matched)
        except InputError as error:
            # How the files were read is often the cause.
            raise InputError(*error.problems, *notes[start:][-_NOTES_WITH_AN_ERROR:]) from None
        self.records.add_to(self.members.figures)
        self.seasons.add_to(self.members.figures)
        notes += self.seasons.notes
        notes += [
            _REMARKS[kind].format(listing(list(names), 5), unit=words.unstated_unit("site"))
            for kind, names in self._remarks.items()
            if names
        ]

    def _refuse_unread_sites(self, matched: dict[Member, list[Piece]]) -> None:
        """A site that says how its meter is charged expects readings, so its name may be wrong."""
        if not self.members.groups[SITE]:
            return
        waiting = ~np.isnan(self.run.value("site_metering").data[0])
        waiting &= self.run.value("site_states_volume").data[0] == 0
        if matched:
            waiting &= np.isnan(self.run.value("site_consumption").data[0])
        waiting[[self._index(member) for member in matched if member.dimension == SITE]] = False
        for group in self.members.groups[SITE]:
            own, waiting = np.split(waiting, [len(group.names)])
            cause = "'{text}' has a 'metering' but no readings. Check its MPAN or name."
            group.names.require(~own, cause)

    def _generator(self, member: Member, pieces: list[Piece]) -> None:
        if member.name in self.members.with_peaks:
            return self._remark("own", member)
        flows = self._flows(member, pieces, OUTPUT)
        if unstated := [piece for piece in pieces if not piece.unit]:
            raise InputError(
                f"{unstated[0].place}: nothing says what unit a generator's readings are in. Put "
                "it in their heading, or add --mapping unit=MWh, or kWh, MW or kW."
            )
        if not flows.has(EXPORT):
            raise InputError(
                f"{pieces[0].place}: '{member.name}' is a generator, but has no readings of export "
                "or output."
            )
        winter = np.flatnonzero(self.seasons.winter)
        wanted = winter[self._billed(member, winter)]
        output = np.full(len(self.seasons.calendar), np.nan)
        output[wanted] = flows.output(wanted, "its winter peaks") / words.kilowatts()["MW"]
        for peak in self.seasons.peaks(output):
            key = f"{member.name} {self.seasons.calendar.name(peak)}"
            figures = {"peak_generator": member.name, "winter_peak_output": output[peak]}
            self.records.add(_PEAK, key, pieces[0].place, figures)
        return self.members.notes.extend(flows.notes)

    def _site(self, member: Member, pieces: list[Piece], generates: bool) -> None:
        """A site that shares a generator's meter is its own demand, and earns no credit."""
        index = (self._index(member),)
        metering = self.run.value("site_metering").at(index)
        if metering is None:
            raise InputError(
                f"{member.place}: '{member.name}' has meter data, so it needs 'metering' to say "
                "how that is charged: HH or NHH."
            )
        if self.run.value("site_states_volume").at(index):
            return self._remark("own", member)
        exports = self.run.value("site_only_exports").at(index)
        flows = self._flows(member, pieces, OUTPUT if generates else EXPORT if exports else IMPORT)
        own = [each for each in self._measures if each.metering in (None, metering)]
        if not all(piece.unit for piece in pieces):
            self._remark("unit", member)
        if not flows.has(IMPORT):
            if not flows.has(EXPORT) or not (exports or any(m.channel == EXPORT for m in own)):
                raise InputError(f"{pieces[0].place}: '{member.name}' has no readings of import.")
            self._remark("export", member)
        for measure in own:
            self._measure(member, measure, flows, generates and measure.channel == EXPORT)
        return self.members.notes.extend(flows.notes)

    def _measure(self, member: Member, measure: Measure, flows: Flows, nothing: bool) -> None:
        if measure.half_hours not in self._chosen:
            mask = self.seasons.chosen(measure.half_hours, measure.place)
            self._chosen[measure.half_hours] = np.flatnonzero(mask)
        chosen = self._chosen[measure.half_hours]
        power, billed = np.zeros(len(chosen)), self._billed(member, chosen)
        if not nothing:
            power[billed] = flows.power(measure.channel, chosen[billed], measure.purpose)
        place, rule = flows.pieces[0].place, measure.rule
        if rule.over == (SITE,):
            self.records.add(SITE, member.key, place, {rule.name: measure.summed(power)}, new=False)
            return
        for position, value in zip(chosen, measure.each(power), strict=True):
            key = f"{member.key} {self.seasons.calendar.name(position)}"
            self.records.add(READING, key, place, {"reading_site": member.key, rule.name: value})

    def _flows(self, member: Member, pieces: list[Piece], usual: str) -> Flows:
        exports = member.group.sheet.supplies.exports
        read = {label for piece in pieces for label in (piece.meter.mpan, *piece.meter.names)}
        unread = set(member.identifiers) - read
        if unread & exports:
            self._remark("no export", member)
        if read.intersection(member.identifiers) and (lacking := sorted(unread - exports)):
            alike = [
                each for each in lacking if bool(parse_mpan(each)) == bool(pieces[0].meter.mpan)
            ]
            if alike:
                raise InputError(
                    f"{member.place}: '{member.name}' has no readings for {listing(alike)}. Add "
                    "them, or take that out of its row."
                )
        return Flows(member.name, pieces, self.seasons.year, usual, member.identifiers, exports)

    def _billed(self, member: Member, positions: Integers) -> Mask:
        """Which of some half hours of the readings' year match the days billed."""
        days = self.seasons.calendar.day_numbers[positions]
        first, last = member.group.first_days[member.row], member.group.last_days[member.row]
        return np.asarray((days >= first) & ((days <= last) | (last == self._last_day)))

    def _index(self, member: Member) -> int:
        return self.run.members(SITE).index[member.key]

    def _remark(self, kind: str, member: Member) -> None:
        self._remarks[kind][member.name] = None

    @cached_property
    def _last_day(self) -> int:
        return int((year_start(self.run.year + 1) - year_start(self.run.year)).astype(int)) - 1

    @cached_property
    def _measures(self) -> list[Measure]:
        return measures(self.run)
