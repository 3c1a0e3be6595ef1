"""What a portfolio pays: item by item, month by month, and against a baseline."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.case import Case, split_target
from tnuos.inputs.portfolio.cells import Figures, Labels
from tnuos.inputs.portfolio.headings import GENERATOR, SITE, ZONE_NAMES
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name
from tnuos.studies.bill_items import POUNDS, Item, dimension_of, items_of
from tnuos.studies.bill_notes import overruled_changes, unmultiplied
from tnuos.studies.notes import announce

COLUMNS = ["year", "name", "item", "key", "quantity", "quantity_unit", "tariff", "tariff_unit"]
COLUMNS += ["charge", "mpan", "basis"]
MONTHLY_COLUMNS = ["year", "name", "month", "tec_mw", "instalment"]
COMPARED_COLUMNS = ["year", "rule", "key", "baseline", "value", "change", "unit", "item"]


class Bill:
    """A portfolio in one run."""

    def __init__(self, portfolio: Portfolio, run: Run) -> None:
        self.listing = portfolio.listing(run)
        self.run = run.under(self.listing.figures.layer())
        self.year = year_name(run.year)

    @cached_property
    def items(self) -> list[Item]:
        return items_of(self.run)

    @cached_property
    def charges(self) -> dict[str, dict[Item, Value]]:
        """By dimension, the items that have a line for any of its members."""
        found: dict[str, dict[Item, Value]] = {GENERATOR: {}, SITE: {}}
        missing: dict[str, None] = {}
        wanted = []
        for item in self.items:
            dimension = dimension_of(self.run, item)
            if self.listing.groups[dimension]:
                try:
                    found[dimension][item] = self.run.value(item.charge)
                except MissingInputError as error:
                    missing.update(dict.fromkeys(error.problems))
                    wanted.append(item.title)
        if missing:
            # Name the tariffs first: they matter more than all that they might be computed from.
            raise MissingInputError(
                f"the tariffs of {self.year} for these items: {', '.join(wanted)}. Bill on a "
                "scenario that has them, or supply them or the inputs below.",
                *missing,
            )
        return found

    @property
    def notes(self) -> list[str]:
        return [*self.listing.notes, *self._findings]

    @cached_property
    def _findings(self) -> list[str]:
        items = [pair for items in self.charges.values() for pair in items.items()]
        sums = (unmultiplied(self.run, i.title, v, i.quantity, i.tariff) for i, v in items)
        return [
            *(note for _, value in items for note in value.notes),
            *overruled_changes(self.run, self.listing),
            *filter(None, sums),
        ]

    def lines(self) -> pd.DataFrame:
        """Generators and then sites, each in the portfolio's order, with their items together."""
        parts = [self._lines(dimension) for dimension, items in self.charges.items() if items]
        return _joined(parts, COLUMNS)

    @cached_property
    def run_with_instalments(self) -> Run:
        """The run, told the sum of the items that each generator pays month by month."""
        monthly = [v.data[0] for item, v in self.charges[GENERATOR].items() if item.in_instalments]
        figures = Figures()
        keys = Labels(self.listing.names(GENERATOR), lambda _: "the bill")
        figures.give("annual_liability", GENERATOR, keys, np.nansum(monthly, axis=0))
        return self.run.under(figures.layer())

    def instalments(self) -> pd.DataFrame:
        names = self.listing.names(GENERATOR)
        if not names:
            return _joined([], MONTHLY_COLUMNS)
        run = self.run_with_instalments
        months = run.members("billing_month").labels
        columns = [
            self.year,
            np.repeat(np.array(names, object), len(months)),
            list(months) * len(names),
            run.value("tec_to_date").data[0].ravel(),
            run.value("instalment").data[0].ravel() + 0.0,
        ]
        return pd.DataFrame(dict(zip(MONTHLY_COLUMNS, columns, strict=True)))

    def _lines(self, dimension: str) -> pd.DataFrame:
        items = list(self.charges[dimension])
        charges = np.column_stack([value.data[0] for value in self.charges[dimension].values()])
        members, across = np.nonzero(~np.isnan(charges))
        keys, labels = np.zeros(len(members), np.intp), [""]
        quantities, tariffs = np.full((2, len(members)), np.nan)
        estimated = np.zeros(len(members), np.intp)
        for index in np.flatnonzero(np.bincount(across)).tolist():
            item, rows = items[index], np.flatnonzero(across == index)
            quantities[rows] = self.run.value(item.quantity).data[0][members[rows]]
            tariffs[rows] = self.run.value(item.tariff).data[0][members[rows]]
            for link in map(self.run.value, filter(None, [item.key, item.own_key])):
                positions = link.data[0][members[rows]] + len(labels)
                keys[rows] = np.where(np.isnan(positions), keys[rows], positions)
                labels += link.target.labels if link.target else ()
            if item.estimated:
                estimated[rows] = self.run.value(item.estimated).data[0][members[rows]] == 1
        rules = self.run.version.rules
        columns = [
            _texts([self.year], np.zeros_like(members)),
            _texts(self.listing.names(dimension), members),
            _texts([item.title for item in items], across),
            _texts(labels, keys),
            quantities,
            _texts([rules[item.quantity].unit for item in items], across),
            tariffs + 0.0,
            _texts([rules[item.tariff].unit for item in items], across),
            charges[members, across] + 0.0,
            _texts(self.listing.mpans(dimension), members),
            _texts(["", "estimate"], estimated),
        ]
        return pd.DataFrame(dict(zip(COLUMNS, columns, strict=True)), copy=False)


