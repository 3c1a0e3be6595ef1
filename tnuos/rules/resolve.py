"""Works out one rule's value from the formulas and figures that define it, and checks it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from string import Formatter
from typing import TYPE_CHECKING, Any

import numpy as np

from tnuos.rules.arrays import Array
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.evaluate import Evaluator, dividing
from tnuos.rules.labels import relabel
from tnuos.rules.members import Members
from tnuos.rules.model import ANCHORED, COMPUTED, KEY_SEPARATOR, Check, Formula, Given, Rule, Step
from tnuos.rules.placing import blank_of, is_blank, place_figures
from tnuos.rules.syntax import FIGURE, MODELLED, OWN_VALUES
from tnuos.rules.terms import Expression
from tnuos.rules.unsolved import UnsolvedError
from tnuos.rules.values import Source, Value
from tnuos.rules.years import year_name

if TYPE_CHECKING:
    from tnuos.rules.run import Run

_KEYS_SHOWN = 20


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

    def data(self, name: str) -> Any:
        if name == FIGURE:
            assert isinstance(self.step, Given)
            return _figures(self.run, self.rule, self.step)
        if name in OWN_VALUES:
            return _stack(self.run, self.rule, self.position).data
        return self.value(name).data

    def members(self, dimension: str) -> Members:
        return self.run.members(dimension)

    def elsewhere(self, when: str) -> "Frame":
        if when == "previous":
            run = self.run.previous
        else:
            run = self.run.at_layer(self.run.entries(self.rule)[self.position].layer or 0)
        rule = run.version.rule(self.rule.name, self.step.place)
        return Frame(run, rule, self.step, indexing=when == "previous")


def resolve(run: "Run", rule: Rule) -> Value:
    try:
        value = _stack(run, rule, len(run.entries(rule)))
    except MissingInputError as error:
        if not rule.usually_given or any(e.layer is not None for e in run.entries(rule)):
            raise
        parts = listing([problem.partition(" (")[0] for problem in error.problems], 3)
        raise MissingInputError(
            f"{_described(rule)} for {year_name(run.year)}, or to work it out: {parts}"
        ) from None
    if not rule.optional and (value.which < 0).any():
        raise _unfilled(run, value)
    computed = any(source.origin == COMPUTED for source in value.sources)
    notes = list(value.notes)
    for check in rule.checks:
        expression = run.version.expression(rule, check.require)
        # A supplied figure must not drag in the inputs that it stands in for.
        if computed or not rule.formula or set(expression.rules) <= {rule.name}:
            notes += _check(Frame(run, rule, check.require, value), check, expression)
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
            run.since(entry.layer).check_members(rule, entry.step)
    dimensions = [*rule.over, *filter(None, [rule.link])]
    _gather(partial(run.members, dimension) for dimension in dimensions)
    axes = tuple(map(run.members, rule.over))
    shape = tuple(map(len, axes))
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
            if filled.any() and entry.layer is not None and entry.layer < len(run.layers) - 1:
                part, source = _follow(frame, entry.layer, part, filled, notes)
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
    notes += changes.check_hidden(rule, frame.position, following)
    anchored = following is not None and MODELLED in following.rules
    if following and not (
        changes.spare(rule.name) if anchored else changes.spare_expression(following, rule.name)
    ):
        moved = _compute(frame, following, wanted, notes)
        if not np.array_equal(moved, figures, equal_nan=True):
            return moved, Source(ANCHORED if anchored else COMPUTED, given, formula)
    return figures, Source(given.origin, given)


def _compute(frame: Frame, expression: Expression, wanted: Array, notes: list[str]) -> Any:
    names = [name for name in expression.rules if name not in OWN_VALUES]
    _gather(partial(frame.value, name) for name in names)
    notes += (note for name in names for note in frame.value(name).notes)
    if OWN_VALUES.intersection(expression.rules) - {FIGURE}:
        notes += _stack(frame.run, frame.rule, frame.position).notes
    data = Evaluator(frame).whole(expression)
    if expression.kind.is_object:
        return data
    if expression.kind.name == "label":
        data = np.where(data < 0, np.nan, data)
    if expression.by_label:
        data = _relabelled(frame, expression, data)
    faulty = (is_blank(data) if data.dtype == object else ~np.isfinite(data)) & wanted
    if faulty.any():
        _diagnose(frame, expression, data, faulty, names)
    return data


def _relabelled(frame: Frame, expression: Expression, data: Array) -> Array:
    read = [frame.value(name) for name in expression.rules if name not in OWN_VALUES]

    def place(index: tuple[int, ...]) -> str:
        direct = len(read) == 1 and read[0].rule.over == frame.rule.over
        return _blame(frame, read[0], index) if direct else frame.place

    source = next(map(frame.members, expression.kind.dimensions), None)
    target = frame.members(frame.rule.link) if frame.rule.link else None
    return relabel(data, source, frame.run.version.kind(frame.rule), target, place)


def _diagnose(
    frame: Frame, expression: Expression, data: Array, faulty: Array, names: list[str]
) -> None:
    """Say why a result is not a number. Only an optional rule may be blank, and never by fault."""
    causes = []
    if data.dtype != object and not expression.by_label:
        forgiving = Evaluator(frame, dividing(1.0)).whole(expression)
        causes.append(("a division by zero", faulty & np.isfinite(forgiving)))
        causes.append(("a number too large to hold", faulty & np.isinf(data)))
    if not frame.rule.optional:
        values = [frame.value(name) for name in names]
        blanks = [f"'{v.rule.name}'" for v in values if v.rule.optional and is_blank(v.data).any()]
        cause = f"a blank in {' or '.join(blanks)}" if blanks else "an undefined result"
        causes.append((cause, faulty))
    for cause, mask in causes:
        if mask.any():
            row = _listed_at(frame, np.argwhere(mask)[0, 1:].tolist())
            raise UnsolvedError(
                f"{frame.place}, {cause} leaves no value{_at(frame, mask)}"
                f"{f' (see {row})' if row else ''}. "
                f"The formula is {getattr(frame.step, 'text', 'its if_given')}"
            ).at(mask)


def _at(frame: Frame, mask: Array) -> str:
    """The keys at which a mask holds."""
    axes = [frame.members(dimension) for dimension in frame.rule.over]
    if not axes:
        return ""
    indices = np.argwhere(mask.any(axis=0))
    keys = [
        KEY_SEPARATOR.join(axis.labels[i] for axis, i in zip(axes, index, strict=True))
        for index in indices[:_KEYS_SHOWN].tolist()
    ]
    more = f" and {len(indices) - len(keys):,} more" if len(indices) > len(keys) else ""
    return f" at {' and '.join(frame.rule.over)} {', '.join(keys)}{more}"


def _listed_at(frame: Frame, index: Sequence[int]) -> str:
    """The row of the user's table that lists a key, if a table does."""
    for dimension, position in zip(frame.rule.over, index, strict=True):
        if frame.run.version.comes_from_tables(dimension):
            for rows in reversed(frame.run.rows(dimension)):
                found = frame.members(dimension).positions(rows.keys) == position
                if not rows.remove and found.any():
                    return rows.keys.place(int(np.argmax(found)))
    return ""


