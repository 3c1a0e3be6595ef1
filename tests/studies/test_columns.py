"""Studies take their columns from the rule files, so that a modification can add one."""

import pytest

import tnuos
from tests.support import ROOT, line_network

EXAMPLE = ROOT / "examples" / "gda"
FACTORS = {"generation_growth": 0.05, "min_demand_factor": 0.3}


def modification(folder, text):
    path = folder / "more.yaml"
    path.write_text(f"format: 1\ntitle: More columns\n{text}", encoding="utf-8")
    return path


def gda(change, **options):
    files = {name: EXAMPLE / f"{name}.csv" for name in ("tariffs", "generators")}
    return tnuos.gda(
        EXAMPLE / "substations.csv", with_=change, overrides=FACTORS, **files, **options
    )


def test_a_modification_adds_a_column_to_gda_and_its_report(tmp_path):
    change = modification(
        tmp_path,
        """
dimensions: {substation_column: {add: [spare_mw]}}
add:
  spare_mw: {title: Spare, over: substation, unit: MW, optional: true,
             formula: firm_capacity_mw - max_demand_mw}
""",
    )
    table = gda(change, table="substations", output=tmp_path / "r.md")
    assert list(table.columns[-2:]) == ["spare_mw", "note"]
    assert table.spare_mw.equals(table.firm_capacity_mw - table.max_demand_mw)
    assert "spare" in (tmp_path / "r.md").read_text("utf-8").partition("Added columns")[2]


def test_a_heading_can_name_another_rule_and_spread_over_a_dimension(tmp_path):
    change = modification(
        tmp_path,
        """
dimensions: {substation_column: {add: ["margin_{horizon}"]}}
tables:
  - over: substation_column
    columns: [substation_column_rule]
    rows: {"margin_{horizon}": [test_1_margin]}
""",
    )
    table, tests = gda(change, table="substations"), gda(change, table="tests")
    for years in (2.5, 10):
        margins = tests.test_1_margin_mw[tests.years == years].reset_index(drop=True)
        assert table[f"margin_{years}"].equals(margins)


@pytest.mark.parametrize(
    ("member", "message"),
    [
        ("net_exprot", "the column 'net_exprot' of substation_column.*Did you mean 'net_export'"),
        ("net_export", "over substation and horizon, so it cannot be a column of substation_col"),
    ],
)
def test_a_column_that_cannot_be_shown_is_refused(tmp_path, member, message):
    change = modification(tmp_path, f"dimensions: {{substation_column: {{add: [{member}]}}}}")
    with pytest.raises(tnuos.InputError, match=message):
        gda(change)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("remove: [reduction_tipping_growth]", "'reduction_tipping_growth' of .* is needed"),
        (
            "dimensions: {substation_column: {add: [note]}}\nadd: {note: {title: N, value: 1}}",
            "already has a column called 'note'",
        ),
    ],
)
def test_a_study_keeps_the_columns_that_it_builds_on(tmp_path, text, message):
    with pytest.raises(tnuos.InputError, match=message):
        gda(modification(tmp_path, text))


def test_a_modification_adds_a_column_to_a_zoning_and_its_report(tmp_path):
    change = modification(tmp_path, "dimensions: {zoning_node_column: {add: [demand_mw]}}")
    network = line_network(tmp_path / "line")
    table = tnuos.zones(network, year="2026/27", with_=change, output=tmp_path / "r.md")
    assert dict(zip(table.node, table.demand_mw, strict=True)) == {"A": 0, "B": 300}
    assert "700.000" in (tmp_path / "r.md").read_text("utf-8").partition("Added columns")[2]
