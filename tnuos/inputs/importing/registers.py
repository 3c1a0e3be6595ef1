"""Reads the TEC and interconnector registers: what each project is contracted for in a year."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading

_SHARED = ["Project Name", "Connection Site", "MW Effective From"]
TEC_REGISTER = [*_SHARED, "MW Connected", "MW Increase / Decrease", "Plant Type", "Agreement Type"]
_IMPORTS = ["MW Import - Current", "MW Import - Increase / Decrease", "MW Import - Total"]
INTERCONNECTOR_REGISTER = [*_SHARED, *_IMPORTS]


@dataclass
class Project:
    """`name` is made distinct, and `listed_as` is the register's. `extra` holds further columns."""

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


def read_register(grid: Grid, year: int) -> list[Project]:
    """Every project, with the MW that is connected or takes effect by the end of the year."""
    types = reference("plant-types")
    is_tec = grid.find_header(TEC_REGISTER) is not None
    table = grid.table(TEC_REGISTER if is_tec else INTERCONNECTOR_REGISTER)
    figures = ["MW Connected", "MW Increase / Decrease"] if is_tec else _IMPORTS[:2]
    if not len(table):
        raise InputError(f"{table.place}: the register has no rows.")
    for name in ("Project Name", *figures):
        table.column(name).require(table.column(name).filled(), "this is blank.")
    connected, change = (table.column(name).numbers() for name in figures)
    dates = table.column("MW Effective From").dates()
    due = np.where(np.isnat(dates) | (dates < np.datetime64(f"{year + 1}-04-01")), change, 0.0)

    def texts(*names: str) -> list[str]:
        column = table.get(*names)
        return [" ".join(text.split()) for text in column.texts()] if column else [""] * len(table)

    names, sites, plants = texts("Project Name"), texts("Connection Site"), texts("Plant Type")
    owners, agreements, numbers = texts("HOST TO"), texts("Agreement Type"), texts("Project Number")
    statuses, stages = texts("Project Status"), defaultdict(list)
    for row, id_ in enumerate(texts("Project ID")):
        stages[id_ or (names[row], sites[row])].append(row)
    projects = []
    for rows in stages.values():
        # Each stage of an interconnector restates what earlier ones have connected.
        mw = (connected[rows].sum() if is_tec else connected[rows].min()) + due[rows].sum()
        row = next((row for row in rows if connected[row] or due[row]), rows[0])
        project = Project(
            name=names[row],
            listed_as=names[row],
            connection_site=sites[row],
            owner=owners[row],
            mw=round(float(mw), 6),
            plant_type=plants[row],
            technology=_technology(plants[row]) if is_tec else types["interconnector"],
            embedded=heading(agreements[row]) in map(heading, types["embedded_agreements"]),
            status=types["statuses"].get(statuses[row], ""),
            place=table.column("Project Name").place(row),
        )
        projects.append((project, "-".join(numbers[row].split("-")[:2])))
    return _named_apart(projects)


def _technology(plant_type: str) -> str:
    listed = {heading(each) for each in plant_type.split(";")}
    ranked = reference("plant-types")["technologies"].items()
    return next((technology for name, technology in ranked if heading(name) in listed), "")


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
