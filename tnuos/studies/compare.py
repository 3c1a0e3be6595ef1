"""A scenario as it stands, against the same scenario under the options."""

from collections.abc import Iterator, Sequence

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.values import Cell, Value
from tnuos.rules.years import year_name
from tnuos.studies.results import announce, available, chosen, headlines

COLUMNS = ["year", "rule", "key", "baseline", "value", "change", "unit"]


def compare(case: Case, show: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each year, rule and key. A side that lacks the rule or key is empty."""
    notes: list[str] = []
    if not case.options.changes_anything:
        notes.append("Nothing differs. Add --with, --without, --set or --methodology.")
    rows = [
        (year_name(year), *row)
        for year in case.years
        for before, after in pairs(case, year, show, notes)
        for row in _rows(before, after)
    ]
    announce(case, notes)
    return pd.DataFrame(rows, columns=COLUMNS)


def pairs(
    case: Case, year: int, show: Sequence[str], notes: list[str]
) -> Iterator[tuple[Value | None, Value | None]]:
    """Each rule's value in the baseline and under the options."""
    baseline, run = case.baseline(year), case.run(year)
    known = [each.version.rules for y in case.years for each in (case.run(y), case.baseline(y))]
    for name in show:
        if not any(name in rules for rules in known):
            run.version.rule(name, "--show")
    if show:
        after = {name: run.value(name) for name in show if name in run.version.rules}
        notes += [note for value in after.values() for note in value.notes]
    else:
        after = {value.rule.name: value for value in chosen(case, year, (), notes)}
    ended = [name for name in headlines(baseline) if name not in run.version.rules]
    for name in dict.fromkeys(show or [*after, *ended]):
        try:
            before = baseline.value(name) if name in baseline.version.rules else None
        except MissingInputError:
            if name not in after and show:
                raise
            before = available(baseline, name)
            notes.append(f"{year_name(year)}: the baseline lacks inputs for {name}.")
        if before or name in after:
            yield before, after.get(name)


def _rows(before: Value | None, after: Value | None) -> Iterator[tuple[Cell, ...]]:
    either = after or before
    assert either
    rule = either.rule
    if before and after and before.rule.unit != after.rule.unit:
        raise InputError(
            f"{rule.place}: '{rule.name}' changes from {before.rule.unit} to {after.rule.unit}, "
            "so the two cannot be compared. Keep the unit, or add a rule with a new name."
        )
    old, new = (dict(zip(v.keys(), v.cells(), strict=True)) if v else {} for v in (before, after))
    for key in new | old:
        a, b = old.get(key), new.get(key)
        change = b - a if isinstance(a, float) and isinstance(b, float) else None
        yield rule.name, key, a, b, change, rule.unit
