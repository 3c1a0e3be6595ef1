import re

import pytest

import tnuos
from tests.studies.test_bills import EXAMPLES, billed, charges, pounds

SITE = "name,zone,voltage,capacity_kva,annual_kwh,triad_kw\nMill,12,HV,500,1000,3"


def modification(write, text):
    return write("change.yaml", f"format: 1\ntitle: A change\nfollows: [cmp343]\n{text}")


def test_a_line_that_does_not_multiply_out_gets_a_note(write, caplog):
    change = "replace: {residual_charge: {formula: 'site_consumption * residual_rate'}}"
    tnuos.bill("final-2026", write("p.csv", SITE), with_=modification(write, change))
    (note,) = [line for line in caplog.messages if "not the quantity times" in line]
    assert "the Residual charge" in note
    assert "gives £11,621.25, and the charge is £25.68" in note


@pytest.mark.parametrize("name", ["sites.csv", "generators.csv"])
def test_ordinary_lines_multiply_out(name, caplog):
    assert len(billed(EXAMPLES / name))
    assert "not the quantity times" not in caplog.text


def test_a_column_that_one_side_reads_gets_no_note(write, caplog):
    change = "add: {stored: {title: Stored, over: billed_site, unit: MWh, column: stored_mwh}}"
    portfolio = write("p.csv", "name,band,stored_mwh,colour\nA,HV1,5,red")
    tnuos.compare_bills("final-2026", portfolio, with_=modification(write, change))
    assert re.findall(r"no rule reads the column '(\w+)'", caplog.text) == ["colour"]


def test_a_negative_part_is_reconciled_unless_the_rule_says_otherwise(write):
    header = "name,technology,zone,tec_mw,alf,local_circuit_tariff,peak_1_mw,peak_2_mw,peak_3_mw"
    path = write(
        "p.csv", f"{header}\nPays,CCGT,26,100,0.5,9,50,50,50\nPaid,CCGT,26,100,0.5,1,50,50,50"
    )
    returned = pounds(50_000 * (3.581527 + 0.5 * 3.263601 + 2.476760) + 0.025)
    by_part = charges(billed(path))
    whole = charges(tnuos.bill("final-2026", path, overrides={"reconciled_by_part": "false"}))
    assert by_part["Pays", "Wider reconciliation"] == returned
    assert whole["Paid", "Wider reconciliation"] == returned
    assert ("Pays", "Wider reconciliation") not in whole


def test_an_own_figure_that_hides_a_new_formula_gets_a_note(write, caplog):
    text = "name,technology,zone,tec_mw,alf\nOwn,Hydro,1,10,0.4\nGeneric,Hydro,1,10,"
    change = modification(write, "replace: {load_factor: {formula: '0.2'}}")
    table = tnuos.compare_bills("gb-reduced", write("p.csv", text), with_=change)
    assert table.change[1] < 0
    assert "formula for 'alf', but the portfolio's own figure is used for Own." in caplog.text


def test_an_own_figure_that_hides_a_change_upstream_gets_a_note(write, caplog):
    text = "name,band,voltage,capacity_kva\nOwn,HV1,HV,400\nWorked out,,HV,400"
    change = modification(write, "replace: {band_capacity_limit: {value: {HV1: 300}}}")
    table = tnuos.compare_bills("final-2026", write("p.csv", text), with_=change)
    assert list(table.change > 0) == [False, True]
    assert (
        "what 'band' is worked out from, but the portfolio's own figure is used for Own."
        in caplog.text
    )


def test_a_forecasts_own_rules_get_no_such_note(caplog):
    assert len(tnuos.bill("outlook", EXAMPLES / "portfolio.csv", year="2030/31"))
    assert "the portfolio's own figure" not in caplog.text


def test_a_modification_chooses_the_years_of_history(write):
    rows = "G,2023/24,1,4392\nG,2024/25,1,4380\nG,2025/26,1,4380"
    history = write("h.csv", f"name,year,tec_mw,metered_mwh\n{rows}")
    change = modification(write, "replace: {output_year_counts: {formula: 'true'}}")
    station = write("p.csv", "name,technology,zone,tec_mw\nG,CCGT,26,1")
    table = tnuos.bill("final-2026", station, history=history, with_=change)
    assert table.tariff[0] == pytest.approx(-3.581527 - 0.5 * 3.263601 - 2.476760, abs=1e-6)


def test_a_modification_adds_a_column_to_the_report(write, tmp_path):
    change = modification(write, "dimensions: {generator_bill_column: {add: [proven_tec]}}")
    tnuos.bill("final-2026", EXAMPLES / "generators.csv", with_=change, output=tmp_path / "b.md")
    assert "proven_tec (MW)" in (tmp_path / "b.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "text",
    [
        "name,technology,zone,tec_mw,alf\nA,Hydro,1,1,45",
        "name,technology,zone,tec_mw\nA,Hydra,1,1",
        "name,technology,zone,tec_mw\nA,Hydro,1,99999999",
        "name,technology,zone,tec_mw,embedded\nA,Hydro,1,1,perhaps",
        "name,technology,zone,tec_mw,voltage,redundancy\nA,Hydro,1,1,132000,yes",
        "name,technology,zone,tec_mw,local_circuit_tariff\nA,Hydro,1,1,1e9",
        "name,technology,zone,tec_mw\nA,Hydro,1,1",
        "name,voltage,final_demand\nA,Domestic,perhaps",
        "name,voltage,zone,metering\nA,Medium,1,HH",
    ],
)
def test_messages_use_the_users_words(write, caplog, text):
    try:
        billed(write("p.csv", text))
        said = caplog.text
    except tnuos.InputError as error:
        said = str(error)
    assert said
    assert not re.search(r"billed_|as billed|tec_holding|held_tec|site_\w+", said)
