"""Runs a sweep, and says what became of every sample."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError, listing
from tnuos.rules.model import Layer, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Positions
from tnuos.rules.years import year_name
from tnuos.studies.notes import announce
from tnuos.studies.spans import span
from tnuos.studies.sweep.batches import Outcome, Output, Part, Plan, gist, why_unsolved
from tnuos.studies.sweep.bills import billed
from tnuos.studies.sweep.plans import Design, Outputs, make_jobs, make_plans, read_outputs
from tnuos.studies.sweep.workers import Job, Workers

_MOST_NUMBERS = 250_000_000


@dataclass(frozen=True)
class Series:
    """A rule's values, with a row for each sample. That of an unsolved sample is blank."""

    rule: Rule
    keys: Sequence[str]
    values: Array

    def name(self, column: int) -> str:
        return f"{self.rule.name}[{self.keys[column]}]".removesuffix("[]")


@dataclass(frozen=True)
class Failure:
    """Samples that failed for one cause. `message` is that of the first."""

    samples: Positions
    message: str


@dataclass(frozen=True)
class Swept:
    """One year's results."""

    plan: Plan
    run: Run
    series: Sequence[Series]
    failures: Sequence[Failure]
    notes: Sequence[str]

    @property
    def solved(self) -> Array:
        solved = np.ones(self.plan.size, bool)
        for failure in self.failures:
            solved[failure.samples] = False
        return solved

    def sample_name(self, sample: int) -> str:
        *chosen, draw = (int(each) for each in self.plan.positions(np.array(sample)))
        names = [f"draw {draw + 1}"] if self.plan.is_random else []
        for axis, at in zip(self.plan.listed, chosen, strict=True):
            names.append(f"{axis.target} = {axis.values[at]:{'.12g' if axis.is_numeric else ''}}")
        return ", ".join(names)


@dataclass(frozen=True)
class Sweep:
    case: Case
    design: Design
    years: Sequence[Swept]
    notes: Sequence[str]


def sweep(
    case: Case,
    design: Design,
    show: Sequence[str],
    workers: Workers,
    portfolio: Portfolio | None = None,
) -> Sweep:
    notes: list[str] = []
    runs, outputs = asked_for(case, show, portfolio, notes)
    years = carry_out(make_plans(runs, design, outputs, notes), runs, workers, notes)
    shown = [series.values for each in years for series in each.series]
    if all(pd.isna(values).all() for values in shown):
        notes.append("Every result shown is blank in this scenario.")
    elif all(_is_flat(each) for each in years):
        notes.append("No result varies: each rule shown is the same in every case.")
    announce(case, notes, runs)
    return Sweep(case, design, years, list(dict.fromkeys(notes)))


def asked_for(
    case: Case,
    show: Sequence[str],
    portfolio: Portfolio | None,
    notes: list[str],
    layers: Callable[[Run], Sequence[Layer]] | None = None,
) -> tuple[list[Run], dict[int, Outputs] | None]:
    """Each year's run, with any portfolio and further layers, and the outputs if any are named."""
    runs = [case.run(year) for year in case.years]
    bills: dict[int, Outputs] = {}
    if portfolio:
        runs, bills = billed(case, portfolio, notes)
    if layers:
        runs = [reduce(Run.under, layers(case.run(run.year)), run) for run in runs]
    shown = read_outputs(runs, show, notes)
    outputs = {year: (*bills.get(year, ()), *shown[year]) for year in case.years}
    return runs, outputs if show or portfolio else None


def carry_out(
    plans: Sequence[Plan], runs: Sequence[Run], workers: Workers, notes: list[str]
) -> list[Swept]:
    """Work out each year's plan, and add to the notes what became of its samples."""
    jobs = make_jobs(plans, runs)
    _check_room(jobs)
    years = work_out(jobs, workers)
    notes += (note for each in years for note in _account(each))
    notes += _warnings(years)
    return years


