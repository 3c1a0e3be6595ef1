"""Generators' past output, from which their annual load factors are worked out."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering import layouts
from tnuos.inputs.metering.layouts import DATE, KILOWATTS, PERIOD
from tnuos.inputs.metering.periods import HOURS, Integers, calendar, charging_years
from tnuos.inputs.metering.readings import combine
from tnuos.inputs.metering.seasons import number
from tnuos.inputs.portfolio.cells import Labels
from tnuos.inputs.portfolio.headings import GENERATOR, NAME, YEAR
from tnuos.inputs.portfolio.members import Listing
from tnuos.inputs.tables import Column, Table, read_table
from tnuos.rules.errors import listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.years import year_name


@dataclass(frozen=True)
class History:
    """Records of a year or a half hour each, with `figures` by the rule that they supply."""

    names: Column
    figures: dict[str, Floats]
    records: dict[tuple[str, int], list[int]]


def read_history(path: Path) -> History:
    table = read_table(path, shown(path), [NAME, (*YEAR, *DATE)], ragged=True)
    names, tec = table.column(*NAME), table.column("tec_mw")
    names.require(names.filled(), "this row has no name.")
    tec.require(tec.numbers() > 0, "give the TEC that was held, which must be above 0.")
    rows, years, figures = _half_hours(table) if table.find(*DATE) else _years(table)
    names = names.take(rows)
    records: dict[tuple[str, int], list[int]] = {}
    for index, key in enumerate(zip(names.texts(), years.tolist(), strict=True)):
        records.setdefault(key, []).append(index)
    if not table.find(*DATE):
        names.refuse(
            {
                rows[1]: f"{year_name(year)} is listed twice. It is also at {names.place(rows[0])}."
                for (_, year), rows in records.items()
                if len(rows) > 1
            }
        )
    return History(names, figures | {"record_tec": tec.numbers()[rows]}, records)


def add_history(history: History, run: Run, members: Listing) -> None:
    """Give each generator its latest whole years, and say what is left out."""
    generators = set(members.names(GENERATOR))
    latest, most = run.year - number(run, "history_lag"), number(run, "history_years")
    used: dict[str, list[int]] = {}
    unused: dict[str, list[str]] = {}
    for (name, year), rows in sorted(history.records.items(), key=lambda item: -item[0][1]):
        whole = history.figures["record_hours"][rows].sum() == len(calendar(year)) * HOURS
        reasons = {
            "no generator billed has that name": name not in generators,
            "it is too recent to set that year's load factor": year > latest,
            "it has gaps": not whole,
            f"only the latest {most:g} years count": len(used.get(name, ())) >= most,
        }
        if reason := next((text for text, holds in reasons.items() if holds), None):
            unused.setdefault(reason, []).append(f"{name} {year_name(year)}")
        else:
            used.setdefault(name, []).append(year)
            _add_year(history, name, year, members)
    members.notes += [
        f"{year_name(run.year)}: history is not used where {reason}: {listing(sorted(keys))}."
        for reason, keys in unused.items()
    ]
    for given in members.figures.givens:
        if given.name == "billed_load_factor":
            stated = zip(given.keys[0].texts(), given.cells.texts(), strict=True)
            if both := [name for name, text in stated if text and name in used]:
                members.notes.append(f"'alf' is used, not the history, for {listing(both)}.")


def _add_year(history: History, name: str, year: int, members: Listing) -> None:
    figures, rows = members.figures, history.records[name, year]
    label, place = f"{name} {year_name(year)}", history.names.take(rows).place
    key = Labels([label], place)
    figures.add_rows("output_year", key)
    figures.give("output_year_generator", "output_year", key, Labels([name], place))
    records = Labels([f"{label} {index}" for index in range(len(rows))], place)
    figures.add_rows("output_record", records)
    figures.give("record_year", "output_record", records, Labels([label] * len(rows), place))
    for rule, values in history.figures.items():
        figures.give(rule, "output_record", records, values[rows])


def _years(table: Table) -> tuple[Integers, Integers, dict[str, Floats]]:
    years = table.column(*YEAR).years().astype(np.intp)
    metered = table.column("metered_mwh", "output_mwh")
    metered.require(metered.numbers() >= 0, "give the year's output, which cannot be negative.")
    hours = np.array([len(calendar(year)) * HOURS for year in years.tolist()])
    figures = {"record_metered": metered.numbers(), "record_hours": hours}
    if notified := table.get("notified_mwh"):
        figures["record_notified"] = notified.numbers()
    return np.arange(len(table)), years, figures


def _half_hours(table: Table) -> tuple[Integers, Integers, dict[str, Floats]]:
    part = layouts.read_half_hours(table, ("metered", "output", ""))
    readings = combine([table], [part], NAME).half_hours
    figures = {
        "record_metered": readings.kilowatts / KILOWATTS["mwh"],
        "record_hours": np.full(len(readings.rows), HOURS),
    }
    if table.find(*PERIOD) and (notified := layouts.quantity_column(table, ("notified",))):
        power = layouts.kilowatts(table, notified, "")
        figures["record_notified"] = power[readings.rows] / KILOWATTS["mwh"]
    return readings.rows, charging_years(readings.days), figures
