"""A run's figures as a template asks for them: by rule and key, each with its origin."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product

from tnuos.reports.composing.derivations import Steps
from tnuos.reports.composing.document import Figure
from tnuos.reports.subjects.rulebook import modification_view
from tnuos.reports.writing.layout import CARRIED, ILLUSTRATIVE
from tnuos.rules.compiling.syntax import OWN_VALUES
from tnuos.rules.errors import InputError, MissingInputError, suggestion
from tnuos.rules.model import ANCHORED, COMPUTED, KEY_SEPARATOR, PUBLISHED, Formula, Given
from tnuos.rules.run import Run
from tnuos.rules.running.values import Index, Source, Value
from tnuos.rules.years import year_name
from tnuos.studies.results import available

# A page holds no derivations for a rule with more keys than this, so that it stays small.
_MOST_TRACED = 400


@dataclass
class Reading:
    """What one report gathers as its template reads figures. Without `steps` nothing is traced."""

    runs: Sequence[Run]
    caveats: Sequence[str]
    steps: Steps | None = None
    illustrative: bool = False
    notes: list[str] = field(default_factory=list)
    unmarked: set[str] = field(default_factory=set)
    last_published: int | None = None

    def published_until(self, year: float) -> None:
        """A figure that dates from this year or before is only carried on into later ones."""
        self.last_published = int(year)

    def __post_init__(self) -> None:
        rules = self.runs[0].methodology
        files = (*rules.base, *rules.modifications.values())
        self.rules = {rule.name for file in files for rule in file.add}
        self.rules.update(name for run in self.runs for name in run.version.rules)
        self.dimensions = {str(name) for file in files for name in file.dimensions}
        self.dimensions.update(name for run in self.runs for name in run.version.dimensions)


class Results:
    """A rule that is out of force, or lacks inputs, gives nothing. An unknown name is an error."""

    def __init__(self, run: Run, reading: Reading, name: str = "") -> None:
        self.year = year_name(run.year)
        self.name = name or self.year
        self.modifications = list(map(modification_view, run.version.modifications))
        self._run = run
        self._reading = reading
        self._value = cache(self._find)
        self._indices = cache(self._index)
        self._basis = cache(self._rests_on)

    def in_force(self, rule: str) -> bool:
        if rule not in self._reading.rules:
            raise LookupError(f"'{rule}' is not a rule.{suggestion(rule, self._reading.rules)}")
        return rule in self._run.version.rules

    def has(self, *rules: str) -> bool:
        return all(self._value(rule) for rule in rules)

    def title(self, rule: str) -> str:
        return self._run.version.rules[rule].title if self.in_force(rule) else ""

    def unit(self, rule: str) -> str:
        return self._run.version.rules[rule].unit if self.in_force(rule) else ""

    def members(self, dimension: str) -> list[str]:
        if dimension not in (known := self._reading.dimensions):
            raise LookupError(f"'{dimension}' is not a dimension.{suggestion(dimension, known)}")
        try:
            in_force = dimension in self._run.version.dimensions
            return list(self._run.members(dimension).labels) if in_force else []
        except MissingInputError:
            return []

    def same_members(self, other: "Results", dimension: str) -> bool:
        """Members that are drawn up afresh are not the old ones, even with the same labels."""
        return self._membership(dimension) == other._membership(dimension)

    def keys(self, rule: str) -> list[str]:
        return list(self._indices(rule))

    def value(self, rule: str, key: str = "") -> float | str | bool | None:
        value, index = self._value(rule), self._indices(rule).get(str(key))
        return None if value is None or index is None else value.at(index)

    def figure(self, rule: str, key: str = "", scale: float = 1) -> Figure | None:
        """A cell for a table, which is marked with its origin and opens its derivation."""
        value, index = self._value(rule), self._indices(rule).get(str(key))
        if value is None or index is None or (cell := value.at(index)) is None:
            return None
        if not isinstance(cell, float):
            return Figure(cell)
        origin = self._origin(value.sources[value.which[index]])
        steps = self._reading.steps if value.which.size <= _MOST_TRACED else None
        step = steps.add(self._run, rule, index) if steps else None
        origin = self._basis(rule) if origin == COMPUTED else origin
        return Figure(cell * scale, "" if origin in self._reading.unmarked else origin, None, step)

    def by(self, rule: str, *rest: str, scale: float = 1) -> dict[str, Figure]:
        """Cells along the rule's first dimension, at the given labels of any others."""
        value = self._value(rule)
        labels = value.axes[0].labels if value and value.axes else ()
        cells = {k: self.figure(rule, KEY_SEPARATOR.join([k, *rest]), scale) for k in labels}
        return {label: cell for label, cell in cells.items() if cell}

    def _origin(self, source: Source) -> str:
        last, given = self._reading.last_published, source.step
        if last is not None and source.origin == PUBLISHED and isinstance(given, Given):
            return CARRIED if given.years.start <= last < self._run.year else PUBLISHED
        return source.origin

    def _membership(self, dimension: str) -> tuple[list[str], object]:
        declared = self._run.version.dimensions.get(dimension)
        drawn = declared and declared.members_from and self._value(declared.members_from)
        return self.members(dimension), drawn.cells() if drawn else None

    def _find(self, rule: str) -> Value | None:
        """The headline rules have been run by now. Another that fails is left out, with a note."""
        try:
            value = available(self._run, rule) if self.in_force(rule) else None
        except InputError as error:
            self._reading.notes.append(f"'{rule}' is left out. {' '.join(error.problems)}")
            return None
        self._reading.notes += value.notes if value else ()
        return value

    def _index(self, rule: str) -> dict[str, Index]:
        value = self._value(rule)
        if value is None:
            return {}
        positions = product(*(range(len(axis)) for axis in value.axes))
        return dict(zip(value.keys(), positions, strict=True))

    def _rests_on(self, name: str) -> str:
        """A figure computed from an anchored one, or from an illustrative network, is so marked."""
        run = self._run
        value = available(run, name)
        if value is None:
            return ""
        if any(source.origin == ANCHORED for source in value.sources):
            return ANCHORED
        if self._reading.illustrative and any(a.dimension.file for a in value.axes):
            return ILLUSTRATIVE
        formulas = (source.step for source in value.sources if isinstance(source.step, Formula))
        read = {n for each in formulas for n in run.version.expression(value.rule, each).rules}
        marks = {self._basis(each) for each in read - OWN_VALUES - {name}}
        return next((mark for mark in (ANCHORED, ILLUSTRATIVE) if mark in marks), "")
