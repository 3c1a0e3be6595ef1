import re

import pytest

from tnuos.reports.composing.remarks import sorted_out

HALF_DOMESTIC = """
format: 1
title: Halve the domestic residual
requires: [cmp343]
replace:
  band_tariff: {formula: unmodified * 0.5 if band == "Domestic" else unmodified}
"""


@pytest.fixture
def halved(tmp_path):
    path = tmp_path / "halved.yaml"
    path.write_text(HALF_DOMESTIC)
    return path


def opening(text):
    return text.partition("\n## ")[0]


@pytest.mark.parametrize(
    "command",
    [["report"], ["compare"], ["sweep", "--vary", "error_margin=0.2,0.3", "--show", "band_tariff"]],
)
def test_a_report_opens_with_the_revenue_left_uncollected(markdown, halved, command):
    text = markdown(command[0], "final-2026", *command[1:], "--with", halved)
    # Half of the Domestic band's £2,428.7m in Final TNUoS Tariffs 2026/27, Table B.
    assert "leave £1,214.33m of allowed revenue uncollected" in opening(text)
    assert re.search(r"Input files:.* final-2026/revenue.yaml \(bundled\).*, halved.yaml\n", text)


def test_summaries_come_from_final_tariffs(markdown, halved):
    summary = markdown("report", "final-2026", "--with", halved).partition("\n## 2")[0]
    assert "demand pays £5,164.1m" in summary
    assert "residual of £5,050.8m" in summary
    assert "6,265" not in summary


def test_the_table_of_who_pays_adds_up(markdown, halved):
    text = markdown("compare", "final-2026", "--with", halved)
    assert "does not recover | £m | 0.00 | -1,214.33 | -1,214.33 |" in text
    assert text.count("does not recover") == 1


def test_a_comparison_opens_with_what_stays_as_published_and_what_both_sides_have(markdown):
    options = ["--methodology", "2021/22", "--set-both", "error_margin=0.25"]
    text = markdown("compare", "final-2026", *options)
    assert re.search("leaves out cmp424.*The effect stays as published", opening(text))
    assert "0.25 on both sides" in opening(text)


def test_a_note_that_years_share_is_given_once():
    notes = ["2027/28: no tariff.", "2028/29: no tariff.", "Other."]
    assert sorted_out([], notes) == ([], ["2027/28 to 2028/29: no tariff.", "Other."])


def test_a_warning_of_every_year_stands_once_at_the_top_and_in_full_at_the_end():
    gaps = [f"202{n}/2{n + 1}: the tariffs leave £{n}m uncollected." for n in range(1, 5)]
    top, end = sorted_out(gaps, gaps)
    assert top == [f"{gaps[0]} The notes at the end have 3 more like this."]
    assert end == gaps
