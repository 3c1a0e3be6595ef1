from decimal import Decimal
from itertools import product

import pandas as pd
import pytest
from pytest import approx

from tnuos import InputError
from tnuos.api.gda import gda

STILL = {"generation_growth": 0, "demand_growth": 0}


@pytest.mark.parametrize(
    ("generation", "years", "category", "reduction"),
    [
        # 8 MW of summer capacity, against 1.1^t of 1.269, 1.611, 2.044 and 2.594.
        (6.4, 2.5, "High", 100),
        (6.2, 5, "Medium", 67),
        (4.9, 7.5, "Low", 33),
        (3.9, 10, "No reduction", 0),
    ],
)
def test_the_earliest_horizon_sets_the_category(assess, generation, years, category, reduction):
    row = assess(f"A,10,{generation},1,0").loc["A"]
    assert (row.years, row.category, row.reduction_pct) == (years, category, reduction)


def test_one_test_alone_is_not_enough(assess):
    table = assess("First,1,10,30,1", "Second,100,10,2,1", **STILL)
    assert list(table.test_1_margin_mw) == approx([8.2, -71])
    assert list(table.test_2_margin_mw) == approx([-17, 11])
    assert set(table.category) == {"Not dominated"}
    assert table.years.isna().all()


def test_a_substation_that_is_dominated_only_at_first_keeps_that_category(assess):
    table = assess("A,10,11,3,1", table="tests", generation_growth=-0.05)
    assert list(table.dominated) == [True, False, False, False]
    assert assess("A,10,11,3,1", generation_growth=-0.05).category["A"] == "High"


@pytest.mark.parametrize(("more", "years"), [("0", None), ("0.000000001", 5)])
@pytest.mark.parametrize("test", [1, 2])
def test_exact_equality_in_decimals_is_not_dominance(assess, test, more, years):
    """Each row has equal sides at five years, in exact arithmetic, and the other test holds."""
    grown, demand, rows = Decimal("1.1") ** 5, Decimal("1.01") ** 5, []
    for a, b in product(range(1, 400, 13), range(1, 30, 3)):
        generation, least = 10 + Decimal(a) / 10, Decimal(b) / 10
        if test == 1:
            firm, most = (generation * grown - least * demand) / Decimal("0.8"), least
        else:
            firm, most = 0, generation * grown * Decimal("1.4") - least
        rows.append(f"{a}-{b},{firm},{generation + Decimal(more)},{most},{least}")
    table = assess(*rows, table="tests", demand_growth=0.01 if test == 1 else 0)
    at_five = table[table.years == 5]
    assert set(at_five.dominated) == {years is not None}
    assert set(at_five[f"test_{test}_margin_mw"] == 0) == {years is None}


def test_equality_holds_where_binary_floats_say_otherwise(assess):
    """In floats, 0.7 * 0.8 < 0.66 - 0.1."""
    assert assess("A,0.7,0.66,0.1,0.1", **STILL).category["A"] == "Not dominated"


def test_an_observed_export_counts_only_when_it_is_higher(assess):
    rows = ["Higher,10,5,4,1,12", "Lower,10,12,4,1,5", "None,10,5,4,1,"]
    table = assess(*rows, extra=",observed_export_mw", **STILL)
    assert list(table.test_1_margin_mw) == approx([3, 3, -4])
    assert list(table.test_2_margin_mw) == approx([11.8, 11.8, 2])


def test_a_measured_minimum_replaces_the_scaled_one_unless_turned_off(assess):
    rows = ["Measured,10,5,8,1", "Zero,10,5,8,0", "Scaled,10,5,8,"]
    assert list(assess(*rows, min_demand_factor=0.25).min_demand_mw) == [1, 0, 2]
    scaled = assess(*rows, min_demand_factor=0.25, use_measured_min_demand=False)
    assert list(scaled.min_demand_mw) == [2, 2, 2]


