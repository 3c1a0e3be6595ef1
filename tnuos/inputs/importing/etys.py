"""Reads ETYS Appendix B: site names, circuits, transformers, their dated changes, and HVDC."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.importing import wording
from tnuos.inputs.importing.model import UNSETTLED, Audit, Circuit, nodes_of
from tnuos.inputs.importing.reference import is_code, reference, site_of
from tnuos.inputs.tables import Grid, Table
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading
from tnuos.rules.years import year_name

ENDS = ["Node 1", "Node 2"]
_REACTANCE, _PLANNED = "X (% on 100 MVA)", "Planned from year"
_LENGTHS = ["OHL Length (km)", "Cable Length (km)"]
_RATINGS = ["Winter Rating (MVA)", "Rating (MVA)"]
_ADD, _CHANGE, _REMOVE = "add", "change", "remove"
_SHEET = re.compile(r"(?:table|sheet)?b(\d)(\d)([a-z]?)")
_NAMES, _CIRCUITS, _TRANSFORMERS, _HVDC = "1", "2", "3", "5"


@dataclass(frozen=True)
class Change:
    """`unknown` says that its figures are still to come, and `fault` why it cannot be read."""

    year: int
    action: str
    circuit: Circuit
    place: str
    unknown: bool
    fault: str = ""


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
    return bool(_numbered(sheets))


def first_year(sheets: Mapping[str, Grid]) -> int:
    """The year whose network the edition lists, or 0 if no title says."""
    for (kind, part, _), name in _numbered(sheets).items():
        if (kind, part) == (_CIRCUITS, "1"):
            grid = sheets[name]
            rows = range(wording.header_of(grid, ENDS) or 0)
            title = " ".join(cell for row in rows for cell in grid.row(row))
            if match := re.search(r"(20\d\d) ?[/\-–] ?\d\d", title):
                return int(match[1])
    return 0


def _numbered(sheets: Mapping[str, Grid]) -> dict[tuple[str, ...], str]:
    """A sheet's name may go on, after a space, to say what it holds."""
    found = {}
    for name in sheets:
        if match := _SHEET.fullmatch(heading(name)) or _SHEET.fullmatch(
            heading(name.split(" ")[0])
        ):
            found[match.groups()] = name
    return found


def read_appendix_b(sheets: Mapping[str, Grid], shown: str) -> AppendixB:
    owners: dict[str, str] = reference("conventions")["owners"]
    found = _numbered(sheets)

    def sheet(*key: str) -> Grid:
        if key not in found:
            raise InputError(f"{shown}: there is no sheet B-{key[0]}-{key[1]}{key[2]}.")
        return sheets[found[key]]

    appendix = AppendixB(first_year(sheets))
    for letter, owner in owners.items():
        index = wording.table_of(sheet(_NAMES, "1", letter), ["Site Code", "Site Name"])
        codes, names = index.column("Site Code").texts(), index.column("Site Name").texts()
        appendix.names += dict.fromkeys((c, n, owner) for c, n in zip(codes, names, strict=True))
        for kind in (_CIRCUITS, _TRANSFORMERS):
            lines = kind == _CIRCUITS
            existing = _equipment(sheet(kind, "1", letter), owner, lines, dated=False)
            if not existing:
                raise InputError(f"{shown}:{found[kind, '1', letter]}: the table has no rows.")
            appendix.existing += existing
            appendix.changes += _equipment(sheet(kind, "2", letter), owner, lines, dated=True)
    appendix.changes += _links(sheet(_HVDC, "1", ""), appendix.names)
    for (kind, part, letter), name in found.items():
        if kind == _CIRCUITS and letter not in owners:
            table = wording.table_of(sheets[name], ENDS)
            _add_offshore(table, appendix.offshore)
            for end in ENDS if part == "1" else ():
                appendix.landings.update(table.column(end).texts())
    return appendix


def network_in(appendix: AppendixB, year: int, audit: Audit) -> tuple[list[Circuit], list[Circuit]]:
    """The circuits in service in a year, and those that later changes add, earliest first."""
    between: dict[frozenset[str], list[Circuit]] = defaultdict(list)
    circuits: list[Circuit] = []
    altered: set[tuple[int, Circuit]] = set()
    order = ["", _REMOVE, _CHANGE, _ADD]
    changes = sorted(appendix.changes, key=lambda each: (each.year, order.index(each.action)))
    due = [each for each in [*appendix.existing, *changes] if each.year <= year]
    for change in (each for each in due if _usable(each)):
        new = change.circuit
        if change.action != _ADD:
            alike = [c for c in between[new.ends] if (change.year, c) not in altered]
            if alike:
                old = min(alike, key=lambda old: _unlikeness(old, new))
                circuits.remove(old)
                between[new.ends].remove(old)
            else:
                outcome = "ignored" if change.action == _REMOVE else "added"
                reason = f"{change.place} would {change.action} a circuit that is not there"
                audit.changed("circuit", new.name, outcome, "ETYS", reason)
        if change.action != _REMOVE:
            circuits.append(new)
            between[new.ends].append(new)
            altered.add((change.year, new))
    nodes = set(nodes_of(circuits))
    for change in (each for each in due if not _usable(each)):
        # Most that lack figures lead to offshore platforms, which the model leaves out anyway.
        matters = change.fault or change.circuit.hvdc or change.circuit.ends <= nodes
        reason = change.fault or f"{change.place} has no figure yet for its length or reactance"
        outcome = "change left out" if change.action in (_CHANGE, _REMOVE) else "left out"
        method = UNSETTLED if matters else "ETYS"
        audit.changed("circuit", change.circuit.name, outcome, method, reason)
    later = [c.circuit for c in changes if c.year > year and c.action == _ADD and _usable(c)]
    return circuits, later


