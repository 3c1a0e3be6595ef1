import random

import pandas as pd
import pytest

import tnuos
from tests.support import CIRCUITS, GENERATORS, NODES, line_network, values

YEAR = {"year": "2021/22"}
RULES = ["peak_flow", "year_round_flow", "circuit_background", "nodal_peak_km"]
RULES += ["nodal_year_round_km", "shared_tariff", "demand_peak_tariff"]


def test_gb_2021_equals_the_dense_reference(data):
    results = tnuos.run(data / "gb-2021", RULES, **YEAR).set_index(["rule", "key"]).value
    for file in ("circuits", "nodes"):
        expected = pd.read_csv(data / f"gb-2021/expected/{file}.csv", index_col=0)
        for name, column in expected.items():
            found = results["circuit_background" if name == "background" else name]
            assert dict(found) == pytest.approx(dict(column), abs=0.001)


def test_the_order_of_rows_changes_no_digit(data, tmp_path):
    for name in ("nodes.csv", "circuits.csv", "generators.csv"):
        header, *rows = (data / "gb-2021" / name).read_text().splitlines()
        random.Random(1).shuffle(rows)
        (tmp_path / name).write_text("\n".join([header, *rows]))
    assert tnuos.run(tmp_path, RULES, **YEAR).equals(tnuos.run(data / "gb-2021", RULES, **YEAR))


def test_a_generation_weighted_reference_makes_scaled_generation_pay_nothing_in_all(data):
    options = {"with_": "cmp423", **YEAR}
    km, output, node = (
        values(data / "gb-2021", rule, **options)
        for rule in ("nodal_year_round_km", "year_round_output", "generator_node")
    )
    mean = sum(km[node[name]] * mw for name, mw in output.items()) / sum(output.values())
    assert mean == pytest.approx(0, abs=1)  # A literal step is not quite linear.


def test_a_line_of_three_nodes_gives_hand_worked_km(tmp_path):
    folder = line_network(tmp_path)
    assert values(folder, "year_round_flow", **YEAR) == pytest.approx({"AB": 700, "BC": 700})
    assert values(folder, "circuit_background", **YEAR) == {"AB": "year_round", "BC": "peak"}
    assert values(folder, "nodal_peak_km", **YEAR) == pytest.approx({"A": 35, "B": 35, "C": -15})
    assert values(folder, "nodal_year_round_km", **YEAR) == pytest.approx(
        {"A": 100, "B": 0, "C": 0}
    )


def test_a_boundary_with_only_low_carbon_plant_behind_it_is_not_shared(tmp_path):
    folder = line_network(tmp_path)
    options = {"overrides": {"wider_year_round_km[Wind]": 100, "wider_year_round_km[Gas]": 0}}
    not_shared = values(folder, "not_shared_km", **options, **YEAR)
    assert (not_shared["1"], not_shared["15"]) == pytest.approx((100, 0))
    assert pd.isna(not_shared["2"])


def test_a_negative_variable_factor_is_reported(cli, tmp_path):
    folder = line_network(tmp_path, generators=GENERATORS.replace("1000", "2000"))
    outcome = cli("run", folder, "--year", "2021/22")
    assert outcome.code == 0
    assert "variable plant runs at -0.266667 of its TEC" in outcome.err


def test_an_empty_island_is_blank_and_harms_nothing(tmp_path):
    km = values(line_network(tmp_path, nodes=NODES + "D,0,1,1\n"), "nodal_peak_km", **YEAR)
    assert pd.isna(km.pop("D"))
    assert km == pytest.approx({"A": 35, "B": 35, "C": -15})


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"circuits": CIRCUITS + "CX,C,X,400,1,0,1,NGET\n"}, "circuits.csv:4"),
        ({"generators": GENERATORS + "New,CCGT,X,5\n"}, "unknown node 'X'"),
        ({"generators": GENERATORS + "New,CCGTs,A,5\n"}, "Did you mean 'CCGT'"),
        ({"generators": GENERATORS + "Gas,CCGT,A,5\n"}, "generator 'Gas' is listed twice"),
        ({"generators": GENERATORS + "New,CCGT,A,-5\n"}, "TEC cannot be negative at generator New"),
        ({"generators": GENERATORS + "New,CCGT,A,\n"}, "'tec_mw' is blank for New"),
        ({"generators": GENERATORS + "New,CCGT,A,nan\n"}, "'nan' is not a number"),
        ({"generators": GENERATORS.replace("tec_mw", "mw")}, "there is no 'tec_mw' column"),
        ({"generators": GENERATORS.replace("1500", "900")}, "too little plant to meet demand"),
        ({"generators": GENERATORS.replace("CCGT", "Solar")}, "too little plant to meet demand"),
        (
            {"nodes": NODES + "D,5,1,1\nE,-5,1,1\n"},
            "island, with no circuit to the main system, at node D, E",
        ),
        (
            {"nodes": NODES + "D,0,1,1\n", "generators": GENERATORS + "Far,OCGT,D,5\n"},
            "on an island",
        ),
    ],
)
def test_a_bad_network_gets_one_message(cli, tmp_path, files, message):
    outcome = cli("run", line_network(tmp_path, **files), "--year", "2021/22")
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
