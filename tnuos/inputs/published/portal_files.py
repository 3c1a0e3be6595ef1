"""Reads one tariff file of NESO's data portal."""

import logging
import math
import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.importing import wording
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.published.latest import Figures
from tnuos.inputs.published.substations import substation_tariffs
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.rules.errors import InputError, listing
from tnuos.rules.running.members import heading

log = logging.getLogger("tnuos")

HEADER = ("Publication", "Year_FY", "Published_Date")
_STANDING = ("Forecast", "Draft", "Final")
_UNMETERED = "unmetered"

# The residual is one rate on all consumption, so the Domestic and unmetered tariffs together imply
# what a home uses in a year. Read in any unit but p/kWh, the answer is far outside this range.
_LIKELY_HOME_KWH = (1_000, 10_000)


@dataclass
class Tariffs:
    """One file's tariffs for one year. `columns` are by key, and `inputs` whole."""

    publication: str
    columns: Figures = field(default_factory=dict)
    inputs: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class PortalFile:
    kind: str
    table: Table

    @property
    def layout(self) -> Any:
        return reference("published")["portal"][self.kind]

    def years(self) -> set[int]:
        return set(_years(self.table).tolist())

    def tariffs(self, year: int) -> Tariffs:
        of_year = self.table.take(_years(self.table) == year)
        best, publication = _best(of_year)
        if self.kind != "local substation":
            best = _with_unrevised(best, of_year, self.layout["key"])
        return self._read(of_year.take(best), publication, of_year)

    def publications(self, year: int) -> list[Tariffs]:
        """Every Forecast, Draft and Final for the year, with the best first."""
        left = of_year = self.table.take(_years(self.table) == year)
        found = []
        while len(left):
            best, publication = _best(left)
            found.append(self._read(left.take(best), publication, of_year))
            left = left.take(~best)
        return found

    def _read(self, rows: Table, publication: str, of_year: Table) -> Tariffs:
        found = Tariffs(publication)
        if self.kind == "local substation":
            found.inputs["substation_tariff"] = _substations(rows)
            return found
        figures = _figures(self.layout, rows)
        if self.kind == "NHH":
            _mend_stale_tariffs(figures, rows, of_year)
        if self.kind == "residual" and (rate := _take_unmetered(figures, rows)) is not None:
            found.inputs["unmetered_tariff"] = rate
        for index, rule in enumerate(self.layout["columns"]):
            found.columns[rule] = {key: row[index] for key, row in figures.items()}
        for rule, start in self.layout.get("uniform", {}).items():
            column = _column(rows, start)
            numbers = _numbers(column, rule)
            column.require(numbers == numbers[0], "this should be the same in every zone.")
            credit = rule in reference("published")["credits"]
            found.inputs[rule] = float(abs(numbers[0]) if credit else numbers[0])
        return found


def read_portal_file(grid: Grid) -> PortalFile:
    """A row with nothing after its publication and dates is a blank row."""
    table, kinds = grid.table(HEADER), reference("published")["portal"]
    for kind, layout in kinds.items():
        first = _starting(table, next(iter(layout["columns"].values())))
        if first is not None and table.find(layout["key"]):
            leading = [table.find(name) for name in HEADER]
            rest = [
                column.filled() for name, column in table.columns.items() if name not in leading
            ]
            totals = [heading(text) == "total" for text in table.column(HEADER[0]).texts()]
            return PortalFile(kind, table.take(np.any(rest, axis=0) & ~np.array(totals, bool)))
    pairs = [f"{each['key']} and {next(iter(each['columns'].values()))}" for each in kinds.values()]
    raise InputError(
        f"{table.place}: this is none of the portal's tariff files. Each has one of these pairs of "
        f"columns: {'; '.join(pairs)}."
    )


def _starting(table: Table, start: str) -> Column | None:
    """A column by how its heading starts, since the units in the headings are often garbled."""
    names = (name for name in table.columns if heading(name).startswith(heading(start)))
    return table.get(next(names, start))


def _column(table: Table, start: str) -> Column:
    return _starting(table, start) or table.column(start)


def _years(table: Table) -> np.ndarray[tuple[int, ...], np.dtype[np.intp]]:
    """Year_FY is the year in which the charging year ends, unless it gives both, as in 2026/27."""
    column = table.column("Year_FY")
    ends, others = column.try_numbers()
    for row in others:
        both = re.fullmatch(r"(20\d\d) ?[/\-–] ?(?:20)?(\d\d)", column.texts()[row])
        if both and (int(both[1]) + 1) % 100 == int(both[2]):
            ends[row] = int(both[1]) + 1
    likely = (ends % 1 == 0) & (ends > 1990) & (ends < 2100)
    column.require(likely, "'{text}' is not a year. 2027 means 2026/27.")
    return ends.astype(np.intp) - 1


def _best(rows: Table) -> tuple[NDArray[np.bool_], str]:
    """Of one year's rows, the Final tariffs, or else the latest Draft, or else Forecast."""
    publications, published = rows.column("Publication"), rows.column("Published_Date")
    standing = _standing(publications)
    publications.require(standing >= 0, "'{text}' is not Final, Draft or Forecast.")
    published.require(published.filled(), "this is blank. Give the date of publication.")
    dates, best = published.dates(), standing == standing.max()
    best &= dates == dates[best].max()
    return best, f"{_STANDING[standing.max()]} of {dates[best][0]}"


