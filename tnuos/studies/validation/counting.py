"""Which published figures count as reproduced: those computed, new, and no part of the inputs."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from tnuos.rules.model import ANCHORED, COMPUTED, Given
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year
from tnuos.studies.validation import model
from tnuos.studies.validation.publications import Figure, Publication, Setting

_DERIVED = "Derived from "
_TARGET = re.compile(r"(\w+)(?:\[(.+?)\])?")
_TABLE = re.compile(r"Table \w+")
_YEAR = re.compile(r"for (\d{4}/\d\d)")

# Two figures that share this many significant digits are taken to be one figure.
_TELLING_DIGITS = 5

Identity = tuple[Setting, Setting | None, str, str]


def is_derived(given: Given) -> bool:
    """Whether an input was worked back from published figures, which its source then names."""
    return given.source.startswith(_DERIVED)


def is_source_of(figure: Figure, given: Given) -> bool:
    """Read 'Derived from RULE[KEY] in Table N for YEAR', in which only RULE is required."""
    if not is_derived(given):
        return False
    targets, tables, year = _derivation(given.source, given.place)
    return (
        not targets.isdisjoint([(figure.rule, ""), (figure.rule, figure.key)])
        and figure.setting.year in ([year] if year else given.years)
        and (figure.table in tables if tables else not figure.less)
    )


def kinds(publication: Publication, run_of: Callable[[Setting], Run]) -> list[str]:
    """What each figure of a publication counts for. `run_of` gives a setting's run."""
    figures = publication.figures
    printed = {_identity(figure) for figure in figures if not figure.erratum}
    settings = {_plain(each) for f in figures for each in (f.setting, f.less) if each}
    givens = (given for each in settings for layer in run_of(each).layers for given in layer.givens)
    derived = {(given.source, given.years): given for given in givens if is_derived(given)}.values()
    sources = {_identity(f) for f in figures if any(is_source_of(f, given) for given in derived)}
    supplied = cache(lambda setting: _supplied_numbers(run_of(setting)))
    seen: set[object] = set()
    found = []
    for figure in figures:
        setting, marks = _plain(figure.setting), _marks(figure)
        if figure.erratum:
            kind = model.ERRATUM
        elif figure.setting.given:
            kind = model.RECHECK
        elif figure.number == 0:
            kind = model.ZERO
        elif _identity(figure) in sources:
            kind = model.SOURCE
        elif not _is_computed(figure, run_of(setting)) or marks & supplied(setting):
            kind = model.INPUT
        elif figure.less and printed.issuperset(_ends(figure, figure.less)):
            kind = model.CHANGE
        elif marks & seen:
            kind = model.REPEAT
        else:
            kind = model.SUM if figure.rule in publication.sums else model.RESULT
        if kind not in (model.ERRATUM, model.RECHECK):
            seen |= marks
        found.append(kind)
    return found


@cache
def _derivation(source: str, place: str) -> tuple[set[tuple[str, str]], list[str], int | None]:
    year = _YEAR.search(source)
    targets, tables = set(_TARGET.findall(source)), _TABLE.findall(source)
    return targets, tables, parse_year(year[1], place) if year else None


def _plain(setting: Setting) -> Setting:
    """The scenario with all of its own figures, whatever a table sets aside."""
    return replace(setting, compute=(), given=())


def _identity(figure: Figure) -> Identity:
    return _plain(figure.setting), figure.less, figure.rule, figure.key


def _ends(figure: Figure, less: Setting) -> Sequence[Identity]:
    return [(_plain(each), None, figure.rule, figure.key) for each in (figure.setting, less)]


def _marks(figure: Figure) -> set[object]:
    """What a second printing of a figure would share with it."""
    marks: set[object] = {_identity(figure)}
    if not figure.less:
        # Neighbouring zones share elements, and two classes can pay alike.
        marks.add((_plain(figure.setting), figure.rule, figure.number))
    return marks | {abs(figure.number)} if _is_telling(figure.printed) else marks


def _is_telling(text: str) -> bool:
    return len(re.sub(r"\D", "", text).lstrip("0")) >= _TELLING_DIGITS


def _supplied_numbers(run: Run) -> set[object]:
    numbers: set[object] = set()
    for given in (given for layer in run.layers for given in layer.givens):
        rule = run.version.rules.get(given.name)
        if rule and run.year in given.years and run.version.kind(rule).name == "number":
            cells = zip(given.cells.texts(), given.cells.numbers().tolist(), strict=True)
            numbers.update(abs(number) for text, number in cells if _is_telling(text))
    return numbers


def _is_computed(figure: Figure, run: Run) -> bool:
    """A difference between two scenarios is computed even where the first supplies its figure."""
    if figure.less and figure.less.scenario != figure.setting.scenario:
        return True
    value = run.value(figure.rule)
    source = value.sources[value.which[value.index(figure.key, figure.printed.place)]]
    return source.origin in (COMPUTED, ANCHORED)