def check_year(appendix: AppendixB, year: int, shown: str) -> None:
    if year < appendix.first_year:
        raise InputError(
            f"{shown}: describes the network from {year_name(appendix.first_year)}. "
            f"For {year_name(year)}, use an earlier edition."
        )


def _usable(change: Change) -> bool:
    return not change.fault and (change.action == _REMOVE or not change.unknown)


def _unlikeness(old: Circuit, new: Circuit) -> float:
    return float(np.nansum([abs(old.km - new.km), abs(old.reactance - new.reactance)]))


def _ends(table: Table, faults: wording.Faults) -> list[tuple[str, str]]:
    """A code is the same in any case and with any spaces."""
    ends = []
    for column in map(table.column, ENDS):
        for row in np.flatnonzero(~column.filled()).tolist():
            faults.setdefault(row, f"{wording.cell(column, row)} names no node")
        texts = [(" ".join(t.split()), "".join(t.upper().split())) for t in column.texts()]
        ends.append([code if is_code(code) and code[4].isdigit() else t for t, code in texts])
    return list(zip(*ends, strict=True))


def _lengths(table: Table, name: str, faults: wording.Faults) -> list[float]:
    """A blank is no length."""
    column = table.column(name)
    values = wording.figures(column, faults, "km")
    for row in (row for row, km in enumerate(values) if km < 0):
        faults.setdefault(row, f"{wording.cell(column, row)} has a length below zero")
    pairs = zip(values, column.texts(), strict=True)
    return [0.0 if wording.is_nothing(text) else km for km, text in pairs]


def _equipment(grid: Grid, owner: str, lines: bool, dated: bool) -> list[Change]:
    required = [*ENDS, _REACTANCE, *_LENGTHS * lines, *["Year", "Status"] * dated]
    table = wording.without_notes(wording.table_of(grid, required))
    rows = len(table)
    faults: wording.Faults = {}
    unread: wording.Faults = {}
    ohl, cable = (_lengths(table, name, unread) if lines else [0.0] * rows for name in _LENGTHS)
    reactance = wording.figures(table.column(_REACTANCE), unread)
    rating = wording.figures(table.column(*_RATINGS), {}, "MVA")
    charging = table.get("B (% on 100 MVA)")
    susceptance = wording.figures(charging, {}) if charging else [np.nan] * rows
    years, actions = [0] * rows, [_ADD] * rows
    if dated:
        years, column = wording.years(table.column("Year"), faults), table.column("Status")
        actions = [wording.meaning(text, "changes") for text in column.texts()]
        for row in (row for row in range(rows) if not actions[row]):
            cause = f"has '{column.texts()[row]}', which is not Addition, Change or Removed"
            faults.setdefault(row, f"{wording.cell(column, row)} {cause}")
    changes = []
    for i, ends in enumerate(_ends(table, faults)):
        circuit = Circuit(*ends, owner, reactance[i], ohl[i], cable[i])
        circuit.rating = rating[i] if rating[i] > 0 else None
        circuit.susceptance = None if np.isnan(susceptance[i]) else susceptance[i]
        if np.isnan(circuit.reactance) and circuit.is_coupler:
            circuit.reactance = 0.0
        fault = faults.get(i) or ("" if actions[i] == _REMOVE else unread.get(i, ""))
        place = wording.cell(table.column(ENDS[0]), i).rpartition(":")[2]
        unknown = bool(np.isnan(circuit.reactance + circuit.km))
        if unknown and not dated:
            fault = fault or f"{place} has no figure for its length or reactance"
        changes.append(Change(years[i], actions[i], circuit, place, unknown, fault))
    return changes


def _links(grid: Grid, names: list[tuple[str, str, str]]) -> list[Change]:
    table = wording.without_notes(wording.table_of(grid, [*ENDS, _PLANNED, "Length (km)"]))
    faults: wording.Faults = {}
    years = wording.years(table.column(_PLANNED), faults)
    built = column.texts() if (column := table.get("Existing")) else [""] * len(table)
    for row, text in enumerate(table.column(_PLANNED).texts()):
        if wording.meaning(text, "link_years") or (heading(built[row]) == "yes" and row in faults):
            years[row] = 0
            faults.pop(row, None)
    km = _lengths(table, "Length (km)", faults)
    rating = wording.figures(table.column(*_RATINGS), faults, "MVA|MW")
    owners = {code: owner for code, _, owner in names}
    titles, volts = next(iter(table.columns.values())), table.column("Rated Voltage (kV)").texts()
    links = []
    for i, ends in enumerate(_ends(table, faults)):
        owner = next(filter(None, (owners.get(site_of(end)) for end in ends)), names[0][2])
        link = Circuit(*ends, owner, cable_km=km[i], hvdc=True, title=titles.texts()[i])
        link.planned = years[i]
        link.rating = rating[i] if rating[i] > 0 else None
        link.voltage = float(kv[0]) if (kv := re.search(r"\d+", volts[i])) else 0.0
        unknown = not (km[i] > 0 and link.rating)
        links.append(Change(years[i], _ADD, link, link.title, unknown, faults.get(i, "")))
    return links


def _add_offshore(table: Table, stations: dict[str, list[str]]) -> None:
    """A station is named on its first row only."""
    station = ""
    named = table.get("Station", "Wind Farm")
    for row, name in enumerate(named.texts() if named else ()):
        station = name or station
        stations[station] += [table.column(end).texts()[row] for end in ENDS]
