"""Half-hourly readings for any number of meters, from any number of files."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from functools import cached_property
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Codes, Mask, Sheet
from tnuos.inputs.metering.files import open_sheets
from tnuos.inputs.metering.layouts import Layout, read_layout
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import USUAL_PERIODS, Integers, calendar, slot_name
from tnuos.inputs.metering.pieces import Piece
from tnuos.inputs.metering.roles import NoDatesError
from tnuos.inputs.metering.timing import SAY_CLOCK
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats

_REGISTER_STEPS = 50


@dataclass(frozen=True)
class Series:
    """One meter's readings on one channel, in order, as average kW.

    `kept` picks them from all that the pieces hold, one piece after another.
    """

    pieces: Sequence[Piece]
    slots: Codes
    kilowatts: Floats
    kept: Codes | slice
    repeats: str = ""

    def at(self, year: int, positions: Integers) -> Floats:
        """The readings at some positions in a year's calendar, NaN where there is none."""
        if not len(self.slots):
            return np.full(len(positions), np.nan)
        slots = (positions + calendar(year).first_slot).astype(self.slots.dtype)
        unbroken = self.slots[-1] - self.slots[0] + 1 == len(self.slots)
        found = slots - self.slots[0] if unbroken else np.searchsorted(self.slots, slots)
        found = found.clip(0, len(self.slots) - 1)
        held = self.slots[found] == slots
        for index, piece in enumerate(self.pieces):
            if doubt := piece.block.timing.doubt:
                summer = found[held & calendar(year).in_summer_time[positions]]
                if (self.origins[0][summer] == index).any():
                    raise InputError(
                        f"{piece.place}: the file does not say which clock it keeps, and {doubt}. "
                        f"In summer that moves each reading by an hour. {SAY_CLOCK}"
                    )
        return np.where(held, self.kilowatts[found], np.nan)

    @cached_property
    def origins(self) -> tuple[Codes, Codes]:
        """Which piece each reading is from, and which row of its sheet."""
        sources, rows = _origins(self.pieces)
        return sources[self.kept], rows[self.kept]


def read_files(
    paths: Sequence[Path], mapping: MeterMapping, others: Sequence[MeterMapping] = ()
) -> tuple[list[Layout], list[str]]:
    """Each sheet of half-hourly data, and notes that say how each was read."""
    for other in others:
        if not any(other.covers(path.name) for path in paths):
            raise InputError(f"--mapping: no file of meter data has a name like '{other.files}'.")
    layouts, notes = [], []
    for path in paths:
        own, faults, found = mapping.under(others, path.name), [], []
        for sheet in open_sheets(path):
            if not fnmatch(sheet.name.casefold(), own.sheets.casefold()):
                continue
            if _is_another_measure(sheet, own):
                notes.append(f"{sheet.place}: by its name, this sheet is not of electrical energy.")
                continue
            try:
                found.append(read_layout(sheet, own))
            except InputError as error:
                if len(sheet) and not isinstance(error, NoDatesError):
                    if len(sheet.siblings) > 1:
                        mend = "To read only some sheets, add --mapping sheets=NAME."
                        raise InputError(*error.problems, mend) from None
                    raise
                faults.append(error)
                notes.append(f"{sheet.place}: this sheet has no half-hourly data.")
        if not found:
            absent = InputError(f"{shown(path)}: no sheet has a name like '{own.sheets}'.")
            raise faults[0] if faults else absent
        layouts += found
    places: dict[str, list[str]] = {}
    for layout in layouts:
        places.setdefault(layout.account, []).append(layout.sheet.place)
    return layouts, [*(f"{listing(own, 3)}: {how}" for how, own in places.items()), *notes]


def _is_another_measure(sheet: Sheet, mapping: MeterMapping) -> bool:
    chosen = mapping.sheets != "*" or sheet.name in mapping.known
    return len(sheet.siblings) > 1 and words.is_exactly(sheet.name, "other_measure") and not chosen


def join(pieces: Sequence[Piece], unit: str) -> Series:
    """`unit` is for pieces that state none. A repeated reading counts once, if both agree."""
    parts = []
    for piece in pieces:
        slots, values = piece.cells()
        held = _held(slots, values)
        parts.append((slots[held], values[held] * words.kilowatts()[piece.unit or unit]))
    slots, power = map(np.concatenate, zip(*parts, strict=True)) if parts[1:] else parts[0]
    repeats = ""
    kept: Codes | slice = slice(None)
    if not (slots[1:] > slots[:-1]).all():
        sources, rows = _origins(pieces)
        ranks = np.array([piece.rank for piece in pieces])[sources]
        order = np.lexsort((-ranks, slots))
        leads = np.append(True, np.diff(slots[order]) > 0)
        firsts = order[leads][leads.cumsum() - 1]
        again = ~leads & (ranks[order] == ranks[firsts])
        if again.any():
            differ = ~np.isclose(power[order[again]], power[firsts[again]], rtol=1e-12, atol=0)
            pair = [each[again][np.argmax(differ)] for each in (order, firsts)]
            here, there = (pieces[sources[i]].block.place(rows[i]) for i in pair)
            twice = f"{here}: {slot_name(slots[pair[0]])} is a duplicate of {there}"
            if differ.any():
                raise InputError(
                    f"{twice}, with another value. Keep the right one. If a column tells them "
                    "apart, name it with --mapping columns.serial=HEADING or "
                    "columns.channel=HEADING."
                )
            repeats = f"{twice}. Each of {again.sum():,} repeated readings counts once."
        kept = order[leads]
    _refuse_register(pieces[0], power[kept])
    return Series(pieces, slots[kept], power[kept], kept, repeats)


def _held(slots: Codes, values: Floats) -> Mask:
    return (slots >= 0) & ~np.isnan(values)


def _origins(pieces: Sequence[Piece]) -> tuple[Codes, Codes]:
    rows = [np.repeat(piece.rows, _held(*piece.cells()).sum(axis=1)) for piece in pieces]
    return np.repeat(np.arange(len(pieces)), list(map(len, rows))), np.concatenate(rows)


def _refuse_register(piece: Piece, power: Floats) -> None:
    if len(power) >= USUAL_PERIODS and (np.diff(power[:USUAL_PERIODS]) >= 0).all():
        steps = np.diff(power)
        large = power[0] > _REGISTER_STEPS * steps.max() or (steps > 0).sum() > 4 * USUAL_PERIODS
        if large and (steps >= 0).all() and (steps > 0).sum() >= USUAL_PERIODS / 2:
            raise InputError(
                f"{piece.place}: the readings only ever rise, as a meter's register does. Give "
                "the advance in each half hour instead."
            )
