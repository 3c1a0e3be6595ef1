"""The rules of one version, and what differs between two versions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from tnuos.inputs.bundled import METHODOLOGY, methodology
from tnuos.inputs.case import choosing, split_start
from tnuos.rules.errors import InputError, listing, suggestion
from tnuos.rules.methodology import codes
from tnuos.rules.model import ASSUMED, Dimension, Formula, Given, Modification, Rule, Step
from tnuos.rules.run import Run
from tnuos.rules.years import ALWAYS, overlap, parse_year, years_name
from tnuos.studies.targets import rule_names

COLUMNS = ["rule", "title", "over", "unit", "formula", "figures", "clause", "evidence", "source"]
COLUMNS += ["modifications", "topic"]
CHANGE_COLUMNS = ["rule", "change", "before", "after", "unit", "title", "clause", "evidence"]
CHANGE_COLUMNS += ["modifications"]

CHANGED, ADDED, REMOVED = "changed", "added", "removed"
_NUMBERED = re.compile(r"^[a-z]{3}\d+")


@dataclass(frozen=True)
class RuleSummary:
    """A rule, or a dimension, as a reader meets it. `formulas` run from the uppermost down."""

    name: str
    title: str
    topic: str
    formulas: tuple[str, ...] = ()
    when: str = ""
    figures: str = ""
    over: str = ""
    unit: str = ""
    clause: str = ""
    evidence: str = ""
    source: str = ""
    note: str = ""
    modifications: str = ""

    @property
    def formula(self) -> str:
        text = ", where unmodified = ".join(self.formulas)
        return f"{text}, only when {self.when}" if self.when else text

    @property
    def definition(self) -> str:
        return "; otherwise ".join(filter(None, [self.figures, self.formula])) or "an input"


@dataclass(frozen=True)
class Change:
    kind: str
    before: RuleSummary | None
    after: RuleSummary | None
    by: str

    @property
    def entry(self) -> RuleSummary:
        either = self.after or self.before
        assert either
        return either


def version(
    code: str,
    year: str | None,
    with_: Sequence[str] = (),
    without: Sequence[str] = (),
    flag: str = "--year",
) -> Run:
    """The rules in force in a year. With no year, those in force once the last of them starts."""
    if code not in (known := list(map(str, codes(METHODOLOGY)))):
        raise InputError(f"--code: '{code}' is not one of {', '.join(known)}.")
    rules = methodology(code)
    layer = choosing(with_, without, code=code)
    return Run(rules, parse_year(year, flag) if year else rules.change_years[-1], [layer])


def entries(run: Run, years: range = ALWAYS) -> dict[str, RuleSummary]:
    """Topic by topic, as the files have them. Figures are those that apply in `years`."""
    found = {}
    book = run.version.book
    as_written = book.rules | book.clauses
    for file in (*run.methodology.base, *run.version.modifications):
        topic = f"{modification_name(file)}: {file.title}".strip(": ") if file.id else file.title
        for name in map(str, file.dimensions):
            if name not in found:
                found[name] = _dimension(book.dimensions[name], topic)
        for rule in (as_written[each.name] for each in file.add if each.name in as_written):
            by = [m for m in run.version.modifications if m is file or m.id in rule.changed_by]
            found[rule.name] = _rule(rule, topic, years, by)
    return found


def changes(before: Run, after: Run, years: range = ALWAYS) -> list[Change]:
    """Changed rules first, then those removed, then those added. Those behind tariffs lead."""
    old, new = entries(before, years), entries(after, years)
    then, now = before.version.modifications, after.version.modifications
    ids = {each.id for each in then} ^ {each.id for each in now}
    differing = [each for each in (*then, *now) if each.id in ids]
    found = []
    for name in new | old:
        a, b = old.get(name), new.get(name)
        if not (a and b and (a.definition, a.unit, a.over) == (b.definition, b.unit, b.over)):
            by = ", ".join(modification_name(m) for m in differing if name in _touched(m))
            if a and b and a.figures != b.figures:
                a, b = _as_supplied(a, before), _as_supplied(b, after)
            found.append(Change(CHANGED if a and b else ADDED if b else REMOVED, a, b, by))
    main = _behind_headlines(before) | _behind_headlines(after)
    kinds = (CHANGED, REMOVED, ADDED)
    return sorted(found, key=lambda c: (kinds.index(c.kind), c.entry.name not in main))


def readers(run: Run, found: Sequence[Change]) -> list[RuleSummary]:
    """The rules that name a parameter whose figures change, and so show what the change does."""
    changed = {change.entry.name for change in found}
    parameters = {
        c.after.name for c in found if c.before and c.after and c.before.formula == c.after.formula
    }.intersection(run.version.rules)
    return [
        entry
        for entry in entries(run).values()
        if entry.name not in changed and parameters.intersection(re.findall(r"\w+", entry.formula))
    ]


def named(names: Sequence[str], *runs: Run) -> set[str]:
    """The rules asked for, or all of them."""
    known = {name for run in runs for name in (*run.version.rules, *run.version.dimensions)}
    names = rule_names(names, "rules")
    for name in names:
        if name not in known:
            book = runs[0].version.book
            cause = f"'{name}' is not a rule.{suggestion(name, sorted(known))}"
            raise InputError(book.not_a_rule(name) if name in book.removed_by else cause)
    return set(names) or known


def entry_table(found: Sequence[RuleSummary]) -> pd.DataFrame:
    rows = [(each.name, *(getattr(each, name) for name in COLUMNS[1:])) for each in found]
    return pd.DataFrame(rows, columns=COLUMNS)


def change_table(found: Sequence[Change]) -> pd.DataFrame:
    rows = [
        (
            *(change.entry.name, change.kind),
            *(side.definition if side else "" for side in (change.before, change.after)),
            *(getattr(change.entry, name) for name in CHANGE_COLUMNS[4:-1]),
            change.by,
        )
        for change in found
    ]
    return pd.DataFrame(rows, columns=CHANGE_COLUMNS)


def modification_name(modification: Modification) -> str:
    if modification.in_scenario and modification.id.endswith((".yaml", ".yml")):
        return f"the scenario's own rules in {Path(modification.id).name}"
    return short_name(modification.id)


def short_name(id_or_path: str) -> str:
    """A numbered modification as the industry writes it, and a user's by its file's name."""
    name, start = split_start(id_or_path)
    name = Path(name).name.removesuffix(".yaml").removesuffix(".yml")
    return _NUMBERED.sub(lambda match: match[0].upper(), name) + (start and f" from {start}")


def _as_supplied(entry: RuleSummary, run: Run) -> RuleSummary:
    """Where a scenario's own figures lie over the rule's, they are the ones that count."""
    rule = run.version.rules.get(entry.name)
    stack = run.entries(rule) if rule else ()
    supplied = [each.step for each in stack if each.layer is not None]
    if not rule or not supplied:
        return entry
    texts = [
        _figures(step, rule, step.years) + (" (from the scenario)" if step in supplied else "")
        for step in _in_effect([each.step for each in stack], range(run.year, run.year + 1))
        if isinstance(step, Given)
    ]
    return replace(entry, figures="; ".join(reversed(texts)))


def _behind_headlines(run: Run) -> set[str]:
    headlines = [rule for rule in run.version.rules.values() if rule.headline]
    return {rule.name for rule in headlines}.union(*map(run.version.upstream, headlines))


def _touched(modification: Modification) -> set[str]:
    rules = (*modification.add, *(rule for rule, _ in modification.replace))
    names = [*(rule.name for rule in rules), *(given.name for given in modification.tables)]
    return {*names, *modification.remove, *modification.dimensions}


def _dimension(dimension: Dimension, topic: str) -> RuleSummary:
    members = "Members come from the scenario's tables"
    if dimension.members_from:
        members = f"Members are the values of {dimension.members_from}"
    elif dimension.members is not None:
        members = f"Members: {', '.join(dimension.members)}"
    return RuleSummary(dimension.name, dimension.title, topic, figures=members)


def _rule(rule: Rule, topic: str, years: range, by: Sequence[Modification]) -> RuleSummary:
    steps = list(_in_effect(rule.steps, years))
    givens = [step for step in reversed(steps) if isinstance(step, Given)]
    sources = dict.fromkeys(filter(None, [rule.source, *(given.source for given in givens)]))
    return RuleSummary(
        name=rule.name,
        title=re.sub(r"{\w+} ", "", rule.title) or rule.name,
        topic=topic,
        formulas=tuple(step.text for step in steps if isinstance(step, Formula)),
        when=rule.when.text if rule.when else "",
        figures="; ".join(_figures(given, rule, years) for given in givens),
        over=", ".join(rule.over),
        unit=rule.unit,
        clause=rule.clause,
        evidence=rule.evidence,
        source="; ".join(sources),
        note=" ".join(rule.note.split()),
        modifications=", ".join(map(modification_name, by)),
    )


def _in_effect(steps: Sequence[Step], years: range) -> Iterator[Step]:
    """From the top down, as far as a figure that covers every key in all of these years."""
    for step in reversed(steps):
        if isinstance(step, Formula) or overlap(step.years, years):
            yield step
        if isinstance(step, Given) and not step.keys and overlap(step.years, years) == years:
            return


def _figures(given: Given, rule: Rule, years: range) -> str:
    keys = [" ".join(key) for key in zip(*(each.texts() for each in given.keys), strict=True)]
    cells = [cell or "blank" for cell in given.cells.texts()]
    text = listing([f"{k} = {cell}" for k, cell in zip(keys, cells, strict=False)] or cells, 40)
    if given.origin == ASSUMED and rule.evidence != ASSUMED:
        text += " (assumed)"
    if given.modification and given.keys and len(rule.steps) > 1:
        text = f"then, by {short_name(given.modification)}, {text}"
    return text if overlap(given.years, years) == years else f"{years_name(given.years)}: {text}"
