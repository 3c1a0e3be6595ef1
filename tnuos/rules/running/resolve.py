"""Works out one rule's value from the formulas and figures that define it, and checks it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from math import prod
from typing import TYPE_CHECKING, Any

import numpy as np

from tnuos.rules.compiling.syntax import FIGURE, MODELLED, OWN_VALUES
from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import ANCHORED, COMPUTED, Formula, Given, Rule, Step
from tnuos.rules.running.arrays import Array, look_up
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.faults import blame, described, diagnose, run_check, unfilled_error
from tnuos.rules.running.labels import relabel
from tnuos.rules.running.members import Members
from tnuos.rules.running.placing import blank_of, is_blank, place_figures
from tnuos.rules.running.values import Source, Value
from tnuos.rules.years import year_name

if TYPE_CHECKING:
    from tnuos.rules.run import Run

MAX_KEYS = 200_000_000


@dataclass(frozen=True)
class Frame:
    """The setting in which one step of a rule is evaluated. `own` is the rule's value, if known."""

    run: "Run"
    rule: Rule
    step: Step
    own: Value | None = None
    indexing: bool = False

    @property
    def year(self) -> int:
        return self.run.year

    @property
    def place(self) -> str:
        return f"{self.step.place}: in '{self.rule.name}' for {year_name(self.year)}"

    @property
    def position(self) -> int:
        return [entry.step for entry in self.run.entries(self.rule)].index(self.step)

    def value(self, name: str) -> Value:
        if name != self.rule.name:
            return self.run.value(name)
        return self.own or (
            _unadjusted(self.run, self.rule) if self.indexing else self.run.value(name)
        )

    def beneath(self) -> Value:
        """What the rule would be without this step and those above it."""
        return _stack(self.run, self.rule, self.position)

    def data(self, name: str) -> Any:
        if name == FIGURE:
            assert isinstance(self.step, Given)
            return _figures(self.run, self.rule, self.step)
        if name in OWN_VALUES:
            return self.beneath().data
        return self.value(name).data

    def members(self, dimension: str) -> Members:
        return self.run.members(dimension)

    def elsewhere(self, when: str) -> "Frame":
        if when == "previous":
            run = self.run.previous
        else:
            run = self.run.at_layer(self.run.basis(self.run.entries(self.rule)[self.position]))
        rule = run.version.rule(self.rule.name, self.step.place)
        return Frame(run, rule, self.step, indexing=when == "previous")


def resolve(run: "Run", rule: Rule) -> Value:
    try:
        value = _stack(run, rule, len(run.entries(rule)))
    except MissingInputError as error:
        if not rule.usually_given or run.supplies(rule):
            raise
        parts = listing([problem.partition(" (")[0] for problem in error.problems], 3)
        raise MissingInputError(
            f"{described(rule)} for {year_name(run.year)}, or to work it out: {parts}"
        ) from None
    if not rule.optional and (value.which < 0).any():
        raise unfilled_error(run, value)
    computed = any(source.origin == COMPUTED for source in value.sources)
    notes = list(value.notes)
    for check in rule.checks:
        expression = run.version.expression(rule, check.require)
        # A supplied figure must not drag in the inputs that it stands in for.
        if computed or not rule.formula or set(expression.rules) <= {rule.name}:
            notes += run_check(Frame(run, rule, check.require, value), check, expression)
    return replace(value, notes=tuple(dict.fromkeys(notes)))


def _unadjusted(run: "Run", rule: Rule) -> Value:
    """A rule is indexed from its value before adjustments, which would otherwise compound."""
    entries = run.entries(rule)
    top = len(entries)
    while top and entries[top - 1].adjusts:
        top -= 1
    value = run.value(rule.name)
    return value if top == len(entries) else _stack(run, rule, top)


def _stack(run: "Run", rule: Rule, top: int) -> Value:
    """Fill each key from the uppermost entry below `top` that has something for it."""
    kind = run.version.kind(rule)
    entries = run.entries(rule)[:top]
    if entries and isinstance(last := entries[-1].step, Given) and last.scales:
        beneath, factors = _stack(run, rule, top - 1), _figures(run, rule, last)
        return replace(beneath, data=beneath.data * np.where(np.isnan(factors), 1.0, factors))
    for entry in entries:
        if isinstance(entry.step, Given) and entry.layer is not None:
            run.since(run.basis(entry)).check_members(rule, entry.step)
    dimensions = [*rule.over, *filter(None, [rule.link])]
    _gather(partial(run.members, dimension) for dimension in dimensions)
    axes = tuple(map(run.members, rule.over))
    shape = tuple(map(len, axes))
    if prod(shape) > MAX_KEYS:
        raise InputError(
            f"{rule.place}: '{rule.name}' would have {prod(shape):,} values, one for each "
            f"{' and '.join(rule.over)}. The limit is {MAX_KEYS:,}."
        )
    data: Any = np.full((1, *shape), blank_of(kind), object if kind.name == "text" else float)
    which = np.full(shape, -1, np.int16)
    sources: list[Source] = []
    notes: list[str] = []
    for entry in reversed(entries):
        unfilled = which < 0
        if not unfilled.any():
            break
        frame = Frame(run, rule, entry.step)
        if isinstance(entry.step, Formula):
            applies = _applies(frame, unfilled, notes)
            filled = applies.any(axis=0)
            if not filled.any():
                break
            part = _compute(frame, run.version.expression(rule, entry.step), applies, notes)
            if rule.when:
                part = np.where(applies, part, data)
            source = Source(COMPUTED, entry.step)
        else:
            part, source = _figures(run, rule, entry.step), Source(entry.step.origin, entry.step)
            filled = unfilled & ~is_blank(part).all(axis=0)
            if filled.any() and run.basis(entry) < len(run.layers) - 1:
                part, source = _follow(frame, run.basis(entry), part, filled, notes)
        if filled.any():
            data = part if filled.all() else np.where(filled, part, data)
            which = np.where(filled, len(sources), which)
            sources.append(source)
    target = run.members(rule.link) if rule.link else None
    return Value(rule, kind, data, axes, target, tuple(sources), which, tuple(notes))