def work_out(jobs: Sequence[Job], workers: Workers) -> list[Swept]:
    outcomes = workers.run(jobs)
    return [_swept(job, outcome) for job, outcome in zip(jobs, outcomes, strict=True)]


def _swept(job: Job, outcome: Outcome) -> Swept:
    plan = job.plan
    series = [
        _assembled(output.about(job.base), outcome.parts.pop(output, []), plan.size)
        for output in plan.outputs
    ]
    failures = [
        Failure(np.array(samples), why_unsolved(plan, job.base, samples[0]))
        for samples in sorted(map(sorted, outcome.failures.values()), key=lambda s: (-len(s), s[0]))
    ]
    return Swept(plan, job.base, series, failures, list(outcome.notes.values()))


def _assembled(rule: Rule, parts: Sequence[Part], size: int) -> Series:
    """By label, because a dimension that a rule draws up may differ between batches."""
    keys = list(dict.fromkeys(key for part in parts for key in part.keys))
    column = {key: index for index, key in enumerate(keys)}
    values = np.full((size, len(keys)), np.nan, parts[0].values.dtype if parts else float)
    for part in parts:
        values[part.samples[:, None], [column[key] for key in part.keys]] = part.values
    return Series(rule, keys, values)


def _account(swept: Swept) -> list[str]:
    plan, year = swept.plan, year_name(swept.plan.year)
    noun = "draws" if plan.is_random else "cases"
    solved = swept.solved
    if not solved.any():
        first = swept.failures[0]
        raise InputError(
            f"{year}: none of the {plan.size:,} {noun} can be solved. "
            f"For {swept.sample_name(first.samples[0])}: {first.message}"
        )
    fate = "are left out of the statistics" if plan.is_random else "are blank"
    notes = [
        f"{year}: {len(each.samples):,} of {plan.size:,} {noun} cannot be solved, and {fate}. "
        f"The first is {swept.sample_name(each.samples[0])}: {each.message}"
        for each in swept.failures
    ]
    for series in swept.series if plan.is_random else ():
        counts = np.isnan(series.values)[solved].sum(axis=0)
        if len(partly := np.flatnonzero((counts > 0) & (counts < solved.sum()))):
            names = listing([f"{series.name(at)} ({counts[at]:,})" for at in partly.tolist()], 6)
            notes.append(f"{year}: some draws are blank, and left out of the statistics: {names}.")
    return notes


def _warnings(years: Sequence[Swept]) -> Iterator[str]:
    """Of the warnings that only some draws give, the first of each kind speaks for later years."""
    kinds: dict[str, dict[int, str]] = {}
    for swept in years:
        standing, year = _standing_notes(swept.run, swept.plan.outputs), swept.plan.year
        yield from (note for note in swept.notes if note in standing)
        for note in (each for each in swept.notes if each not in standing):
            kind = gist(note.removeprefix(f"{year_name(year)}: "))
            kinds.setdefault(kind, {}).setdefault(year, note)
    for found in kinds.values():
        noun, (first, *later) = "draws" if years[0].plan.is_random else "cases", found
        also = f" The like happens in {span(later)}." if later else ""
        yield f"In one or more {noun}: {found[first]}{also}"


def _standing_notes(run: Run, outputs: Sequence[Output]) -> set[str]:
    try:
        return {note for output in outputs for note in output.value(run).notes}
    except InputError:
        return set()


def _is_flat(swept: Swept) -> bool:
    solved = swept.solved
    first = np.argmax(solved)
    return solved.sum() > 1 and all(
        ((each.values == each.values[first]) | (each.values != each.values))[solved].all()
        for each in swept.series
    )


def _check_room(jobs: Sequence[Job]) -> None:
    numbers = sum(job.plan.size * each.width(job.base) for job in jobs for each in job.plan.outputs)
    if numbers > _MOST_NUMBERS:
        raise InputError(
            f"That would keep {numbers:,} results, or {numbers * 8e-9:,.0f} GB. "
            "Use fewer draws, or --show fewer rules or just some keys, as in RULE[KEY]."
        )
