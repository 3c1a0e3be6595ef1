import re
import zipfile

import pytest
from openpyxl import load_workbook

import tnuos
from tests.live.sheets import named
from tests.support import ROOT, line_network, values
from tnuos.reports.live.printing import blocks, functions
from tnuos.rules.errors import InputError

# All are in Excel 2016 and LibreOffice, and none is volatile.
FUNCTIONS = """ABS AND COUNT COUNTIF IF IFERROR INDEX INT ISBLANK ISERROR ISLOGICAL ISTEXT MATCH MAX
MIN MOD NA NOT OR ROUND SIGN SUM SUMIF SUMPRODUCT"""
YELLOW = "FFFFF9DB"


def formulas(book):
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return [getattr(cell.value, "text", cell.value) for cell in cells if cell.data_type == "f"]


def texts(sheet):
    return "\n".join(str(cell) for row in sheet.values for cell in row if cell)


@pytest.fixture(scope="module")
def book(final):
    return load_workbook(final)


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    path = tmp_path_factory.mktemp("awkward") / "awkward.xlsx"
    tnuos.report("final-2026", path, with_=ROOT / "tests/live/awkward.yaml", live=True)
    return load_workbook(path)


def test_a_formula_reads_as_its_rule_does(book):
    (cap,) = named(book, "generation_cap")
    assert cap.value == "=cap_rate*(1-error_margin)*generation_output/exchange_rate"
    about = cap.parent.cell(cap.row + 1, 1).value
    assert "cap rate × (1 − error margin) × generation output ÷ exchange rate" in about
    assert "CUSC 14.14.5(v) · Grade: stated" in about
    assert cap.parent.cell(cap.row, 2).value == "£m"


@pytest.mark.parametrize("name", ["allowed_revenue", "exchange_rate", "security_factor"])
def test_an_input_is_a_coloured_number_with_its_source(book, name):
    (cell,) = named(book, name)
    assert (cell.parent.title, cell.data_type, cell.fill.fgColor.rgb) == ("Inputs", "n", YELLOW)
    assert re.search(r"Source: .*\(published", cell.parent.cell(cell.row + 1, 1).value)


def test_a_preview_shows_the_published_tariffs(final):
    cached = load_workbook(final, data_only=True)
    assert named(cached, "generation_residual")[0].value == pytest.approx(-2.476760, abs=1e-6)
    assert named(cached, "hh_tariff")[13].value == pytest.approx(14.130209, abs=1e-6)
    assert [row[3] for row in cached["Checks"].values if row[3] not in (None, "", "OK")] == []


def test_the_guide_says_which_figures_stay_as_given(book):
    assert re.search(
        "local_circuit_revenue does not follow .*security_factor", texts(book["Guide"])
    )


def test_formulas_are_short_and_plain(final, book, awkward):
    assert max(map(len, formulas(book))) < 255
    bare = (
        re.sub(r'"[^"]*"', "", formula) for each in (book, awkward) for formula in formulas(each)
    )
    assert {name for each in bare for name in re.findall(r"(\w+)\(", each)} <= set(
        FUNCTIONS.split()
    )
    assert not [
        name for name in zipfile.ZipFile(final).namelist() if re.search("vba|external", name)
    ]


def test_the_same_inputs_give_the_same_bytes(final, tmp_path):
    tnuos.report("final-2026", tmp_path / "again.xlsx", live=True)
    assert (tmp_path / "again.xlsx").read_bytes() == final.read_bytes()


def test_names_that_look_like_addresses_or_differ_only_in_case_still_work(awkward):
    found = {name: named(awkward, name)[0].value for name in ("_r", "_tec1", "_R1C1")}
    assert found == {"_r": 1.02, "_tec1": 5, "_R1C1": 2}
    pair = [name for name in awkward.defined_names if re.fullmatch("[eE](_2)?", name)]
    assert {named(awkward, name)[0].value for name in pair} == {3, 0.5}


