"""The criteria, the versions and their tariffs, on a line of four nodes worked by hand.

Year Round km are 210 at A, 200 at B and 0 at C and D. At £0.02/kW for each km, those are prices of
£4.20, £4.00 and £0. Only CD, at 1,000 MW × 50 km, is a Peak circuit.
"""

import csv
import io

import pytest

import tnuos
from tests.support import ROOT, line_network, values

NODES = """\
node,demand_mw,generation_zone,demand_zone,mits
A,0,1,1,true
B,0,2,1,true
C,0,15,5,true
D,1000,18,7,true
"""
CIRCUITS = """\
circuit,from_node,to_node,voltage_kv,ohl_km,cable_km,reactance_pct,owner
AB,A,B,400,10,0,1,NGET
BC,B,C,400,200,0,1,NGET
CD,C,D,400,50,0,1,NGET
"""
GENERATORS = """\
generator,technology,node,tec_mw
North,Wind Onshore,A,500
South,Wind Onshore,B,500
Gas,CCGT,C,1500
"""
REZONINGS = ["rezone", "rezone-indexed", "rezone-gsp-groups"]


@pytest.fixture
def line(tmp_path):
    folder = line_network(tmp_path / "line", NODES, CIRCUITS, GENERATORS)
    (folder / "scenario.yaml").write_text(
        "format: 1\ntitle: Line\ninputs: {expansion_constant: 10, security_factor: 2}\n"
    )
    return folder


def zoned(folder, year="2021/22", **overrides):
    table = tnuos.zones(folder, year=year, overrides=overrides)
    return dict(zip(table.node, table.zone, strict=True))


def test_nodes_with_generation_are_priced_in_the_background_with_the_most_mwkm(line):
    mwkm = values(line, "background_mwkm", year="2021/22")
    assert mwkm == pytest.approx({"peak": 50_000, "year_round": 350 * 10 + 700 * 200})
    table = tnuos.zones(line, year="2021/22")
    assert list(table.columns[:3]) == ["node", "zone", "price"]
    assert list(table.node) == ["A", "B", "C"]
    assert list(table.price) == pytest.approx([4.2, 4.0, 0])
    assert table.attrs == {"zones": 2, "lower_bound": 2}


def test_peak_prices_are_used_when_peak_has_the_more_mwkm(line):
    table = tnuos.zones(line, year="2021/22", overrides={"ohl_km[CD]": 500})
    assert list(table.price) == pytest.approx([10, 10, 10])


@pytest.mark.parametrize(("half", "count"), [(0, 3), (0.099, 3), (0.1, 2), (2.099, 2), (2.1, 1)])
def test_the_spread_is_twice_the_half_spread_and_includes_its_limit(line, half, count):
    assert len(set(zoned(line, zone_half_spread=half).values())) == count


@pytest.mark.parametrize("year", ["2016/17", "2021/22", "2026/27"])
def test_the_search_runs_in_any_year_while_tariffs_keep_the_27_zones(line, year):
    zones = zoned(line, year, zone_half_spread=1)
    assert zones["A"] == zones["B"] != zones["C"] == 15
    assert list(values(line, "peak_tariff", year=year)) == [str(zone) for zone in range(1, 28)]
    assert values(line, "next_zone", year=year)["2"] == "1"


def test_nodes_too_far_apart_are_parted(line):
    places = {"latitude[A]": 58, "longitude[A]": -4, "latitude[B]": 55, "longitude[B]": -4}
    assert zoned(line, **places) == {"A": 1, "B": 2, "C": 15}
    assert len(set(zoned(line, zone_distance_limit=334, **places).values())) == 2


def test_the_audit_says_which_criterion_each_existing_zone_fails(line):
    overrides = {"listed_generation_zone[C]": 1}
    audit = tnuos.zones(line, audit=True, year="2021/22", overrides=overrides).set_index("zone")
    assert audit.spread["1"] == pytest.approx(4.2)
    assert audit.parts.to_dict() == {"1": 2, "2": 1, "18": 0}
    assert not audit.within_spread["1"]
    assert not audit.connected["1"]
    assert audit.near.isna().all()
    assert audit.meets_criteria.to_dict() == {"1": False, "2": True, "18": True}


