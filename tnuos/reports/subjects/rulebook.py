"""The rule book of a version, or the difference between two: in the terminal or as a report."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any

import pandas as pd

from tnuos.reports.composing.provenance import modification_files, modifications_by_year, stamp
from tnuos.reports.writing.escapes import printable
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.typeset import typeset
from tnuos.rules.model import Modification
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies import rulebook
from tnuos.studies.attribution.changes import swapped
from tnuos.studies.rulebook import Change, RuleSummary, modification_name


@dataclass(frozen=True)
class RuleBook:
    """The rules of `run` or, given `against`, how they differ from that version's."""

    run: Run
    against: Run | None = None
    names: Sequence[str] = ()

    def entries(self) -> list[RuleSummary]:
        wanted = rulebook.named(self.names, self.run)
        return [each for each in rulebook.entries(self.run).values() if each.name in wanted]

    def changes(self) -> list[Change]:
        assert self.against
        wanted = rulebook.named(self.names, self.run, self.against)
        return [c for c in rulebook.changes(self.against, self.run) if c.entry.name in wanted]

    def table(self) -> pd.DataFrame:
        if self.against:
            return rulebook.change_table(self.changes())
        return rulebook.entry_table(self.entries())

    def text(self) -> str:
        lines = [f"Rules {_described(self.run)}", f"In force: {modifications_by_year([self.run])}"]
        if self.against:
            lines[0] += f", against those {_described(self.against)}"
            changed = [line for change in self.changes() for line in _change_lines(change)]
            lines += changed or ["", "No rule differs."]
        else:
            for topic, entries in groupby(self.entries(), lambda entry: entry.topic):
                lines += ["", topic, "=" * len(topic)]
                lines += (line for entry in entries for line in _entry_lines(entry))
        return "".join(f"{printable(line)}\n" for line in lines)

    def write(self, output: Output) -> None:
        run, against = self.run, self.against
        facts = {
            "Scenario": "None: these are the rules alone",
            "Methodology": f"{run.methodology.title}, {_described(run)}",
            "Modifications": modifications_by_year([run]),
            "Overrides": "None",
        }
        values: dict[str, Any] = {"code": run.methodology.title, "version": _described(run)}
        if against:
            facts["Compared with"] = f"{_described(against)}: {modifications_by_year([against])}"
            values |= {
                "against": _described(against),
                "difference": differences(against, run, self.changes()),
            }
        else:
            values["modifications"] = list(map(modification_view, run.version.modifications))
            values["topics"] = [
                (topic, list(map(_entry_view, entries)))
                for topic, entries in groupby(self.entries(), lambda entry: entry.topic)
            ]
        if self.names:
            facts["Rules shown"] = ", ".join(self.names)
        template = "rule-changes.jinja" if against else "rules.jinja"
        output.write(template, stamp(facts, modification_files(run)), values)


def open_book(
    names: Sequence[str],
    year: str | None,
    with_: Sequence[str],
    without: Sequence[str],
    against: str | None,
    code: str,
) -> RuleBook:
    run = rulebook.version(code, year, with_, without)
    if against is None:
        return RuleBook(run, None, names)
    other = year if against.strip().lower() == "baseline" else against
    return RuleBook(run, rulebook.version(code, other, flag="--against"), names)


def differences(before: Run, after: Run, changes: Sequence[Change]) -> dict[str, Any]:
    """What templates are told about two versions."""
    entering, leaving = swapped(before, after)
    return {
        "readers": list(map(_entry_view, rulebook.readers(after, changes))),
        "entering": list(map(modification_view, entering)),
        "leaving": list(map(modification_view, leaving)),
        "changes": [
            {
                "kind": change.kind,
                "by": change.by,
                "rule": _entry_view(change.entry),
                "before": change.before and _entry_view(change.before),
                "after": change.after and _entry_view(change.after),
            }
            for change in changes
        ],
    }


def modification_view(modification: Modification) -> dict[str, str]:
    return {
        "name": modification_name(modification),
        "title": modification.title,
        "status": modification.status,
        "start": year_name(modification.start) if modification.start else "",
        "note": " ".join(modification.note.split()),
    }


def _entry_view(entry: RuleSummary) -> dict[str, Any]:
    return asdict(entry) | {"formula": typeset(entry)}


def _described(run: Run) -> str:
    layer = run.layers[-1]
    parts = [f"in force in {year_name(run.year)}"]
    parts += [f"with {modification_name(each)}" for each in layer.with_]
    return ", ".join(parts + [f"without {rulebook.short_name(id_)}" for id_ in layer.without])


def _head(entry: RuleSummary) -> str:
    over, unit = entry.over and f"[{entry.over}]", entry.unit and f"  ({entry.unit})"
    return f"{entry.name}{over}{unit}"


def _about(entry: RuleSummary) -> str:
    grade = entry.evidence and f"evidence: {entry.evidence}"
    return "; ".join(filter(None, [entry.title, entry.clause, grade]))


def _wrapped(lead: str, text: str) -> list[str]:
    indent = " " * (4 + len(lead))
    return textwrap.wrap(text, 100, initial_indent=f"    {lead}", subsequent_indent=indent)


def _entry_lines(entry: RuleSummary) -> Iterator[str]:
    yield from ("", _head(entry))
    yield from _wrapped("", _about(entry))
    yield from _wrapped("= ", entry.definition)
    yield from _wrapped("Note: ", entry.note)
    yield from _wrapped("Set by: ", entry.modifications)


def _change_lines(change: Change) -> Iterator[str]:
    yield from ("", f"{_head(change.entry)}  {change.kind}{change.by and f'; see {change.by}'}")
    yield from _wrapped("", _about(change.entry))
    for sign, side in (("- ", change.before), ("+ ", change.after)):
        yield from _wrapped(sign, side.definition if side else "")
