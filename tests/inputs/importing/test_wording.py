"""Odd cells, headings and words are read by their plain meaning, or left out with a note."""

import copy

import pytest

from tests.inputs.importing.conftest import APPENDIX_B, APPENDIX_G, REGISTER, write_workbook
from tnuos.inputs.importing.plant_types import technology_of

CHANGED = "ECLA41_CREB41"


def with_cell(downloads, sheet, row, column, value):
    sheets = copy.deepcopy(APPENDIX_B)
    sheets[sheet][row][column] = value
    write_workbook(downloads.b, sheets)
    outcome = downloads.run()
    assert outcome.code == 0, outcome.err
    return downloads.table("circuits")


def notes(cli, downloads):
    return cli("run", downloads.folder, "--show", "security_factor").err


@pytest.mark.parametrize(
    ("row", "column", "value"),
    [
        (1, 3, "Modify"),
        (1, 3, " up-rated / uprated "),
        (1, 2, "2025-26"),
        (1, 2, "FY25/26"),
        (1, 4, "201 km"),
        (1, 5, "-"),
        (1, 5, ""),
        (1, 0, "ecla 41"),
        (0, 0, "From Node"),
        (0, 3, "Change Type"),
        (0, 4, "Overhead line length, km"),
    ],
)
def test_a_plain_meaning_is_read(downloads, row, column, value):
    changed = with_cell(downloads, "B-2-2c", row, column, value).loc[f"{CHANGED}_1"]
    assert (changed.reactance_pct, changed.ohl_km, changed.cable_km) == (3.5, 201, 0)


@pytest.mark.parametrize(
    ("column", "value"),
    [
        (3, "Deferred"),
        (3, "Not removed"),
        (3, "Add/remove"),
        (2, "Soon"),
        (4, -201),
        (6, "see note"),
    ],
)
def test_a_change_that_cannot_be_read_leaves_the_circuit_as_it_was_and_is_named_in_every_result(
    downloads, cli, column, value
):
    circuits = with_cell(downloads, "B-2-2c", 1, column, value)
    assert sorted(circuits.filter(like="CREB41_ECLA41", axis=0).reactance_pct) == [4, 4.1]
    assert f"1.xlsx:B-2-2c!{'ABCDEFG'[column]}3" in notes(cli, downloads)


def test_a_length_in_another_unit_is_refused(downloads):
    sheets = copy.deepcopy(APPENDIX_B)
    sheets["B-2-1c"][0][2] = "OHL Length (miles)"
    write_workbook(downloads.b, sheets)
    assert "there is no 'OHL Length (km)' column" in downloads.run().err


@pytest.mark.parametrize("figures", [[0, 0, 22861], ["", "", 69275], [0.005, 0, 500]])
def test_a_coupler_is_known_by_its_physics(downloads, figures):
    sheets = copy.deepcopy(APPENDIX_B)
    sheets["B-2-1a"][2][4:] = figures
    write_workbook(downloads.b, sheets)
    downloads.run()
    assert downloads.table("circuits").cable_km["BEAU2J_BEAU2K_1"] == 0


def test_a_real_km_of_cable_keeps_its_length(downloads):
    assert with_cell(downloads, "B-2-1b", 1, 3, 1).cable_km["TORN4-_CREB41_1"] == 1
    sheets = copy.deepcopy(APPENDIX_B)
    sheets["B-2-1a"][2][4:] = [0.01, 9, 1000]
    write_workbook(downloads.b, sheets)
    downloads.run()
    assert downloads.table("circuits").cable_km["BEAU2J_BEAU2K_1"] == 1


def test_a_line_with_no_rating_takes_a_typical_one_and_is_named(downloads, cli):
    assert with_cell(downloads, "B-2-1b", 1, 6, "TBC").rating_mva["TORN4-_CREB41_1"] == 2000
    assert "TORN4-_CREB41 (rating_mva = 2000" in notes(cli, downloads)


@pytest.mark.parametrize("value", ["TBC", "about 100"])
def test_demand_that_cannot_be_read_is_left_out_and_named(downloads, cli, value):
    sheets = copy.deepcopy(APPENDIX_G)
    sheets["demand data 2023"][2][0] = "Node Name"
    sheets["demand data 2023"][4][1] = value
    write_workbook(downloads.g, sheets)
    assert downloads.run().code == 0
    assert downloads.table("nodes").demand_mw.sum() == 900
    assert f"has '{value}'" in notes(cli, downloads)


REGISTER_2026 = """\
Project Name,Connection Site,Stage,MW Connected,MW Increase / Decrease,MW Effective From,\
Project Status,Agreement Type,HOST TO,Plant Type,Project ID,Project Number,Gate
Gas,Aberthaw 275kV,,1500,0,,Built,Direct Connection,NGET,CCGT,a,PRO-000001,
Store,Torness,1,50,0,2024-11-22,Built,Direct Connection,SPT,Energy Storage System,b,PRO-000002-1,2
Store,Torness,2,50,30,2026-04-01,Built,Direct Connection,SPT,Energy Storage System,b,PRO-000002-2,2
Hope,Torness,,0,70,2026-10-31,Under Construction/Commissioning,Direct Connection,SPT,\
Demand;Wind Onshore,c,PRO-000003,1.0
Condenser,Torness,,0,5,2026-10-31,Scoping,Direct Connection,SPT,Reactive Compensation,d,PRO-000004,2
Vague,Torness,,0,9,Q3 2026,Scoping,Direct Connection,SPT,Wind Onshore,e,PRO-000005,2
Total,,,1600,114,,,,,,,,
"""


