"""A portfolio's bills as outputs. They are added up in each draw, since percentiles do not add."""

from dataclasses import dataclass, replace

import numpy as np

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.rules.model import Dimension, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.members import Members
from tnuos.rules.running.values import Value
from tnuos.studies.bill import Bill, bill_under_options
from tnuos.studies.sweep.batches import Output

BY_NAME, BY_ITEM, TOTAL = "bill", "bill_by_item", "Total"

_MOST_NAMES = 1000


@dataclass(frozen=True, eq=False)
class Sums(Output):
    """`columns` says, for each rule that is a charge, under which of `labels` each member goes."""

    title: str = ""
    labels: tuple[str, ...] = ()
    columns: tuple[tuple[str, tuple[int, ...] | int], ...] = ()

    @property
    def reads(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.columns)

    def about(self, run: Run) -> Rule:
        unit = run.version.rules[self.reads[0]].unit
        return Rule(self.rule, "--portfolio", self.title, over=("name",), unit=unit)

    def width(self, run: Run) -> int:
        return len(self.labels) + 1

    def value(self, run: Run) -> Value:
        charges = [run.value(name) for name in self.reads]
        sums = np.zeros((max(len(each.data) for each in charges), self.width(run)))
        for charge, (_, column) in zip(charges, self.columns, strict=True):
            pounds = np.nan_to_num(charge.data)
            if isinstance(column, int):
                sums[:, column] += pounds.sum(axis=1)
            else:
                np.add.at(sums.T, np.array(column), pounds.T)
        sums[:, -1] = sums[:, :-1].sum(axis=1)
        keys = Members(Dimension("name", "--portfolio"), [*self.labels, TOTAL], frozenset())
        notes = tuple(dict.fromkeys(note for each in charges for note in each.notes))
        return replace(charges[0], rule=self.about(run), data=sums, axes=(keys,), notes=notes)


def billed(
    case: Case, portfolio: Portfolio, notes: list[str]
) -> tuple[list[Run], dict[int, tuple[Output, ...]]]:
    """Each year's run with the portfolio, and the sums to keep."""
    bills = [bill_under_options(case, portfolio, year) for year in case.years]
    outputs = {bill.run.year: _sums(bill, notes) for bill in bills}
    if not any(outputs.values()):
        raise InputError(
            "No row of the portfolio has anything to bill in these years. Check its years and "
            "dates, and give 'triad_kw', 'nhh_kwh' or 'tec_mw'."
        )
    return [bill.run for bill in bills], outputs


def _sums(bill: Bill, notes: list[str]) -> tuple[Output, ...]:
    notes += bill.notes
    lines = [
        (item, bill.listing.names(dimension))
        for dimension, charges in bill.charges.items()
        for item, value in charges.items()
        if not np.isnan(value.data).all()
    ]
    if not lines:
        return ()
    titles = tuple(item.title for item, _ in lines)
    items = tuple((item.charge, at) for at, (item, _) in enumerate(lines))
    by_item = Sums(BY_ITEM, "", "Bill by item", titles, items)
    every = dict.fromkeys(name for _, names in lines for name in names)
    if len(every) > _MOST_NAMES or TOTAL in every:
        why = f"a row called {TOTAL}" if TOTAL in every else f"over {_MOST_NAMES:,} names"
        notes.append(f"The portfolio has {why}, so its bills are given by item and not by name.")
        return (by_item,)
    column = {name: at for at, name in enumerate(every)}
    members = tuple((item.charge, tuple(map(column.__getitem__, names))) for item, names in lines)
    return Sums(BY_NAME, "", "Bill by name", tuple(every), members), by_item
