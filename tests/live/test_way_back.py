import shutil
from dataclasses import replace

import pytest
from openpyxl import Workbook
from openpyxl.formula.translate import Translator
from pandas.testing import assert_frame_equal

import tnuos
from tests.live.sheets import editing, input_cells, named
from tests.support import ROOT, line_network, values
from tnuos.inputs.live import record
from tnuos.inputs.live.digests import formula_digest
from tnuos.inputs.live.reading import read_workbook
from tnuos.rules.errors import InputError

HALF = "format: 1\ntitle: Half\nfollows: [cmp224]\nreplace: {cap_rate: {formula: unmodified / 2}}"


@pytest.fixture
def copy(tmp_path):
    return tmp_path / "edited.xlsx"


def test_changed_inputs_act_as_the_same_overrides(final, copy, caplog):
    with editing(final, copy) as book:
        named(book, "allowed_revenue")[0].value = 8000
        named(book, "security_factor")[0].value = 1.5
        named(book, "demand_tariffs_floored")[0].value = False
        input_cells(book, "System Peak tariff")[2].value = 9
    overrides = {"allowed_revenue": 8000, "security_factor": 1.5, "peak_tariff[3]": 9}
    overrides["demand_tariffs_floored"] = False
    found = tnuos.run(copy)
    assert "edited.xlsx" not in caplog.text
    assert_frame_equal(found, tnuos.run("final-2026", overrides=overrides))
    assert_frame_equal(tnuos.compare(copy), tnuos.compare("final-2026", overrides=overrides))


def test_an_untouched_workbook_is_its_scenario(final, write):
    assert_frame_equal(tnuos.run(final), tnuos.run("final-2026"))
    assert read_workbook(final).notes == []
    shutil.copy(final, write("s.yaml", "").with_name("final.xlsx"))
    scenario = write("s.yaml", "format: 1\nextends: final.xlsx\ninputs: {allowed_revenue: 9000}")
    wanted = values("final-2026", "band_tariff", overrides={"allowed_revenue": 9000})
    assert values(scenario, "band_tariff") == wanted


def test_a_cell_is_one_years_figure(tmp_path, copy):
    tnuos.report("five-year-view-2020", tmp_path / "v.xlsx", year="to 2022/23", live=True)
    with editing(tmp_path / "v.xlsx", copy) as book:
        named(book, "exchange_rate_2022_23")[0].value = 1.3
    first = values("five-year-view-2020", "exchange_rate", year="2021/22")
    assert list(tnuos.run(copy, "exchange_rate").value) == [first, 1.3]


def test_a_changed_formula_is_reported(final, copy, cli):
    with editing(final, copy) as book:
        (cap,) = named(book, "generation_cap")
        cap.value += "*2"
        named(book, "hh_tariff")[0].value = None
        book["Summary"]["C5"] = 1
    outcome = cli("run", copy, "--show", "generation_cap")
    assert f"Revenue!{cap.coordinate}" in outcome.err
    assert "exchange_rate*2. A changed formula is not carried over" in outcome.err
    assert "has been emptied" in outcome.err
    assert "Summary!C5" in outcome.err
    assert "291.18" in outcome.out


def test_a_number_typed_over_a_rule_overrides_it_and_is_reported(final, copy, caplog):
    with editing(final, copy) as book:
        named(book, "generation_cap")[0].value = 350
    wanted = values("final-2026", "generation_residual", overrides={"generation_cap": 350})
    assert values(copy, "generation_residual") == wanted
    assert "350 was typed over 'generation_cap'" in caplog.text


@pytest.mark.parametrize(
    ("typed", "message"),
    [(None, "is empty"), ("lots", "'lots' is not a number"), ("=1+1", "has not been calculated")],
)
def test_an_input_that_is_no_figure_is_refused_by_its_cell(final, copy, typed, message):
    with editing(final, copy) as book:
        (cell,) = named(book, "exchange_rate")
        cell.value = typed
    with pytest.raises(InputError, match=f"Inputs!{cell.coordinate}: .*{message}"):
        tnuos.run(copy)


def test_sorted_rows_are_refused(final, copy):
    with editing(final, copy) as book:
        a, b = (cell.offset(0, -2) for cell in named(book, "triad_demand")[:2])
        a.value, b.value = b.value, a.value
    with pytest.raises(InputError, match="rows sorted or renamed"):
        read_workbook(copy)


def test_a_sheet_of_results_can_be_deleted_but_not_the_inputs(final, copy):
    def without(sheet):
        with editing(final, copy) as book:
            del book[sheet]
            for name in book.defined_names.values():
                if name.attr_text.startswith(f"{sheet}!"):
                    name.attr_text = "#REF!"
        return read_workbook(copy)

    (note,) = without("Summary").notes
    assert "'Summary' has been deleted" in note
    with pytest.raises(InputError, match=r"(?s)has been deleted.*So have \d+ more blocks"):
        without("Inputs")


def test_rows_put_in_above_a_block_move_nothing(final, copy):
    with editing(final, copy) as book:
        book["Demand tariffs"].move_range("A1:H40", rows=3)
        for name in book.defined_names.values():
            if name.attr_text.startswith("'Demand tariffs'!"):
                cells = "=" + name.attr_text.replace("$", "")
                name.attr_text = Translator(cells, "A1").translate_formula("A4")[1:]
    returned = read_workbook(copy)
    assert (returned.edits, returned.notes) == ([], [])