def _check(frame: Frame, check: Check, expression: Expression) -> list[str]:
    failed = Evaluator(frame).whole(expression) == 0
    if not failed.any():
        return []
    assert frame.own
    index = tuple(np.argwhere(failed)[0].tolist())
    message = ""
    for words, name, _, _ in Formatter().parse(check.message):
        message += words + (_quoted(frame.value(name), frame.rule, index) if name else "")
    where = _at(frame, failed)
    if check.warning:
        return [f"{year_name(frame.year)}: {message}{where}."]
    raise UnsolvedError(f"{_blame(frame, frame.own, index[1:])}: {message}{where}.").at(failed)


def _quoted(value: Value, rule: Rule, index: tuple[int, ...]) -> str:
    """A value for a check's message, at the first draw and key that fails."""
    if value.kind.is_object or not set(value.rule.over) <= set(rule.over):
        return value.rule.name
    key = tuple(index[1 + rule.over.index(dimension)] for dimension in value.rule.over)
    draw = min(index[0], len(value.data) - 1)
    cell = replace(value, data=value.data[draw:]).at(key)
    return f"{cell:,.6g} {value.rule.unit}".strip() if isinstance(cell, float) else str(cell)


def _blame(frame: Frame, value: Value, index: tuple[int, ...]) -> str:
    """The cell that gave a key its figure, else the row that lists it, else the rule."""
    step = value.sources[value.which[index]].step if value.which[index] >= 0 else None
    if isinstance(step, Given):
        return _row_of(step, value, index)
    return _listed_at(frame, index) or value.rule.place


def _row_of(given: Given, value: Value, index: tuple[int, ...]) -> str:
    rows = np.ones(len(given.cells), bool)
    for keys, axis, position in zip(given.keys, value.axes, index, strict=False):
        rows &= axis.positions(keys) == position
    return given.cells.place(int(np.argmax(rows))) if rows.any() else ""


def _unfilled(run: "Run", value: Value) -> InputError:
    rule, unfilled = value.rule, value.which < 0
    keys = listing(value.keys_where(unfilled[None]))
    index = tuple(np.argwhere(unfilled)[0].tolist())
    for entry in reversed(run.entries(rule)):
        if isinstance(entry.step, Given) and (place := _row_of(entry.step, value, index)):
            return InputError(f"{place}: '{entry.step.name}' is blank for {keys}. Give a value.")
    what = _described(rule)
    if not unfilled.all():
        return InputError(
            f"{value.sources[0].step.place}: {what} has no value for {' and '.join(rule.over)} "
            f"{keys} in {year_name(run.year)}."
        )
    if len(rule.over) == 1 and run.version.comes_from_tables(rule.over[0]):
        columns = (g for layer in run.layers for g in layer.givens if g.over == rule.over)
        if table := next(columns, None):
            column = rule.column or rule.name
            return MissingInputError(f"{table.place}: there is no '{column}' column ({rule.title})")
    return MissingInputError(f"{what} for {year_name(run.year)}")


def _described(rule: Rule) -> str:
    return f"'{rule.name}' ({', '.join(filter(None, [rule.title, rule.unit]))})"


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