def test_a_users_text_stays_text(awkward):
    cells = [cell for sheet in awkward for row in sheet.iter_rows() for cell in row]
    own = [cell for cell in cells if cell.value in ('=HYPERLINK("x","y")', "=1+1", "@top")]
    assert len({cell.value for cell in own}) == 3
    assert {cell.data_type for cell in own} == {"s"}


def test_what_feeds_a_load_flow_is_not_offered_as_live(tmp_path):
    tnuos.report("gb-reduced", tmp_path / "gb.xlsx", live=True)
    book = load_workbook(tmp_path / "gb.xlsx")
    for name in ("tec_mw", "demand_mw", "nodal_peak_km"):
        assert not [
            c for c in named(book, name) if c.fill.fgColor.rgb == YELLOW or c.data_type == "f"
        ]
    assert named(book, "zonal_peak_km")[0].data_type == "f"
    assert re.search(r"tec_mw.*feeds the engine's \w+\(\)", texts(book["Guide"]))


def test_an_input_that_the_engine_would_refuse_as_hidden_is_fixed(write, tmp_path):
    scenario = write("s.yaml", "format: 1\nextends: final-2026\ninputs: {generation_cap: 300}")
    tnuos.compare(
        scenario, ["generation_cap", "exchange_rate"], output=tmp_path / "s.xlsx", live=True
    )
    with pytest.raises(InputError, match="hides the change"):
        values(scenario, "generation_cap", overrides={"exchange_rate": 1.1})
    book = load_workbook(tmp_path / "s.xlsx")
    assert named(book, "exchange_rate")[0].parent.title == "Fixed inputs"
    assert re.search("exchange_rate.*the scenario supplies generation_cap", texts(book["Guide"]))


def test_a_name_spans_the_years_and_a_single_figure_has_one_for_each(tmp_path):
    tnuos.report("five-year-view-2020", tmp_path / "v.xlsx", year="to 2022/23", live=True)
    book = load_workbook(tmp_path / "v.xlsx")
    assert named(book, "exchange_rate")[1] is named(book, "exchange_rate_2022_23")[0]
    assert len(named(book, "hh_tariff")) == 14 * 2


def test_a_comparison_shows_both_sides_and_the_change(tmp_path):
    options = {"with_": "cmp432", "alternatives": "cmp440", "output": tmp_path / "c.xlsx"}
    table = tnuos.compare("final-2026", "generation_residual", live=True, **options)
    row = list(load_workbook(tmp_path / "c.xlsx", data_only=True)["Summary"].values)[4]
    assert row[2:] == pytest.approx([table.baseline[0], *table.value, *table.change])


def test_years_can_be_compared(tmp_path):
    options = {"year": "2022/23", "against": "previous", "output": tmp_path / "c.xlsx"}
    table = tnuos.compare("five-year-view-2020", "allowed_revenue", live=True, **options)
    row = list(load_workbook(tmp_path / "c.xlsx", data_only=True)["Summary"].values)[4]
    assert row[2:] == pytest.approx([table.baseline[0], table.value[0], table.change[0]])


def test_a_bill_totals_what_the_engine_bills(tmp_path):
    portfolio = ROOT / "examples/bills/portfolio.csv"
    lines = tnuos.bill("final-2026", portfolio, output=tmp_path / "b.xlsx", live=True)
    book = load_workbook(tmp_path / "b.xlsx", data_only=True)
    totals = [list(sheet.values)[-1][-1] for sheet in book if sheet.title.startswith("Bills")]
    assert sum(totals) == pytest.approx(lines.charge.sum(), abs=0.005)


def refused(cli, path, *arguments):
    path.write_bytes(b"as it was")
    outcome = cli(*arguments, "-o", path, "--live")
    assert outcome.code == 2
    assert path.read_bytes() == b"as it was"
    assert not list(path.parent.glob(".*"))
    return outcome.err


