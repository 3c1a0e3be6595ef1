"""What a portfolio says about one year."""

from dataclasses import dataclass, field
from itertools import chain

from tnuos.inputs.metering.periods import Integers
from tnuos.inputs.portfolio.cells import Figures
from tnuos.inputs.portfolio.file import Sheet
from tnuos.inputs.portfolio.headings import GENERATOR, SITE
from tnuos.inputs.tables import Column
from tnuos.rules.reading.cells import Cells


@dataclass(frozen=True, eq=False)
class Group:
    """Some `rows` of a sheet, all generators or all sites.

    Days count from 1 April, and both ends are included.
    """

    names: Column
    keys: Cells
    first_days: Integers
    last_days: Integers
    sheet: Sheet
    rows: Integers

    def picked(self, column: Column) -> Column:
        """The group's rows of one of the sheet's columns."""
        whole = len(self.rows) == len(column) and self.names is self.sheet.names
        return column if whole else column.take(self.rows)


@dataclass
class Listing:
    """`unread` are those of the notes that name a column which no rule reads."""

    figures: Figures = field(default_factory=Figures)
    groups: dict[str, list[Group]] = field(default_factory=lambda: {GENERATOR: [], SITE: []})
    with_peaks: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    def names(self, dimension: str) -> list[str]:
        return list(chain.from_iterable(group.names.texts() for group in self.groups[dimension]))

    def mpans(self, dimension: str) -> list[str]:
        found: list[str] = []
        for group in self.groups[dimension]:
            column = group.sheet.supplies.mpans
            found += group.picked(column).texts() if column else [""] * len(group.names)
        return found
