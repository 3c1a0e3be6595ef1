"""A scenario with the options that every command shares, ready to run in any of its years."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from tnuos.inputs.bundled import bundled_scenarios, methodology
from tnuos.inputs.scenario import Scenario, load_scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer, Rule
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.reading.documents import placed
from tnuos.rules.run import Run
from tnuos.rules.running.values import split_key
from tnuos.rules.versions.own_names import renamed
from tnuos.rules.versions.version import Version
from tnuos.rules.years import ALWAYS, parse_year, parse_years, require_few, year_name

Names = str | Path | Iterable[str | Path]

_STARTING = re.compile(r"(.+)@\s*(\d[\d\s/–-]*)")
_TARGET = re.compile(r"\s*(\w+(?: \w+)*)\s*(?:\[(.+)\])?\s*", re.DOTALL)


def listed(names: Names) -> tuple[str, ...]:
    """One name or several, as a tuple."""
    return (str(names),) if isinstance(names, str | Path) else tuple(map(str, names))


@dataclass(frozen=True)
class Options:
    """As written by the user. `overrides` maps 'rule' or 'rule[key]' to a value.

    `set_both` is the same, but changes the baseline too.
    """

    years: tuple[str, ...] = ()
    methodology: str | None = None
    with_: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    overrides: Mapping[str, str] = field(default_factory=dict)
    set_both: Mapping[str, str] = field(default_factory=dict)

    @property
    def changes_anything(self) -> bool:
        return bool(self.methodology or self.with_ or self.without or self.overrides)


class Case:
    """`baseline` is the scenario as it stands, and `run` is the scenario under the options."""

    def __init__(self, scenario: Scenario | str | Path, options: Options | None = None) -> None:
        self.scenario = scenario if isinstance(scenario, Scenario) else open_scenario(scenario)
        self.options = options or Options()
        self._baselines: dict[int, Run] = {}
        self._runs: dict[int, Run] = {}
        self._against_base = False

    def for_comparison(self) -> "Case":
        """With no options to compare, a scenario is compared with the one that it changes."""
        if self.options.changes_anything or self.scenario.base is None:
            return self
        case = Case(self.scenario, self.options)
        case._runs = {year: self.run(year) for year in self.years}
        years = tuple(map(year_name, self.years))
        base = Case(self.scenario.base, replace(self.options, years=years))
        case._baselines = {year: base.run(year) for year in base.years}
        case._against_base = True
        return case

    @property
    def differs(self) -> bool:
        """Whether `baseline` and `run` can give different results."""
        return self.options.changes_anything or self._against_base

    def with_options(self, options: Options) -> "Case":
        """The same scenario under other options, sharing what the baseline has computed."""
        case = Case(self.scenario, replace(options, set_both=self.options.set_both))
        case._baselines = self._baselines
        return case

    @cached_property
    def years(self) -> tuple[int, ...]:
        own = self.scenario.years
        asked = [parse_years(text, "--year") for text in self.options.years]
        if not own and not (asked and all(_is_closed(span) for span in asked)):
            raise InputError(f"{self.scenario.name} names no year. Give one, as in --year 2026/27.")
        years = {y for span in asked for y in span if _is_closed(span) or y in own} or set(own)
        outside = sorted(years.difference(own)) if own else []
        if outside or (asked and not any(year in span for span in asked for year in years)):
            lacking = year_name(outside[0]) if outside else self.options.years[0]
            raise InputError(
                f"--year: {self.scenario.name} has no inputs for {lacking}. "
                f"It covers {', '.join(map(year_name, own))}."
            )
        require_few(years, "--year")
        return tuple(sorted(years))

    def only_year(self) -> int:
        """The year, for a command that works on one at a time."""
        if len(self.years) > 1:
            options = ", ".join(map(year_name, self.years))
            raise InputError(f"Choose one year with --year: {options}.")
        return self.years[0]

    def baseline(self, year: int) -> Run:
        if year not in self._baselines:
            other = next(iter(self._baselines.values()), None)
            self._baselines[year] = other.in_year(year) if other else self._first_baseline(year)
        return self._baselines[year]

    def run(self, year: int) -> Run:
        if year not in self._runs:
            run, other = self.baseline(year), next(iter(self._runs.values()), None)
            if self.options.changes_anything:
                run = other.in_year(year) if other else run.under(self._layer)
            run.check_names()
            self._runs[year] = run
        return self._runs[year]

    @cached_property
    def own_names(self) -> dict[str, str]:
        """The user's rules that have been set apart from built-in ones of the same name."""
        changes = (each for layer in (*self.scenario.layers, self._chosen) for each in layer.with_)
        return {name: own for each in changes for name, own in each.renamed.items()}

    def meant(self, target: str) -> str:
        """RULE or RULE[KEY] as the user means it: their own rule comes before a built-in one."""
        name, bracket, key = target.partition("[")
        return self.own_names.get(name.strip(), name) + bracket + key

    def _targeted(self, overrides: Mapping[str, str]) -> dict[str, str]:
        return {self.meant(target): value for target, value in overrides.items()}

    def _own(self, layer: Layer) -> Layer:
        bundled = not self.own_names or layer.name in bundled_scenarios()
        return layer if bundled else renamed(layer, self.own_names)

    @cached_property
    def _chosen(self) -> Layer:
        return choosing(self.options.with_, self.options.without, self.options.methodology)

    def _first_baseline(self, year: int) -> Run:
        run = Run(methodology(), year, list(map(self._own, self.scenario.layers)))
        if not self.options.set_both:
            return run
        versions = [run.in_year(each).version for each in self.years]
        givens = overriding(self._targeted(self.options.set_both), versions, "--set-both")
        return run.under(Layer("--set-both", givens=givens))

    @cached_property
    def _layer(self) -> Layer:
        layer = self._own(self._chosen)
        versions = [self.baseline(year).under(layer).version for year in self.years]
        return replace(layer, givens=overriding(self._targeted(self.options.overrides), versions))


