"""Half-hourly readings for any number of meters, from any number of files."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.layouts import DATE, HalfHours, read_half_hours
from tnuos.inputs.metering.periods import Integers, calendar, year_start
from tnuos.inputs.tables import Table, read_tables
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats

log = logging.getLogger("tnuos")


@dataclass(frozen=True)
class Readings:
    """Average power in kW, sorted by meter and time. `places` say where each meter first is."""

    places: dict[str, str]
    meters: Integers
    half_hours: HalfHours

    def series(self, meter: str, year: int) -> Floats:
        """A value for each period of the year's calendar, NaN where there is no reading."""
        index, readings = self._index[meter], self.half_hours
        first, last = np.searchsorted(self.meters, [index, index + 1])
        bounds = [year_start(year), year_start(year + 1)]
        mine = slice(*(first + np.searchsorted(readings.days[first:last], np.array(bounds))))
        values = np.full(len(calendar(year)), np.nan)
        positions = calendar(year).position(readings.days[mine], readings.periods[mine])
        values[positions] = readings.kilowatts[mine]
        return values

    @cached_property
    def _index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.places)}


def read_series(paths: Sequence[Path], quantities: Sequence[str], unit: str) -> Readings:
    """Files that hold one series between them, whose name is empty."""
    tables = [
        table
        for path in paths
        for table in read_tables(path, shown(path), [DATE], ragged=True).values()
    ]
    return combine(tables, [read_half_hours(table, quantities, unit) for table in tables], ())


def combine(
    tables: Sequence[Table], parts: Sequence[HalfHours], names: tuple[str, ...]
) -> Readings:
    """`names` head the column of meters. A repeated reading counts once, if both agree."""
    index: dict[str, int] = {}
    places: dict[str, str] = {}
    numbered = []
    for table, part in zip(tables, parts, strict=True):
        if not len(part.rows):
            raise InputError(f"{table.place}: there are no readings under this header.")
        column = table.column(*names or DATE)
        column.require(column.filled(), "this row names no meter.")
        codes, distinct = column.distinct if names else (np.zeros(len(table), np.intp), [""])
        for name, row in zip(distinct, np.unique(codes, return_index=True)[1], strict=True):
            index.setdefault(name, len(index))
            places.setdefault(name, column.place(row))
        numbered.append(np.array([index[name] for name in distinct])[codes[part.rows]])
    meters = np.concatenate(numbered)
    sources = np.repeat(np.arange(len(parts)), [len(part.rows) for part in parts])
    rows, days, periods, values = (
        np.concatenate([getattr(part, field) for part in parts])
        for field in ("rows", "days", "periods", "kilowatts")
    )
    order = np.lexsort((periods, days, meters))
    again = ~np.any([np.diff(key[order]).astype(bool) for key in (meters, days, periods)], axis=0)
    if again.any():
        firsts, seconds = order[:-1][again], order[1:][again]
        differ = ~np.isclose(values[firsts], values[seconds], rtol=1e-12, atol=0)
        pair = [each[np.argmax(differ)] for each in (seconds, firsts)]
        here, there = (tables[sources[i]].column(*DATE).place(rows[i]) for i in pair)
        twice = f"{here}: {days[pair[0]]} period {periods[pair[0]]} is a duplicate of {there}"
        if differ.any():
            raise InputError(f"{twice}, with another value. Keep the right one.")
        log.warning("%s. Each of %s repeated readings counts once.", twice, f"{again.sum():,}")
        order = order[np.append(True, ~again)]
    return Readings(
        places, meters[order], HalfHours(rows[order], days[order], periods[order], values[order])
    )
