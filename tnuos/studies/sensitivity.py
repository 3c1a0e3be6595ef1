"""How fast each result moves with each of its inputs."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case, override, split_target
from tnuos.rules.compiling.syntax import MODELLED, OWN_VALUES
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import Formula, Layer
from tnuos.rules.reading.cells import NumberCells
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Value
from tnuos.rules.tracing.slopes import NotAllFormulasError, Slopes
from tnuos.rules.years import year_name
from tnuos.studies.notes import announce
from tnuos.studies.sweep.plans import read_output

COLUMNS = ["year", "rule", "key", "value", "unit", "input", "input_value", "input_unit"]
COLUMNS += ["slope", "change_for_1_pct", "method"]

EXACT, DIFFERENCE = "exact", "difference"

_RELATIVE_STEP = 1e-5


@dataclass(frozen=True)
class _Input:
    """One figure, and runs in which it takes other values in this year."""

    base: Run
    target: str

    @property
    def place(self) -> str:
        return f"--input {self.target}"

    @cached_property
    def whole(self) -> Value:
        name = split_target(self.target, self.place)[0]
        rule = self.base.version.rule(name, self.place)
        if rule.type != "number":
            raise InputError(f"{self.place}: '{name}' is not a number.")
        return self.base.value(name)

    @cached_property
    def value(self) -> float:
        found = self.whole.at(self.whole.index(split_target(self.target, "")[1], self.place))
        if not isinstance(found, float):
            raise InputError(f"{self.place}: it is blank.")
        return found

    @cached_property
    def slopes(self) -> Slopes:
        return Slopes(self.at(self.value))

    def at(self, value: float) -> Run:
        given = override(self.whole.rule, split_target(self.target, "")[1], "0", self.place)
        cells, year = NumberCells(np.array([value]), self.place), self.base.year
        given = replace(given, cells=cells, years=range(year, year + 1))
        return self.base.under(Layer(self.place, givens=(given,)))

    def slope_of(self, name: str) -> tuple[Array, str]:
        """The value comes first, as it fails if a supplied figure hides the input."""
        data = self.slopes.run.value(name).data
        try:
            slope = self.slopes.of(name)
        except NotAllFormulasError:
            return self._difference(name, data), DIFFERENCE
        return np.where(np.isnan(data), np.nan, 0.0 if slope is None else slope), EXACT

    def _difference(self, name: str, data: Array) -> Array:
        """Central, unless the input is at a limit."""
        sides = []
        for run, step in self._nudged:
            with suppress(UnsolvedError):
                sides.append((run.value(name).data - data) / step)
        if not sides:
            raise InputError(f"{self.place}: the case cannot be solved at any value nearby.")
        return np.asarray(np.mean(sides, axis=0))

    @cached_property
    def _nudged(self) -> list[tuple[Run, float]]:
        step = _RELATIVE_STEP * (abs(self.value) or 1.0)
        return [(self.at(self.value + each), each) for each in (-step, step)]


def sensitivity(case: Case, results: Sequence[str], inputs: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each year, result, key and input, with the largest effect first."""
    notes: list[str] = []
    rows: list[tuple[object, ...]] = []
    for target in dict.fromkeys(results):
        name = split_target(target, target)[0]
        years = [year for year in case.years if name in case.run(year).version.rules]
        for year in case.years:
            if years and year not in years:
                notes.append(f"{year_name(year)}: '{name}' is not in force.")
            else:
                rows += _rows(case.run(year), target, inputs, notes)
    announce(case, notes)
    return pd.DataFrame(rows, columns=COLUMNS)


def _rows(
    run: Run, target: str, inputs: Sequence[str], notes: list[str]
) -> Iterator[tuple[object, ...]]:
    output = read_output(run, target, "")
    value, year = run.value(output.rule), year_name(run.year)
    if value.kind.name != "number":
        raise InputError(f"'{output.rule}' is {value.kind}, so it has no slope.")
    cells = value.by_key()
    wanted = [output.key] if output.key else list(cells)
    blank = [key for key in wanted if cells[key] is None]
    if len(blank) == len(wanted):
        raise InputError(f"{year}: {target} is blank in this scenario, so it has no slope.")
    if blank:
        notes.append(f"{year}: '{output.rule}' is blank, and has no slope, at {listing(blank)}.")
    notes += value.notes
    found, hidden = [], []
    for each in (_Input(run, name) for name in inputs or scalar_inputs(run, output.rule)):
        try:
            found.append((each, *each.slope_of(output.rule)))
        except InputError:
            if inputs:
                raise
            hidden.append(each.target)
    if hidden:
        notes.append(
            f"{year}: there is no slope for {listing(hidden)}, as a supplied figure hides part of "
            "the effect. Name one with --input to see which."
        )
    if not found:
        notes.append(f"{year}: '{output.rule}' has no scalar inputs. Name one with --input.")
    for at, (key, cell) in enumerate(cells.items()):
        if output.key in ("", key) and cell is not None:
            slopes = [(each, float(slope.flat[at]) + 0.0, how) for each, slope, how in found]
            for each, slope, how in sorted(slopes, key=lambda s: -abs(s[1] * s[0].value)):
                yield (
                    *(year, output.rule, key, cell, value.rule.unit),
                    *(each.target, each.value, each.whole.rule.unit),
                    *(slope, slope * each.value / 100 + 0.0, how),
                )


def scalar_inputs(run: Run, name: str) -> list[str]:
    """The single numbers that a rule rests on, and that this year's formulas do not work out."""
    found, queue = [], [name]
    for each in queue:
        try:
            value = run.value(each)
        except MissingInputError:
            continue
        rule, is_input = value.rule, True
        used = {source.step for source in value.sources}
        builds_on_more = False
        for entry in reversed(run.entries(rule)):
            if entry.step not in used and not builds_on_more:
                continue
            if isinstance(entry.step, Formula):
                expression = run.version.expression(rule, entry.step)
                is_input &= expression.looks_back or entry.step not in used
            elif formula := run.follows(rule, entry):
                expression = run.version.following(rule, formula)
            else:
                builds_on_more = False
                continue
            builds_on_more = MODELLED in expression.rules or entry.adjusts
            queue += (n for n in expression.rules if n not in queue and n not in OWN_VALUES)
        if is_input and each != name and not rule.over and isinstance(value.at(), float):
            found.append(each)
    return found
