import re

import pytest

from tnuos.api.reporting import rulebook
from tnuos.reports.writing.typeset import typeset
from tnuos.studies.rulebook import RuleSummary


def test_the_book_holds_the_rules_of_the_version_asked_for():
    early, late = (set(rulebook(year=year).rule) for year in ("2016/17", "2026/27"))
    assert "demand_residual" in early - late
    assert {"band_tariff", "embedded_export_tariff"} <= late - early


def test_a_rule_prints_with_its_formula_clause_and_grade(cli):
    out = cli("rules", "generation_cap").out
    assert "= cap_rate * (1 - error_margin) * generation_output / exchange_rate" in out
    assert "CUSC 14.14.5(v); evidence: stated" in out


def test_the_difference_between_two_versions_names_each_change_and_its_cause():
    table = rulebook(year="2023/24", against="2022/23").set_index("rule")
    assert set(table.modifications) == {"CMP343"}
    assert table.change[["hh_tariff", "demand_residual", "band_tariff"]].tolist() == [
        *("changed", "removed", "added")
    ]
    assert table.before["hh_tariff"] == "demand_locational_tariff + demand_residual"
    assert rulebook(against="baseline").empty


def test_a_changed_figure_is_a_difference():
    table = rulebook(with_="cmp432", against="baseline")
    assert (table.rule.tolist(), table.after.tolist()) == (["security_factor"], ["1.0"])


@pytest.mark.parametrize("code", ["cusc", "dcusa"])
def test_every_formula_is_typeset(tmp_path, code):
    table = rulebook(code=code, output=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert page.count('<div class="formula"><math>') == (table.formula != "").sum() > 20


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("a - (b - c)", "a - ( b - c )"),
        ("(a * b) + c", r"a \times b + c"),
        ("a * (1 - b) / c", r"\frac{a \times ( 1 - b )}{c}"),
        ("(-a) ** 2", "{( - a )}^{2}"),
        ("-(a + b)", "- ( a + b )"),
        ("a[b] if c <= 1 else 0", r"{a}_{b} if c \le 1;\quad 0 otherwise"),
    ],
)
def test_typesetting_keeps_the_order_and_the_meaning(formula, latex):
    found = typeset(RuleSummary("x", "", "", (formula,))).latex
    assert " ".join(re.sub(r"\\text\{(.*?)\}", r"\1", found).split()) == latex


def test_a_misspelt_rule_gets_a_suggestion(cli):
    outcome = cli("rules", "hh_tarif")
    assert (outcome.code, outcome.out) == (2, "")
    assert "Did you mean 'hh_tariff'?" in outcome.err
