"""The generation zones that the criteria propose, and the existing ones against the criteria."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.years import year_name
from tnuos.studies.columns import frame, require_usual

COORDINATES = ["latitude", "longitude"]
# The dimensions that declare the columns of the tables, and those of their rows.
DECLARED = {
    "zoning_node_column": ("node",),
    "proposed_zone_column": ("proposed_zone",),
    "existing_zone_column": ("existing_zone",),
}
_TOTALS = ("zone", "nodes", "tec_mw", "lowest", "highest")
# The columns that are worked out here, beside those that are declared.
_OWN = {
    "zoning_node_column": ("node",),
    "proposed_zone_column": (*_TOTALS, "drawn_from"),
    "existing_zone_column": _TOTALS,
}


@dataclass(frozen=True)
class Summary:
    year: str
    background: str
    half_spread: float
    distance_limit: float
    zones: int
    lower_bound: int
    nodes: int
    placed: int
    moved: int
    existing: int
    failing: int


class Zoning:
    """One year's zoning. Each table is worked out when asked for, so an audit needs no search."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.notes: list[str] = []
        self.run = case.run(case.only_year())

    @cached_property
    def nodes(self) -> pd.DataFrame:
        """A row for each node with generation."""
        table = self._every_node.loc[self._relevant.index]
        return table.astype({"zone": int}).reset_index(names="node")

    @cached_property
    def zones(self) -> pd.DataFrame:
        """A row for each proposed zone, dearest first."""
        measures = self._table("proposed_zone_column", "proposed_zone").rename(index=int)
        sources = self.nodes.groupby("zone").existing_zone.agg(
            lambda labels: ", ".join(labels.value_counts().index)
        )
        table = _totals(self.nodes, "zone").join(measures).assign(drawn_from=sources)
        return table.sort_values("highest", ascending=False, kind="stable").reset_index()

    @cached_property
    def audit(self) -> pd.DataFrame:
        """A row for each existing zone."""
        measures = self._table("existing_zone_column", "existing_zone")
        table = _totals(self._relevant, "existing_zone").reindex(measures.index).join(measures)
        table = table.fillna({"nodes": 0, "tec_mw": 0}).astype({"nodes": int, "parts": int})
        return table.reset_index(names="zone")

    @cached_property
    def places(self) -> pd.DataFrame:
        """Where each zone has nodes, with generation or without."""
        table = self._every_node[["zone", *COORDINATES]]
        return table.dropna().drop_duplicates().astype({"zone": int})

    @cached_property
    def summary(self) -> Summary:
        figures = self._table("zoning_summary_column").fillna(0).iloc[0]
        return Summary(
            year=year_name(self.run.year),
            background=str(figures.background),
            half_spread=float(figures.half_spread),
            distance_limit=float(figures.distance_limit),
            zones=int(figures.zones),
            lower_bound=int(figures.lower_bound),
            nodes=len(self.nodes),
            placed=len(self.nodes.dropna(subset=COORDINATES)),
            moved=int(self.nodes.moved.sum()),
            existing=len(self.audit),
            failing=int((~self.audit.meets_criteria).sum()),
        )

    @cached_property
    def _every_node(self) -> pd.DataFrame:
        return self._table("zoning_node_column", "node")

    @cached_property
    def _relevant(self) -> pd.DataFrame:
        table = self._table("zoning_place_column", "node")
        return table[table.pop("relevant")]

    def _table(self, name: str, *over: str) -> pd.DataFrame:
        require_usual(self.run, name, _OWN.get(name, ()))
        return frame(self.run, name, over, self.notes).infer_objects()


def _totals(nodes: pd.DataFrame, by: str) -> pd.DataFrame:
    return nodes.groupby(by).agg(
        nodes=("price", "size"),
        tec_mw=("tec_mw", "sum"),
        lowest=("price", "min"),
        highest=("price", "max"),
    )
