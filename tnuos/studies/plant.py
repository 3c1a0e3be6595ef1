"""A new plant, and the nodes of a network at which it could stand."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from tnuos.rules.errors import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer, Rows
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.columns import declared, frame

_FACTS = "new_plant_fact"


@dataclass(frozen=True)
class Plant:
    technology: str
    tec_mw: float
    load_factor: str | None = None

    def __post_init__(self) -> None:
        if not 0 < self.tec_mw < np.inf:
            raise InputError("--tec: give the plant's size in MW, above zero.")

    def technology_in(self, run: Run) -> str:
        """The rules' own name for the technology, which must have a load factor."""
        generic = run.value(declared(run, _FACTS)["generic_alf"].name)
        position = generic.axes[0].position(self.technology, "--technology")
        if self.load_factor is None and generic.at((position,)) is None:
            raise InputError(
                f"{self.technology} has no generic load factor in {year_name(run.year)}. "
                "Give one, as in --load-factor 0.3."
            )
        return generic.axes[0].labels[position]

    def layer(self, run: Run, names: Sequence[str], nodes: Sequence[str], size: float) -> Layer:
        """Adds such a plant to the network at each node. The first figures are their sizes."""
        rules, count = declared(run, _FACTS), len(names)
        keys = TextCells(names, ["the new plant"] * count)
        facts = [
            ("size", [repr(size)] * count, "--tec"),
            ("node", nodes, "--at"),
            ("plant_type", [self.technology] * count, "--technology"),
        ]
        if self.load_factor is not None:
            facts.append(("alf", [self.load_factor] * count, "--load-factor"))
        givens = tuple(
            Given(rules[fact].name, TextCells(texts, [at] * count), at, (keys,), origin=OVERRIDDEN)
            for fact, texts, at in facts
        )
        return Layer("the new plant", givens=givens, rows=(Rows("generator", keys, new=True),))


def node_facts(run: Run) -> pd.DataFrame:
    """A row for each node, those with most circuits first. `chosen` marks one for each voltage of
    each site on the main system."""
    nodes = frame(run, "node_fact", ["node"])
    nodes = nodes.sort_values("circuits", ascending=False, kind="stable")
    nodes["code"] = nodes["code"].fillna(nodes.index.to_series())
    nodes["joined"] = nodes["joined"].astype(bool)
    return nodes.assign(chosen=nodes["joined"] & ~nodes.duplicated(["code", "kv", "joined"]))
