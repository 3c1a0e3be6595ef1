import pandas as pd
import pytest

import tnuos
from tests.support import ROOT, values

EXAMPLE = ROOT / "examples/bills/portal-residual.csv"
HEADER = "Publication,Year_FY,Published_Date,Zone_No,NHHTariff(Floored)_p/kWh\n"


@pytest.fixture
def imported(cli, tmp_path):
    def run(year, *files):
        outcome = cli("import", *files, "--year", year, "-o", tmp_path / "portal")
        assert outcome.code == 0, outcome.err
        return tmp_path / "portal"

    return run


@pytest.mark.parametrize(
    ("publications", "winner"),
    [
        (["Forecast,2027,01/03/2026", "Final,2027,31/01/2026", "Draft,2027,02/02/2026"], 1),
        (["Forecast,2027,01/12/2025", "Draft,2027,30/11/2025", "Final,2026,31/01/2025"], 1),
        (["Forecast,2027,30/04/2025", "Forecast,2027,31/08/2020", "Forecast,2027,12/09/2025"], 2),
    ],
)
def test_final_beats_draft_beats_the_latest_forecast(write, imported, publications, winner):
    rows = [f"{each},{zone},{n}\n" for n, each in enumerate(publications) for zone in range(1, 15)]
    folder = imported("2026/27", write("nhh.csv", HEADER + "".join(rows)))
    assert set(values(folder, "nhh_tariff").values()) == {winner}


def test_tariffs_alone_can_be_billed_with_the_unmetered_row_in_pence(write, imported):
    portfolio = write("p.csv", "name,voltage,capacity_kva,annual_kwh\nA,HV,500,\nB,UMS,,10000\n")
    table = tnuos.bill(imported("2026/27", EXAMPLE), portfolio)
    assert list(table.charge) == [11_621.25, 256.81]


@pytest.mark.parametrize(
    ("old", "new", "year", "message"),
    [
        ("2.568147", "0.02568147", "2026/27", "should be in p/kWh"),
        ("", "", "2027/28", "no tariffs for 2027/28. They cover 2026/27"),
        ("31.839048", "", "2026/27", "this tariff is blank"),
        ("HV2", "HV1", "2026/27", "two tariffs in one publication"),
    ],
)
def test_doubtful_tariffs_write_nothing(write, cli, tmp_path, old, new, year, message):
    path = write("t.csv", EXAMPLE.read_text(encoding="utf-8").replace(old, new))
    outcome = cli("import", path, "--year", year, "-o", tmp_path / "portal")
    assert (outcome.code, message in outcome.err) == (2, True)
    assert not (tmp_path / "portal").exists()


def test_the_real_files_give_the_final_tariffs_of_2025_26(data, imported):
    folder = imported("2025/26", *(data / "neso").glob("tnuos_*.csv"))
    table = tnuos.run(folder, ["hh_tariff", "nhh_tariff", "band_tariff", "unmetered_tariff"])
    found = pd.Series(table.value.to_numpy(), table.rule + table.key)
    wanted = ["hh_tariff14", "nhh_tariff14", "band_tariffDomestic", "unmetered_tariff"]
    assert list(found[wanted]) == [10.123037, 1.377268, 0.135043, 1.571791]


def test_final_nhh_tariffs_that_repeat_the_draft_are_mended(data, imported):
    folder = imported("2021/22", data / "neso/tnuos_demand_nhh.csv")
    assert values(folder, "nhh_tariff")["14"] == 8.488355
