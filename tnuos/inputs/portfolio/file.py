"""Reads a portfolio: its rows, and the dates between which each applies."""

import logging
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.periods import Integers, year_start
from tnuos.inputs.portfolio.headings import DATE, FROM, NAME, TO, YEAR, spelt
from tnuos.inputs.portfolio.supplies import Supplies, read_supplies
from tnuos.inputs.tables import Column, Table, read_tables
from tnuos.inputs.tables.columns import Dates
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading

log = logging.getLogger("tnuos")

_EARLIEST, _LATEST = np.datetime64("0001-01-01"), np.datetime64("9999-12-31")
_TOTALS = ("total", "totals", "grand total", "sum")
_LAST_MINUTE = re.compile(r"[ T]23:59(:59(\.\d+)?|:00)?$")
_DAY = np.timedelta64(1, "D")


@dataclass(frozen=True)
class Sheet:
    """Each row applies from its start to its end, inclusive. Rows of one supply share an owner.

    `names` are as a bill shows them.
    """

    table: Table
    names: Column
    owners: Integers
    starts: Dates
    ends: Dates
    open_ended: NDArray[np.bool_]
    supplies: Supplies

    def ends_among(self, rows: NDArray[np.bool_]) -> Dates:
        """A row with no end stops where the next of its name starts. No two may overlap."""
        shared = np.flatnonzero(rows & (np.bincount(self.owners)[self.owners] > 1))
        order = shared[np.lexsort((self.starts[shared], self.owners[shared]))]
        follows = self.owners[order[1:]] == self.owners[order[:-1]]
        earlier, later = order[:-1][follows], order[1:][follows]
        ends = self.ends.copy()
        cut = self.open_ended[earlier] & (self.starts[earlier] < self.starts[later])
        ends[earlier[cut]] = np.minimum(ends[earlier[cut]], self.starts[later[cut]] - _DAY)
        clash = np.flatnonzero(ends[earlier] >= self.starts[later])
        if len(clash):
            first, second = earlier[clash[0]], later[clash[0]]
            raise InputError(
                f"{self.names.place(second)}: '{self.names.texts()[second]}' is listed twice for "
                f"the same days. It is also at {self.names.place(first)}. Give each row a 'year' "
                "or 'from' date of its own, or another name or MPAN."
            )
        return ends


def read_portfolio(path: Path) -> list[Sheet]:
    """Every sheet with a column of names, except any that holds meter data."""
    tables = list(read_tables(path, shown(path), [NAME]).values())
    listed = [table for table in tables if len(table) and not table.find(*DATE)]
    if not listed:
        cause = (
            "has a 'date' column, as meter data does. A portfolio's dates go under 'from' and 'to'"
            if len(tables[0])
            else "there are no rows under this header"
        )
        raise InputError(f"{tables[0].place}: {cause}.")
    for table in tables:
        if table.find(*DATE):
            log.warning("%s: this sheet has dates, so it is meter data, for --meter.", table.place)
    return [sheet_of(table) for table in listed]


def sheet_of(table: Table) -> Sheet:
    supplies = read_supplies(table)
    names, owners = supplies.billed_as()
    if names.take([-1]).texts()[0].casefold() in _TOTALS:
        cause = "'{text}' looks like a row of totals. Delete it, or rename it."
        names.require(owners != owners[-1], cause)
    starts, _ = _dates(table.get(*FROM), _EARLIEST, len(table))
    ends, open_ended = _dates(_last_days(table.get(*TO)), _LATEST, len(table))
    if last := table.get(*TO):
        last.require(ends >= starts, "'{text}' is before the row's start.")
    if column := table.get(*YEAR):
        dated = column.filled()
        undated_owners = np.bincount(owners, ~dated) > 0
        column.require(
            ~(dated & undated_owners[owners]),
            "another row of this name has no year. Give a year on all of them, or on none.",
        )
        years = column.take(dated).years()
        for year in np.unique(years).tolist():
            rows = np.flatnonzero(dated)[years == year]
            starts[rows] = np.maximum(starts[rows], year_start(year))
            ends[rows] = np.minimum(ends[rows], year_start(year + 1) - _DAY)
        column.require(ends >= starts, "the row's dates lie outside {text}.")
    return Sheet(table, names, owners, starts, ends, open_ended, supplies)


def _last_days(column: Column | None) -> Column | None:
    """A database may end a supply at 23:59:59, and a person may write 'Ongoing'."""
    if column is None:
        return None
    codes, texts = column.distinct
    endless = set(map(heading, spelt("no_end", "labels")))
    days = ["" if heading(text) in endless else _LAST_MINUTE.sub("", text) for text in texts]
    return column if days == list(texts) else replace(column, cells=np.array(days, object)[codes])


def _dates(
    column: Column | None, default: np.datetime64, size: int
) -> tuple[Dates, NDArray[np.bool_]]:
    """Each date or the default, and which were blank."""
    dates = column.dates() if column else np.full(size, np.datetime64("NaT", "D"))
    blank = np.isnat(dates)
    return np.where(blank, default, dates), blank