def test_a_model_too_large_for_a_sheet_is_refused(cli, write, tmp_path):
    members = list(range(102))
    change = write(
        "big.yaml",
        f"""
        format: 1
        title: Big
        dimensions: {{a: {{title: A, members: {members}}}, b: {{title: B, members: {members}}},
                     d: {{title: D, members: {members}}}}}
        add:
          cube: {{title: Cube, over: [a, b, d], unit: £m, formula: allowed_revenue}}
          whole: {{title: Whole, unit: £m, headline: 1, formula: sum(cube)}}
        """,
    )
    error = refused(cli, tmp_path / "x.xlsx", "report", "final-2026", "--with", change)
    assert "big.yaml:6" in error
    assert "1,061,208 rows" in error


def test_too_many_cells_in_all_are_refused(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "MOST_CELLS", 500)
    assert "over 500 cells" in refused(cli, tmp_path / "x.xlsx", "report", "final-2026")


def test_a_formula_too_long_for_a_cell_is_refused(cli, write, tmp_path):
    formula = "m"
    for _ in range(6):
        formula = f"given_or({formula} / x, 1)"
    change = write(
        "long.yaml",
        f"""
        format: 1
        title: Long
        add:
          x: {{title: X, value: 2}}
          m: {{title: M, value: 2}}
          long: {{title: Long, headline: 1, formula: "{" + ".join([formula] * 16)}"}}
        """,
    )
    error = refused(cli, tmp_path / "x.xlsx", "report", "final-2026", "--with", change)
    assert re.search(r"long.yaml:6: .* too long for a cell", error)


def test_a_function_with_no_counterpart_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.delitem(functions._NAMES, "max")
    error = refused(cli, tmp_path / "x.xlsx", "report", "final-2026")
    assert re.search(r"yaml:\d+: in '\w+' for 2026/27, max\(\) has no counterpart", error)


def test_a_kernels_object_cannot_be_a_result(cli, tmp_path):
    folder = line_network(tmp_path / "line")
    options = ("--year", "2026/27", "--with", "cmp432", "--show", "network")
    assert "cannot show" in refused(cli, tmp_path / "x.xlsx", "compare", folder, *options)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["report", "final-2026", "-o", "x.html"], "must end in .xlsx"),
        (["compare", "final-2026", "--with", "cmp432"], "Add -o FILE"),
        (["bill", "final-2026", "portfolio.csv"], "Add -o FILE"),
        (["compare", "final-2026", "--attribute", "-o", "x.xlsx"], "--attribute"),
        (["report", "final-2026", "--draws", "5", "-o", "x.xlsx"], "central case"),
    ],
)
def test_options_that_cannot_go_with_live_are_refused(cli, arguments, message):
    outcome = cli(*arguments, "--live")
    assert outcome.code == 2
    assert message in outcome.err


def test_a_held_rule_is_an_input_though_supplied_figures_rest_on_it(tmp_path):
    portfolio = ROOT / "examples/bills/generators.csv"
    tnuos.bill("final-2026", portfolio, output=tmp_path / "b.xlsx", live=True)
    book = load_workbook(tmp_path / "b.xlsx")
    assert named(book, "embedded_liability_floor")[0].fill.fgColor.rgb == YELLOW
    assert "wider_revenue does not follow embedded_liability_floor" in texts(book["Guide"])


def test_supplied_figures_by_key_have_a_name_of_their_own(book):
    assert [c.fill.fgColor.rgb for c in named(book, "peak_tariff_figure")] == [YELLOW] * 27


def test_a_comparison_that_is_also_written_gives_each_note_once(tmp_path, caplog):
    options = {"with_": "cmp432", "output": tmp_path / "c.xlsx", "live": True}
    tnuos.compare("final-2026", "generation_revenue", **options)
    assert caplog.text.count("'local_circuit_revenue' stays as given") == 1
