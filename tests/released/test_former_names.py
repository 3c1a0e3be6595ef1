"""Files written against commit 2ef69af. Each expected figure is what that release gave."""

from pathlib import Path

import pytest

import tnuos
from tests.support import values

HERE = Path(__file__).parent / "former-names"


def charges(modification):
    table = tnuos.bill("gb-reduced", HERE / "portfolio.csv", with_=HERE / modification)
    return table.set_index(["name", "item"]).charge


def test_a_change_to_one_of_a_pair_leaves_the_other():
    options = {"with_": HERE / "paired.yaml"}
    assert values("gb-reduced", "wider_revenue", **options) == pytest.approx(264.4756981774373)
    locational = values("gb-reduced", "demand_locational_revenue", **options)
    assert locational == pytest.approx(-14.43742719420707)


def test_a_change_to_a_billed_name_is_for_bills_alone():
    billed = charges("billed.yaml")
    assert billed["Beauly Hydro", "Wider"] == 3022479.71
    assert billed["Beauly Hydro", "Local substation"] == 94158.29
    assert billed["New Gas", "Wider"] == 41666.00
    assert billed["New Gas", "Local substation"] == 734583.60
    assert billed["New Wind", "Wider"] == 1450177.84
    assert not tnuos.compare("gb-reduced", with_=HERE / "billed.yaml").change.any()


def test_a_change_written_for_both_sides_applies_once():
    billed = charges("both-sides.yaml")
    assert billed["New Gas", "Wider"] == 24999.60
    assert billed["New Wind", "Wider"] == 805088.96


def test_a_scenario_may_list_generators_to_bill_and_supply_one_of_a_pair():
    assert values(HERE / "scenario.yaml", "billed_wider_charge") == {"Listed": 2187674.20}
    assert values(HERE / "scenario.yaml", "wider_revenue") == pytest.approx(316.6578329826383)


def test_a_file_keeps_a_name_that_has_since_been_built_in():
    options = {"with_": HERE / "taken-names.yaml", "overrides": {"fixed_factor": 0.9}}
    table = tnuos.run("final-2026", ["paid_by_demand", "generation_residual"], **options)
    assert list(table.rule) == ["paid_by_demand", "generation_residual"]
    assert list(table.value) == pytest.approx([3.6, -1.9496033221655216])
