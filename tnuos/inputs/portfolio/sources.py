"""All the files behind a bill, read once and laid over any run."""

from collections.abc import Sequence
from pathlib import Path

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.mappings import is_setting, read_mappings
from tnuos.inputs.portfolio.banding import add_scheduled_bands
from tnuos.inputs.portfolio.file import read_portfolio
from tnuos.inputs.portfolio.headings import DATE, PERIOD
from tnuos.inputs.portfolio.history import add_history, read_history
from tnuos.inputs.portfolio.listing import Listing
from tnuos.inputs.portfolio.members import list_members
from tnuos.inputs.portfolio.meters import Metered, read_meters
from tnuos.inputs.portfolio.schedules import read_schedule
from tnuos.inputs.portfolio.seasons import Seasons
from tnuos.inputs.portfolio.sites import add_supply_dates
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
        mapping: Sequence[str] = (),
        schedule: Sequence[Path] = (),
    ) -> None:
        for option, value in (("--meter-year", meter_year), ("--mapping", mapping)):
            if value and not meter:
                raise InputError(f"{option} says how to read meter data. Add --meter FILE.")
        mapping_files = [Path(each) for each in mapping if not is_setting(each)]
        self.files = [path, *meter, *filter(None, [triads, history]), *mapping_files, *schedule]
        self.meter_year = parse_year(meter_year, "--meter-year") if meter_year else None
        self._sheets = read_portfolio(path)
        self._triads = read_table(triads, shown(triads), [DATE, PERIOD]) if triads else None
        self._schedules = [read_schedule(each) for each in schedule]
        self._history = read_history(history) if history else None
        self._meters = None
        if meter:
            self._meters = read_meters(
                meter, self.meter_year, read_mappings(mapping), self._known()
            )

    def listing(self, run: Run) -> Listing:
        """The portfolio in a run's year."""
        members = list_members(self._sheets, run)
        add_scheduled_bands(self._schedules, run, members)
        seasons = Seasons(run, run.year, self._triads)
        add_supply_dates(seasons, members)
        if self._meters:
            if self.meter_year not in (None, run.year):
                seasons = Seasons(run, self.meter_year or run.year, self._triads)
            Metered(self._meters, run, seasons, members).add()
        if self._history:
            add_history(self._history, run.year, members)
        return members

    def _known(self) -> set[str]:
        """Every name, MPAN and BM unit that meter data might use."""
        found: set[str] = set()
        for supplies in (sheet.supplies for sheet in self._sheets):
            found.update(supplies.names.texts(), *supplies.others.values())
            found.update(supplies.mpans.texts() if supplies.mpans else ())
        return found - {""}