def bills(case: Case, portfolio: Portfolio) -> list[Bill]:
    """A bill for each year, with its notes logged."""
    found = [bill_under_options(case, portfolio, year) for year in case.years]
    _announce(case, found)
    return found


def compared_bills(case: Case, portfolio: Portfolio) -> list[tuple[Bill, Bill]]:
    """For each year, the bill in the baseline and under the options."""
    pairs = [
        (Bill(portfolio, case.baseline(year)), bill_under_options(case, portfolio, year))
        for year in case.years
    ]
    same = [] if case.differs else ["Nothing differs. Add --with or --set."]
    _announce(case, [bill for pair in pairs for bill in pair], same)
    return pairs


def lines(found: Sequence[Bill]) -> pd.DataFrame:
    return _joined([bill.lines() for bill in found], COLUMNS)


def instalments(found: Sequence[Bill]) -> pd.DataFrame:
    table = _joined([bill.instalments() for bill in found], MONTHLY_COLUMNS)
    if table.empty:
        raise InputError("--monthly gives generators' instalments, and the portfolio has none.")
    return table


def changes(pairs: Sequence[tuple[Bill, Bill]]) -> pd.DataFrame:
    """A row for each year, name and item. An item that one side does not bill is 0 there."""
    return _joined([_changes(*pair) for pair in pairs], COMPARED_COLUMNS)


def _changes(before: Bill, after: Bill) -> pd.DataFrame:
    sides = [
        bill.lines().groupby(["name", "item"], sort=False)["charge"].sum()
        for bill in (after, before)
    ]
    both = pd.concat(sides, axis=1, keys=["value", "baseline"], sort=False).astype(float).fillna(0)
    table = both.reset_index().rename(columns={"name": "key"})
    table = table.iloc[np.argsort(pd.factorize(table["key"])[0], kind="stable")]
    rules = {item.title: item.charge for bill in (before, after) for item in bill.items}
    return table.assign(
        year=after.year,
        rule=table["item"].map(rules),
        change=(table["value"] - table["baseline"]).round(2) + 0.0,
        unit=POUNDS,
    )[COMPARED_COLUMNS]


def bill_under_options(case: Case, portfolio: Portfolio, year: int) -> Bill:
    """The portfolio lies over the options, so refuse an option that it would hide or misread."""
    bill = Bill(portfolio, case.run(year))
    overridden = {split_target(target, "--set")[0] for target in case.options.overrides}
    for given in bill.listing.figures.givens:
        if given.name in overridden and any(given.cells.texts()):
            raise InputError(f"--set {given.name}: the portfolio gives this. Change it there.")
        rule = bill.run.version.rules.get(given.name)
        if rule and rule.link in ZONE_NAMES and case.differs:
            zones = [run.members(rule.link).labels for run in (case.baseline(year), bill.run)]
            if list(zones[0]) != list(zones[1]) and any(given.cells.texts()):
                raise InputError(
                    f"{given.place}: the options redraw the zones, so the portfolio's 'zone' would "
                    "mean another place. Leave it blank for generators that the network lists, "
                    "or bill each set of zones as a scenario of its own."
                )
    return bill


def asked_runs(case: Case, found: Sequence[Bill]) -> list[Run]:
    """The runs of those bills that are under the options."""
    return [bill.run for bill in found if bill.run.parent is case.run(bill.run.year)]


def _announce(case: Case, found: Sequence[Bill], notes: Sequence[str] = ()) -> None:
    if not any(groups for bill in found for groups in bill.listing.groups.values()):
        years = ", ".join(dict.fromkeys(bill.year for bill in found))
        raise InputError(f"No row of the portfolio applies in {years}. Check its years and dates.")
    # A column that any year or either side of a comparison reads is no mistake.
    for bill in found:
        read = {note for note in bill.listing.unread for b in found if note not in b.listing.unread}
        bill.listing.notes = [note for note in bill.listing.notes if note not in read]
    announce(
        case,
        [*notes, *(note for bill in found for note in bill.notes)],
        asked_runs(case, found),
    )
    values = (v for bill in found for items in bill.charges.values() for v in items.values())
    if all(np.isnan(value.data).all() for value in values):
        raise InputError("No row has anything to bill. Give 'triad_kw', 'nhh_kwh' or 'tec_mw'.")


def _texts(texts: Sequence[str], positions: NDArray[np.intp]) -> "pd.Series[Any]":
    return pd.Series(np.array(texts, object)[positions], dtype=object, copy=False)


def _joined(parts: Sequence[pd.DataFrame], columns: list[str]) -> pd.DataFrame:
    filled = [part for part in parts if len(part)]
    if len(filled) == 1:
        return filled[0].reset_index(drop=True)
    return pd.concat(filled, ignore_index=True) if filled else pd.DataFrame(columns=columns)
