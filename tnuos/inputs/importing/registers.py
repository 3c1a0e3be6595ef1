"""Reads the TEC and interconnector registers: what each project is contracted for in a year."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.importing import wording
from tnuos.inputs.importing.model import UNSETTLED, Audit
from tnuos.inputs.importing.plant_types import technology_of, unknown_types
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.inputs.tables.columns import Dates
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading

_NAME, _SITE, _DATE = "Project Name", "Connection Site", "MW Effective From"
_FIGURES = ["MW Connected", "MW Increase / Decrease"]
ANY_REGISTER = [_NAME, _SITE, _DATE, *_FIGURES, "Plant Type"]
TEC_REGISTER = [*ANY_REGISTER, "Agreement Type"]
_IMPORTS = ["MW Import - Current", "MW Import - Increase / Decrease", "MW Import - Total"]
INTERCONNECTOR_REGISTER = [_NAME, _SITE, _DATE, *_IMPORTS]
# An ID has a short and a long form, which start alike.
_SHORT_ID = 15


class Stage(NamedTuple):
    """A change in capacity, whenever it is due."""

    mw: float
    due: date | None
    status: str
    gate: str


@dataclass
class Project:
    """`name` is made distinct, and `listed_as` is the register's. `extra` holds further columns.

    `gate` is 1, 2 or nothing: the least firm of the stages that are due and not yet connected.
    `identity` is the same in every register that has the project.
    """

    name: str
    listed_as: str
    connection_site: str
    owner: str
    mw: float
    plant_type: str
    technology: str
    embedded: bool
    status: str
    place: str
    extra: dict[str, str] = field(default_factory=dict)
    gate: str = ""
    identity: str = ""
    connected_mw: float = 0.0
    stages: list[Stage] = field(default_factory=list)


def read_register(grid: Grid, year: int, audit: Audit | None = None) -> list[Project]:
    """Every project, with the MW that is connected or takes effect by the end of the year.

    A row that cannot be read is left out, and the audit says so. With no audit it is an error.
    """
    is_tec = wording.header_of(grid, _IMPORTS) is None
    table = wording.without_notes(
        wording.table_of(grid, TEC_REGISTER if is_tec else INTERCONNECTOR_REGISTER)
    )
    if not len(table):
        raise InputError(f"{table.place}: the register has no rows.")
    table = _without_repeats(table, audit)
    faults: wording.Faults = {}
    connected, change, dates, due = _capacity(
        table, _FIGURES if is_tec else _IMPORTS[:2], year, faults
    )
    names, sites, plants = (_texts(table, name) for name in (_NAME, _SITE, "Plant Type"))
    owners, numbers, ids = (_texts(table, n) for n in ("HOST TO", "Project Number", "Project ID"))
    live = (connected != 0) | (due != 0)
    agreements = _meanings(table, "Agreement Type", "agreements", live, faults)
    statuses = _meanings(table, "Project Status", "project_statuses", live, faults)
    gates = _meanings(table, "Gate", "gates", live, faults)
    for row in np.flatnonzero(live).tolist() if audit is not None else ():
        if (unknown := unknown_types(plants[row])) and technology_of(plants[row]):
            cause = f"has '{unknown[0]}', which is no known Plant Type, so the others decide"
            faults.setdefault(row, f"{wording.cell(table.column('Plant Type'), row)} {cause}")
    for row in (row for row, name in enumerate(names) if not name):
        names[row] = numbers[row] or f"Unnamed project at {sites[row]}"
    for row, cause in faults.items():
        if audit is None:
            raise InputError(f"{cause}.")
        audit.changed("generator", names[row], "read in part", UNSETTLED, cause)
    stages = defaultdict(list)
    for row, id_ in enumerate(ids):
        if sites[row] or plants[row] or heading(names[row]) not in ("total", "grandtotal"):
            stages[id_ or (names[row], sites[row])].append(row)
    projects = []
    for rows in stages.values():
        # Each stage of an interconnector restates what earlier ones have connected. So do those
        # of other plant, if they all give one figure.
        restated = not is_tec or len(set(connected[rows])) == 1
        built = float(connected[rows].min() if restated else connected[rows].sum())
        if audit is not None and is_tec and restated and built and len(rows) > 1:
            reason = f"each of its {len(rows)} stages has {built:g} MW connected"
            audit.changed("generator", names[rows[0]], "counted once", "stages", reason)
        row = next((row for row in rows if live[row]), rows[0])
        coming = [gates[each] for each in rows if due[each] > 0 and gates[each]]
        project = Project(
            name=names[row],
            listed_as=names[row],
            connection_site=sites[row] or next(filter(None, (sites[each] for each in rows)), ""),
            owner=owners[row].upper(),
            mw=round(built + float(due[rows].sum()), 6),
            plant_type=plants[row],
            technology=technology_of(plants[row] if is_tec else "Interconnector"),
            embedded=agreements[row] == "embedded",
            status=statuses[row],
            place=table.column(_NAME).place(row),
            gate=min(coming, default=gates[row]),
            identity=ids[row][:_SHORT_ID] or names[row],
            connected_mw=built,
            stages=[
                Stage(float(change[i]), dates[i].item(), statuses[i], gates[i])
                for i in rows
                if change[i]
            ],
        )
        projects.append((project, "-".join(numbers[row].split("-")[:2])))
    return _named_apart(projects)


def _without_repeats(table: Table, audit: Audit | None) -> Table:
    """A row that is alike in every column is the same stage again, as when pages are pasted."""
    columns = [c for name, c in table.columns.items() if heading(name) not in ("", "id", "index")]
    first: dict[tuple[str, ...], int] = {}
    rows = enumerate(zip(*(column.texts() for column in columns), strict=True))
    new = np.array([first.setdefault(cells, row) == row for row, cells in rows], bool)
    names, ids = _texts(table, _NAME), _texts(table, "Project ID")
    for row in np.flatnonzero(~new).tolist():
        if audit is not None:
            reason = f"{wording.cell(table.column(_NAME), row)} repeats an earlier row"
            method = "repeated row" if ids[row] else UNSETTLED
            audit.changed("generator", names[row], "counted once", method, reason)
    return table.take(new)


def issued(grid: Grid) -> np.datetime64:
    """About when a register was published: few of its stages fall due before then."""
    table = wording.table_of(grid, [_NAME, _DATE])
    dates, _ = table.column(_DATE).try_dates()
    unbuilt = np.array([text != "Built" for text in _texts(table, "Project Status")], bool)
    ahead = np.sort(dates[~np.isnat(dates) & unbuilt])
    early = float(reference("conventions")["overdue_share"])
    day: np.datetime64 = ahead[int(early * len(ahead))] if len(ahead) else np.datetime64(0, "D")
    return day


def fill_blanks(projects: Iterable[Project], others: Sequence[Grid], audit: Audit) -> None:
    """Take a blank site or plant type from another register's row for the same project."""
    lacking = [p for p in projects if not (p.connection_site and p.plant_type) and p.mw]
    for grid in others if lacking else ():
        table = wording.table_of(grid, [_NAME, _SITE])
        rows = defaultdict(list)
        for title in ("Project ID", _NAME):
            for row, text in enumerate(_texts(table, title)):
                rows[heading(text) if title == _NAME else text[:_SHORT_ID]].append(row)
        rows.pop("", None)
        for title, attribute in ((_SITE, "connection_site"), ("Plant Type", "plant_type")):
            texts = _texts(table, title)
            for project in (each for each in lacking if not getattr(each, attribute)):
                same = rows.get(project.identity) or rows.get(heading(project.listed_as), [])
                if len(found := {texts[row]: row for row in same if texts[row]}) == 1:
                    text, row = found.popitem()
                    setattr(project, attribute, text)
                    project.technology = project.technology or technology_of(project.plant_type)
                    reason = f"it is blank, and {wording.cell(table.column(title), row)} has it"
                    outcome = f"{attribute} = {text}"
                    audit.changed("generator", project.name, outcome, "another register", reason)


