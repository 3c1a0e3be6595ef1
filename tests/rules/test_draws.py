"""Many draws at once, by the routes kept for large arrays, against each draw by itself."""

import numpy as np
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import NumberCells, TextCells
from tnuos.rules.running import blocks, grouping

TREES = TextCells(["a", "b", "c"], ["test"] * 3)
INPUTS = [f"{name}: {{over: tree, optional: true}}" for name in ("luck", "patchy")]
INPUTS += ["shock: {}", "weight: {over: tree, value: {a: 0, b: 2, c: -1}}"]

NUMBERS = st.deferred(
    lambda: (
        st.sampled_from(["luck", "patchy", "shock", "bonus", "weight", "0", "1"])
        | st.builds("({} {} {})".format, NUMBERS, st.sampled_from("+*"), NUMBERS)
        | st.builds("({} if {} else {})".format, NUMBERS, TESTS, NUMBERS)
        | st.builds("given_or({}, {})".format, NUMBERS, NUMBERS)
    )
)
TESTS = st.deferred(
    lambda: (
        st.sampled_from(["given(bonus)", "weight < 0", "weight != 2", "bonus > 1", "shock > 0"])
        | st.sampled_from(["luck > 0", "patchy < 0", "given(patchy)"])
        | st.builds("({} {} {})".format, TESTS, st.sampled_from(["and", "or"]), TESTS)
    )
)


@pytest.fixture(autouse=True)
def every_array_is_large(monkeypatch):
    monkeypatch.setattr(blocks, "_MANY", 10)
    monkeypatch.setattr(grouping, "_FEW", 0)


def assert_as_if_alone(run, draws):
    random = np.random.default_rng(0)
    luck, patchy = random.integers(-2, 3, (2, draws, 3)).astype(float)
    figures = {"luck": luck, "patchy": np.where(patchy == 2, np.nan, patchy)}
    figures["shock"] = random.integers(-2, 3, (draws, 1)).astype(float)

    def result(rows):
        givens = [
            Given(name, NumberCells(each[rows], "test"), "test", keys=keys, origin=OVERRIDDEN)
            for name, each in figures.items()
            for keys in [(TREES,) if name != "shock" else ()]
        ]
        return run.under(Layer("draws", givens=tuple(givens))).value("x").data

    alone = np.concatenate([result([draw]) for draw in range(draws)])
    together = np.broadcast_to(result(slice(None)), alone.shape)
    np.testing.assert_allclose(together, alone, rtol=1e-14)


@settings(
    max_examples=100, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck)
)
@given(NUMBERS, TESTS, NUMBERS, st.sampled_from(["true", "weight < 0", "luck > 0"]))
@example("(luck if given(bonus) else 0) + (luck if weight < 0 else 0)", "weight != 2", "1", "true")
def test_any_branches_give_each_draw_its_own_result(orchard, one, test, other, when):
    formula = f"weight + ({one} if {test} else {other})"
    rule = f"x: {{over: tree, optional: true, when: '{when}', formula: '{formula}'}}"
    assert_as_if_alone(orchard(*INPUTS, rule), 20)


@pytest.mark.parametrize("draws", [5, 20])
@pytest.mark.parametrize(
    ("over", "formula"),
    [
        ("[]", "sum(luck * shock)"),
        ("[]", "sum(patchy, where=given(bonus))"),
        ("[]", "sum(patchy, where=given(patchy))"),
        ("field", "sum(patchy)"),
        ("field", "sum(shock, by=tree_field)"),
        ("field", "mean(luck, where=luck > 0)"),
        ("field", "weighted_mean(patchy, weight)"),
        ("field", "weighted_mean(weight, luck)"),
        ("field", "largest(luck, where=weight != 2)"),
        ("field", "smallest(patchy)"),
        ("field", "1 if all(luck > 0, where=weight != 0) else count(luck < 0)"),
        ("[field, grade]", "sum(luck, by=(tree_field, size))"),
        ("[field, grade]", "sum(luck, by=(tree_field, fate))"),
        ("[grade, tree]", 'luck * shock if grade == "low" else patchy'),
        ("tree", "totals[tree_field, size]"),
        ("tree", "totals[tree_field, fate]"),
    ],
)
def test_sums_and_look_ups_give_each_draw_its_own_result(orchard, over, formula, draws):
    rules = [
        "size: {over: tree, link: grade, optional: true, value: {a: high, c: low}}",
        """fate: {over: tree, link: grade, formula: '"high" if luck > 0 else "low"'}""",
        "totals: {over: [field, grade], formula: 'sum(luck, by=(tree_field, fate))'}",
        f"x: {{over: {over}, optional: true, formula: '{formula}'}}",
    ]
    assert_as_if_alone(orchard(*INPUTS, *rules), draws)