@pytest.mark.parametrize("rezoning", REZONINGS)
def test_a_rezoning_gives_each_generators_gain_or_loss(line, rezoning):
    """Both wind farms move to the mean of £4.20 and £4.00, on 500 MW each."""
    overrides = {"base_zone_half_spread": 1.5} if rezoning == "rezone-indexed" else {}
    table = tnuos.compare(
        line, "locational_charge", year="2021/22", with_=rezoning, overrides=overrides
    )
    changes = dict(zip(table.key, table.change, strict=True))
    assert changes == pytest.approx({"North": -50_000, "South": 50_000, "Gas": 0}, abs=1e-6)
    assert set(table.unit) == {"£"}


@pytest.mark.parametrize(
    ("year", "half"), [("2016/17", 2.25), ("2025/26", 2.25), ("2026/27", 2.25 * 405.8 / 293.5)]
)
def test_the_indexed_limit_moves_only_at_a_price_control(line, year, half):
    found = values(line, "zone_half_spread", year=year, with_="rezone-indexed")
    assert found == pytest.approx(half)


@pytest.mark.parametrize("rezoning", REZONINGS)
def test_a_rezoning_moves_no_money_in_or_out_of_the_total(rezoning):
    after = tnuos.run("gb-reduced", ["generation_revenue", "demand_revenue"], with_=rezoning)
    assert after.value.sum() == pytest.approx(values("gb-reduced", "allowed_revenue"))
    change = tnuos.compare("gb-reduced", "wider_charge", with_=rezoning).change
    assert change.min() < 0 < change.max()


@pytest.mark.parametrize("rezoning", REZONINGS)
@pytest.mark.parametrize("scenario", ["final-2026", ROOT / "examples/scenarios/anchored.yaml"])
def test_published_tariffs_cannot_be_rezoned(cli, scenario, rezoning):
    outcome = cli("compare", scenario, "--with", rezoning)
    assert outcome.code == 2
    assert "hides the change" in outcome.err


@pytest.mark.parametrize("version", REZONINGS)
def test_the_command_searches_whichever_version_is_in_force(cli, line, version):
    arguments = ("--year", "2021/22", "--with", version, "--set", "zone_half_spread=1")
    outcome = cli("zones", line, *arguments, "--format", "csv")
    a, b, c = csv.DictReader(io.StringIO(outcome.out))
    assert a["zone"] == b["zone"] != c["zone"]
    assert "2 zones at ±£1.00/kW in 2021/22. The proven lower bound is 2" in outcome.err


def test_a_negative_spread_is_refused(cli, line):
    outcome = cli("zones", line, "--year", "2021/22", "--set", "zone_half_spread=-1")
    assert outcome.code == 2
    assert "cannot be negative" in outcome.err


def test_the_report_has_a_map_only_when_there_are_coordinates(line, tmp_path):
    tnuos.zones("gb-reduced", output=tmp_path / "placed.md")
    tnuos.zones(line, year="2021/22", output=tmp_path / "bare.md")
    placed, bare = ((tmp_path / f"{name}.md").read_text("utf-8") for name in ("placed", "bare"))
    assert "Map of the proposed zones" in placed
    assert "gb-reduced is illustrative" in placed
    assert "Map of the proposed zones" not in bare
    assert "Nodal prices in each proposed zone" in bare


def test_a_proposal_held_in_a_scenario_gives_the_tariffs_of_the_rezoning(write):
    zones = values("gb-reduced", "node_proposed_zone")
    held = write(
        "held.yaml",
        f"""
        format: 1
        title: Zones held
        extends: gb-reduced
        inputs:
          listed_generation_zone: {{value: {zones}}}
        rules:
          dimensions:
            generation_zone: {{members_from: listed_generation_zone}}
          replace:
            generation_zone_name: {{formula: blank}}
            next_zone: {{formula: derived_next_zone}}
            parallel_zone: {{formula: derived_parallel_zone}}
        """,
    )
    rezoned = values("gb-reduced", "wider_charge", with_="rezone")
    assert values(held, "wider_charge") == pytest.approx(rezoned)