def open_scenario(name: str | Path) -> Scenario:
    return load_scenario(name, _from_workbook)


def _from_workbook(path: Path) -> Scenario:
    from tnuos.inputs.live.scenario import workbook_scenario

    return workbook_scenario(path, lambda scenario, options: Case(scenario, Options(**options)))


def choosing(
    with_: Iterable[str], without: Sequence[str], year: str | None = None, code: str = "cusc"
) -> Layer:
    """The layer that --with, --without and --methodology make. MOD@YEAR starts in that year."""
    for text in (each for each in without if split_start(each)[1]):
        raise InputError(f"--without {text}: a year goes only with --with, to say when it starts.")
    chosen, starts = [], {}
    for text in with_:
        name, start = split_start(text)
        chosen.append(methodology(code).modification(name, "--with"))
        if start:
            starts[placed(chosen[-1].id, "--with")] = parse_year(start, f"--with {text}")
    return Layer(
        name="the options",
        methodology=parse_year(year, "--methodology") if year else None,
        starts=starts,
        with_=tuple(chosen),
        without=tuple(placed(id_, "--without") for id_ in without),
    )


def split_start(text: str) -> tuple[str, str]:
    """The modification and the year, if there is one, of 'MOD' or 'MOD@2027/28'."""
    dated = _STARTING.fullmatch(text)
    return (dated[1], dated[2]) if dated else (text, "")


def overriding(
    overrides: Mapping[str, str], versions: Sequence[Version], option: str = "--set"
) -> tuple[Given, ...]:
    """Figures for whole rules come first, so that those for one key lie over them."""
    givens = []
    for target, value in overrides.items():
        place = f"{option} {target}"
        name, key = split_target(target, place)
        version = next((each for each in versions if name in each.rules), versions[0])
        givens.append(override(version.rule(name, place), key, value, place))
    return tuple(sorted(givens, key=lambda given: bool(given.keys)))


def split_target(target: str, place: str) -> tuple[str, str]:
    """The rule and key of 'rule' or 'rule[key]'."""
    if not (match := _TARGET.fullmatch(target)):
        raise InputError(f"{place}: write a rule's name, or RULE[KEY] for one of its keys.")
    return match[1], match[2] or ""


def override(rule: Rule, key: str, value: str, place: str) -> Given:
    if not value.strip():
        raise InputError(f"{place}: there is no value.")
    labels = split_key(key, rule, place) if key else []
    return Given(
        rule.name,
        TextCells([value.strip()], [place]),
        place,
        keys=tuple(TextCells([label], [place]) for label in labels),
        source=f"{place}={value}",
        origin=OVERRIDDEN,
    )


def _is_closed(years: range) -> bool:
    return years.start != ALWAYS.start and years.stop != ALWAYS.stop
