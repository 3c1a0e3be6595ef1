"""The generation zones that the criteria propose, and the existing ones against the criteria."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.running.values import Cell
from tnuos.rules.years import year_name

_NODE_RULES = {
    "price": "nodal_price",
    "existing_zone": "node_existing_zone",
    "latitude": "latitude",
    "longitude": "longitude",
}
_AUDIT_RULES = {
    "spread": "existing_zone_spread",
    "parts": "existing_zone_parts",
    "distance_km": "existing_zone_distance",
    "within_spread": "existing_zone_within_spread",
    "connected": "existing_zone_connected",
    "near": "existing_zone_near",
    "meets_criteria": "existing_zone_meets_criteria",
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
        self._run = case.run(case.only_year())

    @cached_property
    def nodes(self) -> pd.DataFrame:
        """A row for each node with generation."""
        proposal = self._table({"zone": "node_proposed_zone", "moved": "node_changes_zone"})
        table = self._relevant.join(proposal).astype({"zone": int}).reset_index(names="node")
        return table[
            ["node", "zone", "price", "existing_zone", "moved", "tec_mw", "latitude", "longitude"]
        ]

    @cached_property
    def zones(self) -> pd.DataFrame:
        """A row for each proposed zone, dearest first."""
        rules = {"spread": "proposed_zone_spread", "distance_km": "proposed_zone_distance"}
        measures = self._table(rules).astype(float).rename(index=int)
        sources = self.nodes.groupby("zone").existing_zone.agg(
            lambda labels: ", ".join(labels.value_counts().index)
        )
        table = _totals(self.nodes, "zone").join(measures).assign(drawn_from=sources)
        return table.sort_values("highest", ascending=False, kind="stable").reset_index()

    @cached_property
    def audit(self) -> pd.DataFrame:
        """A row for each existing zone."""
        measures = self._table(_AUDIT_RULES).astype({"spread": float, "distance_km": float})
        table = _totals(self._relevant, "existing_zone").reindex(measures.index).join(measures)
        table = table.fillna({"nodes": 0, "tec_mw": 0}).astype({"nodes": int, "parts": int})
        return table.reset_index(names="zone")

    @cached_property
    def places(self) -> pd.DataFrame:
        """Where each zone has nodes, with generation or without."""
        rules = {"zone": "node_proposed_zone", "latitude": "latitude", "longitude": "longitude"}
        return self._table(rules).dropna().drop_duplicates().astype({"zone": int})

    @cached_property
    def summary(self) -> Summary:
        return Summary(
            year=year_name(self._run.year),
            background=str(self._cells("zoning_background")[""]),
            half_spread=self._number("zone_half_spread"),
            distance_limit=self._number("zone_distance_limit"),
            zones=int(self._number("proposed_zone_count")),
            lower_bound=int(self._number("zone_count_lower_bound")),
            nodes=len(self.nodes),
            placed=len(self.nodes.dropna(subset=["latitude", "longitude"])),
            moved=int(self.nodes.moved.sum()),
            existing=len(self.audit),
            failing=int((~self.audit.meets_criteria).sum()),
        )

    @cached_property
    def _relevant(self) -> pd.DataFrame:
        table = self._table(_NODE_RULES | {"relevant": "relevant_node"})
        generators = self._table({"node": "generator_node", "tec_mw": "tec_mw"})
        table = table[table.pop("relevant")].join(generators.groupby("node").sum())
        return table.astype(dict.fromkeys(["price", "latitude", "longitude"], float))

    def _table(self, rules: dict[str, str]) -> pd.DataFrame:
        return pd.DataFrame({column: self._cells(rule) for column, rule in rules.items()})

    def _cells(self, rule: str) -> dict[str, Cell]:
        value = self._run.value(rule)
        self.notes += value.notes
        return value.by_key()

    def _number(self, rule: str) -> float:
        return float(self._cells(rule)[""] or 0)


def _totals(nodes: pd.DataFrame, by: str) -> pd.DataFrame:
    return nodes.groupby(by).agg(
        nodes=("price", "size"),
        tec_mw=("tec_mw", "sum"),
        lowest=("price", "min"),
        highest=("price", "max"),
    )
