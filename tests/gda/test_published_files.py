import csv
import shutil
from decimal import Decimal

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from tnuos.api.gda import gda

HEAT_MAP, CHARGES = "npg-heat-map-2023-05.xlsx", "npg-yorkshire-charges-2025-26.xlsx"
SSEN = "ssen-headroom-2026-03.csv"
GROWTH = {"generation_growth": 0.1}


@pytest.fixture(scope="module")
def sheets(data):
    book = CalamineWorkbook.from_path(data / "dno" / HEAT_MAP)
    areas = ("Northeast", "Yorkshire")
    return [book.get_sheet_by_name(f"{area} Generation").to_python() for area in areas]


def by_the_text(firm, generation, most, least):
    """146B in decimal arithmetic, at 10% growth in generation."""
    for years in map(Decimal, ("2.5", "5", "7.5", "10")):
        grown, demand = Decimal("1.1") ** years, Decimal("1.01") ** years
        export = generation * grown - least * demand
        first = export - firm * Decimal("0.8")
        second = export - (most * demand - generation * Decimal("0.4") * grown)
        if first > 0 and second > 0:
            return float(years), float(first), float(second)
    return 0, float(first), float(second)


def test_the_heat_map_is_known_by_content_and_agrees_with_the_text(data, sheets, tmp_path):
    table = gda(shutil.copy(data / "dno" / HEAT_MAP, tmp_path / "x.xlsx"), overrides=GROWTH)
    primaries = [row for sheet in sheets for row in sheet if row[38] == "Primary"]
    assert list(table.substation) == [" ".join(row[1].split()) for row in primaries]
    assert len(table) == 535
    for row, result in zip(primaries, table.fillna({"years": 0}).itertuples(), strict=True):
        firm, most, least, generation = (Decimal(row[index]) for index in (7, 8, 9, 11))
        assert (result.category == "Not assessed") == (least > most)
        if least <= most:
            found = (result.years, result.test_1_margin_mw, result.test_2_margin_mw)
            assert found == approx(by_the_text(firm, -generation, most, least), abs=1e-9)


def test_one_sheet_of_the_heat_map_saved_as_csv_is_known_too(sheets, tmp_path):
    with (tmp_path / "x.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(sheets[1])
    assert len(gda(tmp_path / "x.csv", overrides=GROWTH)) == 360


def test_rates_come_from_the_published_schedule(data, write):
    generators = write(
        "g.csv",
        """
        generator,substation,tariff,red_mwh,amber_mwh,green_mwh
        Direct,Barnburgh,HV Generation Site Specific,1000,3000,6000
        Embedded,Barnburgh,LDNO HV: HV Generation Site Specific,1000,3000,6000
        """,
    )
    dno = data / "dno"
    table = gda(dno / HEAT_MAP, tariffs=dno / CHARGES, generators=generators, overrides=GROWTH)
    # Annex 1 row 42 and Annex 4 row 56: -2.198, -0.663 and -0.089 p/kWh.
    assert table.new_tariff[1] == "LDNO HV: HV Generation Site Specific Medium GDA"
    assert list(table.red_rate) == approx([-2.198 * 0.33] * 2)
    assert list(table.fixed_charge) == [95.93, 0]
    assert list(table.reactive_charge) == [0.085, 0.085]
    assert list(table.credit_lost_gbp) == approx([0.67 * (21_980 + 19_890 + 5_340)] * 2)


def test_ssens_file_is_refused_for_want_of_firm_capacity(cli, data):
    outcome = cli("gda", data / "dno" / SSEN, "--set", "generation_growth=0.1")
    assert (outcome.code, outcome.out) == (2, "")
    assert "has no firm capacity column" in outcome.err


def test_ssens_file_runs_once_firm_capacity_is_supplied(data, write):
    firm = write("firm.csv", "substation,firm_capacity_mw\nRatfyn Primary (E - BRLE (AT) - 08),10")
    table = gda(data / "dno" / SSEN, supplement=firm, overrides=GROWTH)
    assert table.category.value_counts().to_dict() == {"Not assessed": 818, "Not dominated": 1}


def test_the_capacity_map_is_known_by_content_and_agrees_with_the_text(data):
    path = data / "dno" / "wpd-network-capacity-map.csv"
    table = gda(path, overrides=GROWTH | {"min_demand_factor": 0.25})
    with path.open(encoding="utf-8", newline="") as file:
        primaries = [row for row in csv.DictReader(file) if row["Asset Type"] == "Primary"]
    assert len(table) == len(primaries) == 1087
    ids = [row["Network Reference ID"] for row in primaries]
    headings = ["Firm Capacity of Substation (MVA)", "Measured Peak Demand (MVA)"]
    for row, result in zip(primaries, table.fillna({"years": 0}).itertuples(), strict=True):
        cells = [row[each] for each in (*headings, "Generation Connected (kVA)")]
        sound = all(cells) and ids.count(row["Network Reference ID"]) == 1
        assert (result.category != "Not assessed") == sound
        if sound:
            firm, most, kva = map(Decimal, cells)
            found = (result.years, result.test_1_margin_mw, result.test_2_margin_mw)
            assert found == approx(by_the_text(firm, kva / 1000, most, most / 4), abs=1e-9)
