"""Reads ETYS Appendix B: site names, circuits, transformers, their dated changes, and HVDC."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.importing.model import Audit, Circuit
from tnuos.inputs.importing.reference import reference, site_of
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading
from tnuos.rules.years import year_name

ENDS = ["Node 1", "Node 2"]
_REACTANCE = "X (% on 100 MVA)"
_ADD, _CHANGE, _REMOVE = "add", "change", "remove"
_SHEET = re.compile(r"b(\d)(\d)([a-z]?)")
_NAMES, _CIRCUITS, _TRANSFORMERS, _HVDC = "1", "2", "3", "5"


@dataclass(frozen=True)
class Change:
    year: int
    action: str
    circuit: Circuit
    place: str
    unknown: bool


@dataclass
class AppendixB:
    """`offshore` gives the nodes that each offshore station's own circuits touch.

    `landings` counts the offshore circuits in service at each node.
    """

    first_year: int = 0
    names: list[tuple[str, str, str]] = field(default_factory=list)
    existing: list[Change] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    offshore: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    landings: Counter[str] = field(default_factory=Counter)


def recognises(sheets: Mapping[str, Grid]) -> bool:
    return any(_SHEET.fullmatch(heading(name)) for name in sheets)


def read_appendix_b(sheets: Mapping[str, Grid], shown: str) -> AppendixB:
    owners: dict[str, str] = reference("conventions")["owners"]
    found = {m.groups(): name for name in sheets if (m := _SHEET.fullmatch(heading(name)))}

    def sheet(*key: str) -> Grid:
        if key not in found:
            raise InputError(f"{shown}: there is no sheet B-{key[0]}-{key[1]}{key[2]}.")
        return sheets[found[key]]

    appendix = AppendixB()
    for letter, owner in owners.items():
        index = sheet(_NAMES, "1", letter).table(["Site Code", "Site Name"])
        codes, names = index.column("Site Code").texts(), index.column("Site Name").texts()
        appendix.names += dict.fromkeys((c, n, owner) for c, n in zip(codes, names, strict=True))
        for kind in (_CIRCUITS, _TRANSFORMERS):
            existing = _equipment(sheet(kind, "1", letter), owner, dated=False)
            if not existing:
                raise InputError(f"{shown}:{found[kind, '1', letter]}: the table has no rows.")
            appendix.existing += existing
            appendix.changes += _equipment(sheet(kind, "2", letter), owner, dated=True)
    appendix.first_year = _first_year(sheet(_CIRCUITS, "1", next(iter(owners))))
    appendix.changes += _links(sheet(_HVDC, "1", ""), appendix.names)
    for (kind, part, letter), name in found.items():
        if kind == _CIRCUITS and letter not in owners:
            table = sheets[name].table(ENDS)
            _add_offshore(table, appendix.offshore)
            for end in ENDS if part == "1" else ():
                appendix.landings.update(table.column(end).texts())
    return appendix


def network_in(appendix: AppendixB, year: int, audit: Audit) -> tuple[list[Circuit], list[Circuit]]:
    """The circuits in service in a year, and those that later changes add."""
    circuits: list[Circuit] = []
    altered: set[tuple[int, Circuit]] = set()
    order = [_REMOVE, _CHANGE, _ADD]
    changes = sorted(appendix.changes, key=lambda each: (each.year, order.index(each.action)))
    for change in (each for each in [*appendix.existing, *changes] if each.year <= year):
        new = change.circuit
        if change.action != _ADD:
            alike = [c for c in circuits if c.ends == new.ends and (change.year, c) not in altered]
            if alike:
                circuits.remove(min(alike, key=lambda old: _unlikeness(old, new)))
            else:
                outcome = "ignored" if change.action == _REMOVE else "added"
                reason = f"{change.place} would {change.action} a circuit that is not there"
                audit.changed("circuit", new.name, outcome, "ETYS", reason)
        if change.action != _REMOVE and change.unknown:
            reason = f"{change.place} has no figure yet for its length or reactance"
            audit.changed("circuit", new.name, "left out", "ETYS", reason)
        elif change.action != _REMOVE:
            circuits.append(new)
            altered.add((change.year, new))
    later = [c.circuit for c in changes if c.year > year and c.action == _ADD and not c.unknown]
    return circuits, later


def check_year(appendix: AppendixB, year: int, shown: str) -> None:
    if year < appendix.first_year:
        raise InputError(
            f"{shown}: describes the network from {year_name(appendix.first_year)}. "
            f"For {year_name(year)}, use an earlier edition."
        )


def _unlikeness(old: Circuit, new: Circuit) -> float:
    return abs(old.km - new.km) + abs(old.reactance - new.reactance)


def _first_year(grid: Grid) -> int:
    title = " ".join(cell for row in range(grid.find_header(ENDS) or 0) for cell in grid.row(row))
    return int(match[1]) if (match := re.search(r"(20\d\d)/\d\d", title)) else 0


def _figures(column: Column) -> list[float]:
    """NaN where the figure is still to be confirmed. Anything else must be a number."""
    values, faults = column.try_numbers(percent=True)
    unknown = reference("conventions")["not_yet_known"]
    column.refuse({i: why for i, why in faults.items() if column.texts()[i].upper() not in unknown})
    return list(values.tolist())


def _years(column: Column) -> list[int]:
    """ETYS writes 2025 for 2025/26."""
    found = [re.fullmatch(r"(20\d\d)(/\d\d)?", text) for text in column.texts()]
    column.require(np.array([bool(each) for each in found], bool), "'{text}' is not a year.")
    return [int(each[1]) for each in found if each]


def _ends(table: Table) -> list[tuple[str, str]]:
    for name in ENDS:
        table.column(name).require(table.column(name).filled(), "this names no node.")
    return list(zip(*(table.column(name).texts() for name in ENDS), strict=True))


def _without_notes(table: Table) -> Table:
    """A footnote fills one cell of its row."""
    return table.take(sum(column.filled().astype(int) for column in table.columns.values()) > 1)


def _equipment(grid: Grid, owner: str, dated: bool) -> list[Change]:
    table = _without_notes(grid.table([*ENDS, _REACTANCE, *(["Year", "Status"] if dated else [])]))
    rows = len(table)
    lengths = ["OHL Length (km)", "Cable Length (km)"]
    has_length = table.find("Circuit Type", *lengths)
    ohl, cable = (_figures(table.column(n)) if has_length else [0.0] * rows for n in lengths)
    reactance = _figures(table.column(_REACTANCE))
    rating = _figures(table.column("Winter Rating (MVA)", "Rating (MVA)"))
    charging = table.get("B (% on 100 MVA)")
    susceptance = _figures(charging) if charging else [np.nan] * rows
    years, actions = [0] * rows, [_ADD] * rows
    if dated:
        statuses, column = reference("conventions")["statuses"], table.column("Status")
        actions = [statuses.get(text.casefold(), "") for text in column.texts()]
        column.require(np.array(actions) != "", "'{text}' is not Addition, Change or Removed.")
        years = _years(table.column("Year"))
    return [
        Change(
            years[i],
            actions[i],
            Circuit(
                start,
                end,
                owner,
                reactance[i],
                ohl[i],
                cable[i],
                _known(rating[i]),
                _known(susceptance[i]),
            ),
            table.column(ENDS[0]).place(i).rpartition(" (")[0].rpartition(":")[2],
            bool(np.isnan(reactance[i] + ohl[i] + cable[i])),
        )
        for i, (start, end) in enumerate(_ends(table))
    ]


def _known(figure: float) -> float | None:
    return None if np.isnan(figure) else figure


def _links(grid: Grid, names: list[tuple[str, str, str]]) -> list[Change]:
    table = _without_notes(grid.table([*ENDS, "Planned from year", "Length (km)"]))
    planned = table.column("Planned from year")
    future = np.array([text.casefold() != "existing" for text in planned.texts()], bool)
    years = np.zeros(len(table), int)
    years[future] = _years(planned.take(future))
    km, rating = (_figures(table.column(name)) for name in ("Length (km)", "Winter Rating (MVA)"))
    owners = {code: owner for code, _, owner in names}
    titles, volts = next(iter(table.columns.values())), table.column("Rated Voltage (kV)").texts()
    links = []
    for i, ends in enumerate(_ends(table)):
        owner = next(filter(None, (owners.get(site_of(end)) for end in ends)), names[0][2])
        link = Circuit(*ends, owner, cable_km=km[i], rating=_known(rating[i]), hvdc=True)
        link.voltage = float(re.sub(r"\D", "", volts[i]) or 0)
        links.append(
            Change(int(years[i]), _ADD, link, titles.texts()[i], np.isnan(km[i] + rating[i]))
        )
    return links


def _add_offshore(table: Table, stations: dict[str, list[str]]) -> None:
    """A station is named on its first row only."""
    station = ""
    named = table.get("Station", "Wind Farm")
    for row, name in enumerate(named.texts() if named else ()):
        station = name or station
        stations[station] += [table.column(end).texts()[row] for end in ENDS]
