"""Estimates how often projects slip or are given up, from TEC registers of different dates."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import NamedTuple

import pandas as pd

from tnuos.inputs.forecasting.knowledge import in_years, known
from tnuos.inputs.importing import registers
from tnuos.inputs.importing.model import Audit
from tnuos.inputs.importing.registers import Project, Stage
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.importing.writing import Row
from tnuos.inputs.published.trial import rules_alone

_MONTH = r"(?:\d\d?|[a-z]{3,9})"
_DAY_FIRST = re.compile(rf"(?<!\d)\d\d?[-_. ]{_MONTH}[-_. ]20\d\d(?!\d)")
_YEAR_FIRST = re.compile(r"(?<!\d)20\d\d[-_.]?\d\d[-_.]?\d\d(?!\d)")


class Outcome(NamedTuple):
    """What became of a project between two registers. `slip` is 0 if its date held."""

    status: str
    technology: str
    years: float
    gone: bool
    slip: float


@dataclass(frozen=True)
class Rates:
    yearly_slip_chance: float
    slip_length: float
    yearly_attrition: float


def named_date(register: Source) -> date | None:
    """NESO puts a register's date in its file's name, and nowhere else."""
    name = known("plant")["register_dates"].get(register.path.name, register.path.stem.casefold())
    for pattern in (_YEAR_FIRST, _DAY_FIRST):
        if found := pattern.search(name):
            text = re.sub(r"[_. ]", "-", found[0])
            day = pd.to_datetime(text, dayfirst=pattern is _DAY_FIRST, errors="coerce")
            if not pd.isna(day):
                return day.date()
    return None


def date_of(register: Source) -> date:
    return named_date(register) or pd.Timestamp(registers.issued(register.grid)).date()


def spaced(editions: Sequence[Source]) -> list[Source]:
    """The latest register, and those before it that are far enough apart to show a rate."""
    least, kept = float(known("plant")["slippage"]["least_years_apart"]), list[Source]()
    for each in sorted(editions, key=date_of, reverse=True):
        if not kept or in_years(date_of(kept[-1])) - in_years(date_of(each)) >= least:
            kept.append(each)
    return kept[::-1]


def estimate(editions: Sequence[Source]) -> list[Row]:
    """Rates by status and technology, from registers in order of date. Empty if they show none.

    A small sample leans on its status's rates, and those on the rates of all projects.
    """
    rules = rules_alone(date_of(editions[-1]).year)
    window = float(rules.value("slip_window").data[0])
    seen = [each for pair in pairwise(editions) for each in _outcomes(*pair, window)]
    if not any(each.slip for each in seen):
        return []
    overall, rows = _rates(seen, None), list[Row]()
    for status in rules.members("project_status").labels:
        alike = [each for each in seen if each.status == status]
        usual = _rates(alike, overall)
        for technology in rules.members("technology").labels:
            own = _rates([each for each in alike if each.technology == technology], usual)
            figures = {rule: round(figure, 3) for rule, figure in vars(own).items()}
            rows.append({"project_status": status, "technology": technology} | figures)
    return rows


def _outcomes(earlier: Source, later: Source, window: float) -> Iterator[Outcome]:
    start, end = (in_years(date_of(each)) for each in (earlier, later))
    least = float(known("plant")["slippage"]["least_slip"])
    listed = _projects(later)
    # A project that is sold or split may take a new ID, and keep its name.
    after = {each.name: each for each in listed} | {each.identity: each for each in listed}
    for project in _projects(earlier):
        stage = _next_stage(project)
        if stage and stage.due and in_years(stage.due) < start + window:
            now = after.get(project.identity) or after.get(project.name)
            moved = _next_stage(now) if now else None
            # Once a stage has connected, the next one's date is no slip.
            waiting = now and now.connected_mw <= project.connected_mw
            slip = in_years(moved.due) - in_years(stage.due) if moved and moved.due else 0.0
            yield Outcome(
                stage.status,
                project.technology,
                end - start,
                gone=not (now and (moved or now.connected_mw)),
                slip=slip if waiting and slip >= least else 0.0,
            )


def _projects(register: Source) -> list[Project]:
    with register.reading():
        return registers.read_register(register.grid, date_of(register).year, Audit())


def _next_stage(project: Project) -> Stage | None:
    coming = (stage for stage in project.stages if stage.mw > 0 and stage.due)
    return min(coming, key=lambda stage: stage.due or date.max, default=None)


def _rates(seen: Sequence[Outcome], prior: Rates | None) -> Rates:
    if prior and not seen:
        return prior
    weight = float(known("plant")["slippage"]["prior_projects"]) if prior else 0.0
    prior = prior or Rates(0, 0, 0)
    years = sum(each.years for each in seen) / len(seen)
    stayed = [each for each in seen if not each.gone]
    slips = [each.slip for each in stayed if each.slip]

    def yearly(events: int, trials: int, usual: float) -> float:
        own = 1 - (1 - events / trials) ** (1 / years) if trials else 0.0
        return (own * trials + usual * weight) / (trials + weight)

    return Rates(
        yearly(len(slips), len(stayed), prior.yearly_slip_chance),
        (sum(slips) + prior.slip_length * weight) / (len(slips) + weight),
        yearly(len(seen) - len(stayed), len(seen), prior.yearly_attrition),
    )