def test_a_formula_is_the_same_however_it_is_respelt_or_moved():
    written = formula_digest("=IF('Inputs'!C5>1E-06,TRUE,C7)", "Revenue")
    moved = {("Inputs", "C8"): ("Inputs", "C5")}
    saved = "=IF(Inputs!$C$8 > 0.000001,TRUE(),Revenue!C7)"
    assert formula_digest(saved, "Revenue", lambda at: moved.get(at, at)) == written
    assert formula_digest(saved, "Revenue") != written


def test_a_users_files_travel_inside_the_workbook(tmp_path, write):
    network, change = line_network(tmp_path / "line"), write("mine/half.yaml", HALF)
    scenario = write("mine/s.yaml", "format: 1\nextends: final-2026\nnetwork: ../line")
    tnuos.report(scenario, tmp_path / "sent.xlsx", with_=change, live=True)
    wanted = tnuos.run(scenario, "generation_residual", with_=change)
    for folder in (network, scenario.parent):
        shutil.rmtree(folder)
    assert_frame_equal(tnuos.run(tmp_path / "sent.xlsx", "generation_residual"), wanted)


def test_a_workbook_says_what_it_cannot_find(tmp_path, write):
    base = write("elsewhere/base.yaml", "format: 1\nextends: final-2026")
    tnuos.report(write("s.yaml", f"format: 1\nextends: '{base}'"), tmp_path / "w.xlsx", live=True)
    base.unlink()
    with pytest.raises(InputError, match=r"(?s)w.xlsx: needs what it was made from.*base.yaml"):
        tnuos.run(tmp_path / "w.xlsx")


def test_a_fixed_input_takes_effect_in_the_next_workbook(tmp_path, copy):
    tnuos.report("gb-reduced", tmp_path / "first.xlsx", live=True)
    with editing(tmp_path / "first.xlsx", copy) as book:
        cell = named(book, "tec_mw")[0]
        cell.value, name = 2500, cell.parent.cell(cell.row, 1).value
    tnuos.report(copy, tmp_path / "next.xlsx", overrides={"agic": 5}, live=True)
    copy.unlink()
    wanted = tnuos.run("gb-reduced", overrides={f"tec_mw[{name}]": 2500, "agic": 5})
    assert_frame_equal(tnuos.run(tmp_path / "next.xlsx"), wanted)


def test_a_shared_input_comes_back_on_both_sides(tmp_path, copy, write):
    change = write("half.yaml", HALF)
    tnuos.compare("final-2026", with_=change, output=tmp_path / "c.xlsx", live=True)
    with editing(tmp_path / "c.xlsx", copy) as book:
        input_cells(book, "Limit on the average charge")[0].value = 3
    wanted = tnuos.compare("final-2026", with_=change, set_both={"cap_rate": 3})
    assert_frame_equal(tnuos.compare(copy), wanted)


def test_a_portfolios_changed_figure_is_reported_as_left_out(tmp_path, copy, caplog):
    portfolio = ROOT / "examples/bills/portfolio.csv"
    tnuos.bill("final-2026", portfolio, output=tmp_path / "b.xlsx", live=True)
    with editing(tmp_path / "b.xlsx", copy) as book:
        named(book, "billed_load_factor")[0].value = 0.2
    assert_frame_equal(tnuos.bill(copy, portfolio), tnuos.bill("final-2026", portfolio))
    assert "is now 0.2. It is not an input of this scenario" in caplog.text


def test_a_workbook_is_not_written_over_itself(final, copy):
    shutil.copy(final, copy)
    with pytest.raises(InputError, match="is one of the inputs"):
        tnuos.report(copy, copy, live=True)


def test_other_files_are_refused(final, copy, write):
    Workbook().save(copy)
    with pytest.raises(InputError, match="is not a live workbook"):
        tnuos.run(copy)
    with pytest.raises(InputError, match="cannot be read as a workbook"):
        tnuos.run(write("text.xlsx", "a,b"))
    with editing(final, copy) as book:
        book[record.SHEET]["A2"] = "spoilt"
    with pytest.raises(InputError, match="hidden sheet"):
        tnuos.run(copy)


def rewritten(final, copy, change):
    texts = record.packed(change(read_workbook(final).record))
    with editing(final, copy) as book:
        for row, text in enumerate(texts, 1):
            book[record.SHEET].cell(row, 1, text)


def test_a_workbook_cannot_put_a_file_outside_its_own_folder(final, copy, tmp_path):
    files = {str(tmp_path / "outside.yaml"): ""}
    rewritten(final, copy, lambda was: replace(was, stages=[replace(was.stages[0], files=files)]))
    with pytest.raises(InputError, match="not the name of a file within the workbook"):
        tnuos.run(copy)
    assert not (tmp_path / "outside.yaml").exists()


def test_a_workbook_from_another_release_says_so(final, copy, caplog):
    rewritten(final, copy, lambda was: replace(was, edition="0.0.1 (0)"))
    tnuos.run(copy)
    assert "was written by tnuos 0.0.1" in caplog.text


def test_a_rule_that_is_worked_out_takes_your_own_figure_for_a_year(tmp_path, copy, caplog):
    tnuos.report("outlook", tmp_path / "v.xlsx", year="to 2028/29", live=True)
    with editing(tmp_path / "v.xlsx", copy) as book:
        (cell,) = named(book, "allowed_revenue_override_2028_29")
        assert (cell.parent.title, cell.value, cell.font.color.rgb) == ("Inputs", None, "FF0000FF")
        cell.value = 9000
    first = values("outlook", "allowed_revenue", year="2027/28")
    assert list(tnuos.run(copy, "allowed_revenue").value) == [first, 9000]
    assert "edited.xlsx" not in caplog.text
