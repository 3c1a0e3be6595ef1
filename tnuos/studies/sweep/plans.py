"""Turns what a user asked for into a plan for each year, and refuses what cannot be meant."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import dropwhile, takewhile
from math import ceil
from typing import TypeVar

import numpy as np

from tnuos.inputs.case import split_target
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.run import Run
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.years import ALWAYS, year_name
from tnuos.studies.results import headlines
from tnuos.studies.sweep.batches import Output, Plan
from tnuos.studies.sweep.inputs import (
    MOST_POINTS,
    AbsentError,
    Listed,
    Random,
    in_one_year,
    key_index,
    read_listed,
    read_random,
)
from tnuos.studies.sweep.turns import turns_for
from tnuos.studies.sweep.workers import Job

DEFAULT_DRAWS = 1000

# A batch is as many samples as keep its widest array to about this many numbers.
_BATCH_NUMBERS = 1_250_000
_LARGEST_BATCH = 2000

T = TypeVar("T")
Varied = TypeVar("Varied", Listed, Random)
Outputs = tuple[Output, ...]


@dataclass(frozen=True)
class Design:
    """As written by the user. Each of `random` is an option, its target and its distribution."""

    vary: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    random: Sequence[tuple[str, str, str]] = ()
    draws: int | None = None
    seed: int | None = None

    def __post_init__(self) -> None:
        if not self.random and (self.draws is not None or self.seed is not None):
            raise InputError(
                "--draws and --seed need something random, as in --scale 'RULE=normal(1,0.03)'."
            )
        if not (self.vary or self.random):
            raise InputError(
                "Nothing varies. Add --vary RULE=A,B,C or --scale 'RULE=normal(1,0.03)'."
            )
        check_draws(self.draws)


def check_draws(draws: int | None) -> None:
    if draws is not None and not 1 <= draws <= MOST_POINTS:
        raise InputError(f"--draws: give a number from 1 to {MOST_POINTS:,}.")


def in_each_year(
    runs: Sequence[Run], target: str, place: str, read: Callable[[Run], T], notes: list[str]
) -> dict[int, T]:
    """What `read` makes of a rule or key, which may be missing from some years but not all."""
    name = split_target(target, place)[0]
    found, absent = {}, []
    for run in [run for run in runs if name in run.version.rules] or runs[:1]:
        try:
            found[run.year] = read(run)
        except AbsentError as error:
            absent.append(error)
    if not found:
        raise absent[-1]
    for run in (run for run in runs if run.year not in found):
        why = (
            f"{target} has no such key"
            if name in run.version.rules
            else f"'{name}' is not in force"
        )
        notes.append(f"{year_name(run.year)}: {why}.")
    return found


def make_plans(
    runs: Sequence[Run], design: Design, outputs: Mapping[int, Outputs] | None, notes: list[str]
) -> list[Plan]:
    """With no outputs, each plan has the headline rules."""

    def yearly(option: str, target: str, read: Callable[[Run], Varied]) -> dict[int, Varied]:
        """A year that lacks the rule or key keeps another's figures, which change nothing."""
        missing: list[str] = []
        found = in_each_year(runs, target, f"{option} {target}", read, missing)
        notes.extend(f"{note.removesuffix('.')}, so it does not vary." for note in missing)
        first = found[min(found)]
        lacking = [run.year for run in runs if run.year not in found and run.reads(first.given)]
        for year, each in found.items():
            start = max((other + 1 for other in lacking if other < year), default=ALWAYS.start)
            stop = min((other for other in lacking if other > year), default=ALWAYS.stop)
            found[year] = replace(each, given=replace(each.given, years=range(start, stop)))
        return {run.year: found[min(found)] for run in runs} | found

    listed = [
        yearly("--vary", target, partial(read_listed, target=target, texts=values, option="--vary"))
        for target, values in design.vary.items()
    ]
    random, seen = [], Counter[tuple[str, str]]()
    for option, target, text in design.random:
        repeat = seen[alike := (option, split_target(target, f"{option} {target}")[0])]
        seen[alike] += 1
        read = partial(read_random, option=option, target=target, text=text, seed=design.seed or 0)
        in_run = cache(partial(read, stream=repeat))
        found = yearly(option, target, in_run)
        random.append({run.year: _with_earlier(found[run.year], run, in_run) for run in runs})
    draws = (design.draws or DEFAULT_DRAWS) if random else 1
    plans = []
    for run in runs:
        year = run.year
        varied = tuple(each[year] for each in listed), tuple(each[year] for each in random)
        plan = Plan(year, run.layers, (), *varied, draws)
        if plan.size > 10 * MOST_POINTS:
            raise InputError(f"That is {plan.size:,} cases. The most is {10 * MOST_POINTS:,}.")
        _refuse_hiding(plan, run)
        kept = _headlines(plan, run, notes) if outputs is None else outputs[year]
        check_outputs(run, kept, bool(random))
        plans.append(replace(plan, outputs=kept))
    return plans


