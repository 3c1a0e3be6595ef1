"""Generators' past output, from which the rules work out their annual load factors."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering import words
from tnuos.inputs.metering.layouts import Layout
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import HOURS, calendar, charging_years, settlement_days
from tnuos.inputs.metering.pieces import Piece
from tnuos.inputs.metering.readings import join, read_files
from tnuos.inputs.portfolio.cells import Labels, Records
from tnuos.inputs.portfolio.headings import DATE, GENERATOR, NAME, YEAR, spelt
from tnuos.inputs.portfolio.listing import Listing
from tnuos.inputs.tables import Table, read_table
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading
from tnuos.rules.years import year_name

_YEAR, _RECORD = "output_year", "output_record"
_NO_TEC = "give the TEC that was held, which must be above 0."


@dataclass(frozen=True)
class Year:
    """One generator's records of a year or a half hour each, by the rule that they supply."""

    name: str
    year: int
    place: Callable[[int], str]
    figures: dict[str, Floats]

    @property
    def label(self) -> str:
        return f"{self.name} {year_name(self.year)}"


@dataclass(frozen=True)
class History:
    years: list[Year]
    notes: list[str]


def read_history(path: Path) -> History:
    table = read_table(path, shown(path), [NAME, (*YEAR, *DATE)], ragged=True)
    if not table.find(*DATE):
        return History(list(_whole_years(table)), [])
    mapping = MeterMapping(preferred=words.listed("exactly", "past_output"), beside=_beside())
    layouts, notes = read_files([path], mapping)
    return History([year for layout in layouts for year in _half_hours(layout)], notes)


def add_history(history: History, year: int, members: Listing) -> None:
    """Give the rules every year of each generator that is billed. They choose among them."""
    generators = set(members.names(GENERATOR))
    years = sorted(history.years, key=lambda each: (each.name, each.year))
    members.notes += history.notes
    if strangers := [each.label for each in years if each.name not in generators]:
        members.notes.append(
            f"{year_name(year)}: history is not used where no generator billed has that name: "
            f"{listing(strangers)}."
        )
    years = [each for each in years if each.name in generators]
    records = Records()
    for name, own in ((name, list(own)) for name, own in groupby(years, lambda each: each.name)):
        for each, later in zip(own, [*(each.label for each in own[1:]), ""], strict=True):
            figures: dict[str, float | str] = {
                "output_year_generator": name,
                "output_year_start": each.year,
                "output_year_length": len(calendar(each.year)) * HOURS,
                "later_output_year": later,
            }
            records.add(_YEAR, each.label, each.place(0), figures)
    records.add_to(members.figures)
    for each in years:
        size = len(each.figures["record_hours"])
        keys = Labels([f"{each.label} {index}" for index in range(size)], each.place)
        members.figures.add_rows(_RECORD, keys)
        members.figures.give("record_year", _RECORD, keys, Labels([each.label] * size, each.place))
        for rule, values in each.figures.items():
            members.figures.give(rule, _RECORD, keys, values)
    named = {each.name for each in years}
    for given in members.figures.givens:
        if given.name == "billed_load_factor":
            stated = zip(given.keys[0].texts(), given.cells.texts(), strict=True)
            if both := [name for name, text in stated if text and name in named]:
                members.notes.append(f"'alf' is used, not the history, for {listing(both)}.")


def _whole_years(table: Table) -> Iterator[Year]:
    names, tec = table.column(*NAME), table.column(*spelt("tec", "history"))
    metered = table.column(*spelt("metered", "history"))
    names.require(names.filled(), "this row has no name.")
    tec.require(tec.numbers() > 0, _NO_TEC)
    metered.require(metered.numbers() >= 0, "give the year's output, which cannot be negative.")
    figures = {"record_metered": metered.numbers(), "record_tec": tec.numbers()}
    if notified := table.get(*spelt("notified", "history")):
        figures["record_notified"] = notified.numbers()
    seen: dict[tuple[str, int], int] = {}
    for row, key in enumerate(
        zip(names.texts(), table.column(*YEAR).years().tolist(), strict=True)
    ):
        if seen.setdefault(key, row) != row:
            also = names.place(seen[key])
            names.refuse({row: f"{year_name(key[1])} is listed twice. It is also at {also}."})
        own = {rule: values[[row]] for rule, values in figures.items()}
        hours = np.array([len(calendar(key[1])) * HOURS])
        yield Year(*key, names.take([row]).place, own | {"record_hours": hours})


def _half_hours(layout: Layout) -> Iterator[Year]:
    sheet, sizes = layout.sheet, words.kilowatts()
    tec = sheet.headed(spelt("tec", "history")[0], "")
    held = tec.numbers()
    if not (held > 0).all():
        raise InputError(f"{tec.place(int(np.argmin(held > 0)))}: {_NO_TEC}")
    notified = next((f for f in sheet.fields if _bare(f.heading) == _beside()[1]), None)
    by_name: dict[str, list[Piece]] = {}
    for piece in layout.pieces:
        if not piece.unit:
            raise InputError(f"{piece.place}: nothing says what unit the output is in.")
        by_name.setdefault(next(iter(piece.meter.names), piece.meter.mpan), []).append(piece)
    for name, pieces in by_name.items():
        series = join(pieces, "")
        if not len(series.slots):
            continue
        rows = series.origins[1]
        figures = {
            "record_metered": series.kilowatts / sizes["MWh"],
            "record_tec": held[rows],
            "record_hours": np.full(len(rows), HOURS),
        }
        if notified and len(pieces[0].block.columns) == 1:
            size = sizes[words.unit_in(notified.heading) or pieces[0].unit] / sizes["MWh"]
            figures["record_notified"] = notified.numbers()[rows] * size
        years = charging_years(settlement_days(series.slots).astype("datetime64[D]"))
        for year in np.unique(years).tolist():
            own = {rule: values[years == year] for rule, values in figures.items()}
            yield Year(name, year, tec.take(rows[years == year]).place, own)


def _beside() -> tuple[str, ...]:
    """The columns that are read beside the output, in whatever unit."""
    return tuple(_bare(spelt(each, "history")[0]) for each in ("tec", "notified"))


def _bare(title: str) -> str:
    return heading(words.without_unit(title))
