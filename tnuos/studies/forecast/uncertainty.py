"""Reads what a scenario lists under `uncertainty`, and turns it into draws for every year."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from pathlib import Path

from tnuos.inputs.case import Case, split_target
from tnuos.inputs.scenario import Scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import Given, Step
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.run import Run
from tnuos.rules.running.members import folded_label
from tnuos.studies.results import lies_ahead
from tnuos.studies.sweep.inputs import DRAW, SCALE, SCALE_COMMON, Random, in_one_year, read_random
from tnuos.studies.sweep.plans import in_each_year

FIELDS = {"draw": DRAW, "scale": SCALE, "scale_common": SCALE_COMMON}

_DROPPED = "none"


@dataclass(frozen=True)
class Uncertain:
    """One distribution. `depth` counts the layers of the scenario that declares it.

    `stream` tells it from the others of its rule. If it is `stored`, so are its effects.
    """

    target: str
    option: str
    text: str
    place: str
    depth: int
    stream: int = 0
    each_year: bool = False
    stored: bool = False
    source: str = ""
    note: str = ""

    @property
    def rule(self) -> str:
        return split_target(self.target, self.place)[0]

    @property
    def words(self) -> list[str]:
        """Among these are the rules that the distribution reads."""
        return re.findall(r"\w+", re.sub(r'"[^"]*"', "", self.text))

    @property
    def title(self) -> str:
        title = f"{self.target} {'=' if self.option == DRAW else '×'} {self.text}"
        return title + (", afresh each year" if self.each_year else "")


def uncertain_inputs(scenario: Scenario) -> list[Uncertain]:
    """What the scenario declares, with what it inherits and has neither replaced nor dropped."""
    found: dict[tuple[str, str], list[Uncertain]] = {}
    for depth, _, document in documents_by_depth(scenario):
        for target, entry in document.section("uncertainty").items():
            name, key = split_target(target, target.place)
            earlier = found.pop(known := (name, folded_label(key)), [])
            if any(
                each.stored
                for rest in (earlier, *found.values())
                for each in rest
                if each.rule == name
            ):
                raise InputError(
                    f"{target.place}: the effect of '{name}' is in the stored draws, so it cannot "
                    "be changed here. This change needs a network: make one with 'tnuos import'."
                )
            if entry is not None and entry != _DROPPED:
                found[known] = list(_entries(target, entry, depth))
            elif not earlier:
                raise InputError(
                    f"{target.place}: {target} is not uncertain in the scenario that this one "
                    "extends, so there is nothing to drop. Give it a distribution, or leave it out."
                )
    return [each for entries in found.values() for each in entries]


def documents_by_depth(scenario: Scenario) -> Iterator[tuple[int, Path, Fields]]:
    """Each document, with the number of layers in its own scenario before any what-ifs."""
    inherited = len(scenario.base.documents) if scenario.base else 0
    if scenario.base:
        yield from documents_by_depth(scenario.base)
    yield from ((len(scenario.layers), *each) for each in scenario.documents[inherited:])


def random_figures(case: Case, entry: Uncertain, seed: int) -> list[Random]:
    """One for each year in which it is drawn, whichever are asked for, as a rule may look back."""
    first = case.run(case.years[0])
    read = partial(_in_year, entry, seed)
    runs = list(map(first.in_year, _drawn_years(case, entry)))
    return list(in_each_year(runs, entry.target, entry.place, read, []).values())


def _drawn_years(case: Case, entry: Uncertain) -> list[int]:
    """Those of the scenarios that have the entry, and any since the forecast's starting point."""
    years, first = set(case.years), case.run(case.years[0])
    scenario: Scenario | None = case.scenario
    while scenario and len(scenario.layers) >= entry.depth:
        years.update(scenario.years)
        scenario = scenario.base
    while lies_ahead(first, min(years) - 1):
        years.add(min(years) - 1)
    return sorted(years)


def check_apart(run: Run, inputs: Sequence[Uncertain]) -> None:
    """Refuse an entry that would leave another's draws without effect."""
    rules = run.version.rules
    for entry in (each for each in inputs if each.rule in rules and not each.stored):
        # A test picks its keys in the central case, so only the parameters matter.
        read = run.version.with_upstream(takewhile("where".__ne__, entry.words))
        hidden = run.version.upstream(rules[entry.rule]) if entry.option == DRAW else set()
        for other in (each for each in inputs if each.rule != entry.rule):
            if other.rule in hidden and other.depth >= entry.depth:
                raise InputError(
                    f"{entry.place}: drawing its value would hide the draws of '{other.rule}'. "
                    f"Use 'scale' for '{entry.rule}', or give '{other.rule}' as none."
                )
            if other.rule in read:
                raise InputError(
                    f"{entry.place}: a distribution cannot rest on '{other.rule}', which is "
                    "itself uncertain. Draw a number of its own, and join the two in a formula."
                )


def fixed_later(run: Run, entry: Uncertain) -> bool:
    """Whether an extension or an option gives figures that lie over the drawn ones."""
    return bool(_later_steps(run, entry.rule, entry.depth))


def _later_steps(run: Run, name: str, depth: int) -> list[Step]:
    """What the layers from a depth up put in the place of a rule's value."""
    beneath = run.at_layer(depth - 1)
    if name not in run.version.rules or name not in beneath.version.rules:
        return []
    before, now = (each.entries(each.version.rules[name]) for each in (beneath, run))
    return [each.step for each in now if each not in before and not each.adjusts]


def fixed_results(
    case: Case, inputs: Sequence[Uncertain], wanted: Sequence[str]
) -> Iterator[tuple[int, str]]:
    """Each year and rule behind those wanted that the draws would move, but for a later figure."""
    last = case.run(case.years[-1])
    for entry in (each for each in inputs if each.depth < len(last.layers)):
        version = last.at_layer(entry.depth - 1).version
        names = version.with_upstream(wanted)
        moved = sorted(n for n in names if entry.rule in version.upstream(version.rules[n]))
        for year in (each for each in _drawn_years(case, entry) if each <= last.year):
            run = last.earlier(year)
            for name in moved:
                if any(isinstance(step, Given) for step in _later_steps(run, name, entry.depth)):
                    yield year, name


def _entries(target: Text, entry: Fields | Text, depth: int) -> Iterator[Uncertain]:
    one = partial(Uncertain, str(target), place=f"{target.place}: {target}", depth=depth)
    # A key of its own has other luck than the rule's entry gives that key.
    first = 1000 * bool(split_target(target, target.place)[1])
    if isinstance(entry, Text):
        yield one(DRAW, " ".join(entry.split()), stream=first)
        return
    if not FIELDS.keys() & entry.keys():
        raise InputError(f"{target.place}: {target} needs 'draw', 'scale' or 'scale_common'.")
    for name, option in FIELDS.items():
        for index, text in enumerate(entry.texts(name)):
            yield one(
                option,
                " ".join(text.split()),
                stream=first + index,
                each_year=entry.flag("each_year"),
                stored=entry.flag("stored"),
                source=entry.text("source"),
                note=" ".join(entry.text("note").split()),
            )


def _in_year(entry: Uncertain, seed: int, run: Run) -> Random:
    stream = f"{entry.stream} {run.year}" if entry.each_year else entry.stream
    random = read_random(run, entry.option, entry.target, entry.text, seed, stream, entry.place)
    return in_one_year(random, run.year)
