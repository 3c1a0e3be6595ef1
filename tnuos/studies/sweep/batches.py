"""Works out a batch of samples in one pass through the rules, and sets aside those that fail."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import prod

import numpy as np

from tnuos.rules.model import Given, Layer, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Positions
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Value, shown
from tnuos.studies.sweep.declared import Declared, layer_of
from tnuos.studies.sweep.inputs import Listed, Random
from tnuos.studies.sweep.turns import Turn, take_turns

_NUMBER = re.compile(r"(?<![\w/:.-])-?\d[\d,]*(\.\d+)?(e[-+]?\d+)?(?![\w/])")


@dataclass(frozen=True)
class Output:
    """A rule to keep, at one key or at all of them."""

    rule: str
    key: str = ""

    @property
    def reads(self) -> tuple[str, ...]:
        return (self.rule,)

    def about(self, run: Run) -> Rule:
        return run.version.rules[self.rule]

    def width(self, run: Run) -> int:
        """How many numbers it keeps for each sample."""
        return 1 if self.key else prod(len(run.members(each)) for each in self.about(run).over)

    def value(self, run: Run) -> Value:
        return run.value(self.rule)


@dataclass(frozen=True)
class Part:
    """An output's values, with a row for each sample and a column for each key."""

    samples: Positions
    keys: Sequence[str]
    values: Array


@dataclass
class Outcome:
    """`failures` gives the samples that failed for each cause, and `notes` one of each warning."""

    parts: dict[Output, list[Part]] = field(default_factory=dict)
    failures: dict[str, list[int]] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)

    def add(self, other: "Outcome") -> None:
        for output, parts in other.parts.items():
            self.parts.setdefault(output, []).extend(parts)
        for cause, samples in other.failures.items():
            self.failures.setdefault(cause, []).extend(samples)
        for kind, note in other.notes.items():
            self.notes.setdefault(kind, note)


@dataclass(frozen=True)
class Plan:
    """One year of a sweep. Samples are numbered by point of the grid, and then by draw."""

    year: int
    layers: tuple[Layer, ...]
    outputs: tuple[Output, ...]
    listed: tuple[Listed, ...] = ()
    random: tuple[Random, ...] = ()
    draws: int = 1
    declared: Declared | None = None
    turns: tuple[Turn, ...] = ()

    @property
    def is_random(self) -> bool:
        return bool(self.random or self.declared)

    @property
    def reads(self) -> list[str]:
        return [name for output in self.outputs for name in output.reads]

    @property
    def size(self) -> int:
        return prod(len(axis.values) for axis in self.listed) * self.draws

    def positions(self, samples: Positions) -> tuple[Positions, ...]:
        """Each sample's place along each list, and then its draw."""
        return np.unravel_index(samples, [*(len(axis.values) for axis in self.listed), self.draws])

    def figures(self, samples: Positions) -> list[Given]:
        *chosen, draws = self.positions(samples)
        givens = [axis.figures(at) for axis, at in zip(self.listed, chosen, strict=True)]
        return givens + [e.figures(draws) for each in self.random for e in (*each.earlier, each)]

    def layer(self, samples: Positions) -> Layer:
        return layer_of("the sweep", self.figures(samples))

    def dimensions(self, run: Run) -> set[str]:
        """Those of every rule that the outputs rest on."""
        rules, names = run.version.rules, run.version.with_upstream(self.reads)
        return {each for name in names for each in (*rules[name].over, rules[name].link) if each}

    @contextmanager
    def running(self, base: Run, samples: Positions) -> Iterator[Run]:
        """The run of some samples. What it works out is dropped afterwards, to free the memory."""
        if self.declared:
            with self.declared.running(base, samples, self.dimensions(base)) as drawn:
                take_turns(self.turns, drawn)
                yield drawn[-1]
            return
        run = base.under(self.layer(samples))
        try:
            take_turns(self.turns, [run])
            yield run
        finally:
            for each in run.years():
                each.know_only({})

    def batches(self, size: int) -> list[Positions]:
        """The same whatever the number of workers. Each has one value of any label that varies."""
        samples = np.arange(self.size)
        group = np.zeros(self.size, np.intp)
        for axis, at in zip(self.listed, self.positions(samples), strict=False):
            group = group if axis.is_numeric else group * len(axis.values) + at
        order = np.argsort(group, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
        return [each[at : at + size] for each in groups for at in range(0, len(each), size)]

    def kept(self, value: Value, output: Output, samples: Positions) -> Part:
        keys, data = value.keys(), value.data.reshape(len(value.data), -1)
        if output.key:
            at = [keys.index(output.key)] if output.key in keys else []
            keys, data = [keys[each] for each in at], data[:, at]
        if value.kind.name not in ("number", "boolean"):
            cells = [shown(cell, value.kind, value.target) for cell in data.ravel().tolist()]
            data = np.array(cells, object).reshape(data.shape)
        return Part(samples, keys, np.array(data))

    def alone(self, varied: Listed | Random, draws: int) -> "Plan":
        """The plan with only one of its inputs varied."""
        if isinstance(varied, Listed):
            return replace(self, listed=(varied,), random=(), draws=1)
        return replace(self, listed=(), random=(varied,), draws=draws)


def evaluate(plan: Plan, base: Run, samples: Positions) -> Outcome:
    """An error that does not come of the numbers drawn stops the whole sweep."""
    outcome = Outcome()
    waiting = [samples]
    while waiting:
        if not len(samples := waiting.pop()):
            continue
        try:
            with plan.running(base, samples) as run:
                values = [output.value(run) for output in plan.outputs]
        except UnsolvedError as error:
            if error.draws is None and len(samples) > 1:
                waiting += np.array_split(samples, 2)[::-1]
                continue
            failed = np.broadcast_to(True if error.draws is None else error.draws, samples.shape)
            outcome.failures.setdefault(gist(str(error)), []).extend(samples[failed].tolist())
            waiting.append(samples[~failed])
            continue
        for output, value in zip(plan.outputs, values, strict=True):
            outcome.parts.setdefault(output, []).append(plan.kept(value, output, samples))
            for note in value.notes:
                outcome.notes.setdefault(gist(note), note)
    return outcome


def why_unsolved(plan: Plan, base: Run, sample: int) -> str:
    """The error of one sample alone, since that of a batch speaks of all of them."""
    try:
        with plan.running(base, np.array([sample])) as run:
            for output in plan.outputs:
                output.value(run)
    except UnsolvedError as error:
        return str(error)
    return "it lies within rounding error of a limit."


def gist(message: str) -> str:
    """A message without the figures, keys and cells that differ from one draw to the next."""
    words = re.sub(r"^\S+\.(csv|tsv|xlsx):.*?: ", "", message)
    return _NUMBER.sub("#", re.split(r",? at \w+ |: (?=[^ ]+(?:, |\.$))", words)[0])