def _standing(publications: Column) -> NDArray[np.intp]:
    meant = [wording.meaning(text, "publications") for text in publications.texts()]
    return np.array([_STANDING.index(each) if each else -1 for each in meant], np.intp)


def _with_unrevised(best: NDArray[np.bool_], rows: Table, key: str) -> NDArray[np.bool_]:
    """A later Final that lists only some of an earlier one's rows leaves the others standing."""
    keys = np.array([heading(text) for text in rows.column(key).texts()])
    final = _standing(rows.column("Publication")) == _STANDING.index("Final")
    dates = rows.column("Published_Date").dates()
    for date in np.unique(dates[final & ~best])[::-1]:
        earlier = final & (dates == date)
        if set(keys[best]) < set(keys[earlier]):
            log.warning(
                "%s: this revises only some of the Final tariffs of %s, so the others stand.",
                rows.column(key).take(best).place(0),
                date,
            )
            best = best | (earlier & ~np.isin(keys, keys[best]))
    return best


def _numbers(column: Column, rule: str) -> np.ndarray[tuple[int, ...], np.dtype[np.float64]]:
    if rule not in reference("published")["blank_is_nil"]:
        column.require(column.filled(), "this tariff is blank.")
    return np.nan_to_num(column.numbers())


def _figures(layout: Any, rows: Table) -> dict[str, list[float]]:
    keys = rows.column(layout["key"])
    keys.require(keys.filled(), "this is blank.")
    columns = {rule: _column(rows, start) for rule, start in layout["columns"].items()}
    priced = np.any([column.filled() for column in columns.values()], axis=0)
    # A project may be listed before its tariffs are set. A zone or a band may not.
    if layout["over"] in ("offshore_project", "connection_point") and not priced.all():
        unset = keys.take(~priced)
        log.warning("%s: left out, with no tariff: %s.", unset.place(0), listing(unset.texts()))
        keys, columns = keys.take(priced), {rule: c.take(priced) for rule, c in columns.items()}
    numbers = [_numbers(column, rule).tolist() for rule, column in columns.items()]
    figures: dict[str, list[float]] = {}
    spellings: dict[str, str] = {}
    for row, (key, *values) in enumerate(zip(keys.texts(), *numbers, strict=True)):
        name = spellings.setdefault(heading(key), " ".join(key.split()))
        if figures.setdefault(name, values) != values:
            raise InputError(f"{keys.place(row)}: '{key}' has two tariffs in one publication.")
    return figures


def _substations(rows: Table) -> Any:
    tariffs, voltages = _column(rows, "Tariff"), rows.column("Voltage").texts()
    cells = [(row, voltage, tariffs) for row, voltage in enumerate(voltages)]
    return substation_tariffs(_column(rows, "Sum of TEC"), rows.column("Connection Type"), cells)


def _mend_stale_tariffs(figures: dict[str, list[float]], rows: Table, year: Table) -> None:
    """The Final NHH tariffs for 2021/22 repeat the Draft's, beside the right elements."""
    zonal, adjustment = _starting(rows, "NHH_Zonal"), _starting(rows, "NHH_SGD")
    if not (zonal and adjustment):
        return
    totals = np.maximum(zonal.numbers() + adjustment.numbers(), 0).round(6).tolist()
    sums = dict(zip(rows.column("Zone_No").texts(), totals, strict=True))
    wrong = [key for key, total in sums.items() if abs(figures[key][0] - total) > 2e-6]
    if not wrong:
        return
    tariffs = _starting(year, "NHHTariff")
    assert tariffs
    published = list(zip(year.column("Zone_No").texts(), tariffs.try_numbers()[0], strict=True))
    stale = all(published.count((key, figures[key][0])) > 1 for key in wrong)
    outcome = "It is used as it stands."
    if stale and not any(map(math.isnan, totals)):
        outcome = "It repeats another publication's figure, so the sum is used instead."
        figures.update({key: [sums[key]] for key in wrong})
    log.warning(
        "%s: in %d zones the NHH tariff is not the sum of its elements. %s",
        zonal.place(0),
        len(wrong),
        outcome,
    )


def _take_unmetered(figures: dict[str, list[float]], rows: Table) -> float | None:
    """The unmetered row is in p/kWh, although its column is headed £ per site per day."""
    keys = {heading(key): key for key in figures}
    if _UNMETERED not in keys:
        return None
    (rate,) = figures.pop(keys[_UNMETERED])
    bands = rows.column("TDR Band")
    place = bands.place(list(bands.texts()).index(keys[_UNMETERED]))
    if "domestic" in keys and (daily := figures[keys["domestic"]][0]):
        least, most = (daily * 365 * 100 / kwh for kwh in reversed(_LIKELY_HOME_KWH))
        if not least <= rate <= most:
            raise InputError(
                f"{place}: the unmetered tariff should be in p/kWh, which beside the Domestic "
                f"tariff means {least:.2f} to {most:.2f}. It is {rate:g}. Check its unit."
            )
    log.warning("%s: the unmetered tariff is read as %s p/kWh, not £ a day.", place, rate)
    return rate
