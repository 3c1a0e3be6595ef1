"""Turns what a user asked for into a plan for each year, and refuses what cannot be meant."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from tnuos.inputs.case import Case, split_target
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.run import Run
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import split_key
from tnuos.rules.years import year_name
from tnuos.studies.results import headlines
from tnuos.studies.sweep.batches import Output, Plan
from tnuos.studies.sweep.inputs import MOST_POINTS, read_listed, read_random
from tnuos.studies.sweep.workers import Job

DEFAULT_DRAWS = 1000

# A batch is as many samples as keep its widest array to about this many numbers.
_BATCH_NUMBERS = 250_000
_LARGEST_BATCH = 2000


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
        if self.draws is not None and not 1 <= self.draws <= MOST_POINTS:
            raise InputError(f"--draws: give a number from 1 to {MOST_POINTS:,}.")


def make_plan(case: Case, year: int, design: Design, show: Sequence[str], notes: list[str]) -> Plan:
    run = case.run(year)

    def knowing(option: str, target: str) -> Run:
        """A rule may be out of force in some of the years, but not in all."""
        name = split_target(target, f"{option} {target}")[0]
        runs = (run, *map(case.run, case.years))
        found = next((each for each in runs if name in each.version.rules), run)
        if found is not run:
            notes.append(f"{year_name(year)}: '{name}' is not in force, so it does not vary.")
        return found

    listed = [
        read_listed(knowing("--vary", target), target, values, "--vary")
        for target, values in design.vary.items()
    ]
    random, seen = [], Counter[tuple[str, str]]()
    for option, target, text in design.random:
        repeat = seen[alike := (option, split_target(target, f"{option} {target}")[0])]
        seen[alike] += 1
        seed = design.seed or 0
        random.append(read_random(knowing(option, target), option, target, text, seed, repeat))
    draws = (design.draws or DEFAULT_DRAWS) if random else 1
    plan = Plan(year, run.layers, (), tuple(listed), tuple(random), draws)
    if plan.size > 10 * MOST_POINTS:
        raise InputError(f"That is {plan.size:,} cases. The most is {10 * MOST_POINTS:,}.")
    _refuse_hiding(plan, run)
    outputs = _shown(case, run, show, notes) if show else _headlines(plan, run, notes)
    for rule in (run.version.rule(output.rule) for output in outputs):
        kind = run.version.kind(rule)
        if kind.is_object or (random and kind.name not in ("number", "boolean")):
            raise InputError(f"--show: '{rule.name}' is {kind}, which has no mean or percentiles.")
    return replace(plan, outputs=outputs)


def make_job(plan: Plan, run: Run) -> Job:
    version = run.version
    names = {output.rule for output in plan.outputs}
    names |= {name for each in names for name in version.upstream(version.rules[each])}
    widest = 1
    for dimension in {dimension for name in names for dimension in version.rules[name].over}:
        with suppress(InputError):
            widest = max(widest, len(run.members(dimension)))
    return Job(plan, run, plan.batches(min(max(_BATCH_NUMBERS // widest, 4), _LARGEST_BATCH)))


def read_output(run: Run, target: str, option: str) -> Output:
    """'RULE' or 'RULE[KEY]', with the key as the rule spells it."""
    place = f"{option} {target}".strip()
    name, key = split_target(target, place)
    rule = run.version.rule(name, place)
    if not key:
        return Output(name)
    pairs = zip(map(run.members, rule.over), split_key(key, rule, place), strict=True)
    labels = (axis.labels[axis.position(label, place)] for axis, label in pairs)
    return Output(name, KEY_SEPARATOR.join(labels))


def _shown(case: Case, run: Run, show: Sequence[str], notes: list[str]) -> tuple[Output, ...]:
    outputs = []
    for target in show:
        name = split_target(target, f"--show {target}")[0]
        elsewhere = any(name in case.run(year).version.rules for year in case.years)
        if elsewhere and name not in run.version.rules:
            notes.append(f"{year_name(run.year)}: '{name}' is not in force.")
        else:
            outputs.append(read_output(run, target, "--show"))
    whole = {output.rule for output in outputs if not output.key}
    return tuple(dict.fromkeys(each for each in outputs if not (each.key and each.rule in whole)))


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