def test_the_2026_register_is_read_with_its_gate(downloads, cli):
    downloads.register.write_text(REGISTER_2026)
    assert downloads.run().code == 0
    generators = downloads.table("generators").fillna(0)
    assert generators[["tec_mw", "gate"]].T.to_dict("list") == {
        "Gas": [1500, 0],
        "Hope": [70, 1],
        "Store": [80, 2],
    }
    assert generators.project_status["Hope"] == "Under Construction"
    assert downloads.table("audit").outcome["Condenser"] == "not modelled"
    said = notes(cli, downloads)
    assert "not placed" not in said
    assert "'Q3 2026', which is not a date, so 9 MW is left out" in said
    assert "70 MW has only a Gate 1 offer" in said


def test_a_folder_is_taken_and_a_neighbour_fills_a_blank_site(downloads, cli, write):
    downloads.register.write_text(REGISTER.replace("Aberthaw 275kV Substation", ""))
    write("embedded.csv", REGISTER.replace("Agreement Type", "Customer Name"))
    write("fes.csv", "Connection,Pathway,Variable,2026\nA,B,C,1\n")
    write("demand.csv", "SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND\n2026-01-01,1,20000\n")
    write("report.pdf", "%PDF")
    write("~$1.xlsx", "lock")
    outcome = cli("import", downloads.b.parent, "--year", "2026/27", "-o", downloads.folder)
    assert outcome.code == 0
    for name in ("embedded.csv", "fes.csv", "demand.csv", "report.pdf"):
        assert f"skipped {name}" in outcome.err
    assert downloads.table("generators").node["Big Gas"] == "ABTH21"
    assert "57 MW is not placed" in notes(cli, downloads)


def test_of_two_registers_the_one_of_the_time_is_used(downloads, write):
    downloads.register = downloads.register.rename(downloads.register.with_name("tec-2025.csv"))
    later = write("tec-2027.csv", REGISTER.replace("1200", "1300"))
    for year, mw in {"2026/27": 1500, "2027/28": 1400}.items():
        assert "suits" in downloads.run(later, year=year).err
        assert downloads.table("generators").tec_mw["Big Gas"] == mw
    assert "Give just one" in downloads.run(write("copy-2025.csv", REGISTER)).err


def test_the_circuit_type_is_not_taken_for_a_reworded_status(downloads):
    sheets = copy.deepcopy(APPENDIX_B)
    header, change, removal = sheets["B-2-2c"]
    header[3], change[3], removal[3] = "Change Type", "Uprated", "De-commissioned"
    sheets["B-2-2c"] = [[*header, "Circuit Type"], [*change, "OHL"], [*removal, "OHL"]]
    write_workbook(downloads.b, sheets)
    assert downloads.run(year="2027/28").code == 0
    circuits = downloads.table("circuits")
    assert circuits.reactance_pct[f"{CHANGED}_1"] == 3.5
    assert circuits.filter(like="CREB41_ECLA41", axis=0).empty


@pytest.mark.parametrize(("column", "value"), [(2, 250_000), (2, ""), (4, 500), (4, 0.05)])
def test_a_length_at_odds_with_its_reactance_is_named_until_it_is_corrected(
    downloads, cli, write, column, value
):
    with_cell(downloads, "B-2-1b", 1, column, value)
    assert "TORN4-_CREB41 (kept: no 400 kV circuit has" in notes(cli, downloads)
    rows = "circuit,TORN4-_CREB41,ohl_km,250,\ncircuit,TORN4-_CREB41,reactance_pct,5,\n"
    assert downloads.run(write("mine.csv", "table,name,column,value,reason\n" + rows)).code == 0
    assert "TORN4-_CREB41" not in notes(cli, downloads)


def test_rows_that_a_register_repeats_count_once(downloads):
    downloads.register.write_text(REGISTER + REGISTER.partition("\n")[2])
    assert downloads.run().code == 0
    assert downloads.table("generators").tec_mw.to_dict() == {
        "Big Gas": 1500,
        "Far Bank Wind Farm": 400,
        "Newfield": 80,
    }
    assert list(downloads.table("audit").method).count("repeated row") == 7


@pytest.mark.parametrize(
    ("plant_type", "technology"),
    [
        ("Energy Storage System;Floating Offshore Wind", "Wind Offshore"),
        ("Nuclear Fission (AGR)", "Nuclear"),
        ("Pumped Hydro Storage", "Pump Storage"),
        ("Battery Energy Storage", "Battery"),
        ("Solar Thermal", ""),
        ("Non-nuclear", ""),
        ("Wind", ""),
    ],
)
def test_a_new_plant_type_is_read_only_if_its_meaning_is_plain(plant_type, technology):
    assert technology_of(plant_type) == technology


def test_an_unknown_type_beside_a_known_one_is_named(downloads, cli):
    downloads.register.write_text(REGISTER.replace(";Wind Onshore", ";Geothermal"))
    downloads.run()
    assert "'Geothermal', which is no known Plant Type" in notes(cli, downloads)


def test_reworded_headings_may_be_repeated_down_a_table(downloads, cli):
    sheets = copy.deepcopy(APPENDIX_B)
    sheets["B-2-1c"][0][:2] = "From Node", "To Node"
    sheets["B-2-1c"].insert(2, sheets["B-2-1c"][0])
    write_workbook(downloads.b, sheets)
    assert downloads.run().code == 0
    assert "could not settle" not in notes(cli, downloads)
