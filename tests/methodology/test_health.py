"""The health check's notes go with any result, and a sound network has none."""

import pytest

from tests.support import CIRCUITS, GENERATORS, NODES, line_network
from tnuos.inputs.case import Case, Options
from tnuos.studies.notes import self_checks

RATED = """\
circuit,from_node,to_node,voltage_kv,ohl_km,cable_km,reactance_pct,owner,rating_mva,hvdc
AB,A,B,400,100,0,1,NGET,{},
BC,B,C,400,50,0,1,NGET,2000,
"""
BOUNDED = """\
node,demand_mw,generation_zone,demand_zone,boundary
A,0,1,1,North
B,300,15,5,Rest
C,700,18,7,Rest
"""


def notes(scenario, year=2026, years=("2026/27",)):
    return list(self_checks(Case(scenario, Options(years=years)).run(year)))


def test_a_sound_network_and_a_scenario_with_none_are_quiet(tmp_path):
    assert notes("gb-reduced", 2021, ()) == notes("final-2026") == []
    assert notes(line_network(tmp_path)) == []


@pytest.mark.parametrize(
    ("circuit", "said"),
    [
        ("CD,C,D,400,40,0,1,NGET,2000,", "a main line leads nowhere"),
        ("CD,C,D,525,0,400,0,NGET,2000,true", "an HVDC link ends at a node that leads nowhere"),
    ],
)
def test_a_circuit_that_leads_nowhere_is_named(tmp_path, circuit, said):
    (note,) = notes(line_network(tmp_path, NODES + "D,0,18,7\n", RATED.format(2000) + circuit))
    assert said in note
    assert note.endswith("at circuit CD.")


def test_a_thin_boundary_is_named_for_its_flow_and_its_capacity(tmp_path, write):
    line_network(tmp_path, BOUNDED, RATED.format(200))
    write("boundaries.csv", "boundary,next_boundary,usual_capacity\nNorth,Rest,2000\nRest,,\n")
    circuit, flow, capacity = notes(tmp_path)
    # The wind farm's 1,000 MW runs at 70%.
    assert "3.5 times a circuit's rating" in circuit
    assert "700 MW crosses a boundary whose circuits are rated at 200 MVA" in flow
    assert "200 MVA of its usual 2,000 MVA" in capacity


def test_offshore_plant_with_no_tariff_is_named_with_any_result(tmp_path, cli):
    line_network(tmp_path, generators=GENERATORS.replace("Onshore", "Offshore"))
    said = cli("run", tmp_path, "--year", "2026/27", "--show", "security_factor").err
    assert "no offshore tariff" in said
    assert "at generator Wind." in said


def test_sharp_changes_from_the_year_before_are_named(tmp_path, write):
    line_network(tmp_path, circuits=CIRCUITS)
    write(
        "scenario.yaml",
        "format: 1\nyears: 2025/26 to 2026/27\ntables:\n"
        "  - {over: generator, years: 2026/27, columns: [tec_mw], rows: {Gas: [2500]}}\n"
        "  - {over: circuit, years: 2026/27, columns: [ohl_km], rows: {BC: [1050]}}\n",
    )
    assert notes(tmp_path, 2025, ()) == []
    capacity, tariffs = notes(tmp_path, 2026, ())
    assert "TEC is 3,500 MW, a sharp change" in capacity
    # 70% of the step crosses 1,000 km more, at £19.157575/MWkm and a factor of 1.75.
    assert "move by £23.47/kW" in tariffs
    assert "zone 1, 15" in tariffs
