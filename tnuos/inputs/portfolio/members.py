"""The generators and sites that a portfolio has in one year, and the figures that it gives them."""

from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.metering.periods import Integers, year_start
from tnuos.inputs.metering.words import declared
from tnuos.inputs.portfolio import headings
from tnuos.inputs.portfolio.cells import Labels
from tnuos.inputs.portfolio.file import Sheet
from tnuos.inputs.portfolio.headings import GENERATOR, HOLDING, PEAKS, SITE, RuleColumn
from tnuos.inputs.portfolio.listing import Group, Listing
from tnuos.inputs.portfolio.sites import add_site_columns
from tnuos.inputs.tables import Column
from tnuos.rules.errors import InputError, MissingInputError, listing, suggestion
from tnuos.rules.reading.cells import Cells
from tnuos.rules.run import Run
from tnuos.rules.years import ALWAYS, year_name

Mask = NDArray[np.bool_]


def list_members(sheets: Sequence[Sheet], run: Run) -> Listing:
    found = Listing()
    # A column for a rule that is not yet in force is no mistake: a portfolio spans years.
    latest = run.methodology.version(run.methodology.in_force(ALWAYS[-1]))
    for sheet in sheets:
        rule_columns = headings.rule_columns(sheet.table, [run.version, latest])
        if not (rule_columns or sheet.supplies.mpans) and len(sheets) > 1:
            found.notes.append(f"{sheet.table.place}: this sheet has nothing to bill.")
            continue
        unread = _unread(sheet, rule_columns, headings.known_headings(latest))
        found.unread += unread
        found.notes += unread
        _Reader(sheet, rule_columns, run, found).read()
    for groups in found.groups.values():
        _refuse_repeats(groups)
    return found


