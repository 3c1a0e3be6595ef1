"""Draws that were worked out on a network and kept, so that a forecast can do without one."""

import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from tnuos.inputs.bundled import methodology, shown
from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError
from tnuos.rules.model import ANCHORED, Given, Layer
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Positions
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.studies.forecast.boundary import bearing_on, needs_network
from tnuos.studies.forecast.uncertainty import Uncertain, documents_by_depth, random_figures
from tnuos.studies.sweep.declared import Drawn
from tnuos.studies.sweep.distributions import streams, uniforms
from tnuos.studies.sweep.inputs import AbsentError

_MOST_BYTES = 500_000_000


@dataclass(frozen=True)
class Picks:
    """Which stored draw each draw takes. Under another seed, or past the last, it is any one."""

    count: int
    seed: int
    in_order: bool

    def __call__(self, draws: Positions) -> Positions:
        luck = uniforms(streams(self.seed, "stored draws", [""]), draws)[:, 0]
        any_one = (luck * self.count).astype(np.intp)
        return np.where(self.in_order & (draws < self.count), draws, any_one)


@dataclass(frozen=True)
class Replayed:
    """An input, drawn again as it was for the stored draws."""

    drawn: Drawn
    picks: Picks

    @property
    def given(self) -> Given:
        return self.drawn.given

    def numbers(self, draws: Positions) -> Floats:
        return self.drawn.numbers(self.picks(draws))


@dataclass(frozen=True)
class _Figures:
    """`steps` has a row for each key and a column for each draw, or is None if nothing varies."""

    given: Given
    steps: Array | None
    size: Floats | None
    solved: Array

    def numbers(self, draws: Positions) -> Floats:
        if (unsolved := ~self.solved[draws]).any():
            raise UnsolvedError("it had no solution on the network behind these.").at(unsolved)
        central = self.given.cells.numbers()[None]
        if self.steps is None or self.size is None:
            return central
        found: Floats = central + self.steps[:, draws].T * self.size
        return np.where(np.abs(found) < 1e-6 * self.size, 0.0, found)


@dataclass(frozen=True)
class Store:
    """`depth` counts the layers of the scenario that holds it, and `layer` is the last of them."""

    place: str
    depth: int
    layer: Layer
    seed: int
    arrays: Mapping[str, Array]

    @property
    def count(self) -> int:
        return int(self.arrays["count"])

    def replayed(self, case: Case, entries: Sequence[Uncertain], seed: int) -> list[Drawn]:
        """The stored figures, with those of their inputs that other rules may read."""
        for year in case.years:
            self._check_unchanged(case.run(year), entries)
        drawn = list(self._figures())
        version = case.run(case.years[-1]).version
        for entry in entries:
            if (rule := version.rules.get(entry.rule)) and not needs_network(version, rule):
                with suppress(AbsentError):  # Its table was needed only on the network.
                    drawn += random_figures(case, entry, self.seed)
        picks = Picks(self.count, seed, seed == self.seed)
        return [Replayed(each, picks) for each in drawn]

    def notes(
        self, runs: Sequence[Run], inputs: Sequence[Uncertain], count: int, seed: int
    ) -> Iterator[str]:
        if seed != self.seed or count > self.count:
            yield (
                f"The network's part of each draw is one of the {self.count:,} in {self.place}, "
                "so another seed or more draws tell no more about that part."
            )
        formulas = {(g.name, g.follows.text) for g in self.layer.givens if g.follows}
        names = {name for name, _ in formulas}
        read = {word for _, text in formulas for word in re.findall(r"\w+", text)}
        added = {each.rule for each in inputs if not each.stored}
        later = (run for run in runs if len(run.layers) > self.depth)
        if added & bearing_on(runs[-1], read) or any(
            _has_moved(run, name) for run in later for name in names
        ):
            yield (
                "This change moves what the network gave, which is estimated for each draw, so "
                "the ranges are approximate."
            )

    def _figures(self) -> Iterator[Drawn]:
        """Each figure that came from the network, in each year."""
        for given in (each for each in self.layer.givens if each.origin == ANCHORED):
            for year in given.years:
                steps, size = self._steps(year, given.name)
                solved = self.arrays.get(f"{year} solved")
                shapes = (len(given.cells), self.count), (len(given.cells),), (self.count,)
                found = tuple(each is not None and each.shape for each in (steps, size, solved))
                if solved is None or found not in (shapes, (False, False, shapes[2])):
                    raise InputError(
                        f"{given.place}: {self.place} does not match these figures. Put both back "
                        "as they were made, and make changes in a scenario that extends this one."
                    )
                yield _Figures(replace(given, years=range(year, year + 1)), steps, size, solved)

    def _steps(self, year: int, name: str) -> tuple[Array | None, Floats | None]:
        steps, size, patterns = (
            self.arrays.get(f"{year} {name} {each}") for each in ("steps", "size", "patterns")
        )
        scores = self.arrays.get(f"{year} scores")
        if patterns is None:
            return steps, size
        if scores is None or scores.ndim != 2 or patterns.shape[1:] != scores.shape[:1]:
            return patterns, None
        return patterns.astype(float) @ scores, np.ones(len(patterns))

    def _check_unchanged(self, run: Run, entries: Sequence[Uncertain]) -> None:
        """Fail if a change bears on a distribution from which these were drawn."""
        before = run.at_layer(self.depth - 1)
        rules, now = before.version.rules, run.version.rules
        for entry in entries:
            for name in sorted(before.version.with_upstream(entry.words)):
                if name not in now or before.entries(rules[name]) != run.entries(now[name]):
                    raise InputError(
                        f"'{name}' bears on the draws of '{entry.rule}', whose effects are stored "
                        f"in {self.place}. This change needs a network: see 'tnuos import'."
                    )


def _has_moved(run: Run, name: str) -> bool:
    with suppress(InputError):
        return any(source.moved for source in run.value(name).sources)
    return False


def open_store(case: Case) -> Store | None:
    found = [
        (depth, file, document["stored_draws"])
        for depth, file, document in documents_by_depth(case.scenario)
        if "stored_draws" in document
    ]
    if not found:
        return None
    depth, file, fields = found[-1]
    if len(found) > 1:
        raise InputError(f"{fields.place}: the scenario that this extends has stored draws too.")
    if not re.fullmatch(r"-?\d{1,18}", fields.text("seed")):
        raise InputError(f"{fields.place_of('seed')}: the seed must be a whole number.")
    loader = methodology().loader(file.parent).enter(file, shown(file))
    path = loader.locate(file.parent, fields.text("file"), fields.place_of("file"))
    loader.admit(path, shown(path))
    arrays = _read(path.resolve(), path.stat().st_mtime_ns)
    return Store(shown(path), depth, case.scenario.layers[depth - 1], int(fields["seed"]), arrays)


@lru_cache(maxsize=4)
def _read(path: Path, changed: int) -> dict[str, Array]:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > _MOST_BYTES:
                raise ValueError("too large")
        with np.load(path, allow_pickle=False) as file:
            arrays = {name: np.asarray(file[name]) for name in file.files}
        kinds = (a.dtype.kind in ("b" if n.endswith("solved") else "if") for n, a in arrays.items())
        if not all(kinds) or arrays["count"].shape or arrays["count"] < 1:
            raise ValueError("not numbers")
    except (OSError, EOFError, KeyError, ValueError, MemoryError, zipfile.BadZipFile, zlib.error):
        raise InputError(f"{shown(path)}: is not a file of stored draws, or is damaged.") from None
    return arrays
