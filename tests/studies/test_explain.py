import pytest

import tnuos
from tests.reports.test_impact import HALF_THE_CAP
from tests.support import line_network, values


def shares(table):
    rows = table[table.origin == "contribution"]
    return dict(zip(rows.key, rows.value, strict=True))


def test_a_figure_goes_down_to_its_inputs_and_no_further_than_asked():
    table = tnuos.explain("final-2026", "hh_tariff", at=14, depth=9)
    leaf = table[table.rule == "demand_peak_tariff"].iloc[0]
    assert (leaf.key, leaf.origin, leaf.source, leaf.unit) == (
        "14",
        "published",
        "Table 25",
        "£/kW",
    )
    assert tnuos.explain("final-2026", "hh_tariff", at=14, depth=1).depth.max() == 1


def test_a_moved_figure_shows_what_was_published_and_what_moved_it():
    table = tnuos.explain("final-2026", "peak_tariff", at=1, depth=1, with_="cmp432")
    supplied = table[table.note == "as supplied"].iloc[0]
    assert (supplied.value, supplied.origin) == (3.62806, "published")
    assert "in the baseline" in set(table.note)


def test_an_indexed_figure_goes_back_to_the_year_before():
    table = tnuos.explain("five-year-view-2020", "agic", year="2022/23", depth=1)
    assert table[table.note == "in 2021/22"].value.tolist() == [2.287880]


def test_an_adjustment_shows_the_value_beneath_it(write):
    mod = write("half.yaml", HALF_THE_CAP)
    table = tnuos.explain("final-2026", "generation_cap", depth=1, with_=mod)
    assert table.value.tolist() == pytest.approx([291.181943 / 2, 291.181943])
    assert table.formula[1].startswith("cap_rate * ")


def test_a_nodes_circuits_are_those_that_its_megawatt_travels(tmp_path):
    # All of it crosses AB's 100 km, and the 70% that is bound for C crosses BC's 50 km.
    folder, found = line_network(tmp_path / "line"), {}
    for rule in ("nodal_peak_km", "nodal_year_round_km"):
        found |= shares(tnuos.explain(folder, rule, at="A", year="2021/22"))
    assert found == pytest.approx({"AB": 100, "BC": 35})


@pytest.mark.parametrize(
    ("rule", "key"),
    [("shared_tariff", "1"), ("not_shared_tariff", "11"), ("demand_peak_tariff", "14")],
)
def test_a_zonal_tariffs_circuits_add_up_to_it(rule, key):
    table = tnuos.explain("gb-reduced", rule, at=key, depth=0, circuits=3)
    found = shares(table)
    assert len(found) == 4
    assert sum(found.values()) == pytest.approx(table.value[0])


def test_a_circuit_one_percent_longer_adds_one_percent_of_its_part():
    table = tnuos.explain("gb-reduced", "shared_tariff", at=1, depth=0, circuits=1)
    circuit, part = next(iter(shares(table).items()))
    longer = {f"expanded_km[{circuit}]": 1.01 * values("gb-reduced", "expanded_km")[circuit]}
    change = tnuos.compare("gb-reduced", "shared_tariff", overrides=longer).change[0]
    assert part == pytest.approx(100 * change)


def test_the_residual_is_not_from_any_circuit():
    found = shares(tnuos.explain("gb-reduced", "hh_tariff", at=1, depth=0))
    residual = tnuos.run("gb-reduced", "demand_residual").value[0]
    assert found["Not from any circuit"] == pytest.approx(residual)
