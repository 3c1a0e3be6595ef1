from math import log

import numpy as np
import pytest

from tnuos.rules.model import Given, Layer
from tnuos.rules.reading.cells import NumberCells
from tnuos.rules.tracing.slopes import NotAllFormulasError, Slopes

RATE = "rate: {value: 2}"


def slopes(run):
    given = Given("rate", NumberCells(np.array([2.0]), "test"), "test")
    return Slopes(run.under(Layer("test", givens=(given,))))


# Crops are 100, 300 and 600 kg, and only the first tree has a bonus, of 2.
@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("{formula: rate ** 3 / (1 + rate)}", 12 / 3 - 8 / 9),
        ("{formula: 3 ** rate}", 9 * log(3)),
        ("{formula: 'max(rate, 5) + min(rate, 5) - abs(1 - 2 * rate)'}", 0 + 1 - 2),
        ("{formula: 'round(3 * rate, 1) + floor(rate * 1.1)'}", 3),
        ("{unit: £, formula: sum(crop * price * rate)}", 500),
        ("{over: field, unit: t, formula: sum(crop * rate)}", [0, 0.4, 0.6]),
        ("{over: tree, formula: bonus * rate if given(bonus) else rate ** 2}", [2, 4, 4]),
        ("{unit: kg, formula: 'largest(crop * rate) - smallest(crop / rate)'}", 600 + 25),
        ("{unit: kg, formula: 'mean(crop * rate, where=not given(bonus))'}", 450),
        # (100 r + 900) / (r + 2)
        ("{unit: kg, formula: 'weighted_mean(crop, rate if given(bonus) else 1)'}", -700 / 16),
        ("{over: tree, formula: 5 * rate, value: {b: 1}}", [5, 0, 5]),
    ],
)
def test_slopes_are_those_that_calculus_gives(orchard, rule, expected):
    found = slopes(orchard(RATE, f"result: {rule}")).of("result")
    assert found[0] == pytest.approx(expected, rel=1e-14)


def test_a_slope_passes_through_a_modification_that_adjusts(orchard):
    adjust = "title: t\nreplace: {result: {formula: unmodified * rate}}"
    run = orchard(RATE, "result: {formula: 7 * rate}", modifications={"twice": adjust})
    assert slopes(run).of("result")[0] == pytest.approx(28)


def test_a_path_through_a_kernel_has_no_exact_slope(orchard):
    tree = "onward: {over: tree, link: tree, optional: true, value: {a: b}}"
    behind = "behind: {over: tree, unit: kg, formula: 'sum_behind(onward, crop * rate)'}"
    after = "after: {over: tree, unit: kg, formula: 'sum_behind(onward, crop) * rate'}"
    found = slopes(orchard(RATE, tree, behind, after))
    assert found.of("after")[0] == pytest.approx([100, 400, 600])
    with pytest.raises(NotAllFormulasError):
        found.of("behind")