def _applies(frame: Frame, unfilled: Array, notes: list[str]) -> Array:
    """The keys, in each draw, for which the formula is wanted."""
    if not frame.rule.when:
        return unfilled[None]
    test = frame.run.version.expression(frame.rule, frame.rule.when)
    applies: Array = unfilled & (_compute(frame, test, unfilled, notes) == 1)
    return applies


def _figures(run: "Run", rule: Rule, given: Given) -> Array:
    axes = [run.members(dimension) for dimension in rule.over]
    target = run.members(rule.link) if rule.link else None
    return place_figures(given, rule, run.version.kind(rule), axes, target)


def _follow(
    frame: Frame, layer: int, figures: Array, wanted: Array, notes: list[str]
) -> tuple[Array, Source]:
    """Figures from an earlier layer, moved as their rule says by what has changed since."""
    run, rule, given = frame.run, frame.rule, frame.step
    assert isinstance(given, Given)
    formula = run.follows(rule, run.entries(rule)[frame.position])
    following = run.version.following(rule, formula) if formula else None
    changes = run.since(layer)
    try:
        notes += changes.check_hidden(rule, frame.position, following)
    except InputError:
        if not _rows_untouched(frame, figures, wanted):
            raise
    anchored = following is not None and MODELLED in following.rules
    if following and not (
        changes.unchanged(rule.name) if anchored else changes.same_expression(following, rule.name)
    ):
        moved = _compute(frame, following, wanted, notes)
        if not np.array_equal(moved, figures, equal_nan=True):
            return moved, Source(ANCHORED if anchored else COMPUTED, given, formula)
    return figures, Source(given.origin, given)


def _rows_untouched(frame: Frame, figures: Array, wanted: Array) -> bool:
    """Whether a change leaves alone the rows that a table's own column fills.

    Adding one row changes a table, but need not bear on a figure that another row gives.
    """
    if not any(map(frame.run.version.comes_from_tables, frame.rule.over)):
        return False
    try:
        now, then = frame.beneath(), frame.elsewhere("baseline").beneath()
    except InputError:
        return False
    positions = [
        [before.index.get(label, -1) for label in axis.labels]
        for axis, before in zip(now.axes, then.axes, strict=True)
    ]
    was = look_up(then.data, [grid[None] for grid in np.ix_(*positions)])
    same = (now.data == was) | (is_blank(now.data) & is_blank(was)) | (now.data == figures)
    return bool((same | ~wanted).all())


def _compute(frame: Frame, expression: Expression, wanted: Array, notes: list[str]) -> Any:
    names = [name for name in expression.rules if name not in OWN_VALUES]
    _gather(partial(frame.value, name) for name in names)
    notes += (note for name in names for note in frame.value(name).notes)
    if OWN_VALUES.intersection(expression.rules) - {FIGURE}:
        notes += frame.beneath().notes
    data = Evaluator(frame).whole(expression)
    if expression.kind.is_object:
        return data
    if expression.kind.name == "label":
        data = np.where(data < 0, np.nan, data)
    if frame.rule.type == "text" and expression.kind.name == "text" and data.dtype != object:
        data = np.full(data.shape, "", object)  # The formula is just `blank`.
    if expression.by_label:
        data = _relabelled(frame, expression, data)
    faulty = (is_blank(data) if data.dtype == object else ~np.isfinite(data)) & wanted
    if faulty.any():
        diagnose(frame, expression, data, faulty, names)
    return data


def _relabelled(frame: Frame, expression: Expression, data: Array) -> Array:
    read = [frame.value(name) for name in expression.rules if name not in OWN_VALUES]

    def place(index: tuple[int, ...]) -> str:
        direct = len(read) == 1 and read[0].rule.over == frame.rule.over
        return blame(frame, read[0], index) if direct else frame.place

    source = next(map(frame.members, expression.kind.dimensions), None)
    target = frame.members(frame.rule.link) if frame.rule.link else None
    return relabel(data, source, frame.run.version.kind(frame.rule), target, place)


def _gather(tasks: Iterable[Callable[[], object]]) -> None:
    """Run every task, so that one message can name all of the missing inputs."""
    missing: dict[str, None] = {}
    for task in tasks:
        try:
            task()
        except MissingInputError as error:
            missing.update(dict.fromkeys(error.problems))
    if missing:
        raise MissingInputError(*missing)
