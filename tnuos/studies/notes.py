"""What goes with every result: caveats, the checks that always run, and changes that cannot act."""

import logging
from collections.abc import Iterable, Iterator, Sequence

from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import Modification, Rule
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.spans import at_first_keys, by_span
from tnuos.studies.targets import rule_names

log = logging.getLogger("tnuos")


def announce(case: Case, notes: Iterable[str], runs: Sequence[Run] = ()) -> None:
    """Log the caveats and warnings that go with a result, each once.

    `runs` are those behind the result, if they add anything to the case's own, as a bill does.
    """
    standing = standing_notes(case, runs)
    others = (note for note in notes if note not in standing)
    for note in by_span([*case.scenario.caveats, *at_first_keys(standing), *others]):
        log.warning("%s", note)


def standing_notes(case: Case, runs: Sequence[Run] = ()) -> list[str]:
    """The notes that hold whichever figures are asked for."""
    own = [case.run(year) for year in case.years]
    unused = [
        f"{given.place}: no rule reads the column '{given.name}'."
        for given in own[0].unused_columns()
    ]
    both = [
        f"{target} is {value} on both sides, before any change."
        for target, value in case.options.set_both.items()
    ]
    checks = [note for run in own for note in self_checks(run)]
    apart = [
        f"'{name}' is now built in too, so your own is kept apart as '{own}'. To change the "
        "built-in one, use 'replace'."
        for name, own in case.own_names.items()
    ]
    changes = [*apart, *_unread(case, own[0]), *_ignored_starts(own), *_out_of_reach(runs or own)]
    return [
        *both,
        *unused,
        *_idle_inputs(case),
        *changes,
        *checks,
    ]


def self_checks(run: Run) -> Iterator[str]:
    """The warnings of each rule that is always checked, where the scenario has its inputs."""
    for rule in (each for each in run.version.rules.values() if each.always_checked):
        try:
            value = run.value(rule.name)
        except MissingInputError:
            continue
        except InputError as error:
            cause = error.problems[0]
            yield f"{year_name(run.year)}: '{rule.name}' could not be checked: {cause}"
        else:
            yield from value.failed_checks


def baseline_checks(pairs: Iterable[tuple[Run, Run]]) -> Iterator[str]:
    """The warnings of each baseline that its proposal does not give too."""
    for before, after in pairs:
        shared = set(self_checks(after))
        yield from (
            f"In the baseline, {each}" for each in self_checks(before) if each not in shared
        )


def _asked_for(run: Run) -> list[Modification]:
    return [each for layer in run.layers for each in layer.with_ if not each.in_scenario]


def _ignored_starts(runs: Sequence[Run]) -> Iterator[str]:
    dated = {id_ for layer in runs[0].layers for id_ in layer.starts}
    for each in _asked_for(runs[0]):
        in_force = [run.year for run in runs if each in run.version.modifications]
        if each.id in dated and not in_force:
            yield f"{each.id} is not yet in force in any of these years, so it changes nothing."
        elif each.id not in dated and each.start and in_force and min(in_force) < each.start:
            start = year_name(each.start)
            yield (
                f"{each.id} applies in every year here, although its 'start' is {start}. To start "
                f"it then, add @{start} to its name after --with, or list it under 'timeline'."
            )


def _out_of_reach(runs: Sequence[Run]) -> Iterator[str]:
    """A change to a rule with nothing to work on would otherwise read as having no impact."""
    for each in _asked_for(runs[0]):
        changed = [
            rule.name
            for rule, _ in each.replace
            if not any(_has_members(run, rule) for run in runs)
            and any(each in run.version.modifications for run in runs)
        ]
        if changed:
            yield (
                f"{each.id} changes {listing([repr(name) for name in changed], 4)}, which needs a "
                "network or a portfolio to act on. These figures leave that change out."
            )


def _has_members(run: Run, change: Rule) -> bool:
    family = (run.version.rules.get(name) for name in run.version.book.family(change.name))
    return any(
        run.has_members(rule) and all(len(run.members(each)) for each in rule.over)
        for rule in filter(None, family)
    )


def _unread(case: Case, run: Run) -> Iterator[str]:
    """A total that is only shown can be taken for an assumption."""
    for name in rule_names(map(case.meant, case.options.overrides), "--set"):
        rule = run.version.rules.get(name)
        if rule and rule.formula and not run.version.readers(rule):
            yield f"No rule reads '{name}', so setting it changes nothing else."


def _idle_inputs(case: Case) -> list[str]:
    """An extension's figures for a rule that is out of force, which would else change nothing."""
    runs = [case.run(year) for year in case.years]
    both = [*runs, *map(case.baseline, case.years)]
    base = case.scenario.base
    return [
        f"{rule.place}: '{rule.name}' has no effect, as no such rule is in force."
        for layer in case.scenario.layers
        for each in layer.with_
        for rule, _ in each.replace
        if each.in_scenario and not any(rule.name in run.version.rules for run in both)
    ] + [
        f"{given.place}: '{given.name}' has no effect, as no such rule is in force."
        for layer in (case.scenario.layers[len(base.layers) :] if base else ())
        for given in layer.givens
        if not given.may_be_unused
        and any(run.year in given.years for run in runs)
        and not any(run.reads(given) for run in runs)
    ]
