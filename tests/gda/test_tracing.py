"""Any figure of an assessment can be traced to its inputs."""

import pytest

from tests.support import ROOT
from tnuos import InputError
from tnuos.api.gda import dno_files, explain_gda, gda

EXAMPLE = ROOT / "examples" / "gda"
SUBSTATIONS, TARIFFS, GENERATORS = (
    EXAMPLE / f"{name}.csv" for name in ("substations", "tariffs", "generators")
)
GROWTH = {"generation_growth": 0.05}


def traced(target, at=None):
    files = dno_files(SUBSTATIONS, None, TARIFFS, GENERATORS, ())
    return explain_gda(files, target, at, 1, None, (), GROWTH).derivation


@pytest.mark.parametrize(
    ("table", "heading", "rule"),
    [
        ("substations", "reduction_pct", "substation_reduction"),
        ("substations", "generation_mw", "generation_capacity"),
        ("generators", "reduction_pct", "generator_reduction"),
        ("generators", "credit_lost_gbp", "credit_lost"),
    ],
)
def test_a_heading_and_a_row_name_the_figure_that_the_table_shows(table, heading, rule):
    options = {"tariffs": TARIFFS, "generators": GENERATORS, "overrides": GROWTH}
    row = gda(SUBSTATIONS, table=table, **options).iloc[0]
    step = traced(f"{heading}[{row[table.removesuffix('s')]}]")
    assert (step.rule.name, step.value) == (rule, row[heading])
    assert step.parts


def test_a_rule_is_traced_by_its_own_name():
    step = traced("test_1_margin", "Moor Top|5")
    assert [part.rule.name for part in step.parts] == ["net_export", "summer_firm_capacity"]


@pytest.mark.parametrize(
    ("target", "mend"), [("category[Moor Topp]", "'Moor Top'"), ("credit_lots", "'credit_lost'")]
)
def test_a_misspelt_figure_gets_a_suggestion(target, mend):
    with pytest.raises(InputError, match=f"Did you mean {mend}"):
        traced(target)
