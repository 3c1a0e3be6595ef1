"""What one generator or site takes and gives in each half hour, over all of its meters."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Mask
from tnuos.inputs.metering.periods import Integers, calendar, slot_name
from tnuos.inputs.metering.pieces import Piece
from tnuos.inputs.metering.readings import Series, join
from tnuos.inputs.metering.words import EXPORT, IMPORT, OUTPUT
from tnuos.inputs.portfolio.matching import distinct_meters
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.years import year_name


@dataclass(frozen=True)
class Flows:
    """Readings that state no channel are on the `usual` one, or are exports if their MPAN is."""

    name: str
    pieces: Sequence[Piece]
    year: int
    usual: str
    identifiers: Collection[str] = ()
    export_mpans: Collection[str] = ()
    notes: list[str] = field(default_factory=list)

    def has(self, channel: str) -> bool:
        """A net flow is both an import and an export."""
        return channel in self._series or OUTPUT in self._series

    def power(self, channel: str, wanted: Integers, purpose: str) -> Floats:
        """Import or export at the wanted half hours, in kW. A negative import is an export."""
        taken, net = (self._total(each, wanted, purpose) for each in (IMPORT, OUTPUT))
        if (taken < 0).any():
            self.notes.append(f"The negative imports of '{self.name}' are taken as exports.")
        if channel == IMPORT:
            return np.maximum(taken, 0) + np.maximum(-net, 0)
        given = abs(self._total(EXPORT, wanted, purpose))
        if ((given > 0) & (taken < 0)).any():
            raise InputError(
                f"{self.pieces[0].place}: '{self.name}' has a negative import and an export in the "
                "same half hour, which may be one flow given twice. Give its gross import."
            )
        return given + np.maximum(-taken, 0) + np.maximum(net, 0)

    def output(self, wanted: Integers, purpose: str) -> Floats:
        """What a generator gives."""
        if EXPORT in self._series:
            return abs(self._total(EXPORT, wanted, purpose))
        return self._total(OUTPUT, wanted, purpose)

    @cached_property
    def _series(self) -> dict[str, list[Series]]:
        by_channel: dict[str, list[Piece]] = {}
        for piece in self.pieces:
            usual = EXPORT if piece.meter.mpan in self.export_mpans else self.usual
            by_channel.setdefault(piece.channel or usual, []).append(piece)
        found = {}
        for channel, pieces in by_channel.items():
            joined = (
                join(own, words.unstated_unit("site"))
                for own in distinct_meters(pieces, self.name, self.identifiers)
            )
            if series := [each for each in joined if len(each.slots)]:
                found[channel] = series
                self.notes.extend(each.repeats for each in series if each.repeats)
            if len(series) > 1:
                meters = listing([str(each.pieces[0].meter) for each in series], 5)
                self.notes.append(f"The {channel} of '{self.name}' is the sum of {meters}.")
        if OUTPUT in found and EXPORT in found and self.usual != OUTPUT:
            del found[OUTPUT]
            self.notes.append(f"'{self.name}' has export readings, so its output is not used.")
        return found

    def _total(self, channel: str, wanted: Integers, purpose: str) -> Floats:
        total, series = np.zeros(len(wanted)), self._series.get(channel, [])
        values = [each.at(self.year, wanted) for each in series]
        for each, own in zip(series, values, strict=True):
            if (blank := np.isnan(own)).any():
                if (missing := blank & ~self._exchanged(each, series, values, wanted)).any():
                    raise self._gap(each, wanted[missing], purpose, len(series) > 1)
                own = np.nan_to_num(own)
            total += own
        return total

    def _exchanged(
        self, one: Series, series: list[Series], values: list[Floats], wanted: Integers
    ) -> Mask:
        """Before a meter's first reading or after its last, another on its MPAN may stand in."""
        slots = wanted + calendar(self.year).first_slot
        meter = one.pieces[0].meter
        covered = np.zeros(len(slots), bool)
        for other, own in zip(series, values, strict=True):
            if meter.serial and other.pieces[0].meter.mpan == meter.mpan:
                covered |= ~np.isnan(own)
        return np.asarray(covered & ((slots < one.slots[0]) | (slots > one.slots[-1])))

    def _gap(self, one: Series, positions: Integers, purpose: str, several: bool) -> InputError:
        year = np.arange(len(calendar(self.year)))
        missing = np.isin(year, positions)
        mend = "Fill the gaps, or give 'from' and 'to' dates in the portfolio."
        if not np.isin(one.slots - calendar(self.year).first_slot, year).any():
            first, last = map(slot_name, one.slots[[0, -1]].tolist())
            mend = (
                f"Its readings run from {first} to {last}. To bill on another year's readings, "
                "name it with --meter-year."
            )
        whose = f"'{self.name}'" + f", on {one.pieces[0].meter}," * several
        return InputError(
            f"{one.pieces[0].place}: {whose} lacks {missing.sum():,} of the readings for {purpose} "
            f"in {year_name(self.year)}: {listing(calendar(self.year).spans(missing), 3)}. {mend}"
        )
