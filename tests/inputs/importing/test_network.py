import pytest

from tests.support import values


def test_capacity_is_what_takes_effect_by_the_end_of_the_year(downloads):
    for year, mw in {"2026/27": 1500, "2027/28": 1300}.items():
        assert downloads.run(year=year).code == 0
        assert downloads.table("generators").tec_mw["Big Gas"] == mw


def test_every_mw_is_placed_or_left_out_with_a_reason(downloads):
    outcome = downloads.run()
    audit = downloads.table("audit").query("item == 'generator'").fillna("")
    assert {name: tuple(row) for name, row in audit[["mw", "outcome", "node"]].iterrows()} == {
        "Big Gas": (1500, "placed", "ABTH21"),
        "Far Bank Wind Farm": (400, "placed", "CREB41"),
        "Newfield": (80, "placed", "NEWF2-"),
        "Nowhere Battery": (57, "not placed", ""),
        "Rooftops": (30, "not modelled", ""),
    }
    assert audit.reason.all()
    assert "57.0 MW could not be placed" in outcome.err
    assert downloads.table("generators").technology["Newfield"] == "Wind Onshore"


def test_dated_changes_apply_to_the_right_one_of_two_parallel_circuits(downloads):
    def between_creyke_beck_and_east_claydon():
        circuits = downloads.table("circuits").filter(regex="(CREB41_ECLA41|ECLA41_CREB41)", axis=0)
        return sorted(circuits.reactance_pct)

    downloads.run()
    assert between_creyke_beck_and_east_claydon() == [3.5, 4]
    assert downloads.table("audit").outcome["TORN4-_Platform"] == "left out"
    outcome = downloads.run(year="2027/28")
    assert between_creyke_beck_and_east_claydon() == [3.5]
    assert "the expansion factor is assumed for the links TORN4-_CREB41" in outcome.err
    assert values(downloads.folder, "controlled_link")["TORN4-_CREB41_2"]


def test_couplers_have_no_length_and_a_line_listed_as_cable_is_a_line(downloads):
    downloads.run()
    lengths = downloads.table("circuits")[["ohl_km", "cable_km"]]
    assert tuple(lengths.loc["BEAU2J_BEAU2K_1"]) == (0, 0)
    assert tuple(lengths.loc["BEAU2K_GLNX2-_1"]) == (20, 0)


def test_demand_comes_from_the_current_sheet_and_keeps_each_dnos_zone(downloads):
    downloads.run()
    nodes = downloads.table("nodes")
    assert nodes.demand_mw["ABTH21"] == 500
    assert nodes.query("demand_mw != 0").groupby("demand_zone").demand_mw.sum().to_dict() == {
        5: 100,
        7: 250,
        10: 500,
        13: 150,
    }


def test_unjoined_bus_sections_are_coupled_so_that_the_folder_runs(downloads):
    downloads.run()
    assert all(values(downloads.folder, "connected").values())
    # Aberthaw exports 500 MW, of which half of East Claydon takes 200 MW.
    assert values(downloads.folder, "peak_flow")["ECLA41_ECLA42_1"] == pytest.approx(-300)
    assert downloads.table("audit").node["CREB2A"] == "CREB41"