class _Reader:
    def __init__(
        self, sheet: Sheet, rule_columns: list[RuleColumn], run: Run, found: Listing
    ) -> None:
        self.sheet, self.rule_columns, self.run, self.listing = sheet, rule_columns, run, found
        self.figures = found.figures
        self.start = year_start(run.year)
        self.length = int((year_start(run.year + 1) - self.start).astype(int))

    def read(self) -> None:
        network = _network_names(self.run)
        generating = self._generating(network)
        ends = np.where(generating, *map(self.sheet.ends_among, (generating, ~generating)))
        self.first = np.maximum((self.sheet.starts - self.start).astype(np.intp), 0)
        self.last = np.minimum((ends - self.start).astype(np.intp), self.length - 1)
        active = self.first <= self.last
        owners = self.sheet.owners
        absent = np.flatnonzero(np.bincount(owners, active)[owners] == 0)
        if len(absent):
            self.listing.notes.append(
                f"{year_name(self.run.year)}: rows for other dates are not billed: "
                f"{len(absent):,}, the first at {self.sheet.names.place(absent[0])}."
            )
        if (generating & active).any():
            self._generators(generating, active, network)
        if (~generating & active).any():
            self._sites(~generating & active)

    def _generating(self, network: Collection[str]) -> Mask:
        """A row is a generator if it has a technology or TEC, or only the name of one."""
        columns = {
            side: [c.column for c in self.rule_columns if (c.dimension == SITE) == side]
            for side in (True, False)
        }
        columns[False] += filter(None, map(self.sheet.table.get, PEAKS))
        sites_only = [each for each in columns[True] if each not in columns[False]]
        generators_only = [each for each in columns[False] if each not in columns[True]]
        generating = np.zeros(len(self.sheet.names), bool)
        if network:
            generating |= [name in network for name in self.sheet.names.texts()]
            for column in sites_only if generating.any() else ():
                generating &= ~column.filled()
        for each in self.rule_columns:
            if each.rule.name in declared("headings")["marks_a_generator"]:
                generating |= each.column.filled()
        for column in sites_only if generating.any() else ():
            cause = "this is for demand sites. Give a generator's own demand a row of its own."
            column.require(~(column.filled() & generating), cause)
        for column in generators_only:
            cause = "this is for generators, but the row has no 'technology' or 'tec_mw'."
            column.require(~column.filled() | generating, cause)
        return generating

    def _sites(self, rows: Mask) -> None:
        names = self.sheet.names if rows.all() else self.sheet.names.take(rows)
        first, last = self.first[rows], self.last[rows]
        keys = self._keys(names, rows)
        self.figures.add_rows(SITE, keys)
        self.figures.give("site_days", SITE, keys, last - first + 1.0)
        group = Group(names, keys, first, last, self.sheet, np.flatnonzero(rows))
        self.listing.groups[SITE].append(group)
        columns = [each for each in self.rule_columns if each.dimension == SITE]
        add_site_columns(group, columns, self.run, self.listing)

    def _generators(self, generating: Mask, active: Mask, network: Collection[str]) -> None:
        held = np.flatnonzero(generating & active)
        owners = self.sheet.owners
        history: dict[int, list[int]] = {owner: [] for owner in owners[held].tolist()}
        started = np.flatnonzero(generating & (self.first < self.length))
        for row in started[np.argsort(self.sheet.starts[started])].tolist():
            history.get(owners[row], []).append(row)
        current = [[row for row in rows if active[row]] for rows in history.values()]
        names = self.sheet.names.take([rows[0] for rows in current])
        holders = self.sheet.names.take(held)
        holdings = self._keys(holders, held)
        self.figures.add_rows(GENERATOR, names)
        self.figures.add_rows(HOLDING, holdings)
        self.figures.give("holding_generator", HOLDING, holdings, holders)
        months = (self.start + self.first[held]).astype("datetime64[M]") - self.start.astype(
            "M8[M]"
        )
        self.figures.give("holding_first_month", HOLDING, holdings, months.astype(float) + 1)
        for each in self.rule_columns:
            if each.dimension == HOLDING:
                cells = each.cells(each.column.take(held), self.run)
                self.figures.give(each.rule.name, HOLDING, holdings, cells)
            elif each.dimension == GENERATOR:
                rows = [
                    _stated(each.column, *pair)
                    for pair in zip(current, history.values(), strict=True)
                ]
                cells = each.cells(each.column.take(rows), self.run)
                self.figures.give(each.rule.name, GENERATOR, names, cells)
        matched = names.take(np.array([name in network for name in names.texts()]))
        if len(matched):
            self.listing.notes.append(
                "Blank cells are filled from the scenario's network for "
                f"{listing(matched.texts(), 5)}."
            )
            truths = Labels(["true"] * len(matched), matched.place)
            self.figures.give("is_matched", GENERATOR, matched, truths)
            self.figures.give("matched_generator", GENERATOR, matched, matched)
        self._peaks(names, current)
        first = self.first[[rows[0] for rows in current]]
        last = self.last[[rows[-1] for rows in current]]
        own = np.array([rows[0] for rows in current])
        self.listing.groups[GENERATOR].append(Group(names, names, first, last, self.sheet, own))

    def _peaks(self, names: Column, current: list[list[int]]) -> None:
        if not any(map(self.sheet.table.find, PEAKS)):
            return
        columns = [self.sheet.table.column(name) for name in PEAKS]
        columns = [each.take([_stated(each, rows, rows) for rows in current]) for each in columns]
        stated = np.any([column.filled() for column in columns], axis=0)
        generators = names.take(stated)
        for column in columns if stated.any() else ():
            column.require(column.filled() | ~stated, "this is blank. Give all the peaks, or none.")
            outputs = column.take(stated)
            keys = Labels([f"{name} {column.name}" for name in generators.texts()], outputs.place)
            self.figures.add_rows("winter_peak", keys)
            self.figures.give("peak_generator", "winter_peak", keys, generators)
            self.figures.give("winter_peak_output", "winter_peak", keys, outputs)
        self.listing.with_peaks.update(generators.texts())

    def _keys(self, names: Column, rows: Mask | Integers) -> Cells:
        """The names, with a date added to any that has several rows in the year."""
        owners = self.sheet.owners[rows]
        repeated = np.flatnonzero(np.bincount(owners)[owners] > 1)
        if not len(repeated):
            return names
        labels, days = list(names.texts()), self.start + self.first[rows]
        for row in repeated.tolist():
            labels[row] += f" from {days[row]}"
        return Labels(labels, names.place)


def _stated(column: Column, current: list[int], history: list[int]) -> int:
    """The row that gives a generator's figure: one of this year's, or else the latest before."""
    texts = column.texts()
    filled = [row for row in current if texts[row]]
    for row in filled[1:]:
        if texts[row].casefold() != texts[filled[0]].casefold():
            raise InputError(
                f"{column.place(row)}: '{texts[row]}' differs from '{texts[filled[0]]}' at "
                f"{column.place(filled[0])}. Only a generator's TEC can change within a year."
            )
    return next((row for row in [*filled, *reversed(history)] if texts[row]), current[0])


def _network_names(run: Run) -> Collection[str]:
    try:
        return run.members("generator").index
    except MissingInputError:
        return ()


def _unread(sheet: Sheet, rule_columns: list[RuleColumn], known: list[str]) -> list[str]:
    table = sheet.table
    spellings = [headings.YEAR, headings.FROM, headings.TO, *zip(PEAKS)]
    read = {each.column.name for each in rule_columns} | {table.find(*names) for names in spellings}
    read.update(sheet.supplies.headings)
    return [
        f"{table.place}: no rule reads the column '{name}'.{suggestion(name, known)}"
        for name in table.columns
        if name not in read
    ]


def _refuse_repeats(groups: Sequence[Group]) -> None:
    seen: dict[str, tuple[Group, int]] = {}
    for group in groups if len(groups) > 1 else ():
        for row, name in enumerate(group.names.texts()):
            other, index = seen.setdefault(name, (group, row))
            if other is not group:
                raise InputError(
                    f"{group.names.place(row)}: '{name}' is also at {other.names.place(index)}. "
                    "Keep a name's rows for one year on one sheet."
                )
