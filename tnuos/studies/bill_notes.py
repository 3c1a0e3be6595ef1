"""What a bill's reader could not tell from its lines alone."""

from collections.abc import Iterator

import numpy as np

from tnuos.inputs.metering.periods import Integers
from tnuos.inputs.portfolio.headings import GENERATOR, HOLDING, SITE, ZONE_NAMES
from tnuos.inputs.portfolio.listing import Listing
from tnuos.rules.compiling.syntax import adjusts
from tnuos.rules.compiling.units import NUMBER
from tnuos.rules.errors import InputError, listing
from tnuos.rules.model import Formula, Given, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name

_HALF_PENNY, _TARIFF_ROUNDING = 0.005, 0.5e-6
_NAMES_SHOWN = 5


def unmultiplied(run: Run, title: str, charge: Value, quantity: str, tariff: str) -> str:
    """A note, if any line of an item is not its quantity times its tariff."""
    rows = np.flatnonzero(~np.isnan(charge.data[0]))
    if not len(rows):
        return ""
    values = [run.value(name) for name in (quantity, tariff)]
    units = [value.kind.unit or NUMBER for value in (*values, charge)]
    unit = units[0] * units[1] / units[2]
    quantities, tariffs, charges = (value.data[0][rows] for value in (*values, charge))
    quantities = quantities * float(unit.size)
    products = np.nan_to_num(quantities * tariffs)
    slack = (
        _HALF_PENNY + np.nan_to_num(abs(quantities)) * _TARIFF_ROUNDING + 1e-9 * (1 + abs(charges))
    )
    wrong = np.flatnonzero((abs(products - charges) > slack) | bool(unit.powers))
    if not len(wrong):
        return ""
    first, changed = wrong[0], charge.rule.changed_by[-1:]
    cause = f", as {changed[0]} has it" if changed else ""
    product = "is not in pounds" if unit.powers else f"gives £{products[first]:,.2f}"
    return (
        f"{year_name(run.year)}: the {title} charge is not the quantity times the tariff shown, "
        f"for {_names(charge, rows[wrong])}. For the first, that {product}, and the charge is "
        f"£{charges[first]:,.2f}. It comes from '{charge.rule.of or charge.rule.name}'{cause}."
    )


def overruled_changes(run: Run, members: Listing) -> Iterator[str]:
    """Where what a portfolio says of a generator or site keeps a modification from reaching it."""
    chosen = (each for layer in run.layers if not layer.borrowed for each in layer.with_)
    asked = {each.id for each in chosen if not each.in_scenario}
    if not asked:
        return
    givens = set(members.figures.givens)
    for rule in run.version.rules.values():
        if rule.over not in [(GENERATOR,), (HOLDING,), (SITE,)] or not len(
            run.members(rule.over[0])
        ):
            continue
        steps = [entry.step for entry in run.entries(rule)]
        own = [i for i, step in enumerate(steps) if step in givens or step in rule.facts]
        if not own:
            continue
        replacing = [
            (index, step.modification)
            for index, step in enumerate(steps[: own[-1]])
            if isinstance(step, Formula) and step.modification in asked and not adjusts(step)
        ]
        if replacing:
            yield from _replaced(run, rule, replacing[-1], own[-1], givens)
        elif rule.column and rule.formula and rule.link not in ZONE_NAMES:
            yield from _bypassed(run, rule, asked, givens)


def _replaced(
    run: Run, rule: Rule, formula: tuple[int, str], top: int, givens: set[Given]
) -> Iterator[str]:
    try:
        value = run.stacked(rule, top + 1)
    except InputError:
        return
    try:
        alone = run.stacked(rule, formula[0] + 1).data[0]
        rows = np.flatnonzero((value.data[0] != alone) & (value.data[0] == value.data[0]))
    except InputError:
        rows = _stated(value, givens)
    if len(rows):
        yield (
            f"{year_name(run.year)}: {formula[1]} replaces the formula for {_called(rule)}, but "
            f"the portfolio's own figure is used for {_names(value, rows)}. Leave it blank, or "
            "write the change with 'unmodified' so that it adjusts any figure."
        )


def _bypassed(run: Run, rule: Rule, asked: set[str], givens: set[Given]) -> Iterator[str]:
    """The formula that a figure stands in for may read what a modification changes."""
    if not any(given.name == rule.name for given in givens):
        return
    read = (run.version.rules[name] for name in sorted(run.version.upstream(rule)))
    ids = list(dict.fromkeys(id_ for each in read for id_ in each.changed_by if id_ in asked))
    if ids and len(rows := _stated(value := run.value(rule.name), givens)):
        yield (
            f"{year_name(run.year)}: {listing(ids)} changes what {_called(rule)} is worked out "
            f"from, but the portfolio's own figure is used for {_names(value, rows)}."
        )


def _stated(value: Value, givens: set[Given]) -> Integers:
    sources = [index for index, source in enumerate(value.sources) if source.step in givens]
    return np.flatnonzero(np.isin(value.which, sources))


def _called(rule: Rule) -> str:
    return f"'{rule.column or rule.of or rule.name}'"


def _names(value: Value, rows: Integers) -> str:
    names = [value.axes[0].labels[row] for row in rows[:_NAMES_SHOWN].tolist()]
    more = len(rows) - len(names)
    return ", ".join(names) + f" and {more:,} more" * bool(more)
