"""What a workbook is about, and the layout that templates/live.yaml gives it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from tnuos.reports.composing.document import Provenance
from tnuos.reports.composing.templates import Templates
from tnuos.reports.live.tracing.periods import Period
from tnuos.rules.model import Rule
from tnuos.rules.reading.documents import read_document
from tnuos.rules.years import year_name


@dataclass(frozen=True)
class ResultSheet:
    """`rules` give each column's heading, or "" for the rule's title. `totals` suit a bill."""

    name: str
    title: str
    over: str = ""
    rules: dict[str, str] = field(default_factory=dict)
    totals: bool = False


@dataclass(frozen=True)
class Subject:
    """`shown` are the periods of the results, and `pairs` those that are set against each other.

    `main` is the side that the workbook stands for when it is given as a scenario.
    """

    title: str
    provenance: Provenance
    periods: Sequence[Period]
    shown: Sequence[Period]
    main: Sequence[Period]
    results: Sequence[ResultSheet]
    pairs: Sequence[tuple[Period, Period]] = ()
    also: Sequence[str] = ()

    def heading(self, period: Period) -> str:
        return f"{year_name(period.year)} {period.side.name}".strip()


class Outline:
    def __init__(self, templates: Templates) -> None:
        path = templates.path("live.yaml")
        document = read_document(path, str(path))
        self.results = [
            ResultSheet(
                str(name),
                sheet.text("title", name),
                sheet.text("over"),
                {str(rule): str(heading or "") for rule, heading in sheet.section("rules").items()},
            )
            for name, sheet in document.section("results").items()
        ]
        self.balances = list(map(str, document.texts("balances")))
        self.own_figures = list(map(str, document.texts("own_figures")))
        self.names: Mapping[str, str] = document.section("names")
        self.topics: Mapping[str, Sequence[str]] = document.section("topics")
        self._places: Mapping[str, str] = document.section("places")

    def topic(self, rule: Rule) -> str | None:
        """None for a rule that a modification adds."""
        folders = (
            PurePosixPath(rule.place).parent.parts[1:]
            if rule.place.startswith("methodology/")
            else ()
        )
        return next((str(t) for t, own in self.topics.items() if set(own) & set(folders)), None)

    def number_format(self, unit: str, values: Iterable[object]) -> str:
        """One number of places for a block, so that its decimal points line up."""
        if not (numbers := [each for each in values if isinstance(each, float)]):
            return "General"
        if (listed := self._places.get(unit, "")).isdigit():
            places = int(listed)
        else:
            most = 6 if max(map(abs, numbers)) < 1000 else 2
            enough = (n for n in range(2, most) if all(round(x, n) == x for x in numbers))
            places = next(enough, most)
        return f"#,##0.{'0' * places}".rstrip(".")
