"""What a quote is asked for, and the one row of a portfolio that says the same."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.file import sheet_of
from tnuos.inputs.portfolio.listing import Listing
from tnuos.inputs.portfolio.members import list_members
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.inputs.tables import Column, Table
from tnuos.inputs.tables.decimals import Notation
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.running.members import heading
from tnuos.rules.years import parse_year, parse_years, year_name, years_name
from tnuos.studies.plant import Plant

NAME = "the new plant"


@dataclass(frozen=True)
class Request:
    """`columns` are any more of a portfolio's, by heading."""

    plant: Plant
    at: str
    first: str
    last: str | None = None
    discount_rate: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)

    def narrowed(self, case: Case) -> Case:
        """The case in the years of the quote, which by default run to the scenario's last."""
        first = parse_year(self.first, "--from")
        own, name = case.scenario.years, case.scenario.name
        last = parse_year(self.last, "--to") if self.last else max([first, *own])
        if last < first:
            raise InputError(f"--to: {self.last} is before --from {self.first}.")
        for option, year in (("--from", first), *(("--to", n) for n in range(last, first, -1))):
            if own and year not in own:
                nearest = min(own, key=lambda each: abs(each - year))
                raise InputError(
                    f"{option}: {name} has no inputs for {year_name(year)}. The nearest is "
                    f"{year_name(nearest)}; it covers {years_name(range(own[0], own[-1] + 1))}."
                )
        years = list(range(first, last + 1))
        if case.options.years:
            spans = [parse_years(text, "--year") for text in case.options.years]
            years = [y for y in (case.years if own and not self.last else years) if y >= first]
            years = [year for year in years if any(year in span for span in spans)]
            if not years:
                raise InputError("--year: none of these years lies between --from and --to.")
        return Case(case.scenario, replace(case.options, years=tuple(map(year_name, years))))

    def portfolio(self, zone: str, prices: Mapping[str, float]) -> Portfolio:
        """The plant as a portfolio would list it. With no `zone`, the network has it.

        `prices` has a multiplier for each column that rises with them.
        """
        plant = self.plant
        cells = {
            "name": (NAME, "--at"),
            "zone": (zone, "--at"),
            "plant type": (plant.technology, "--technology"),
            "TEC (MW)": (repr(plant.tec_mw), "--tec"),
            "alf": (plant.load_factor or "", "--load-factor"),
        }
        for name, text in self.columns.items():
            for own in (each for each in cells if heading(each) == heading(name)):
                raise InputError(f"--column {name}: give this with {cells[own][1]}.")
            place = f"the quote's '{name}'"
            if name in prices:
                text = repr(float(_Option.holding(name, text, place).numbers()[0]) * prices[name])
            cells[name] = (text, place)
        columns: dict[str, Column] = {
            name: _Option.holding(name, text, place) for name, (text, place) in cells.items()
        }
        return _OneRow(Table("--column", columns))


class _OneRow(Portfolio):
    def __init__(self, table: Table) -> None:
        self._row = sheet_of(table)

    def listing(self, run: Run) -> Listing:
        listing = list_members([self._row], run)
        if unread := [note for note in listing.notes if note.startswith("--column")]:
            raise InputError(*unread)
        return listing


class _Option(Column):
    """A column of one cell, whose place is the option that gave it."""

    @classmethod
    def holding(cls, name: str, text: str, place: str) -> "_Option":
        cells = np.array([text], object)
        return cls(name, cells, np.ones(1, np.intp), place, Notation(cells[None], ","))

    def place(self, row: int) -> str:
        return self.prefix
