"""One year under one methodology and one stack of layers. Values are computed once, on demand."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import partial

from tnuos.rules.errors import InputError
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import Layer, Rule
from tnuos.rules.running.chains import Link, work_out
from tnuos.rules.running.changes import Changes
from tnuos.rules.running.frame import Solver
from tnuos.rules.running.labels import labels_in
from tnuos.rules.running.members import Members, gather_members
from tnuos.rules.running.resolve import resolve, stack
from tnuos.rules.running.values import Value

Known = Mapping[tuple[str, int | None], Value]


class Run(Solver):
    """Each layer has a run of its own, and a value that a layer does not reach is its parent's."""

    def __init__(
        self,
        methodology: Methodology,
        year: int,
        layers: Sequence[Layer],
        parent: "Run | None" = None,
    ) -> None:
        if parent is None and len(layers) > 1:
            parent = Run(methodology, year, layers[:-1])
        super().__init__(methodology, year, layers, parent)
        self.parent: Run | None = parent
        self._years: dict[int, Run] = {year: self}
        self._without: dict[int, Run] = {}
        self._values: dict[tuple[str, int | None], Value | InputError] = {}
        self._members: dict[str, Members] = {}
        self._changes: dict[int, Changes] = {}

    def under(self, layer: Layer) -> "Run":
        """This run with one more layer. Only what the layer reaches is computed again."""
        return Run(self.methodology, self.year, (*self.layers, layer), self)

    def at_layer(self, index: int) -> "Run":
        return self.parent.at_layer(index) if self.parent and index < len(self.layers) - 1 else self

    def in_year(self, year: int) -> "Run":
        """The same layers in another year. Runs found in this way share what they compute."""
        if year not in self._years:
            parent = self.parent.in_year(year) if self.parent else None
            self._years[year] = Run(self.methodology, year, self.layers, parent)
            self._years[year]._years = self._years
        return self._years[year]

    def earlier(self, year: int) -> "Run":
        """A year to look back to. A modification that cannot apply so early is left out of it."""
        if year not in self._without:
            with suppress(InputError):
                return self.in_year(year)
            *_, last = self.layers
            below = self.parent.earlier(year) if self.parent else None
            layers = below.layers if below else ()
            for layer in (last, replace(last, with_=())):
                with suppress(InputError):
                    self._without[year] = Run(self.methodology, year, (*layers, layer), below)
                    break
        return self._without.get(year) or self.in_year(year)

    def value(self, name: str) -> Value:
        return self._found(name, None)

    def stacked(self, rule: Rule, top: int) -> Value:
        return self._found(rule.name, top)

    def known_value(self, name: str) -> Value | None:
        """A rule's value if it has been worked out, here or in a layer beneath."""
        if isinstance(found := self._values.get((name, None)), Value):
            return found
        return self.parent.known_value(name) if self.parent else None

    def years(self) -> list["Run"]:
        """This run in each year that it has looked at."""
        return [*self._years.values(), *self._without.values()]

    def known(self, wanted: Callable[[Value], bool]) -> Known:
        """Some of what has been worked out in this year and layer."""
        return {k: v for k, v in self._values.items() if isinstance(v, Value) and wanted(v)}

    def know_only(self, known: Known) -> None:
        self._values = dict(known)

    def forget(self, name: str) -> None:
        """Free a rule's memory. It is worked out again if it is asked for."""
        rule = self.version.rules.get(name)
        for top in (None, *range(len(self.entries(rule)) + 1 if rule else 0)):
            self._values.pop((name, top), None)

    def members(self, dimension: str) -> Members:
        if dimension not in self._members:
            if self.parent and self.since(len(self.layers) - 2).same_members(dimension):
                self._members[dimension] = self.parent.members(dimension)
            elif (declared := self.version.dimensions[dimension]).members_from:
                labels = labels_in(self.value(declared.members_from))
                retired = declared.retired.difference(labels)
                self._members[dimension] = Members(declared, labels, retired)
            else:
                self._members[dimension] = gather_members(declared, self.rows(dimension))
        return self._members[dimension]

    def since(self, layer: int) -> Changes:
        """What differs between this run and the one that ends at a layer."""
        if layer not in self._changes:
            self._changes[layer] = Changes(self, self.at_layer(layer))
        return self._changes[layer]

    def _found(self, name: str, top: int | None) -> Value:
        if (name, top) not in self._values:
            rule = self.version.rule(name)
            work_out(Link((id(self), name, top), name, rule.place, partial(self._keep, rule, top)))
        found = self._values[name, top]
        if isinstance(found, InputError):
            raise copy(found)
        return found

    def _keep(self, rule: Rule, top: int | None) -> None:
        found: Value | InputError
        try:
            if top is not None:
                found = stack(self, rule, top)
            elif self.parent and self.since(len(self.layers) - 2).unchanged(rule.name):
                found = self.parent.value(rule.name)
            else:
                found = resolve(self, rule)
        except InputError as error:
            found = copy(error)  # The original holds every frame that it passed through.
        except MemoryError:
            raise InputError(
                f"{rule.place}: there is not enough memory for '{rule.name}'."
            ) from None
        self._values[rule.name, top] = found