def test_a_substations_own_figures_win_over_the_runs(assess):
    extra = ",generation_growth,demand_growth,summer_factor,min_demand_factor,min_generation_factor"
    rows = ["Own,10,10,8,,0%,0,0.5,0.5,0.1", "Run,10,10,8,,,,,,", "Set,10,10,8,,0.3,,,,"]
    table = assess(*rows, extra=extra, min_demand_factor=0.25, **{"generation_growth[Set]": 0.2})
    assert list(table.generation_growth) == [0, 0.1, 0.2]
    assert table.test_1_margin_mw["Own"] == approx(10 - 4 - 5)
    assert table.test_2_margin_mw["Own"] == approx((10 - 4) - (8 - 1))


def test_growth_either_side_of_the_tipping_growth_changes_the_result(assess):
    rows = ["First,20,5,6,2", "Second,2,5,30,2", "Already,5,20,6,2"]
    table = assess(*rows)
    for name, step in product(table.index, (-1e-7, 1e-7)):
        near = assess(*rows, generation_growth=table.tipping_growth[name] + step)
        assert pd.notna(near.years[name]) == (step > 0)
        near = assess(*rows, generation_growth=table.reduction_tipping_growth[name] + step)
        assert (near.reduction_pct[name] > 0) == (step > 0)


def test_no_growth_tips_a_substation_without_generation(assess):
    row = assess("A,10,0,5,1").loc["A"]
    assert row.category == "Not dominated"
    assert pd.isna(row.tipping_growth)


def test_there_is_no_default_for_growth_or_the_minimum_demand_factor(write):
    path = write("a.csv", "substation,firm_capacity_mw,generation_mw,max_demand_mw\nA,10,5,4")
    with pytest.raises(InputError) as caught:
        gda(path)
    growth, factor = caught.value.problems
    assert "--set generation_growth=" in growth
    assert "--set min_demand_factor=" in factor


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"min_demand_factor": 30}, "--set min_demand_factor: a factor lies between 0 and 1"),
        ({"generation_growth": -1}, "growth must be above -1"),
        ({"sumer_factor": 0.9}, "Did you mean 'summer_factor'"),
        ({"summer_factor[B]": 0.9}, "unknown substation 'B'"),
        ({"red_rate": -1}, "the DNO's tariffs"),
    ],
)
def test_a_bad_override_is_refused(assess, overrides, message):
    with pytest.raises(InputError, match=message):
        assess("A,10,5,4,1", **overrides)


def test_growth_written_as_a_percentage_without_its_sign_is_flagged(assess):
    assert "5% is written 0.05" in assess("A,10,5,4,1", generation_growth=5).note["A"]


def test_a_modification_can_add_a_horizon_and_a_column(assess, write):
    path = write(
        "now.yaml",
        """
        format: 1
        title: Test today too, and count accepted connections
        dimensions:
          horizon: {add: [1]}
        add:
          accepted_mw: {title: Accepted generation, over: substation, unit: MW}
        replace:
          horizon_years: {value: {1: 1}}
          horizon_category: {value: {1: High}}
          generation_capacity: {formula: unmodified + accepted_mw}
        """,
    )
    row = assess("A,10,5,4,1,5", extra=",accepted_mw", with_=path).loc["A"]
    assert (row.years, row.category) == (1, "High")
    assert row.test_1_margin_mw == approx(11 - 1.01 - 8)
    assert row.tipping_growth == approx(0.901 - 1)


def test_a_tipping_growth_that_a_modification_outdates_is_withheld(assess, write, caplog):
    path = write(
        "one.yaml",
        """
        format: 1
        title: Drop the second test
        replace:
          dominated: {formula: test_1_margin > 0}
        """,
    )
    table = assess("First,20,5,6,2", "Second,2,5,30,2", with_=path)
    assert list(table.tipping_growth.isna()) == [False, True]
    assert table.category["Second"] == "High"
    assert "tipping growth of 1 substation is left blank" in caplog.text
