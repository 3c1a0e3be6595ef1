import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tnuos import InputError
from tnuos.rules.compiling import symbolic
from tnuos.rules.compiling.compile import compile_formula
from tnuos.rules.compiling.scope import Names
from tnuos.rules.model import Formula, Rule
from tnuos.rules.running.evaluate import Division
from tnuos.rules.versions.overlay import Book


@pytest.mark.parametrize(
    ("fields", "formula", "expected"),
    [
        ("over: tree, unit: £", "crop * price", [50, 150, 300]),
        ("over: tree, unit: £", "rent", [2, 2, 3]),
        ("over: field, unit: t", "sum(crop)", [0, 0.4, 0.6]),
        ("unit: kg", "sum(crop, where=crop > limit['low'])", [600]),
        ("over: tree", "crop / sum(crop, over=tree)", [0.1, 0.3, 0.6]),
        ("over: tree", "crop / sum(crop, by=field)", [0.25, 0.75, 1]),
        ("unit: £", "weighted_mean(rent, crop)", [2.6]),
        ("over: field, unit: kg, optional: true", "largest(crop)", [None, 300, 600]),
        ("over: field, unit: kg, optional: true", "mean(crop)", [None, 200, 600]),
        ("unit: kg", "smallest(crop)", [100]),
        ("unit: kg", "largest(sum(crop, by=field))", [600]),
        ("over: field", "count(crop > 0)", [0, 2, 1]),
        ("over: field, type: boolean", "any(tree == 'c')", [False, False, True]),
        ("over: field, type: boolean", "all(tree == 'a')", [True, False, False]),
        ("over: tree, link: grade", "first(grade, where=crop <= limit)", ["low", "low", "high"]),
        ("over: [tree, grade], type: boolean", "crop < limit", [1, 1, 0, 1, 0, 1]),
        ("over: tree", "bonus if given(bonus) else 1", [2, 1, 1]),
        ("over: tree, type: boolean", "given(bonus) and bonus > 1", [True, False, False]),
        ("over: tree, optional: true", "max(0, bonus)", [2, None, None]),
        ("over: tree, optional: true, type: boolean", "bonus > 1", [True, None, None]),
        ("unit: '%'", "1 / 4", [25]),
        ("type: text, optional: true", "blank", [None]),
        ("unit: £", "round(-0.125 * 100 * unit('p'), 2)", [-0.13]),
        ("unit: kg^2", "crop['a'] ** 2", [10000]),
        ("type: boolean", "1 < 2 <= 2 != 3 and not 1 == 2", [True]),
        ("optional: false", "year + mod(7, 4) + floor(1.5) + ceil(1.5) + abs(-1)", [2027]),
    ],
)
def test_formulas_give_hand_worked_values(orchard, fields, formula, expected):
    run = orchard(f'x: {{{fields}, formula: "{formula}"}}')
    assert run.value("x").cells() == pytest.approx(expected)


def test_names_that_sympy_reserves_are_ordinary(orchard):
    rules = [f"{name}: {{value: {n}}}" for n, name in enumerate("ESNI", 2)]
    assert orchard(*rules, "x: {formula: E * S * N * I}").value("x").at() == 120


def test_labels_keep_their_spelling(orchard):
    assert orchard().value("rent").keys() == ["14.10", "NO", "010"]


