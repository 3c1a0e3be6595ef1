"""What a rule assumes over a report's years, in few enough words for one line of a table."""

from collections.abc import Sequence
from typing import Any

from tnuos.reports.writing.numbers import amount
from tnuos.rules.model import ASSUMED, OVERRIDDEN, Given
from tnuos.rules.run import Run
from tnuos.rules.running.values import Cell, Value
from tnuos.rules.years import year_name
from tnuos.studies.attribution.shapley import attempt
from tnuos.studies.spans import span


def assumption(runs: Sequence[Run], name: str) -> dict[str, Any] | None:
    """Its title, figures in brief, evidence and source. `listed` says if they need a table."""
    values = {run.year: attempt(run, name) for run in runs if name in run.version.rules}
    known = {
        year: value
        for year, value in values.items()
        if value and any(cell is not None for cell in value.cells())
    }
    if not known:
        return None
    last = known[max(known)]
    rule, figures = last.rule, {year: value.by_key() for year, value in known.items()}
    used = [s for v in known.values() for at, s in enumerate(v.sources) if (v.which == at).any()]
    texts = (s.step.source if isinstance(s.step, Given) else "" for s in used)
    sources = dict.fromkeys(" ".join((text or rule.source).split()).rstrip(".") for text in texts)
    distinct = {cell for each in figures.values() for cell in each.values()} - {None}
    varies = any(
        cell != last.by_key().get(key, cell)
        for each in figures.values()
        for key, cell in each.items()
    )
    brief = _brief(known, distinct)
    if len(known) < len(runs) and not rule.over and not varies:
        brief += f" in {span(list(known))}"
    return {
        "rule": name,
        "title": rule.title or name,
        "unit": rule.unit,
        "over": [axis.dimension.title for axis in last.axes],
        "brief": brief,
        "evidence": _evidence({source.origin for source in used}, rule.evidence),
        "source": ". ".join(filter(None, sources)),
        "listed": len(distinct) > 1,
        "varies": varies,
        "percent": _is_share(last),
    }


def _evidence(origins: set[str], of_rule: str) -> str:
    """A rule may be stated in the CUSC, and its figure still be an assumption."""
    if OVERRIDDEN in origins:
        return "set for this run"
    return ASSUMED if origins == {ASSUMED} else of_rule


def _brief(known: dict[int, Value], distinct: set[Cell]) -> str:
    first, last = known[min(known)], known[max(known)]
    if len(distinct) == 1:
        return _written(next(iter(distinct)), last)
    if not last.rule.over:
        ends = ((first, min(known)), (last, max(known)))
        return ", ".join(f"{_written(each.at(), last)} in {year_name(year)}" for each, year in ends)
    if numbers := sorted(cell for cell in distinct if isinstance(cell, float)):
        return f"{_written(numbers[0], last)} to {_written(numbers[-1], last)}"
    return ", ".join(sorted(_written(cell, last) for cell in distinct))


def _is_share(value: Value) -> bool:
    """A pure number whose plausible range is that of a share reads best as a percentage."""
    limits = value.rule.range
    return not value.rule.unit and limits is not None and -1 <= limits.low <= limits.high <= 2


def _written(cell: Cell, value: Value) -> str:
    if not isinstance(cell, float):
        return {True: "Yes", False: "No"}[cell] if isinstance(cell, bool) else cell or ""
    number, unit = (100 * cell, "%") if _is_share(value) else (cell, value.rule.unit)
    short = f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"
    places = 6 if "e" in short else len(short.partition(".")[2])
    # With no unit, a whole number in the thousands is a year.
    return short if not unit and "e" not in short else amount(number, unit, places)
