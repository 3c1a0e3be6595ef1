"""One list of generators for all years, with each one's stages, closures and place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from tnuos.inputs.forecasting.knowledge import in_years, known
from tnuos.inputs.importing.building import Built
from tnuos.inputs.importing.model import PLACED, UNPLACED, spread
from tnuos.inputs.importing.reference import site_of, words_of
from tnuos.inputs.importing.registers import Project, Stage
from tnuos.inputs.importing.writing import Row
from tnuos.rules.years import year_name

NEARBY, MIDDLE = "model-labelled nearby site", "middle of the owner's area"
EVENTUAL_TEC = "eventual_tec_mw"
_ROUNDING = 0.001


@dataclass
class Plant:
    """`places` give each generator's node by year."""

    generators: list[Row] = field(default_factory=list)
    places: list[Row] = field(default_factory=list)
    stages: list[Row] = field(default_factory=list)


def list_plant(years: Sequence[Built], issued: date) -> Plant:
    """`issued` is the register's date. Places that are assumed go in each year's audit."""
    nodes: dict[str, dict[int, str]] = {}
    listings: dict[str, list[tuple[int, Project]]] = {}
    for built in years:
        for project, node in (*built.generators, *_stated_places(built)):
            nodes.setdefault(project.name, {})[built.year] = node
            listings.setdefault(project.name, []).append((built.year, project))
    _fill_idle_years(nodes, years)
    plant = Plant()
    for name in sorted(listings, key=str.casefold):
        project = listings[name][0][1]
        connected, stages = _capacity(listings[name], issued)
        extra = dict(sorted(project.extra.items()))
        rest, after = 0.0, date(years[0].year + 1, 4, 1)
        if eventual := extra.pop(EVENTUAL_TEC, ""):
            stages, rest = _resized(stages, float(eventual) - connected, after)
        coming = [stage for stage in stages if stage.mw > 0]
        plant.generators.append(
            {"generator": name, "technology": project.technology, "connected_tec": connected}
            | {"embedded": project.embedded or None, "project_status": project.status}
            | extra
        )
        plant.places.append(
            {"generator": name} | {year_name(b.year): nodes[name][b.year] for b in years}
        )
        named = {
            f"{name} stage {position}" if len(stages) > 1 else name: stage
            for position, stage in enumerate(stages, 1)
        }
        left = connected + rest + sum(stage.mw for stage in stages if stage not in coming)
        named |= _closures(project, left, issued)
        plant.stages += (_stage_row(label, project, stage) for label, stage in named.items())
        if abs(rest) > _ROUNDING:
            row = _stage_row(f"{name} as corrected", project, Stage(rest, after, "Built", ""))
            plant.stages.append({**row, "stage_is_certain": True})
    return plant


def _capacity(listings: Sequence[tuple[int, Project]], issued: date) -> tuple[float, list[Stage]]:
    """What is connected, and the stages to come. TEC that a shipped correction sets has none."""
    project = listings[-1][1]
    if abs(_left_out(*listings[-1])) > _ROUNDING:
        return project.mw, []
    done = [s for s in project.stages if not s.due or (s.due < issued and s.status == "Built")]
    coming = (stage for stage in project.stages if stage not in done)
    connected = project.connected_mw + sum(stage.mw for stage in done)
    stages = sorted(coming, key=lambda stage: stage.due or issued)
    return connected, _deferred(stages, listings[0][0], _left_out(*listings[0]))


def _left_out(year: int, project: Project) -> float:
    """The MW that the register has due in a year, beyond what the import of that year takes."""
    due = (s.mw for s in project.stages if not s.due or s.due < date(year + 1, 4, 1))
    return project.connected_mw + sum(due) - project.mw


def _deferred(stages: Sequence[Stage], year: int, mw: float) -> list[Stage]:
    """TEC that the Final tariffs did not count in their year has slipped, by a year at least."""
    after, kept = date(year + 1, 4, 1), list[Stage]()
    for stage in reversed(stages):
        late = min(mw, stage.mw) if stage.due and stage.due < after else 0.0
        if late > _ROUNDING:
            kept.insert(0, stage._replace(mw=late, due=after))
            stage, mw = stage._replace(mw=stage.mw - late), mw - late
        if abs(stage.mw) > _ROUNDING:
            kept.insert(0, stage)
    return sorted(kept, key=lambda stage: stage.due or after)


def _resized(stages: Sequence[Stage], mw: float, after: date) -> tuple[list[Stage], float]:
    """The stages, and what they still lack of some MW. Only those from a date change."""
    excess, kept = sum(stage.mw for stage in stages) - mw, list[Stage]()
    for stage in reversed(stages):
        cut = min(excess, stage.mw) if stage.mw > 0 and stage.due and stage.due >= after else 0.0
        excess -= cut
        kept.insert(0, stage._replace(mw=stage.mw - cut))
    return [stage for stage in kept if abs(stage.mw) > _ROUNDING], -excess


def _closures(project: Project, left: float, issued: date) -> dict[str, Stage]:
    latest = {
        each["unit"]: each
        for each in known("plant")["closures"]
        if each["generator"] == project.listed_as
        and date.fromisoformat(each["announced"]) <= issued
    }
    closures = {}
    for unit, each in latest.items():
        if (mw := min(left, float(each.get("mw", left)))) > 0:
            stage = Stage(-mw, date.fromisoformat(each["from"]), "Built", "")
            closures[f"{project.name} closure ({unit})"] = stage
            left -= mw
    return closures


def _stage_row(label: str, project: Project, stage: Stage) -> Row:
    assert stage.due
    facts = known("plant")
    status = facts["statuses"].get(project.listed_as, {}).get("status") or stage.status
    return {
        "project_stage": label,
        "stage_generator": project.name,
        "stage_mw": stage.mw,
        "stage_date": in_years(stage.due),
        "stage_status": status or facts["unknown_status"],
        "stage_gate": stage.gate,
    }


def _stated_places(built: Built) -> Iterator[tuple[Project, str]]:
    """Plant that ETYS has no substation for goes to an existing one, and the audit says which."""
    lost = {line.name: line for line in built.audit if line.outcome == UNPLACED}
    for project in (each for each in built.unplaced if each.technology):
        for site, method in _likely_sites(project):
            if found := built.nodes.like(site):
                line = lost[project.name]
                built.audit.remove(line)
                built.audit.append(line._replace(outcome=PLACED, node=found[0], method=method))
                yield project, found[0]
                break


def _likely_sites(project: Project) -> Iterator[tuple[str, str]]:
    facts = known("plant")
    for name in (project.connection_site, project.listed_as):
        text = f" {' '.join(words_of(name))} "
        for site, places in facts["nearby"].get(project.owner, {}).items():
            if any(f" {' '.join(words_of(place))} " in text for place in places):
                yield site, NEARBY
    if project.owner in facts["middle"]:
        yield facts["middle"][project.owner], MIDDLE


def _fill_idle_years(nodes: dict[str, dict[int, str]], years: Sequence[Built]) -> None:
    """In a year when it has no TEC, a generator waits at the node nearest to its own."""
    circuits = [circuit for built in years for circuit in built.circuits]
    distinct = list({circuit.ends: circuit for circuit in circuits}.values())
    for built in years:
        nearest = spread({node: node for node in built.nodes.all}, distinct)
        for own in (each for each in nodes.values() if built.year not in each):
            node = own[max(own)]
            own[built.year] = (built.nodes.like(site_of(node)) or [nearest[node].label])[0]
