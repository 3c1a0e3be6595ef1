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


def test_a_file_with_no_rows_is_named(write, cli, tmp_path):
    outcome = cli("import", write("nhh.csv", HEADER), "-o", tmp_path / "portal")
    assert "nhh.csv:1: there are no tariffs here" in outcome.err


START = "\ufeffPublication,Year_FY,Published_Date,"
PAST, LATER = "Final,2020,31/01/2019", "Final,2027,30/01/2026"


@pytest.fixture
def generation_files(write):
    """Invented figures in the layouts of the portal's other five files, for 2019/20 to 2026/27."""
    finals = {year: f"Final,{year},31/01/{year - 1}" for year in range(2020, 2028)}
    zones = [
        f"{final},{zone},Z,1,10,{year - 2015},-2,{11 if year < 2022 else ''}"
        for year, final in finals.items()
        for zone in range(1, 28)
    ]
    exports = [f"{PAST},{zone},Z,1,3.3,14.65,18.95" for zone in range(1, 15)]
    offshore = [f"{PAST},Barrow,8,42,1", ",,,,,,", f"{PAST},,,,", f"{PAST},Later,,,"]
    offshore += [f"{LATER},Barrow,11,62,1.5", f"{LATER},Later,5,20,"]
    circuits = ["Draft,2020,2018/11/30,Aigas,9", "Final,2020,2019/01/31,Aigas \t,0.5"]
    circuits += [f"{PAST},Farr ,3", f"{LATER},Aigas,0.9"]
    substations = [
        f"{LATER},{kv}kV,{size} MW,{kind},{'' if (kv, size) == (132, '>=1320') else kv / 1000}"
        for kv in (132, 275, 400)
        for size in ("<1320", ">=1320")
        for kind in ("No redundancy", "Redundancy")
    ]
    files = {
        "Zone_No,Zone_Name,SystemPeak_£/kW,SharedYearRound_£/kW,NotSharedYearRound_£/kW,"
        "Residual_£/kW,SmallGenDiscount_£/kW": zones,
        "Zone_No,Zone_Name,Locational_£/kW,AGIC_£/kW,PhasedResidual_£/kW,"
        "EET(Floored)_£/kW": exports,
        "OffshoreGenerator,Substation_£/kW,Circuit_£/kW,ETUoS_£/kW": offshore,
        "Substation_Name,Tariff_£/kW": circuits,
        "Voltage,Sum of TEC at Connecting Substation,Connection Type,Tariff": [
            ",,,,,,",
            *substations,
        ],
    }
    return [
        write(f"portal-files/{n}.csv", "\n".join([START + header, *rows, ""]))
        for n, (header, rows) in enumerate(files.items())
    ]


def test_a_generator_is_billed_for_any_year_of_a_span(generation_files, imported, write):
    folder = imported("2019/20 to 2026/27", generation_files[0].parent)
    portfolio = write(
        "p.csv",
        """
        name,technology,zone,tec_mw,alf,voltage,redundancy,substation,offshore_project
        Hill,Onshore Wind,1,200,40%,275,no,Aigas,
        Sea,Offshore Wind,14,100,50%,,,,Barrow
        """,
    )
    bills = {year: tnuos.bill(folder, portfolio, year=year) for year in ("2019/20", "2026/27")}
    later = bills["2026/27"].groupby("name").charge.sum()
    assert later["Hill"] == pytest.approx(200_000 * (0.4 * 10 + 12 - 2 + 0.275 + 0.9))
    assert later["Sea"] == pytest.approx(100_000 * (0.5 * 10 + 12 - 2 + 11 + 62 + 1.5))
    past = bills["2019/20"].groupby("name").charge.sum()
    assert past["Sea"] == pytest.approx(100_000 * (0.5 * 10 + 5 - 2 + 8 + 42 + 1))
    assert values(folder, "connection_point_tariff", year="2019/20") == {"Aigas": 0.5, "Farr": 3}
    assert values(folder, "embedded_export_tariff", year="2019/20")["3"] == 18.95
    assert list(tnuos.run(folder, "small_generator_discount", year="2019/20").value) == [11]


def test_a_year_that_a_file_lacks_is_named_and_never_filled_in(
    generation_files, cli, write, tmp_path
):
    outcome = cli("import", *generation_files, "-o", tmp_path / "all")
    assert "no offshore tariffs for 2020/21 to 2025/26" in outcome.err
    portfolio = write(
        "p.csv", "name,technology,zone,tec_mw,offshore_project\nSea,Offshore Wind,14,100,Barrow\n"
    )
    outcome = cli("bill", tmp_path / "all", portfolio, "--year", "2020/21")
    assert (outcome.code, "Barrow" in outcome.err) == (2, True)
    outcome = cli("run", tmp_path / "all", "--year", "2020/21", "--show", "substation_tariff")
    assert "No local substation tariffs were given for 2019/20 to 2025/26" in outcome.err


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (0, ",27,Z,1,10,5,-2", ",27,Z,1,10,5,-3", "the same in every zone"),
        (0, ",27,Z,", ",99,Z,", "99"),
        (4, "No redundancy", "Single", "not a substation's size or connection type"),
        (3, "Substation_Name", "Place", "none of the portal's tariff files"),
    ],
)
def test_doubtful_generation_files_are_refused(
    generation_files, cli, tmp_path, file, old, new, message
):
    path = generation_files[file]
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    outcome = cli("import", path, "-o", tmp_path / "portal")
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err


def nhh_rows(start, tariff, zones=range(1, 15)):
    return "".join(f"{start},{zone},{tariff}\n" for zone in zones)


@pytest.mark.parametrize(
    "start", ["Final Tariffs,2027", "Revised final,2027", "Final,2026/27", "FINAL,2026-2027"]
)
def test_a_publication_and_its_year_are_read_by_their_plain_meaning(write, imported, start):
    rows = nhh_rows("November Draft,2027,30/11/2025", 1) + nhh_rows(f"{start},31/01/2026", 2)
    folder = imported("2026/27", write("nhh.csv", f"{HEADER}{rows}Total,56756,,210,42\n"))
    assert set(values(folder, "nhh_tariff").values()) == {2}


@pytest.mark.parametrize("start", ["Draft Final,2027", "Not final,2027", "Final,2026/28"])
def test_a_publication_or_year_in_doubt_is_refused(write, cli, tmp_path, start):
    path = write("nhh.csv", HEADER + nhh_rows(f"{start},31/01/2026", 2))
    outcome = cli("import", path, "-o", tmp_path / "portal")
    assert (outcome.code, "nhh.csv:2" in outcome.err) == (2, True)


def test_a_final_that_revises_one_zone_leaves_the_others_standing(write, imported):
    rows = nhh_rows("Final,2027,31/01/2026", 1) + nhh_rows("Final,2027,14/03/2026", 2, [9])
    found = values(imported("2026/27", write("nhh.csv", HEADER + rows)), "nhh_tariff")
    assert found == {str(zone): 2 if zone == 9 else 1 for zone in range(1, 15)}


def test_one_years_tariffs_that_are_not_final_say_so_with_every_result(write, imported, cli):
    folder = imported("2026/27", write("nhh.csv", HEADER + nhh_rows("Draft,2027,30/11/2025", 1)))
    assert "2026/27 are not Final" in cli("run", folder, "--show", "nhh_tariff").err
