"""Which rule each column of a portfolio supplies, and the ways in which its labels are written."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tnuos.inputs.metering.words import declared
from tnuos.inputs.portfolio.cells import Converted
from tnuos.inputs.tables import Column, Table
from tnuos.rules.errors import InputError
from tnuos.rules.model import Rule
from tnuos.rules.reading.cells import Cells
from tnuos.rules.run import Run
from tnuos.rules.running.members import heading
from tnuos.rules.versions.version import Version

GENERATOR, HOLDING, SITE = "billed_generator", "tec_holding", "billed_site"


def spelt(name: str, section: str = "row") -> tuple[str, ...]:
    """The spellings that methodology/portfolios/headings.yaml lists."""
    return tuple(map(str, declared("headings")[section].texts(name)))


NAME = (*spelt("name"), *spelt("mpan"), *spelt("bm_unit"))
YEAR, FROM, TO, PEAKS, DATE, PERIOD = map(spelt, ("year", "from", "to", "peaks", "date", "period"))
ZONE_NAMES = {str(name): spelt(name, "zone_names") for name in declared("headings")["zone_names"]}

_USUAL, _ONLY_FOR = (
    {heading(each): str(name) for name in declared("headings")[part] for each in spelt(name, part)}
    for part in ("spellings", "only_for")
)
_PREFIXES = {"k": 1.0, "m": 1e3, "g": 1e6}
_WITH_UNIT = re.compile(r"(.+)([kmg])(wh|w|va)")
_NUMBERED_ZONE = re.compile(r"(?:zone ?)?0*(\d+)(?:\.0+)?", re.IGNORECASE)
_BAND_WORDS = re.compile(rf"\b(?:{'|'.join(spelt('band_words', 'labels'))})\b", re.IGNORECASE)
_STEP = re.compile(r"(?i)((?:lv|e?hv|t-demand)\b.*?)[ -]*([1-4])")


@dataclass(frozen=True)
class RuleColumn:
    """A column, a rule that reads it, and what turns its unit into the rule's."""

    column: Column
    rule: Rule
    factor: float = 1.0

    @property
    def dimension(self) -> str:
        return self.rule.over[0]

    def cells(self, column: Column, run: Run) -> Cells:
        """Some rows of the column, as the rule needs them."""
        if self.rule.link in ZONE_NAMES:
            return Converted(column, label=zone_label(run, self.rule.link))
        if self.rule.link == "band":
            return Converted(column, label=_band_label)
        if self.rule.unit == "kV":
            bare = [re.sub(r"(?i)(?<=\d) ?kV$", "", text) for text in column.texts()]
            return replace(column, cells=np.array(bare, object))
        return column if self.factor == 1 else Converted(column, self.factor)


def rule_columns(table: Table, versions: Sequence[Version]) -> list[RuleColumn]:
    """A column such as 'zone' gives one rule for generators and another for sites."""
    found: dict[str, RuleColumn] = {}
    for name, column in table.columns.items():
        for dimension in (GENERATOR, HOLDING, SITE):
            if _ONLY_FOR.get(heading(name), dimension) != dimension:
                continue
            for spelling, factor in _spellings(name):
                rules = (version.column((dimension,), spelling) for version in versions)
                if rule := next(filter(None, rules), None):
                    first = found.setdefault(rule.name, RuleColumn(column, rule, factor)).column
                    if first is not column:
                        raise InputError(
                            f"{table.place}: '{first.name}' and '{name}' both give "
                            f"'{rule.column or rule.name}'. Keep one."
                        )
                    break
    return list(found.values())


def known_headings(version: Version) -> list[str]:
    dimensions = [(GENERATOR,), (HOLDING,), (SITE,)]
    columns = [rule.column for rule in version.rules.values() if rule.over in dimensions]
    return [*filter(None, columns), YEAR[0], FROM[0], TO[0], *PEAKS, "mpan", "llfc"]


def _spellings(name: str) -> Iterator[tuple[str, float]]:
    """A heading as it stands, then with each other multiple of its unit."""
    folded = heading(name)
    yield _USUAL.get(folded, folded), 1.0
    if match := _WITH_UNIT.fullmatch(folded):
        for prefix, size in _PREFIXES.items():
            other = f"{match[1]}{prefix}{match[3]}"
            yield _USUAL.get(other, other), _PREFIXES[match[2]] / size


def _band_label(text: str) -> str:
    """'LV Site Specific Band 2' is LV2. What is left of any other name is not trusted."""
    bare = " ".join(_BAND_WORDS.sub("", text).split())
    step = _STEP.fullmatch(bare)
    return f"{step[1]} {step[2]}" if step else bare if bare.casefold() == "domestic" else text


def zone_label(run: Run, dimension: str) -> Callable[[str], str]:
    def folded(text: str) -> str:
        return heading(text.replace("&", "and"))

    zones = {
        folded(str(name)): zone
        for rule in ZONE_NAMES[dimension]
        for zone, name in zip(run.value(rule).keys(), run.value(rule).cells(), strict=True)
        if name
    }

    def label(text: str) -> str:
        match = _NUMBERED_ZONE.fullmatch(text)
        return match[1] if match else zones.get(folded(text), text)

    return label
