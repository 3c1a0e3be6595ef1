"""Works out one rule's value from the formulas and figures that define it, and checks it."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from tnuos.rules.compiling.syntax import MODELLED, OWN_VALUES
from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError, MissingInputError, gather, listing
from tnuos.rules.model import ANCHORED, COMPUTED, Formula, Given, Rule
from tnuos.rules.rounding import round_half_away
from tnuos.rules.running.arrays import Array, realigned, require_room
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.faults import (
    blame,
    check_range,
    described,
    diagnose,
    run_check,
    unfilled_error,
)
from tnuos.rules.running.frame import Frame, Solver, carried_over, figures
from tnuos.rules.running.labels import relabel
from tnuos.rules.running.placing import blank_of, is_blank
from tnuos.rules.running.values import Source, Value
from tnuos.rules.years import year_name


@dataclass(frozen=True)
class _Reading(Frame):
    """A frame that keeps the values which a formula turned out to need."""

    read: dict[str, Value] = field(default_factory=dict, compare=False)

    def value(self, name: str) -> Value:
        if name not in self.read:
            self.read[name] = super().value(name)
        return self.read[name]


def resolve(run: Solver, rule: Rule) -> Value:
    try:
        value = stack(run, rule, len(run.entries(rule)))
    except MissingInputError as error:
        if not rule.usually_given or run.supplies(rule):
            raise
        parts = listing([problem.partition(" (")[0] for problem in error.problems], 3)
        raise MissingInputError(
            f"{described(rule)} for {year_name(run.year)}, or to work it out: {parts}"
        ) from None
    if not rule.optional and (unfilled := value.which < 0).any():
        wanted = (
            _applies(Frame(run, rule, rule.when), unfilled, []) if rule.when else unfilled[None]
        )
        if wanted.any():
            raise unfilled_error(run, value, np.asarray(wanted.any(axis=0)))
    if rule.places is not None and value.kind.name == "number":
        value = replace(value, data=round_half_away(value.data, rule.places))
    computed = any(source.origin == COMPUTED for source in value.sources)
    failed = []
    for check in rule.checks:
        expression = run.version.expression(rule, check.require)
        # A supplied figure must not drag in the inputs that it stands in for.
        if computed or not rule.formula or set(expression.rules) <= {rule.name}:
            failed += run_check(Frame(run, rule, check.require, value), check, expression)
    notes = tuple(dict.fromkeys([*value.notes, *failed]))
    return replace(value, notes=notes, failed_checks=tuple(failed))


def stack(run: Solver, rule: Rule, top: int) -> Value:
    """Fill each key from the uppermost entry below `top` that has something for it."""
    kind = run.version.kind(rule)
    entries = run.entries(rule)[:top]
    if entries and isinstance(last := entries[-1].step, Given) and last.scales:
        beneath, factors = run.stacked(rule, top - 1), figures(run, rule, last)
        return replace(beneath, data=beneath.data * np.where(np.isnan(factors), 1.0, factors))
    for entry in entries:
        if isinstance(entry.step, Given) and entry.layer is not None:
            run.since(run.basis(entry)).check_members(rule, entry.step)
    dimensions = [*rule.over, *filter(None, [rule.link])]
    gather(partial(run.members, dimension) for dimension in dimensions)
    axes = tuple(map(run.members, rule.over))
    shape = tuple(map(len, axes))
    require_room(shape, f"{rule.place}: '{rule.name}'", rule.over)
    blank = np.array(blank_of(kind), object if kind.name == "text" else float)
    data: Any = np.broadcast_to(blank, (1, *shape))
    which = np.full(shape, -1, np.int16)
    sources: list[Source] = []
    notes: list[str] = []
    for above, entry in reversed(list(enumerate(entries, 1))):
        unfilled = which < 0
        if not unfilled.any():
            break
        if entry.scales:
            scaled = run.stacked(rule, above)
            data = np.where(unfilled, scaled.data, data)
            which = np.where(unfilled & (scaled.which >= 0), scaled.which + len(sources), which)
            sources, notes = [*sources, *scaled.sources], [*notes, *scaled.notes]
            break
        frame = Frame(run, rule, entry.step)
        if isinstance(entry.step, Formula):
            applies = _reach(frame, unfilled, notes)
            filled = applies.any(axis=0)
            if not filled.any():
                if entry.adjusts:
                    continue
                break
            part = _compute(frame, run.version.expression(rule, entry.step), applies, notes)
            if rule.when:
                part = np.where(applies, part, data)
            source = Source(COMPUTED, entry.step)
        else:
            part, source = figures(run, rule, entry.step), Source(entry.step.origin, entry.step)
            filled = unfilled & ~is_blank(part).all(axis=0)
            if filled.any():
                part, source = _supplied(frame, part, filled, notes)
        if filled.any():
            data = part if filled.all() else np.where(filled, part, data)
            which = np.where(filled, len(sources), which)
            sources.append(source)
    target = run.members(rule.link) if rule.link else None
    return Value(rule, kind, data, axes, target, tuple(sources), which, tuple(notes))


def _reach(frame: Frame, unfilled: Array, notes: list[str]) -> Array:
    """The keys that a formula gives. An adjustment reaches any figure, whatever `when` says."""
    if frame.step in frame.rule.facts:
        return unfilled[None]
    applies = _applies(frame, unfilled, notes)
    if frame.entry.adjusts and (unfilled & ~applies).any():
        return applies | (unfilled & ~is_blank(frame.beneath().data))
    return applies


def _applies(frame: Frame, unfilled: Array, notes: list[str]) -> Array:
    """The keys, in each draw, for which the formula is wanted."""
    if not frame.rule.when:
        return unfilled[None]
    test = frame.run.version.expression(frame.rule, frame.rule.when)
    applies: Array = unfilled & (_compute(frame, test, unfilled[None], notes) == 1)
    return applies


def _supplied(frame: Frame, part: Array, wanted: Array, notes: list[str]) -> tuple[Array, Source]:
    """Figures, moved as their rule says by whatever has changed since they were given."""
    run, rule, given = frame.run, frame.rule, frame.step
    assert isinstance(given, Given)
    is_anchor = run.anchor_of(rule, given) is not None
    if rule.range and not is_anchor:
        check_range(frame, part, wanted)
    layer, as_given = run.basis(frame.entry), Source(given.origin, given)
    elsewhere = is_anchor or run.year not in given.years
    if layer == len(run.layers) - 1 and not elsewhere:
        return part, as_given
    if run.is_inherited(rule, given):
        return _as_in_original(frame, part), as_given
    formula = run.follows(rule, frame.entry)
    following = run.version.following(rule, formula) if formula else None
    changes = run.since(layer)
    try:
        notes += changes.check_hidden(rule, frame.position, following)
    except InputError:
        if not _rows_untouched(frame, part, wanted):
            raise
    if not following:
        return part, as_given
    anchored = MODELLED in following.rules
    same = (
        changes.unchanged(rule.name) if anchored else changes.same_expression(following, rule.name)
    )
    if elsewhere or not same:
        moved = _compute(frame, following, wanted[None], notes)
        noise = 1e-12 if anchored else 0.0
        if elsewhere or not np.allclose(moved, part, noise, noise, equal_nan=True):
            return moved, Source(ANCHORED if anchored else COMPUTED, given, formula)
    return part, as_given


def _as_in_original(frame: Frame, part: Array) -> Array:
    """A figure for a member of the original moves, or hides a change, as it does there."""
    run, original = frame.run, frame.run.version.book.original(frame.rule)
    if not original or not run.has_members(original) or part.dtype == object:
        return part
    value = stack(run, original, Frame(run, original, frame.step).position + 1)
    moved = carried_over(run, value.data, original, frame.rule)
    return np.where(np.isnan(part) | np.isnan(moved), part, moved)


def _rows_untouched(frame: Frame, part: Array, wanted: Array) -> bool:
    """Whether a change leaves alone the rows that a table's own column fills.

    Adding one row changes a table, but need not bear on a figure that another row gives.
    """
    if not any(map(frame.run.version.comes_from_tables, frame.rule.over)):
        return False
    try:
        now, then = frame.beneath(), frame.elsewhere("baseline").beneath()
    except InputError:
        return False
    was = realigned(then.data, list(zip(then.axes, now.axes, strict=True)))
    same = (now.data == was) | (is_blank(now.data) & is_blank(was)) | (now.data == part)
    return bool((same | ~wanted).all())


def _compute(frame: Frame, expression: Expression, wanted: Array, notes: list[str]) -> Any:
    reading = _Reading(frame.run, frame.rule, frame.step)
    evaluator = Evaluator(reading)
    data = evaluator.whole(expression, wanted)
    read = [reading.read[name] for name in expression.rules if name in reading.read]
    notes += (note for value in read for note in value.notes)
    if expression.kind.is_object:
        return data
    if expression.kind.name == "label":
        data = np.where(data < 0, np.nan, data)
    if frame.rule.type == "text" and expression.kind.name == "text" and data.dtype != object:
        data = np.full(data.shape, "", object)  # The formula is just `blank`.
    if expression.by_label:
        data = _relabelled(frame, expression, data)
    if data.dtype != object:
        may_be_blank = frame.rule.optional and not evaluator.divide.met_zero
        if not np.isinf(data).any() if may_be_blank else np.isfinite(data).all():
            return data
    faulty = (is_blank(data) if data.dtype == object else ~np.isfinite(data)) & wanted
    if faulty.any():
        if frame.step in frame.rule.facts[:-1]:  # The facts above may yet fill its blanks.
            reading = replace(reading, rule=replace(frame.rule, optional=True))
        diagnose(reading, expression, data, faulty, read)
    return data


def _relabelled(frame: Frame, expression: Expression, data: Array) -> Array:
    read = [frame.value(name) for name in expression.rules if name not in OWN_VALUES]

    def place(index: tuple[int, ...]) -> str:
        direct = len(read) == 1 and read[0].rule.over == frame.rule.over
        return blame(frame, read[0], index) if direct else frame.place

    source = next(map(frame.members, expression.kind.dimensions), None)
    target = frame.members(frame.rule.link) if frame.rule.link else None
    return relabel(data, source, frame.run.version.kind(frame.rule), target, place)
