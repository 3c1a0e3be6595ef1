import re

import openpyxl
import pytest

import tnuos
from tests.support import ROOT, values
from tnuos.inputs.tables import read_sheets

BOOKS = {"2026": "tnuos_2026_27_tables.xlsx", "2023": "earlier/tnuos_2023_24_tables.xlsx"}
TARIFFS = ["generation_residual", "example_wider_tariff", "hh_tariff", "nhh_tariff", "band_tariff"]
TARIFFS += ["embedded_export_tariff", "substation_tariff", "connection_point_tariff"]
TARIFFS += ["offshore_project_tariff", "generic_load_factor"]
GENERATORS = ROOT / "examples/bills/generators.csv"


@pytest.fixture(scope="module")
def printed(data):
    sheets = read_sheets(data / "neso" / BOOKS["2026"], "workbook")
    return {name: grid.cells[:60, :30].tolist() for name, grid in sheets.items()}


@pytest.fixture
def sheets(printed):
    return {name: [list(row) for row in rows] for name, rows in printed.items()}


@pytest.fixture
def imported(cli, tmp_path):
    def run(sheets, *options):
        book = openpyxl.Workbook(write_only=True)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append([None if cell == "" else cell for cell in row])
        book.save(tmp_path / "tables.xlsx")
        return cli("import", tmp_path / "tables.xlsx", "-o", tmp_path / "out", *options)

    return run


def reworded(sheets, pattern, new):
    def cell(old):
        return re.sub(pattern, new, old) if isinstance(old, str) else old

    return {name: [list(map(cell, row)) for row in rows] for name, rows in sheets.items()}


def tariffs(scenario):
    return tnuos.run(scenario, TARIFFS).set_index(["rule", "key"]).value.to_dict()


@pytest.mark.parametrize(
    ("year", "residuals"), [("2026", (-2.47676, 6265.169095)), ("2023", (-0.928179, 3388.128692))]
)
def test_a_workbook_alone_gives_its_own_tariffs_by_the_rules(data, tmp_path, year, residuals):
    tnuos.import_files(data / "neso" / BOOKS[year], output=tmp_path)
    table = tnuos.run(tmp_path, ["generation_residual", "demand_residual_revenue"])
    assert (tuple(table.value.round(6)), set(table.origin)) == (residuals, {"computed"})
    found = tnuos.validate(tmp_path, figures=True)
    assert set(found.status[found.rule != "generation_cap"]) == {"agrees"}
    assert {"hh_tariff", "nhh_tariff", "band_tariff"} <= set(found.rule[found.kind != "input"])
    assert tariffs(tmp_path) == pytest.approx(tariffs(f"final-{year}"), abs=1e-9)


def test_tables_may_be_renumbered_retitled_moved_and_put_on_one_sheet(sheets, imported, tmp_path):
    sheets = reworded(sheets, r"^Table (\d+)", lambda match: f"Table {int(match[1]) + 7}")
    sheets = reworded(sheets, "Generation Wider Tariffs", "Zonal charges for generators")
    sheets = reworded(sheets, "Residual and Adjustment Calculation", "Calculating the adjustment")
    sheets["T9"] += sheets.pop("T25") + sheets.pop("T5")
    moved = [[[], [], *(["", "", *row] for row in rows)] for rows in reversed(sheets.values())]
    outcome = imported({f"Sheet{n}": rows for n, rows in enumerate(moved)})
    assert (outcome.code, "note" in outcome.err) == (0, False), outcome.err
    assert tariffs(tmp_path / "out") == pytest.approx(tariffs("final-2026"), abs=1e-9)


def test_a_year_beyond_the_rules_figures_bills_compares_and_validates(sheets, imported, tmp_path):
    outcome, folder = imported(reworded(sheets, "2026/27", "2028/29")), tmp_path / "out"
    assert "expansion constant" in outcome.err, outcome.err
    assert set(tnuos.validate(folder).status) == {"agrees"}
    changes = [
        tnuos.compare(each, show=TARIFFS[:4], with_="cmp432") for each in (folder, "final-2026")
    ]
    assert list(changes[0].change) == pytest.approx(list(changes[1].change))
    portfolio = tmp_path / "p.csv"
    portfolio.write_text("\n".join(GENERATORS.read_text().splitlines()[:3]))
    bills = [tnuos.bill(each, portfolio).charge for each in (folder, "final-2026")]
    assert list(bills[0]) == list(bills[1])


def test_a_tariff_that_the_rules_do_not_give_stands_as_printed(sheets, imported, cli, tmp_path):
    sheets["T9"][16][3] = 2.5
    assert "do not reproduce the printed nhh_tariff" in imported(sheets).err
    assert values(tmp_path / "out", "nhh_tariff")["14"] == 2.5
    change = tnuos.compare(tmp_path / "out", show="nhh_tariff", with_="cmp432").change.iloc[-1]
    assert change == pytest.approx(2.071095 * (1 / 1.75 - 1), abs=1e-5)
    found = tnuos.validate(tmp_path / "out", figures=True)
    assert found[found.status == "miss"][["rule", "key"]].values.tolist() == [["nhh_tariff", "14"]]


@pytest.mark.parametrize(
    ("sheet", "row", "column", "cell", "message"),
    [
        ("T23", 6, 6, "", "T23!G7"),
        ("T2", 8, 3, "tbc", "T2!D9"),
        ("T2", 8, 0, 2, "in this table twice"),
        ("T2", 8, 0, "", "figures and no name"),
        ("T2", 32, None, "", "no row for zone 27"),
        ("T25", 3, None, "", "no table of demand elements"),
        ("T23", 20, 2, "Something else", "chargeable_tec"),
        ("T23", 2, 4, "2027/28 and 2030/31", "a view of 2026/27 to 2030/31"),
    ],
)
def test_a_damaged_workbook_writes_nothing(
    sheets, imported, tmp_path, sheet, row, column, cell, message
):
    if column is None:
        sheets[sheet][row] = []
    else:
        sheets[sheet][row][column] = cell
    outcome = imported(sheets)
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err
    assert not (tmp_path / "out").exists()


def test_a_year_before_the_bands_leaves_them_out(sheets, imported, tmp_path):
    outcome = imported(reworded(sheets, "2026/27", "2022/23"))
    assert "do not reproduce the printed hh_tariff" in outcome.err, outcome.err
    assert values(tmp_path / "out", "hh_tariff")["14"] == 14.130209
    assert "band_tariff" not in set(tnuos.validate(tmp_path / "out", figures=True).rule)


def test_a_workbook_is_for_its_own_year(sheets, imported):
    assert "is for 2026/27, not 2027/28" in imported(sheets, "--year", "2027/28").err


def test_a_local_circuit_tariff_still_to_come_is_left_out_and_never_billed(
    sheets, imported, cli, tmp_path
):
    row = next(row for row in sheets["T5"] if "Aberarder" in row)
    row[row.index("Aberarder") + 1] = "TBC"
    outcome = imported(sheets)
    assert (outcome.code, "left out, with no tariff: Aberarder" in outcome.err) == (0, True)
    billed = cli("bill", tmp_path / "out", GENERATORS)
    assert (billed.code, "Aberarder" in billed.err) == (2, True)