def _with_earlier(random: Random, run: Run, read: Callable[[Run], Random]) -> Random:
    """A rule may look back to a year whose tables list other members."""
    rule, span = run.rule_for(random.given), random.given.years
    dimensions = [each for each in (rule.over if rule else ()) if run.rows(each)]
    years = range(run.year - 1, max(span.start, run.methodology.first_year) - 1, -1)
    past = map(run.earlier, years if dimensions else ())
    listed = takewhile(lambda other: all(map(other.rows, dimensions)), past)
    others = list(
        dropwhile(lambda other: all(other.rows(d) == run.rows(d) for d in dimensions), listed)
    )
    if not others:
        return random
    earlier = []
    for other in others:
        with suppress(InputError):  # That year lacks the key, or what the distribution reads.
            earlier.append(in_one_year(read(other), other.year))
    given = replace(random.given, years=range(others[0].year + 1, span.stop))
    return replace(random, given=given, earlier=tuple(earlier))


def check_outputs(run: Run, outputs: Outputs, is_random: bool) -> None:
    for rule in (run.version.rules[name] for output in outputs for name in output.reads):
        kind = run.version.kind(rule)
        if kind.is_object or (is_random and kind.name not in ("number", "boolean")):
            raise InputError(f"--show: '{rule.name}' is {kind}, which has no mean or percentiles.")


def make_job(plan: Plan, run: Run) -> Job:
    return make_jobs([plan], [run])[0]


def make_jobs(plans: Sequence[Plan], runs: Sequence[Run]) -> list[Job]:
    """Their batches are alike, so that one year's can follow another's."""
    widest = 1
    for plan, run in zip(plans, runs, strict=True):
        for dimension in plan.dimensions(run):
            with suppress(InputError):
                widest = max(widest, len(run.members(dimension)))
    size = min(max(_BATCH_NUMBERS // widest, 4), _LARGEST_BATCH)
    size = ceil(plans[0].size / ceil(plans[0].size / size))
    return [
        Job(replace(plan, turns=turns_for(run, plan.reads)), run, plan.batches(size))
        for plan, run in zip(plans, runs, strict=True)
    ]


def read_output(run: Run, target: str, option: str) -> Output:
    """'RULE' or 'RULE[KEY]', with the key as the rule spells it."""
    place = f"{option} {target}".strip()
    name, key = split_target(target, place)
    rule = run.version.rule(name, place)
    if not key:
        return Output(name)
    pairs = zip(map(run.members, rule.over), key_index(run, rule, key, place), strict=True)
    return Output(name, KEY_SEPARATOR.join(axis.labels[at] for axis, at in pairs))


def read_outputs(runs: Sequence[Run], show: Sequence[str], notes: list[str]) -> dict[int, Outputs]:
    """By year, what --show asks for. A key is left out where its whole rule is there."""
    found = [
        in_each_year(
            runs, each, f"--show {each}", partial(read_output, target=each, option="--show"), notes
        )
        for each in show
    ]
    by_year = {}
    for year in (run.year for run in runs):
        outputs = dict.fromkeys(each[year] for each in found if year in each)
        by_year[year] = tuple(o for o in outputs if not (o.key and Output(o.rule) in outputs))
    return by_year


def _headlines(plan: Plan, run: Run, notes: list[str]) -> tuple[Output, ...]:
    """Those that have their inputs. Any that only the sweep leaves without them is an error."""
    trial = run.under(plan.layer(np.zeros(1, np.intp)))
    kept, left_out, lacking = [], [], dict[str, None]()
    for name in headlines(run):
        try:
            with suppress(UnsolvedError):
                trial.value(name)
            kept.append(Output(name))
        except MissingInputError as error:
            with suppress(MissingInputError):
                run.value(name)
                raise InputError(str(error)) from None
            left_out.append(name)
            lacking.update(dict.fromkeys(error.problems))
    if not kept:
        raise MissingInputError(*lacking)
    if left_out:
        notes.append(
            f"{year_name(run.year)}: the scenario lacks inputs for {listing(left_out, 20)}. "
            "Ask for one with --show to see which."
        )
    return tuple(kept)


def _refuse_hiding(plan: Plan, run: Run) -> None:
    """One input of the sweep may not stand in the way of another."""
    givens = [axis.given for axis in plan.listed] + [each.given for each in plan.random]
    givens = [given for given in givens if given.name in run.version.rules]
    for index, given in enumerate(givens):
        if given.scales:
            continue
        upstream = run.version.upstream(run.version.rules[given.name])
        keys = set(zip(*(each.texts() for each in given.keys), strict=True))
        for other in givens[:index] + givens[index + 1 :]:
            if other.name in upstream:
                raise InputError(
                    f"{given.place}: this sets '{given.name}', which would hide the change that "
                    f"{other.place} makes to it. Leave one out, or use --scale for '{given.name}'."
                )
            theirs = set(zip(*(each.texts() for each in other.keys), strict=True))
            if other.name == given.name and not other.scales and (keys == theirs or keys & theirs):
                raise InputError(f"{given.place}: {other.place} sets the same figure.")
