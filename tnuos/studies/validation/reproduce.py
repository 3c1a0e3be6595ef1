"""Works out each figure of a publication, with the tolerance that its inputs allow."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Case, Options
from tnuos.inputs.scenario import load_scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import PUBLISHED, Given
from tnuos.rules.reading.cells import Floats
from tnuos.rules.reading.figures import blank_given, read_value
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.validation.counting import is_derived, is_source_of, kinds
from tnuos.studies.validation.model import Comparison
from tnuos.studies.validation.publications import Figure, Publication, Setting
from tnuos.studies.validation.rounding import Move, Rounding, rests_on_assumptions, rounding_of


@dataclass(frozen=True)
class Worked:
    figure: Figure
    computed: float
    effects: dict[Move, float]
    assumed: bool


class Reproduction:
    """One publication. Its scenarios are read once, and each setting is run once."""

    def __init__(self, publication: Publication) -> None:
        self.publication = publication
        self._scenario = cache(load_scenario)
        self._run = cache(self._open)

    def comparisons(self) -> list[Comparison]:
        figures = self.publication.figures
        groups: dict[tuple[Setting, Setting | None], list[Figure]] = {}
        for figure in figures:
            groups.setdefault((figure.setting, figure.less), []).append(figure)
        worked = {id(each.figure): each for group in groups.values() for each in self._work(group)}
        coarseness = _coarseness(worked.values())
        return [
            self._comparison(worked[id(figure)], kind, coarseness)
            for figure, kind in zip(figures, kinds(self.publication, self._run), strict=True)
        ]

    def _open(self, setting: Setting) -> Run:
        options = Options((year_name(setting.year),), None, setting.with_, setting.without)
        case = Case(self._scenario(setting.scenario), options)
        run = case.run(case.only_year())
        if not (setting.compute or setting.given):
            return run
        for name in (*setting.compute, *(name for name, _ in setting.given)):
            run.version.rule(name, name.place)
        layers = [
            replace(layer, givens=tuple(g for g in layer.givens if g.name not in setting.compute))
            for layer in run.layers
        ]
        template = blank_given(origin=PUBLISHED)
        given = (read_value(v, replace(template, name=str(n)), n.place) for n, v in setting.given)
        layers[-1] = replace(layers[-1], givens=(*layers[-1].givens, *given))
        return Run(methodology(), setting.year, layers)

    def _work(self, figures: Sequence[Figure]) -> Iterator[Worked]:
        try:
            runs = [self._run(each) for each in (figures[0].setting, figures[0].less) if each]
        except InputError as error:
            cause = str(error).removeprefix("--year: ")
            raise InputError(f"{figures[0].printed.place}: {cause}") from None
        rules = {run.version.rule(f.rule, f.printed.place).name for f in figures for run in runs}
        rounding = Rounding(runs, rules, self._was_rounded)
        first, *others = map(rounding.moved, runs)
        for figure in figures:
            draws = _draws(first, figure) - sum(_draws(run, figure) for run in others)
            computed = float(draws[0]) + 0.0
            yield Worked(figure, computed, rounding.effects(draws), rests_on_assumptions(draws))

    def _comparison(self, worked: Worked, kind: str, coarseness: dict[Move, float]) -> Comparison:
        """A printed difference may be that of two figures that were each rounded first."""
        figure = worked.figure
        own = rounding_of(figure.printed) * (2 if figure.less else 1)
        inherited = sum(size * coarseness.get(move, 1.0) for move, size in worked.effects.items())
        return Comparison(
            publication=self.publication.name,
            table=figure.table,
            year=year_name(figure.setting.year),
            rule=figure.rule,
            key=figure.key,
            published=figure.number,
            computed=worked.computed,
            tolerance=own + inherited,
            kind=kind,
            note=figure.erratum,
            scenario=self._scenario(figure.setting.scenario).name,
            assumed=worked.assumed,
        )

    def _was_rounded(self, given: Given) -> bool:
        """A plain assumption earns no tolerance, however coarsely it is written."""
        if given.origin != PUBLISHED:
            return is_derived(given)
        return not (self.publication.all_exact or given.name in self.publication.exact)


def _coarseness(worked: Iterable[Worked]) -> dict[Move, float]:
    """How many of its own moves it takes a derived input to span the rounding of its source."""
    spans: dict[Move, list[float]] = {}
    for each in worked:
        figure = each.figure
        for move, size in each.effects.items():
            if move.key == figure.key and is_source_of(figure, move.given):
                spans.setdefault(move, []).append(rounding_of(figure.printed) / size)
    return {move: max(1.0, min(found)) for move, found in spans.items()}


def _draws(run: Run, figure: Figure) -> Floats:
    value, place = run.value(figure.rule), figure.printed.place
    index = value.index(figure.key, place)
    if not isinstance(value.at(index), float):
        raise InputError(f"{place}: '{figure.rule}' has no number to compare with this figure.")
    draws: Floats = value.data[(slice(None), *index)]
    return draws
