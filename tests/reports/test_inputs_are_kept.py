import pandas as pd
import pytest

from tests.support import ROOT, line_network


def as_workbook(source, path):
    pd.read_csv(source).to_excel(path, index=False)
    return path


@pytest.mark.parametrize(
    "command", [["bill", "final-2026"], ["compare", "final-2026", "--portfolio"]]
)
def test_a_report_does_not_replace_its_portfolio(cli, tmp_path, command):
    path = as_workbook(ROOT / "examples/bills/portfolio.csv", tmp_path / "portfolio.xlsx")
    before = path.read_bytes()
    outcome = cli(*command, path, "--with", "cmp432", "-o", path)
    assert (outcome.code, outcome.out, path.read_bytes()) == (2, "", before)
    assert "is one of the inputs" in outcome.err


def test_a_report_does_not_replace_a_table_of_its_scenario(cli, tmp_path):
    nodes = line_network(tmp_path) / "nodes.csv"
    path = as_workbook(nodes, nodes.with_suffix(".xlsx"))
    nodes.unlink()
    before = path.read_bytes()
    outcome = cli("report", tmp_path, "--year", "2021/22", "-o", path)
    assert (outcome.code, path.read_bytes()) == (2, before)
    assert "is one of the inputs" in outcome.err
