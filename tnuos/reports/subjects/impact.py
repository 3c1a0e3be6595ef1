"""Gathers what templates/impact.jinja needs: what each proposal changes, and its figures."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from tnuos.inputs.case import Options
from tnuos.reports.composing.causes import Attribution, yearly_causes
from tnuos.reports.composing.provenance import modifications_by_year, provenance
from tnuos.reports.composing.reading import start_reading, write_reading
from tnuos.reports.composing.results import Reading, Results
from tnuos.reports.subjects.rulebook import differences
from tnuos.reports.writing.output import Output
from tnuos.rules.model import OVERRIDDEN
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.compare import compared
from tnuos.studies.notes import baseline_checks, standing_notes
from tnuos.studies.proposals import Proposal, described
from tnuos.studies.results import available
from tnuos.studies.rulebook import Change, changes
from tnuos.studies.spans import span
from tnuos.studies.targets import rule_names

_BASELINE = "Baseline"


def write_impact(proposals: Sequence[Proposal], output: Output, show: Sequence[str] = ()) -> None:
    """`show` names further rules to tabulate."""
    first = proposals[0]
    runs = [run for each in proposals for pair in each.pairs.values() for run in pair]
    reading = start_reading(first.case, runs, output)
    compared(proposals, (), reading.notes, also=show)
    groups = yearly_causes(output.templates, runs[0].methodology)
    across = runs[0].year != runs[1].year
    values = {
        "scenario": first.case.scenario.title,
        "span": span(list(first.pairs)),
        "across_years": across,
        "shown": list(dict.fromkeys(rule_names(show))),
        "proposals": [_proposal(each, across) for each in proposals],
        "years": [_year(proposals, year, reading, groups, across) for year in first.pairs],
    }
    facts = {"Baseline": _baseline(first, across)}
    if len(proposals) > 1:
        facts |= {f"Alternative: {p.name}": "; ".join(described(p.case.options)) for p in proposals}
    others, standing = [each.case for each in proposals[1:]], _standing(proposals)
    about = partial(provenance, first.case, facts=facts, others=others, standing=standing)
    write_reading(output, "impact.jinja", reading, about, values)


def _standing(proposals: Sequence[Proposal]) -> list[str]:
    """The standing notes of every side. One that not all the proposals share names its own."""
    notes = {each.name: standing_notes(each.case) for each in proposals}
    named = [
        note if all(note in others for others in notes.values()) else f"{name}: {note}"
        for name, own in notes.items()
        for note in own
    ]
    return [*named, *baseline_checks(proposals[0].pairs.values())]


def _baseline(proposal: Proposal, across: bool) -> str:
    runs = list(dict.fromkeys(before for before, _ in proposal.pairs.values()))
    scenario = proposal.case.scenario
    name = f"{scenario.name} as it stands"
    if across:
        name = f"{scenario.name} in {span([run.year for run in runs])}"
    elif scenario.base and not proposal.case.options.changes_anything:
        same = scenario.base.name == scenario.name
        name = f"{scenario.name} without its what-ifs" if same else scenario.base.name
    return f"{name}, with {modifications_by_year(runs)}"


def _year(
    proposals: Sequence[Proposal],
    year: int,
    reading: Reading,
    groups: Mapping[str, Sequence[str]],
    across: bool,
) -> dict[str, Any]:
    before = Results(proposals[0].pairs[year][0], reading, "" if across else _BASELINE)
    afters = [Results(p.pairs[year][1], reading, "" if across else p.name) for p in proposals]
    return {
        "name": year_name(year),
        "before": before,
        "afters": afters,
        "attributions": [Attribution(partial(p.causes, year, groups)) for p in proposals],
    }


def _proposal(proposal: Proposal, across: bool) -> dict[str, Any]:
    """What it changes in any of its years, each thing once."""
    years = range(min(proposal.pairs), max(proposal.pairs) + 1)
    view: dict[str, Any] = {"entering": [], "leaving": [], "changes": [], "readers": []}
    seen: set[Change] = set()
    for before, after in proposal.pairs.values():
        if before.version is not after.version:
            found = [each for each in changes(before, after, years) if each not in seen]
            seen.update(found)
            for name, items in differences(before, after, found).items():
                view[name] += [item for item in items if item not in view[name]]
    pairs = [] if across else proposal.pairs.values()
    inputs = [row for before, after in pairs for row in _inputs(before, after)]
    options = described(proposal.case.options)
    view["overrides"] = described(Options(overrides=proposal.case.options.overrides))
    return {"name": proposal.name, "options": options, "inputs": inputs, **view}


def _inputs(before: Run, after: Run) -> list[dict[str, Any]]:
    """The figures that the proposal supplies, and the members that it takes away."""
    layers = after.layers[len(before.layers) :]
    givens = {given for layer in layers for given in layer.givens}
    rows = []
    for rule in after.version.rules.values():
        supplied = any(entry.step in givens for entry in after.entries(rule))
        if supplied and (new := available(after, rule.name)):
            old = available(before, rule.name)
            was = old.by_key() if old else {}
            own = [source.step in givens for source in new.sources] + [False]
            cells = zip(new.keys(), new.cells(), new.origins(), new.which.flat, strict=True)
            rows += [
                (rule.title or rule.name, key, rule.unit, was.get(key), cell, origin)
                for key, cell, origin, which in cells
                if own[which] and (cell != was.get(key) or origin == OVERRIDDEN)
            ]
    for removed in (each for layer in layers for each in layer.rows if each.remove):
        title = after.version.dimensions[removed.dimension].title
        rows += [(title, key, "", "Present", "Removed", "") for key in removed.keys.texts()]
    fields = ("title", "key", "unit", "before", "after", "origin")
    return [{"year": year_name(after.year), **dict(zip(fields, row, strict=True))} for row in rows]
