"""Proposals against their baseline, as tables of changes and of the causes of those changes."""

from collections.abc import Iterator, Mapping, Sequence

import pandas as pd

from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.running.values import Cell, Value
from tnuos.rules.years import year_name
from tnuos.studies.notes import announce, baseline_checks, standing_notes
from tnuos.studies.proposals import Proposal
from tnuos.studies.results import available, chosen, headlines
from tnuos.studies.targets import as_named, asked_keys, rule_names

COLUMNS = ["year", "rule", "key", "baseline", "value", "change", "unit"]
CAUSE_COLUMNS = ["year", "rule", "key", "cause", "change", "unit"]
NOTHING_DIFFERS = "Nothing differs. Add --with, --without, --set, --methodology or --against."


Compared = tuple[Proposal, int, Value | None, Value | None]
Row = tuple[Cell, ...]


def compare(proposals: Sequence[Proposal], show: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each year, rule and key. A side that lacks the rule or key is empty."""
    show = list(map(proposals[0].case.meant, show))
    found = compared(proposals, show)
    rows = [
        (year_name(year), *row, proposal.name)
        for proposal, year, before, after in found
        for row in _rows(before, after)
    ]
    return _table(_asked(rows, show, found), COLUMNS, proposals)


def attribute(
    proposals: Sequence[Proposal], show: Sequence[str], groups: Mapping[str, Sequence[str]]
) -> pd.DataFrame:
    """A row for each cause of each change. `groups` are the causes between years."""
    causes = {(p.name, year): p.causes(year, groups) for p in proposals for year in p.pairs}
    show = list(map(proposals[0].case.meant, show))
    found = compared(proposals, show)
    rows = [
        (year_name(year), after.rule.name, key, cause, part, after.rule.unit, proposal.name)
        for proposal, year, before, after in found
        if before and after
        for key, movement in causes[proposal.name, year].attribute(after.rule.name).items()
        for cause, part in movement.parts.items()
    ]
    return _table(_asked(rows, show, found), CAUSE_COLUMNS, proposals)


def compared(
    proposals: Sequence[Proposal],
    show: Sequence[str],
    notes: list[str] | None = None,
    also: Sequence[str] = (),
) -> list[Compared]:
    """Each rule's value before and after. The notes that go with them are logged.

    With nothing to `show`, the rules are the headline ones and those in `also`.
    """
    notes = [] if notes is None else notes
    show, also = rule_names(show), rule_names(also)
    if all(before is after for p in proposals for before, after in p.pairs.values()):
        notes.append(NOTHING_DIFFERS)
    runs = [run for p in proposals for pair in p.pairs.values() for run in pair]
    for name in (*show, *also):
        if not any(name in run.version.rules for run in runs):
            runs[1].version.rule(name, "--show")
    found = [
        (proposal, year, before, after)
        for proposal in proposals
        for year in proposal.pairs
        for names in ([show, also] if also else [show])
        for before, after in _pairs(proposal, year, names, notes)
    ]
    for proposal in proposals[1:]:
        notes += (f"{proposal.name}: {note}" for note in standing_notes(proposal.case))
    if proposals[0].case.differs:
        notes += baseline_checks(proposals[0].pairs.values())
    announce(proposals[0].case, notes)
    return found


def _asked(rows: Sequence[Row], show: Sequence[str], found: Sequence[Compared]) -> list[Row]:
    """Each row starts with its year, rule and key."""
    values = [value for _, _, *pair in found for value in pair if value]
    keys = {
        name: asked_keys(show, name, own)
        for name in rule_names(show)
        if (own := [value for value in values if value.rule.name == name])
    }
    return [row for row in rows if row[2] in (keys.get(str(row[1])) or [row[2]])]


def _table(rows: Sequence[Row], columns: list[str], proposals: Sequence[Proposal]) -> pd.DataFrame:
    table = as_named(pd.DataFrame(rows, columns=[*columns, "alternative"]), proposals[0].case)
    return table if len(proposals) > 1 else table[columns]


def _pairs(
    proposal: Proposal, year: int, show: Sequence[str], notes: list[str]
) -> Iterator[tuple[Value | None, Value | None]]:
    baseline, run = proposal.pairs[year]
    if show:
        after = {name: run.value(name) for name in show if name in run.version.rules}
        notes += [note for value in after.values() for note in value.notes]
    else:
        after = {value.rule.name: value for value in chosen(proposal.case, year, (), notes)}
    ended = [name for name in headlines(baseline) if name not in run.version.rules]
    for name in dict.fromkeys(show or [*after, *ended]):
        try:
            before = baseline.value(name) if name in baseline.version.rules else None
        except MissingInputError:
            if name not in after and show:
                raise
            before = available(baseline, name)
            notes.append(f"{year_name(year)}: the baseline lacks inputs for {name}.")
        if before and name in after and before.rule.unit != (rule := after[name].rule).unit:
            raise InputError(
                f"{rule.place}: '{name}' changes from {before.rule.unit} to {rule.unit}, so the "
                "two cannot be compared. Keep the unit, or add a rule with a new name."
            )
        if before or name in after:
            yield before, after.get(name)


def _rows(before: Value | None, after: Value | None) -> Iterator[tuple[Cell, ...]]:
    either = after or before
    assert either
    old, new = (v.by_key() if v else {} for v in (before, after))
    for key in new | old:
        a, b = old.get(key), new.get(key)
        change = b - a if isinstance(a, float) and isinstance(b, float) else None
        yield either.rule.name, key, a, b, change, either.rule.unit
