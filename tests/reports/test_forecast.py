import re

import openpyxl
import pytest

import tnuos
from tests.support import line_network
from tnuos.inputs.bundled import bundled_scenarios


def test_five_years_follow_the_published_order_in_under_3_mb(tmp_path):
    tnuos.report("five-year-view-2020", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert re.findall(r"<h2 id[^>]*><span>\d+</span> (.*?)</h2>", page) == [
        "Executive summary",
        "Generation tariffs",
        "Local tariffs for generation",
        "Demand tariffs",
        "Why charges move",
        "Overview of data inputs",
        "Allowed revenues",
        "Generation / demand (G/D) split",
        "Generation and demand residuals",
        "Sensitivity analysis",
    ]
    # Five-Year View, Table 27.
    assert "rises from £3,048.6m in 2021/22 to £3,758.1m in 2025/26" in re.sub("<.*?>", "", page)
    assert "Comparison of Intermittent (40%) tariffs" in page
    assert "with 48 generation zones" in page
    assert len(page.encode()) < 3_000_000


def test_2016_has_no_embedded_export_tariff_or_bands(markdown):
    text = markdown("report", "forecast-2015", "--year", "2016/17")
    assert "mbedded export" not in text
    assert "banded" not in text
    assert "| Demand residual | £/kW | 43.6" in text
    assert "| 1 | North Scotland | 2.84 | 13.26 | 7.19 | 1.31 |" in text


def test_after_cmp343_the_demand_residual_is_in_bands_and_not_in_pounds_per_kw(markdown):
    text = markdown("report", "final-2026")
    assert not re.search(r"Demand residual[^|]*\| £/kW", text)
    assert re.search(r"\| Domestic \|.* 0\.222566 \|", text)
    assert "Embedded export tariffs" in text
    assert re.search(
        r"Demand residual \| £/kW", markdown("report", "final-2026", "--without", "cmp343")
    )


def test_a_report_says_what_it_was_made_from_and_marks_its_figures(markdown):
    text = markdown("report", "final-2026", "--with", "cmp440", "--set", "allowed_revenue=8000")
    for expected in (
        "**Scenario:** final-2026",
        "**Methodology:** TNUoS charging methodology",
        "CMP424, CMP440",
        "**Overrides:** allowed_revenue = 8000",
        f"**Product:** tnuos {tnuos.__version__}",
        "**8,000.0** (O)",
        "System Peak tariff (£/kW) (P)",
    ):
        assert expected in text


def test_figures_from_an_illustrative_network_are_marked(markdown):
    text = markdown("report", "gb-reduced")
    assert "> **gb-reduced is illustrative." in text
    assert "System Peak tariff (£/kW) (M)" in text
    assert "(A) assumed" in text


def test_anchored_figures_are_marked_and_so_are_those_made_from_them(markdown, write):
    scenario = write("s.yaml", "format: 1\nextends: final-2026\nnetwork: gb-reduced")
    text = markdown("report", scenario, "--with", "cmp423")
    assert "System Peak tariff (£/kW) (N)" in text
    assert "Intermittent (45%) (£/kW) (N)" in text


def test_a_bare_network_gives_its_locational_tariffs_and_says_what_it_lacks(markdown, tmp_path):
    text = markdown("report", line_network(tmp_path / "line"), "--year", "2021/22 to 2022/23")
    assert "Generation wider tariffs in 2022/23" in text
    assert "lacks inputs for allowed_revenue" in text
    assert "G/D" not in text


@pytest.mark.parametrize("name", sorted(set(bundled_scenarios()) - {"five-year-view-2020"}))
def test_every_bundled_scenario_has_a_report_with_nothing_left_out(name, tmp_path, caplog):
    tnuos.report(name, tmp_path / "r.xlsx")
    assert len(openpyxl.load_workbook(tmp_path / "r.xlsx", read_only=True).sheetnames) > 4
    assert "is left out" not in caplog.text
