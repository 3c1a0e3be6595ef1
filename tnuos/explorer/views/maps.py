"""Where zones, nodes and circuits are drawn, and the figures that colour them."""

import logging
import math
from collections.abc import Sequence

import numpy as np

from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.showing import Answer, command, figures, flags, layout
from tnuos.explorer.views.tariffs import group, tariffs
from tnuos.inputs.case import Case
from tnuos.rules.run import Run

log = logging.getLogger("tnuos")

Point = tuple[float, float] | None

_SMOOTHING_ROUNDS = 100


def places(desk: Desk, address: Address) -> Answer:
    found, case, plan = tariffs(desk, address), desk.case(address), layout()["map"]
    run = case.run(case.only_year())
    layers = [
        each | _zone_places(run, each["keys"], plan["zones"][each["id"]])
        for each in found["groups"]
        if each["id"] in plan["zones"]
    ]
    nodes, circuits = (_network_group(case, plan[name]) for name in ("nodes", "circuits"))
    if nodes and circuits and any(points := _points(run, nodes["keys"], plan["nodes"])):
        index = {key: at for at, key in enumerate(nodes["keys"])}
        ends = [figures(run, name) for name in plan["circuits"]["ends"]]
        joins = [[index.get(end.get(key)) for end in ends] for key in circuits["keys"]]
        filled = _between_neighbours(points, [each for each in joins if None not in each])
        if unplaced := points.count(None):
            log.warning(
                f"{unplaced:,} of the {len(points):,} nodes have no coordinates, so they are drawn "
                "among those that they are joined to, which may be far from where they are."
                + (f" {lost:,} are joined to none." if (lost := filled.count(None)) else "")
            )
        shown = [each["rule"] for layer in (nodes, circuits) for each in layer["series"]]
        words = ["compare" if case.differs else "run", desk.scenario(address.text("scenario"))]
        typed = command([*words, *flags("--show", shown)], case.options)
        layers.append(
            nodes | {"points": filled, "circuits": circuits | {"ends": joins}, "command": typed}
        )
    elif nodes:
        log.warning("No node of this network has coordinates, so only its zones are drawn.")
    return {"differs": case.differs, "layers": layers, "command": found["command"]}


def network_rules(run: Run) -> list[str]:
    """Those that colour nodes and circuits, where the scenario has them."""
    plan = layout()["map"]
    return [n for part in ("nodes", "circuits") for n in plan[part]["rules"] if figures(run, n)]


def _network_group(case: Case, plan: Answer) -> Answer | None:
    year, rules = case.only_year(), {}
    for name in plan["rules"]:
        if after := figures(case.run(year), name):
            before = figures(case.baseline(year), name)
            pairs = {key: (before.get(key), value) for key, value in after.items()}
            rules[name] = case.run(year).version.rules[name], pairs
            for note in case.run(year).value(name).notes:
                log.warning("%s", note)
    return group(case, plan["over"], rules) if rules else None


def _points(run: Run, keys: Sequence[str], plan: Answer) -> list[Point]:
    east, north = figures(run, plan["east"]), figures(run, plan["north"])
    pairs = ((east.get(key), north.get(key)) for key in keys)
    return [(x, y) if isinstance(x, float) and isinstance(y, float) else None for x, y in pairs]


def _zone_places(run: Run, keys: Sequence[str], plan: Answer) -> Answer:
    points = _points(run, keys, plan)
    if all(points):
        return {"points": points}
    rows = [row.split() for row in plan["schematic"]]
    if {label for row in rows for label in row} - {"."} != set(keys):
        width = math.ceil(math.sqrt(len(keys) / 2))
        rows = [list(keys[at : at + width]) for at in range(0, len(keys), width)]
    cells = {label: (x, -y) for y, row in enumerate(rows) for x, label in enumerate(row)}
    return {"points": [cells[key] for key in keys], "schematic": True}


def _between_neighbours(points: Sequence[Point], joins: Sequence[Sequence[object]]) -> list[Point]:
    """Put each node that has no coordinates at the mean of those that it is joined to."""
    where = np.array([each or (np.nan, np.nan) for each in points])
    pairs = np.array(joins, np.intp).reshape(-1, 2)
    here, there = np.vstack([pairs, pairs[:, ::-1]]).T
    loose = np.isnan(where[:, 0])
    for _ in range(_SMOOTHING_ROUNDS):
        known = ~np.isnan(where[there, 0])
        counts = np.bincount(here[known], minlength=len(where))
        moved = loose & (counts > 0)
        for axis in where.T:
            sums = np.bincount(here[known], axis[there[known]], len(where))
            axis[moved] = sums[moved] / counts[moved]
    return [None if math.isnan(x) else (x, y) for x, y in where.round(4).tolist()]
