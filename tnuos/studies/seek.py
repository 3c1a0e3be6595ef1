"""Goal seek: the values of an input at which a result meets a target."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case, split_target
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.reading.cells import Floats, parse_number
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.notes import announce
from tnuos.studies.sweep.batches import Plan
from tnuos.studies.sweep.inputs import read_listed
from tnuos.studies.sweep.plans import make_job, read_output
from tnuos.studies.sweep.study import Swept, work_out
from tnuos.studies.sweep.workers import Workers

COLUMNS = ["year", "rule", "key", "value", "unit", "input", "input_value", "input_unit"]

# The range is scanned in this many steps. Each crossing is then narrowed, in rounds of steps.
_SCAN = 200
_STEPS = 16
_ROUNDS = 12
_MOST_CROSSINGS = 10

# A result within this share of its size meets the target. It allows for published rounding.
_CLOSE = 1e-6


@dataclass(frozen=True)
class _Curve:
    """One result as a function of one input, worked out for many values at once."""

    plan: Plan
    run: Run

    def swept(self, values: Floats) -> Swept:
        plan = replace(self.plan, listed=(replace(self.plan.listed[0], values=values),))
        return work_out([make_job(plan, self.run)], Workers(1))[0]

    def __call__(self, values: Floats) -> Floats:
        found = self.swept(values).series[0].values
        return found[:, 0] if found.size else np.full(len(values), np.nan)


def seek(
    case: Case, result: str, target: str, by: str, between: tuple[str, str] | None = None
) -> pd.DataFrame:
    """A row for each year and solution."""
    notes: list[str] = []
    rows = [
        row
        for year in case.years
        for row in _year(case.run(year), result, target, by, between, notes)
    ]
    announce(case, notes)
    return pd.DataFrame(rows, columns=COLUMNS)


def _year(
    run: Run, result: str, target: str, by: str, between: tuple[str, str] | None, notes: list[str]
) -> list[tuple[object, ...]]:
    output, year = read_output(run, result, ""), year_name(run.year)
    rule = run.version.rule(output.rule)
    varied = run.version.rule(split_target(by, "--by")[0], "--by")
    for each in (rule, varied):
        if each.type != "number":
            raise InputError(f"'{each.name}' is not a number, so it cannot be sought or varied.")
    if rule.over and not output.key:
        raise InputError(f"'{rule.name}' has a value for each key. Choose one: {rule.name}[KEY].")
    goal = parse_number(target.strip(), result, rule.unit == "%")
    low, high = _range(run, by, varied.unit, between)
    curve = _Curve(
        Plan(run.year, run.layers, (output,), (read_listed(run, by, ["0"], "--by"),)), run
    )

    xs = np.linspace(low, high, _SCAN + 1)
    ys = curve(xs)
    span = f"{by} from {low:.9g} to {_amount(high, varied.unit)}"
    remarks = [
        f"{len(each.samples)} of the {len(xs)} values tried cannot be solved. "
        f"At {xs[each.samples[0]]:.9g}: {each.message}"
        for each in (curve.swept(xs).failures if np.isnan(ys).any() else ())
    ]
    if (ys == goal).all():
        raise InputError(f"{year}: {result} is {_amount(goal, rule.unit)} for every {span}.")
    solutions = _solutions(curve, xs, ys, goal, remarks)
    if not solutions:
        if np.isnan(ys).all():
            raise InputError(f"{year}: no solution. {result} is blank for every {span}.", *remarks)
        least, most = np.nanmin(ys), _amount(np.nanmax(ys), rule.unit)
        seen = f"runs from {least:.9g} to {most}" if np.nanmax(ys) > least else f"stays at {most}"
        raise InputError(
            f"{year}: no solution in this range. With {span}, {result} {seen}, and is never "
            f"{goal:.9g}. Try another range with --between LOW HIGH.",
            *remarks,
        )
    if (np.convolve(ys == goal, [1, 1]) > 1).any():
        remarks.append(f"{result} is {goal:.9g} over a whole stretch. Only its edges are shown.")
    notes += (f"{year}: {remark}" for remark in remarks)
    notes += curve.swept(np.array([x for x, _ in solutions])).notes
    return [(year, rule.name, output.key, y, rule.unit, by, x, varied.unit) for x, y in solutions]


def _range(run: Run, by: str, unit: str, between: tuple[str, str] | None) -> tuple[float, float]:
    """By default, from zero to twice the input's present value."""
    if between:
        low, high = sorted(parse_number(each.strip(), "--between", unit == "%") for each in between)
        if low == high:
            raise InputError("--between: the two ends are the same.")
        return low, high
    name, key = split_target(by, "--by")
    try:
        value = run.value(name)
        cells = {value.at(value.index(key, "--by"))} if key else set(value.cells())
    except MissingInputError:
        cells = set()
    if len(cells) != 1 or not isinstance(now := cells.pop(), float) or not now:
        raise InputError(f"--by {by}: say where to look, with --between LOW HIGH.")
    return min(0.0, 2 * now), max(0.0, 2 * now)


def _solutions(
    curve: _Curve, xs: Floats, ys: Floats, goal: float, remarks: list[str]
) -> list[tuple[float, float]]:
    """Wherever the result passes from below, at or above the goal, or blank, to another."""
    edges = np.flatnonzero(np.diff(_side(ys, goal)))
    if len(edges) > _MOST_CROSSINGS:
        remarks.append(f"Only the first {_MOST_CROSSINGS} crossings were followed up.")
    found: list[tuple[float, float]] = []
    close = _CLOSE * (abs(goal) or min(1.0, np.nanmax(np.abs(ys), initial=0)))
    for edge in edges[:_MOST_CROSSINGS]:
        x, y = _narrowed(curve, xs[edge : edge + 2], ys[edge : edge + 2], goal)
        best = np.nanargmin(np.abs(y - goal))
        if abs(y[best] - goal) <= close:
            if not found or x[best] - found[-1][0] > 1e-9 * (xs[-1] - xs[0]):
                found.append(_tidied(curve, float(x[best]), float(y[best]), goal))
        elif not np.isnan(y).any():
            remarks.append(f"At {x[0]:.9g} the result jumps from {y[0]:.9g} to {y[1]:.9g}.")
    return found


def _narrowed(curve: _Curve, x: Floats, y: Floats, goal: float) -> tuple[Floats, Floats]:
    for _ in range(_ROUNDS):
        xs = np.linspace(x[0], x[1], _STEPS + 1)
        ys = np.r_[y[0], curve(xs[1:-1]), y[1]]
        sides = _side(ys, goal)
        # Beside values that cannot be solved, a true crossing comes before the edge of them.
        edges = np.flatnonzero(np.diff(sides))
        edge = edges[np.argmax(np.maximum(sides[edges], sides[edges + 1]) < 2)]
        x, y = xs[edge : edge + 2], ys[edge : edge + 2]
    return x, y


def _tidied(curve: _Curve, x: float, y: float, goal: float) -> tuple[float, float]:
    """Drop the last few digits, which are rounding error, if that is no worse."""
    tidy = float(f"{x:.12g}")
    result = float(curve(np.array([tidy]))[0])
    return (tidy, result) if abs(result - goal) <= abs(y - goal) + 1e-11 * abs(goal) else (x, y)


def _side(ys: Floats, goal: float) -> Floats:
    return np.nan_to_num(np.sign(ys - goal), nan=2)


def _amount(value: float, unit: str) -> str:
    return f"{value:.9g} {unit}".strip()
