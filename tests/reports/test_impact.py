import re

import pytest

from tests.support import ROOT, line_network

HALF_THE_CAP = "format: 1\nfollows: [cmp224]\nreplace: {generation_cap: {formula: unmodified / 2}}"


def row(text, label):
    line = next(line for line in text.replace("**", "").splitlines() if f"| {label} |" in line)
    cells = (cell.split()[0].replace(",", "") for cell in line.split("|")[2:-1] if cell.strip())
    return [float(cell) for cell in cells if re.fullmatch(r"[-+]?[\d.]+", cell)]


def test_old_and_new_formulas_stand_together_with_the_clause(markdown, write):
    mod = write("half.yaml", HALF_THE_CAP)
    text = markdown("compare", "final-2026", "--with", mod)
    assert re.search(r"Before: .*written cap_rate .*\n  - After: .*written unmodified / 2", text)
    assert "Clause: CUSC 14.14.5(v)" in text
    # Half of the cap of £291.18m in Final TNUoS Tariffs 2026/27, Table 23.
    assert "£145.6m of charges move from generation to demand" in text
    assert row(text, "Paid by generation")[-1] == -145.59
    assert row(text, "Paid by demand")[-1] == 145.59
    assert row(text, "Generation and demand, less allowed revenue") == [0, 0, 0]
    assert "Residual charges by band" in text
    assert "cost to a typical household rises" in text


def test_the_value_before_is_the_scenarios_own(markdown):
    text = markdown("compare", "five-year-view-2020", "--year", "2021/22", "--with", "cmp432")
    assert "Values before: 1.8 (from the scenario)\n  - Values after: 1.0\n" in text


def test_redrawn_zones_are_not_compared_by_number(markdown):
    text = markdown("compare", "gb-reduced", "--with", "rezone", "--without", "cmp324-325")
    assert "cannot be compared zone by zone" in text
    assert "Charges by station" in text


def test_alternatives_stand_side_by_side(markdown):
    other = "WACM1: --set allowed_revenue=7710.05086092448"
    text = markdown("compare", "final-2026", "--with", "cmp440", "--alternative", other)
    assert "| Baseline | Change: CMP440 | Change: WACM1 |" in text
    assert row(text, "Total to collect from TNUoS") == [7610.1, 0, 100]


def test_stations_win_and_lose_on_a_bare_network(markdown, tmp_path):
    options = ["--year", "2021/22", "--set", "expansion_constant=10"]
    text = markdown("compare", line_network(tmp_path / "line"), *options)
    assert "Money moved" not in text
    *_, before, after, change = row(text, "Wind")
    assert change == pytest.approx(after - before, abs=0.11)
    assert "The largest fall is" in text


def test_a_what_if_lists_the_stations_that_come_and_go(markdown, write):
    scenario = write(
        "s.yaml",
        """
        format: 1
        extends: gb-reduced
        what_if:
          generator:
            add: {New Wind: {technology: Wind Onshore, node: Beauly, tec_mw: 500}}
            remove: [Kent Nuclear]
        """,
    )
    text = markdown("compare", scenario)
    assert re.search(r"\| New Wind \| Wind Onshore \| \d+ \| 500 \|  \| [\d,.]+", text)
    assert "| Generator | Kent Nuclear | 2021/22 |  | Present | Removed |" in text


def test_one_year_against_the_next_has_causes_and_a_waterfall(markdown):
    text = markdown("compare", "five-year-view-2020", "--year", "2022/23", "--against", "previous")
    assert text.startswith("# Changes in TNUoS tariffs from 2021/22 to 2022/23")
    assert "| Methodology: CMP343 |" in text
    assert "![Demand residual revenue in 2022/23]" in text


def test_a_users_new_rule_can_be_tabulated(markdown):
    mod = ROOT / "examples/modifications/hydrogen.yaml"
    text = markdown("compare", "final-2026", "--with", mod, "--show", "hh_ceiling")
    assert "Highest locational demand tariff in 2026/27" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--against", "previous"], "there are not two years to compare"),
        (["--against", "2020/21"], "has no inputs for 2020/21"),
        (["--against", "previous", "--alternative", "cmp440"], "cannot go with"),
        (["--alternative", "A: --wiht cmp440"], "Did you mean '--with'?"),
        (["--alternative", "A: --with"], "--with needs a value"),
        (["--alternative", "cmp440", "--with", "cmp440"], "another is called 'CMP440'"),
        (["--templates", "."], "Add -o FILE"),
    ],
)
def test_bad_options_are_refused(cli, arguments, message):
    outcome = cli("compare", "final-2026", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
