"""The report of a ten-year forecast, against the tables of the commands behind it."""

import re

import pytest

import tnuos
from tnuos.inputs.case import Case
from tnuos.reports.subjects.forecast import write_forecast
from tnuos.reports.writing.output import Output
from tnuos.studies.sweep.workers import Workers

DRAWS = 40


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    path = tmp_path_factory.mktemp("outlook") / "outlook.md"
    write_forecast(
        Case("outlook"), Output(path), show=["inflation"], draws=DRAWS, workers=Workers(1)
    )
    return path.read_text(encoding="utf-8").partition("\n[chart-1]:")[0]


def rows(text, title):
    """The rows of the first table whose title starts so, by their first cell."""
    body = re.search(rf"\*\*Table \d+: {re.escape(title)}.*?\n\n(.*?)\n\n", text, re.DOTALL)[1]
    cells = [[cell.strip(" *") for cell in line.split("|")[1:-1]] for line in body.splitlines()]
    return {row[0]: row[1:] for row in cells[2:]}


def numbers(cells):
    return [float(cell.split()[0].replace(",", "")) for cell in cells]


def test_its_ranges_are_those_of_the_forecast(text):
    table = tnuos.forecast("outlook", "hh_tariff[14]", year="2036/37", draws=DRAWS, workers=1)
    shown = numbers(rows(text, "Ranges of half-hourly")["14"][-3:])
    assert shown == pytest.approx(table[["p10", "central", "p90"]].iloc[0].tolist(), abs=0.005)


def test_named_causes_add_up_to_each_years_change(text):
    causes = rows(text, "Causes of each year's change in the example")
    zone = re.search(r"change in the example Intermittent tariff in zone (\d+)", text)[1]
    tariffs = tnuos.run("outlook", f"example_wider_tariff[{zone}|Intermittent]").value
    del causes["Whole change"]
    assert "Other inputs" not in causes
    sums = [sum(year) for year in zip(*map(numbers, causes.values()), strict=True)]
    assert sums == pytest.approx(tariffs.diff()[1:].tolist(), abs=0.02)


def test_every_assumption_has_a_figure_and_a_source_on_one_page(text):
    listed = {
        row[2].replace("\\", ""): row for row in rows(text, "Every assumption").values() if row[2]
    }
    assert set(listed) == set(tnuos.run("outlook", "assumption_topic", year="2027/28").key)
    assert all(figure and not source.startswith("(") for figure, source, _ in listed.values())


def test_nesos_view_stands_beside_ours(text):
    view = tnuos.run("outlook", "neso_hh_tariff[14]", year="2027/28").value[0]
    assert numbers(rows(text, "HH tariffs, beside")["14"][1:2]) == [pytest.approx(view, abs=0.005)]


def test_it_has_a_map_what_was_asked_for_and_no_table_too_wide_to_read(text):
    assert "points to the middle of its substations" in text
    assert "Figures asked for" in text
    assert max(line.count(" | ") + 1 for line in text.splitlines() if line.startswith("|")) <= 12


def test_a_figure_carried_on_from_the_final_tariffs_is_not_called_published(text):
    factor = rows(text, "Inputs to the locational")["Locational onshore security factor"]
    assert all("C" in cell and "P" not in cell for cell in factor[1:])
    assert rows(text, "Every assumption")["Forecast exchange rate"][1].endswith("(assumed)")


def test_its_summary_says_that_the_central_case_has_links_on_time(text):
    assert "New links open in 2029/30, 2030/31, 2032/33 and 2034/35." in text


def test_modelled_tec_is_shown_as_a_result_and_not_as_an_assumption_to_set(text):
    solar = tnuos.run("outlook", "group_tec[Solar]").value.tolist()
    assert numbers(rows(text, "Modelled TEC")["Solar"]) == pytest.approx(solar, abs=0.05)
    assert "Modelled TEC of the group" not in rows(text, "Every assumption")