def _texts(table: Table, name: str) -> list[str]:
    column = table.get(name)
    return [" ".join(text.split()) for text in column.texts()] if column else [""] * len(table)


def _meanings(
    table: Table, name: str, topic: str, live: NDArray[np.bool_], faults: wording.Faults
) -> list[str]:
    texts = _texts(table, name)
    meant = {text: wording.meaning(text, topic) for text in set(texts)}
    for row, text in enumerate(texts):
        if live[row] and not meant[text] and not wording.is_nothing(text):
            cause = f"has '{text}', which is no known {name}, so it is taken as blank"
            faults.setdefault(row, f"{wording.cell(table.column(name), row)} {cause}")
    return [meant[text] for text in texts]


def _capacity(
    table: Table, names: Sequence[str], year: int, faults: wording.Faults
) -> tuple[Floats, Floats, Dates, Floats]:
    """By row, the MW that is connected, the change, its date, and the change if it is in time."""
    columns = [table.column(name) for name in names]
    connected, change = (np.array(wording.figures(column, {}, "MW")) for column in columns)
    dates, undated = _dates(table.column(_DATE))
    in_time = np.isnat(dates) | (dates < np.datetime64(f"{year + 1}-04-01"))
    for column, values, counts in zip(columns, (connected, change), (True, in_time), strict=True):
        for row in np.flatnonzero(np.isnan(values) & counts).tolist():
            cause = f"has '{column.texts()[row]}', which is not a number, so it is taken as 0 MW"
            faults.setdefault(row, f"{wording.cell(column, row)} {cause}")
    connected, change = np.nan_to_num(connected), np.nan_to_num(change)
    for row in (row for row in undated if change[row]):
        column = table.column(_DATE)
        cause = (
            f"has '{column.texts()[row]}', which is not a date, so {change[row]:g} MW is left out"
        )
        faults.setdefault(row, f"{wording.cell(column, row)} {cause}")
    change[undated] = 0.0
    return connected, change, dates, np.where(in_time, change, 0.0)


def _dates(column: Column) -> tuple[Dates, list[int]]:
    """The dates, and the rows that have something else."""
    dates, faults = column.try_dates()
    return dates, [row for row in faults if not wording.is_nothing(column.texts()[row])]


def _named_apart(numbered: list[tuple[Project, str]]) -> list[Project]:
    """Projects that share a name take their project numbers too."""
    sharing = defaultdict(list)
    for project, number in numbered:
        sharing[project.name.casefold()].append((project, number))
    for group in (group for group in sharing.values() if len(group) > 1):
        distinct = len({number for _, number in group if number}) == len(group)
        for position, (project, number) in enumerate(group, 1):
            project.name = f"{project.name} ({number if distinct else position})"
    return [project for project, _ in numbered]