@pytest.mark.parametrize(
    ("fields", "formula", "message"),
    [
        (
            "unit: kg",
            "sum(crops)",
            r"base.yaml:16: in 'x', 'crops' is not a rule. Did you mean 'crop'",
        ),
        ("unit: kg", "sum(crop) + price", "units clash: 'price' is p/kg, where kg is needed"),
        ("unit: £", "sum(crop)", "units clash"),
        ("unit: kg", "sum(crop) + 1", "units clash"),
        ("unit: kgs", "1", "'kgs' is not a unit. Did you mean 'kg'"),
        ("unit: kg", "crop", "dimensions clash: 'crop' is over tree"),
        ("over: grade, unit: kg", "sum(crop)", "For a grand total, say over=tree"),
        ("over: tree, unit: kg", "sum(crop)", "nothing to combine"),
        ("unit: kg", "crop['d']", "'d' is not a member of tree"),
        ("unit: kg", "x", "cycle: x → x"),
        ("unit: kg", "price.real", "cannot hold an attribute"),
        ("unit: kg", "__import__('os')", "'__import__' is not a function"),
        ("unit: kg", "(lambda: 1)()", "cannot hold"),
        ("unit: kg", "[a for a in crop]", "cannot hold"),
        ("unit: kg", "import os", "cannot read"),
        ("unit: kg", "9 ** 9 ** 9", "too large"),
        ("unit: kg", "2 ** 1000000", "too large"),
        ("unit: kg", "((price ** 99) ** 99) ** 99", "too large"),
        ("unit: kg", "1e999", "cannot hold"),
        ("unit: kg", "-" * 60 + "1", "nested more than"),
        ("unit: kg", "baseline(price)", "only in 'if_given'"),
        ("over: tree, unit: kg", "sum_along(crop)", r"must read sum_along\(towards, value\)"),
    ],
)
def test_bad_formulas_fail_at_load(orchard, fields, formula, message):
    with pytest.raises(InputError, match=message):
        orchard(f'x: {{{fields}, formula: "{formula}"}}')


def test_problems_are_reported_together(orchard):
    with pytest.raises(InputError) as error:
        orchard("w: {formula: nope}", "x: {formula: y}", "y: {formula: x}", "z: {formula: price}")
    assert len(error.value.problems) == 3


def test_two_routes_to_a_dimension_are_refused(orchard):
    with pytest.raises(InputError, match="can be reached by tree_field or other"):
        orchard("other: {over: tree, link: field}", "x: {over: tree, unit: £, formula: rent}")


@pytest.mark.parametrize(
    ("fields", "formula", "message"),
    [
        ("over: field", "rent / rent * sum(crop) / sum(crop)", "division by zero .* field 14.10"),
        ("over: field, optional: true", "min(1, sum(crop) / sum(crop))", "division by zero"),
        ("over: tree", "bonus + 1", "a blank in 'bonus' leaves no value at tree b, c"),
        ("optional: false", "(-1) ** 0.5", "an undefined result"),
        ("optional: false", "1e300 ** 2", "too large to hold"),
    ],
)
def test_a_result_that_is_no_number_names_the_rule_and_key(orchard, fields, formula, message):
    with pytest.raises(InputError, match=f"in 'x' for 2020/21, .*{message}"):
        orchard(f'x: {{{fields}, formula: "{formula}"}}').value("x")


def _compiled(text):
    book = Book(rules={name: Rule(name, "") for name in "ab"})
    return compile_formula(Names(book, {}), Rule("x", ""), Formula(text, ""))


@given(
    st.recursive(
        st.sampled_from(["a", "b", "0", "1", "2", "0.1", "-1"]),
        lambda inner: (
            st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
            | st.builds("(-{})".format, inner)
            | st.builds("max({}, {})".format, inner, inner)
        ),
    )
)
def test_the_compiled_code_does_the_arithmetic_as_written(text):
    names = {"a": 0.7, "b": -1.3}
    expression = _compiled(text)
    result = expression.code(Division(float("nan")), *(names[t.rule] for t in expression.terms))
    try:
        assert result == eval(text, names)
    except ZeroDivisionError:
        assert result != result


def test_sympy_differentiates_a_compiled_formula():
    expression = _compiled("max(0, a * b) / b if a > 0 else a * a")
    slope = symbolic.to_numpy(sympy.diff(expression.symbolic, symbolic.symbol(0)), 2)
    assert slope(Division(0), 2.0, 3.0) == pytest.approx(1)
    assert slope(Division(0), -2.0, 3.0) == pytest.approx(-4)
