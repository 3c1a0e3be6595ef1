"""What a sweep varies: lists of values, and random inputs, as figures for a layer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product
from math import prod

import numpy as np

from tnuos.inputs.case import override, split_target
from tnuos.rules.errors import InputError, listing, suggestion
from tnuos.rules.model import KEY_SEPARATOR, OVERRIDDEN, Formula, Given, Rule
from tnuos.rules.reading.cells import Floats, NumberCells, TextCells, parse_number
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.frame import Frame
from tnuos.rules.running.members import Positions
from tnuos.rules.running.placing import place_figures
from tnuos.rules.running.values import split_key
from tnuos.studies.sweep.distributions import DISTRIBUTIONS, Streams, streams, uniforms

DRAW, SCALE, SCALE_COMMON = "--draw", "--scale", "--scale-common"
MOST_POINTS = 1_000_000

_STEPS = re.compile(r"\s*(\S+)\s+to\s+(\S+)(?:\s+by\s+(\S+))?\s*")
_CALL = re.compile(r"\s*(\w+)\s*\((.*?)\)(?:\s+where\s+(.+))?\s*", re.DOTALL)
_OUTER_COMMA = re.compile(r",(?![^()\[\]]*[)\]])")
_THOUSANDS = re.compile(r"(.*,)?\s*-?[1-9]\d{0,2},0\d\d(\D.*)?|(\s*\d\d?,\d{3}(,|$)){2,}")


class AbsentError(InputError):
    """A key that a year lacks, which another year may have."""


@dataclass(frozen=True)
class Listed:
    """One axis of a grid. `values` are numbers, or else the labels as they were written."""

    target: str
    given: Given
    values: Array

    @property
    def is_numeric(self) -> bool:
        return bool(self.values.dtype != object)

    def figures(self, chosen: Positions) -> Given:
        """Labels have no axis of draws, so a batch holds just one."""
        place = self.given.place
        if self.is_numeric:
            return replace(self.given, cells=NumberCells(self.values[chosen, None], place))
        return replace(self.given, cells=TextCells([self.values[chosen[0]]], [place]))


@dataclass(frozen=True)
class Random:
    """`keys` name what is drawn: one for each key of the rule that is chosen, or one for all.

    `earlier` has the same input in the years to look back to, if the rule has other keys there.
    """

    option: str
    target: str
    text: str
    given: Given
    keys: Sequence[str]
    streams: Streams
    distribution: str
    parameters: tuple[Floats, ...]
    earlier: tuple["Random", ...] = ()

    @property
    def title(self) -> str:
        return f"{self.target} {'=' if self.option == DRAW else '×'} {self.text}"

    def numbers(self, draws: Positions) -> Floats:
        quantile = DISTRIBUTIONS[self.distribution].quantile
        return np.asarray(quantile(uniforms(self.streams, draws), *self.parameters))

    def figures(self, draws: Positions) -> Given:
        numbers = np.broadcast_to(self.numbers(draws), (len(draws), len(self.given.cells)))
        return replace(self.given, cells=NumberCells(numbers, self.given.place))


def read_listed(run: Run, target: str, texts: str | Sequence[str], option: str) -> Listed:
    """'A,B,C', 'A to B by STEP', or the values already apart."""
    place = f"{option} {target}"
    name, key = split_target(target, place)
    rule = run.version.rule(name, place)
    kind = run.version.kind(rule)
    if isinstance(texts, str):
        texts = _expanded(texts, place) if kind.name == "number" else texts.split(",")
    if not texts:
        raise InputError(f"{place}: there is no value.")
    givens = [override(rule, key, text, place) for text in texts]
    if key:
        key_index(run, rule, key, place)
    axes = [run.members(dimension) for dimension in rule.over]
    linked = run.members(rule.link) if rule.link else None
    for given in givens[: 1 if kind.name == "number" else None]:
        place_figures(given, rule, kind, axes, linked)
    if kind.name == "number":
        numbers = [parse_number(text.strip(), place, rule.unit == "%") for text in texts]
        return Listed(target, givens[0], np.array(numbers))
    return Listed(target, givens[0], np.array([text.strip() for text in texts], object))


def read_random(
    run: Run, option: str, target: str, text: str, seed: int, stream: object, place: str = ""
) -> Random:
    """'normal(1, 0.03)', with any 'where TEST'. `stream` tells apart two of the same rule."""
    place = place or f"{option} {target}"
    name, key = split_target(target, place)
    rule = run.version.rule(name, place)
    if (kind := run.version.kind(rule)).name != "number" and (option, rule.type) != (
        DRAW,
        "boolean",
    ):
        raise InputError(f"{place}: '{name}' is {kind}, not a number. Use --vary for it.")
    distribution, arguments, test = _read_call(text, place)
    if rule.type == "boolean" and distribution != "bernoulli":
        raise InputError(f"{place}: '{name}' is true or false, so draw it with bernoulli().")
    chosen = _chosen(run, rule, key, test, place)
    every = product(*(run.members(dimension).labels for dimension in rule.over))
    labels = [each for each, kept in zip(every, chosen, strict=True) if kept]
    keys = [KEY_SEPARATOR.join(each) for each in labels]

    unit = rule.unit if option == DRAW else ""
    parameters = [_parameter(run, rule, unit, each, place)[chosen] for each in arguments]
    about = DISTRIBUTIONS[distribution]
    if (wrong := ~(np.isfinite(parameters).all(axis=0) & about.valid(*parameters))).any():
        at = "" if wrong.all() else f" Look at {listing(np.array(keys)[wrong].tolist())}."
        raise InputError(f"{place}: {distribution}() needs {about.requirement}.{at}")
    if option == SCALE_COMMON:
        if any(np.ptp(each) for each in parameters):
            raise InputError(f"{place}: one multiplier cannot have parameters that differ by key.")
        keys, parameters = [""], [each[:1] for each in parameters]

    places = [place] * len(labels)
    given = Given(
        name,
        NumberCells(np.ones(len(labels)), place),
        place,
        keys=tuple(TextCells(column, places) for column in zip(*labels, strict=True)),
        source=f"{place}={text}",
        origin=OVERRIDDEN,
        scales=option != DRAW,
    )
    of = streams(seed, f"{option} {name} {stream}", keys)
    text = " ".join(text.split())
    return Random(option, target, text, given, keys, of, distribution, tuple(parameters))


def in_one_year(random: Random, year: int) -> Random:
    return replace(random, given=replace(random.given, years=range(year, year + 1)))


def key_index(run: Run, rule: Rule, key: str, place: str) -> tuple[int, ...]:
    pairs = list(zip(map(run.members, rule.over), split_key(key, rule, place), strict=True))
    try:
        return tuple(axis.position(label, place) for axis, label in pairs)
    except InputError as error:
        raise AbsentError(*error.problems) from None


def _expanded(text: str, place: str) -> list[str]:
    if not (steps := _STEPS.fullmatch(text)):
        if _THOUSANDS.fullmatch(text):
            raise InputError(f"{place}: commas part the values. Write 7000, not 7,000.")
        return text.split(",")
    if not steps[3]:
        raise InputError(f"{place}: give a step too, as in '{text.strip()} by 0.1'.")
    percent = {each.endswith("%") for each in steps.groups() if parse_number(each, place)}
    if len(percent) > 1:
        raise InputError(f"{place}: write the ends and the step all with % or all without.")
    first, last, step = (Decimal(each.removesuffix("%")) for each in steps.groups())
    if not step or not 0 <= (last - first) / step < MOST_POINTS:
        raise InputError(
            f"{place}: steps of {step} do not lead from {first} to {last} "
            f"in under {MOST_POINTS:,} values."
        )
    suffix = "%" if True in percent else ""
    return [f"{first + step * i}{suffix}" for i in range(int((last - first) / step) + 1)]


def _read_call(text: str, place: str) -> tuple[str, list[str], str]:
    forms = {
        name: f"{name}({', '.join(each.parameters) or 'a, b, ...'})"
        for name, each in DISTRIBUTIONS.items()
    }
    call = _CALL.fullmatch(text)
    if not call or call[1].lower() not in forms:
        mend = suggestion(text.partition("(")[0].strip(), forms)
        raise InputError(
            f"{place}: '{text}' is not a distribution.{mend} Use {', '.join(forms.values())}."
        )
    name, arguments = call[1].lower(), [each.strip() for each in _OUTER_COMMA.split(call[2])]
    if not all(arguments) or len(DISTRIBUTIONS[name].parameters) not in (0, len(arguments)):
        raise InputError(f"{place}: write it as {forms[name]}.")
    return name, arguments, call[3] or ""


def _chosen(run: Run, rule: Rule, key: str, test: str, place: str) -> Array:
    axes = [run.members(dimension) for dimension in rule.over]
    chosen = np.full([len(axis) for axis in axes], not key)
    if key:
        chosen[key_index(run, rule, key, place)] = True
    if test:
        asked = Rule(f"the test on {rule.name}", place, over=rule.over, type="boolean")
        chosen &= _evaluated(run, asked, test) == 1
    if not chosen.any():
        raise AbsentError(f"{place}: no {' and '.join(rule.over) or 'value'} is chosen.")
    return chosen.ravel()


def _parameter(run: Run, rule: Rule, unit: str, text: str, place: str) -> Floats:
    """A number, or a formula over the same dimensions as the rule."""
    try:
        number = parse_number(text, place, unit == "%")
    except InputError:
        asked = Rule(f"a parameter in {unit or 'no unit'}", place, over=rule.over, unit=unit)
        return _evaluated(run, asked, text).ravel()
    return np.full(prod(len(run.members(dimension)) for dimension in rule.over), number)


def _evaluated(run: Run, rule: Rule, text: str) -> Floats:
    formula = Formula(" ".join(text.split()), rule.place)
    expression = run.version.following(rule, formula)
    data: Floats = Evaluator(Frame(run, rule, formula)).whole(expression)[0]
    return data
