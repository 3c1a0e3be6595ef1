from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tnuos.reports.writing.numbers import fixed
from tnuos.rules.rounding import round_half_away


@settings(max_examples=500)
@given(st.integers(1, 4_000_000), st.integers(-99_999_999, 99_999_999), st.booleans())
def test_a_charge_rounds_as_it_does_in_decimal(kw, millionths, make_half):
    kw, millionths = (
        (kw // 10_000 * 10_000 + 5_000, millionths | 1) if make_half else (kw, millionths)
    )
    exact = (Decimal(kw) * millionths / 10**6).quantize(Decimal("0.01"), ROUND_HALF_UP)
    charge = kw / 1000 * (millionths / 1e6) * 1000
    assert round_half_away(charge, 2) == float(exact)
    assert Decimal(fixed(charge, 2)) == exact


@pytest.mark.parametrize("value", [0.0, 1e15, 2.0**53, 1e300, np.inf])
def test_a_number_with_no_fraction_is_left_alone(value):
    assert round_half_away(value, 2) == value


def test_figures_that_are_equal_in_different_units_compare_equal(orchard):
    run = orchard(
        "a: {unit: t, value: 0.0041}",
        "b: {unit: kg, value: 4.1}",
        "x: {type: boolean, formula: a == b and a >= b and a <= b and not (a < b or a > b)}",
    )
    assert run.value("x").at() is True


def test_a_branch_that_is_not_taken_needs_no_inputs(orchard):
    run = orchard("lacking: {}", "x: {formula: 1 if year == 2020 or lacking > 0 else previous(x)}")
    assert run.value("x").at() == 1


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ceil(0.1 * 3 * 10)", 3),
        ("floor(0.3 / 0.1)", 3),
        ("mod(0.3, 0.1)", 0),
        ("mod(-7, 3)", 2),
        ("2 ** (year - 2017)", 8),
    ],
)
def test_whole_numbers_come_out_as_they_do_on_paper(orchard, formula, expected):
    assert orchard(f'x: {{formula: "{formula}"}}').value("x").at() == expected
