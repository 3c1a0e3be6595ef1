import pandas as pd
import pytest
from pytest import approx

from tests.support import ROOT
from tnuos import InputError
from tnuos.api.gda import gda

GROWTH = {"generation_growth": 0.1}
MAPPING = """
    format: 1
    header_rows: 2
    blanks: [n/a]
    only: {heading: Type, values: [Primary]}
    columns:
      substation: Site
      firm_capacity_mw: {heading: Firm kVA, scale: 0.001}
      generation_mw: {heading: [Export, Max], scale: -1}
      max_demand_mw: [Load, Max]
      min_demand_mw: [Load, Min]
    """
THEIRS = """
    Network data,,,,,,
    Site,Type,Firm kVA,Load,,Export,
    ,,,Max,Min,Min,Max
    Alpha,Primary,10000,4,1,0,-12
    Beta,BSP,90000,50,10,0,-200
    Gamma,primary,10000,4,n/a,0,-1
    Delta,,10000,4,1,0,-12
    """


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("B,,5,4,1", "Firm capacity is blank"),
        ("B,10,,4,1", "Generation is blank"),
        ("B,10,5,,1", "Maximum demand is blank"),
        ("B,TBC,5,4,1", "substations.csv:3 (firm_capacity_mw): 'TBC' is not a number"),
        ("B,10,5,4,#N/A", "'#N/A' is not a number"),
        ("B,80%,5,4,1", "'80%' is not in MW"),
        ("B,-10,5,4,1", "Firm capacity is negative"),
        ("B,10,-5,4,1", "Generation is negative"),
        ("B,10,5,-4,-5", "Maximum demand is negative"),
        ("B,10,5,4,6", "Minimum demand is above maximum demand"),
        ("B,10,5,4,", "needs a min_demand_mw, or a min_demand_factor"),
        (",10,5,4,1", "substations.csv:3: this row names no substation"),
    ],
)
def test_a_row_that_cannot_be_assessed_is_listed_with_the_reason(assess, row, reason):
    table = assess("A,10,12,4,1", row)
    assert list(table.category) == ["High", "Not assessed"]
    assert reason in table.note.iloc[1]
    assert table.iloc[1][["years", "reduction_pct", "test_1_margin_mw"]].isna().all()


def test_a_name_listed_twice_is_assessed_neither_time(assess):
    table = assess("A,10,12,4,1", "a,10,1,4,1", "B,10,12,4,1")
    assert list(table.category) == ["Not assessed", "Not assessed", "High"]
    assert "listed more than once" in table.note["A"]


def test_an_override_mends_a_cell_that_cannot_be_read(assess):
    assert assess("A,TBC,12,4,1", **{"firm_capacity_mw[A]": 10}).category["A"] == "High"


def test_a_misspelt_column_is_reported(assess, caplog):
    assess("A,10,12,4,1,0.2", extra=",generation_grwth")
    assert "no rule reads the column 'generation_grwth'" in caplog.text


def test_a_mapping_lets_in_a_file_with_other_headings(write, caplog):
    overrides = GROWTH | {"min_demand_factor": 0.5}
    table = gda(write("x.csv", THEIRS), mapping=write("m.yaml", MAPPING), overrides=overrides)
    assert list(table.substation) == ["Alpha", "Gamma", "Delta"]
    assert list(table.category) == ["High", "Not dominated", "Not assessed"]
    assert list(table.generation_mw) == [12, 1, 12]
    assert list(table.firm_capacity_mw) == approx([10, 10, 10])
    assert list(table.min_demand_mw) == [1, 2, 1]
    assert "leaves out 1 BSP" in caplog.text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2", "format '2' is not one that this release reads"),
        ("format: 1", "title: Ours", "needs 'format'"),
        ("Firm kVA", "Firm MVA", "there is no 'Firm MVA' column.*Did you mean 'Firm kVA'"),
        ("[Load, Max]", "Max", "columns D, G could each be 'max_demand_mw'"),
        ("max_demand_mw", "max_demand", r"m.yaml:9: 'max_demand' is not.*'max_demand_mw'"),
        ("substation: Site", "", "'columns' needs 'substation'"),
        ("scale: -1", "scale: minus", "'minus' is not a number"),
        ("[Primary]", "[Main]", None),
    ],
)
def test_a_mapping_that_does_not_fit_says_why(write, old, new, message):
    theirs = write("x.csv", THEIRS.replace("Delta,,", "Delta,GSP,"))
    with pytest.raises(InputError, match=message or "has no Main. The classes in it are BSP"):
        gda(theirs, mapping=write("m.yaml", MAPPING.replace(old, new)), overrides=GROWTH)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (THEIRS, "no 'substation' column(.|\n)*--mapping FILE"),
        ("", "is empty"),
        ("generation_mw,max_demand_mw,min_demand_mw,firm_capacity_mw", "no 'substation' column"),
        ("substation,generation_mw", "has no substation"),
        ("substation,generation_mw,max_demand_mw,firm_mw\nA,1,1,1", "no firm capacity column"),
    ],
)
def test_a_file_that_cannot_be_used_says_why(write, text, message):
    with pytest.raises(InputError, match=message):
        gda(write("x.csv", text), overrides=GROWTH)


def test_a_supplement_lies_over_the_file(write):
    path = write("x.csv", "substation,generation_mw,max_demand_mw\nA,12,4\nB,12,4\nC,12,4")
    more = write("more.csv", "substation,firm_capacity_mw,generation_mw\nb,10,1\nA,10,")
    overrides = GROWTH | {"min_demand_factor": 0.25}
    table = gda(path, supplement=more, overrides=overrides)
    assert list(table.category) == ["High", "Not dominated", "Not assessed"]
    with pytest.raises(InputError, match=r"more\.csv:2: unknown substation 'D'"):
        gda(path, supplement=write("more.csv", "substation,firm_capacity_mw\nD,1"))


def test_one_workbook_can_hold_all_three_tables(tmp_path):
    path = tmp_path / "all.xlsx"
    with pd.ExcelWriter(path, engine="xlsxwriter") as book:
        for name in ("generators", "tariffs", "substations"):
            sheet = pd.read_csv(ROOT / "examples" / "gda" / f"{name}.csv")
            sheet.to_excel(book, sheet_name=name, index=False)
    table = gda(path, tariffs=path, generators=path, overrides=GROWTH)
    assert table.credit_lost_gbp.sum() == approx(80_000 + 49_580 + 8_040 + 6_600)


@pytest.mark.parametrize(("name", "cause"), [("Total", "is a total"), ("#REF!", "is a formula")])
def test_a_row_that_is_no_substation_is_not_assessed(write, name, cause):
    header = "substation,firm_capacity_mw,generation_mw,max_demand_mw,min_demand_mw"
    path = write("s.csv", f"{header}\nA,10,20,5,1\n{name},10,20,5,1\n")
    table = gda(path, overrides={"generation_growth": 0})
    assert list(table.category) == ["High", "Not assessed"]
    assert cause in table.note[1]
