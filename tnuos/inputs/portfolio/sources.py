"""All the files behind a bill, read once and laid over any run."""

from collections.abc import Sequence
from pathlib import Path

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.layouts import DATE, PERIOD
from tnuos.inputs.portfolio.file import read_portfolio
from tnuos.inputs.portfolio.history import add_history, read_history
from tnuos.inputs.portfolio.members import Listing, list_members
from tnuos.inputs.portfolio.meters import Metered, read_meters
from tnuos.inputs.tables import read_table
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year


class Portfolio:
    def __init__(
        self,
        path: Path,
        meter: Sequence[Path] = (),
        meter_year: str | None = None,
        triads: Path | None = None,
        history: Path | None = None,
    ) -> None:
        for option, value in (("--meter-year", meter_year), ("--triads", triads)):
            if value and not meter:
                raise InputError(f"{option} says how to read meter data. Add --meter FILE.")
        self.files = [path, *meter, *filter(None, [triads, history])]
        self.meter_year = parse_year(meter_year, "--meter-year") if meter_year else None
        self._sheets = read_portfolio(path)
        listed = read_table(triads, shown(triads), [DATE, PERIOD]) if triads else None
        self._meters = read_meters(meter, self.meter_year, listed) if meter else None
        self._history = read_history(history) if history else None

    def listing(self, run: Run) -> Listing:
        """The portfolio in a run's year."""
        members = list_members(self._sheets, run)
        if self._meters:
            Metered(self._meters, run, members).add()
        if self._history:
            add_history(self._history, run, members)
        return members
