"""Zones of the full-size networks, checked from the input files with none of the search's code."""

import shutil
from collections import defaultdict
from itertools import combinations
from math import acos, cos, radians, sin

import pandas as pd
import pytest

import tnuos
from tests.full_networks import YEARS, full_network

RULES = ["node_generation_zone", "nodal_wider_year_round_km", "zone_count_lower_bound"]
RULES += ["expansion_constant", "security_factor", "next_zone", "zonal_year_round_km"]
RULES += ["shared_km", "not_shared_km"]


@pytest.fixture(scope="module", params=YEARS)
def network(request, data, tmp_path_factory):
    """A network's folder and year, and the values of some rules once it is rezoned."""
    folder = full_network(request.param, data, tmp_path_factory.mktemp("zones"))
    year = YEARS[request.param]
    table = tnuos.run(folder, RULES, year=year, with_="rezone")
    return folder, year, {rule: rows.set_index("key").value for rule, rows in table.groupby("rule")}


def generation_by_zone(folder, found):
    generators = pd.read_csv(folder / "generators.csv").query("tec_mw > 0")
    zones = found["node_generation_zone"][generators.node.unique()]
    return {zone: list(nodes) for zone, nodes in zones.groupby(zones).groups.items()}


def test_every_zone_is_within_two_pounds(network):
    folder, _, found = network
    pounds = found["expansion_constant"][""] * found["security_factor"][""] / 1000
    zones = generation_by_zone(folder, found)
    assert set(zones) == set(found["node_generation_zone"])
    for nodes in zones.values():
        km = found["nodal_wider_year_round_km"][nodes]
        assert (km.max() - km.min()) * pounds <= 2 + 1e-8


def test_every_zone_is_joined_up_by_its_own_circuits(network):
    folder, _, found = network
    zone, inside = found["node_generation_zone"].to_dict(), defaultdict(set)
    for a, b in pd.read_csv(folder / "circuits.csv")[["from_node", "to_node"]].to_numpy():
        if zone[a] == zone[b]:
            inside[a].add(b)
            inside[b].add(a)
    live = found["nodal_wider_year_round_km"].dropna().index
    for label, nodes in generation_by_zone(folder, found).items():
        reached = nodes[:1]
        for node in reached:
            reached += inside[node].difference(reached)
        assert set(reached) == {node for node in live if zone[node] == label}


def test_no_zone_is_wider_than_300_km(network):
    folder, _, found = network
    nodes = pd.read_csv(folder / "nodes.csv", index_col="node")
    if "latitude" not in nodes:
        pytest.skip("this network has no coordinates")
    for members in generation_by_zone(folder, found).values():
        places = nodes.loc[members, ["latitude", "longitude"]].dropna().map(radians).to_numpy()
        for (a, b), (c, d) in combinations(places, 2):
            assert 6371 * acos(min(1, sin(a) * sin(c) + cos(a) * cos(c) * cos(b - d))) <= 300


def test_the_count_is_within_one_of_its_bound(network):
    _, _, found = network
    assert found["node_generation_zone"].nunique() - found["zone_count_lower_bound"][""] in (0, 1)


def test_the_sharing_tree_follows_circuits_and_loses_no_km(network):
    folder, _, found = network
    zone, circuits = found["node_generation_zone"], pd.read_csv(folder / "circuits.csv")
    joined = set(map(frozenset, zip(zone[circuits.from_node], zone[circuits.to_node], strict=True)))
    steps = set(map(frozenset, found["next_zone"].dropna().items()))
    assert len(steps) > zone.nunique() / 2
    assert steps <= joined
    total = found["shared_km"] + found["not_shared_km"]
    assert list(total) == pytest.approx(list(found["zonal_year_round_km"]))


def test_the_command_gives_the_same_zones_from_shuffled_files(network, tmp_path):
    folder, year, found = network
    copy = shutil.copytree(folder, tmp_path / "copy", copy_function=shutil.copyfile)
    for name in ("nodes.csv", "circuits.csv", "generators.csv"):
        header, *rows = (copy / name).read_text("utf-8").splitlines()
        (copy / name).write_text("\n".join([header, *rows[::-1]]), "utf-8")
    table = tnuos.zones(copy, year=year)
    assert list(table.zone.astype(str)) == list(found["node_generation_zone"][table.node])
