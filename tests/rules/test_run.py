import numpy as np
import pytest

from tests.support import values
from tnuos import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import NumberCells
from tnuos.rules.tracing.examples import run_example

INCOME = "income: {unit: £, formula: sum(crop) * price}"


def overriding(name, numbers):
    cells = NumberCells(np.array(numbers, float), "test")
    return Layer("options", givens=(Given(name, cells, "test", origin=OVERRIDDEN),))


def test_a_dated_value_is_indexed_past_its_last_year(orchard):
    rule = "x: {by_year: {2018/19: 100}, formula: previous(x) * 1.1}"
    assert orchard(rule).value("x").at() == pytest.approx(121)


def test_a_dated_value_with_no_index_is_missing_past_its_last_year(orchard):
    with pytest.raises(InputError, match=r"'x' \(t\) for 2020/21"):
        orchard("x: {by_year: {2018/19 to 2019/20: 100}}").value("x")


def test_overlapping_dates_are_refused(orchard):
    with pytest.raises(InputError, match="two values for 2019/20"):
        orchard("x: {by_year: {from 2018/19: 1, 2019/20: 2}}")


def test_every_missing_input_is_named_and_only_those_needed(orchard):
    run = orchard("u: {}", "v: {}", "w: {}", "x: {formula: u + v}")
    with pytest.raises(InputError) as error:
        run.value("x")
    assert [problem[:3] for problem in error.value.problems] == ["'u'", "'v'"]


def test_a_layer_recomputes_only_what_it_reaches(orchard):
    run = orchard(INCOME, "total: {unit: kg, formula: sum(crop)}")
    changed = run.under(overriding("price", [10]))
    assert changed.value("total") is run.value("total")
    assert (run.value("income").at(), changed.value("income").at()) == (500, 100)
    assert changed.value("price").origins() == ["overridden"]


def test_draws_pass_through_formulas_and_computed_links(orchard):
    run = orchard(
        "tree_grade: {over: tree, link: grade, formula: 'first(grade, where=crop <= limit)'}",
        "x: {over: grade, unit: t, formula: 'sum(crop) + sum(limit[tree_grade], by=tree_grade)'}",
    )
    assert run.under(overriding("crop", [[100], [500]])).value("x").data == pytest.approx(
        np.array([[1.2, 0], [0, 4.5]])
    )


def test_a_check_quotes_values_and_names_the_keys(orchard):
    check = "{require: 'x <= limit[\"low\"]', message: 'a crop of {crop} is too much'}"
    with pytest.raises(InputError, match=r"a crop of 600 kg is too much at tree c\."):
        orchard(f"x: {{over: tree, unit: kg, formula: crop, checks: [{check}]}}").value("x")


def test_modifications_of_one_rule_conflict_unless_one_follows(orchard):
    double = "replace: {income: {formula: 2 * unmodified}}"
    flat = "replace: {income: {formula: sum(rent)}}"
    with pytest.raises(InputError, match=r"b.yaml:3: b and a \(m/mods/a.yaml:3\) both change"):
        orchard(INCOME, modifications={"a": double, "b": flat})
    run = orchard(INCOME, modifications={"a": f"follows: b\n{double}", "b": flat})
    assert run.value("income").at() == 12


def test_modifications_of_different_rows_do_not_conflict(orchard):
    mods = {name: f"replace: {{crop: {{value: {{{name}: 0}}}}}}" for name in "ab"}
    assert orchard(modifications=mods).value("crop").cells() == [0, 0, 600]


def test_a_modification_removes_members_and_their_rows(orchard):
    run = orchard(INCOME, modifications={"a": "dimensions: {tree: {remove: c}}"})
    assert run.value("income").at() == 200


def test_a_new_member_without_its_figures_is_an_error(orchard):
    with pytest.raises(InputError, match=r"'crop' .* has no value for tree d"):
        orchard(modifications={"a": "dimensions: {tree: {add: d}}"}).value("crop")


def test_removing_a_rule_that_is_still_read_is_an_error(orchard):
    with pytest.raises(InputError, match="'price' is not a rule here: a removes it"):
        orchard(INCOME, modifications={"a": "remove: price"})


def test_a_modification_starts_in_its_year(orchard):
    mods = {"a": "start: 2021/22\nreplace: {price: {value: 1}}"}
    assert orchard(modifications=mods, year=2020).value("price").at() == 50
    assert orchard(modifications=mods, year=2021).value("price").at() == 1


def test_the_schema_suggests_a_misspelt_field(orchard):
    with pytest.raises(InputError, match=r"'formla' has no meaning in 'x'. Did you mean 'formula'"):
        orchard("x: {formla: 1}")


def test_an_example_holds_to_the_precision_written(orchard):
    examples = "[{source: s, expect: 0.33}, {source: s, expect: 0.330}]"
    run = orchard(f"x: {{formula: 1 / 3, examples: {examples}}}")
    rule = run.version.rule("x")
    run_example(run.methodology, run.version, rule, rule.examples[0])
    with pytest.raises(InputError, match=r"but the example expects 0\.33"):
        run_example(run.methodology, run.version, rule, rule.examples[1])


def test_a_modification_may_span_files(write):
    write("parts/more.yaml", "format: 1\nreplace: {security_factor: {formula: 2 * mine}}")
    path = write("m.yaml", "format: 1\ninclude: parts/*.yaml\nadd: {mine: {title: t, value: 3}}")
    assert values("final-2026", "mine", with_=path) == 3
    assert values("final-2026", "security_factor", with_=path) == 6


def test_a_rule_can_give_a_dimension_its_members(orchard):
    regroup = """
dimensions: {field: {members_from: size}}
replace: {tree_field: {formula: by_label(size)}, rent: {formula: 0}}"""
    rules = ["size: {over: tree, value: {a: 10, b: 9, c: 10}}"]
    rules += ["x: {over: field, unit: kg, formula: sum(crop)}"]
    value = orchard(*rules, modifications={"a": regroup}).value("x")
    assert (value.keys(), value.cells()) == (["9", "10"], [300, 700])


def test_a_label_that_is_no_member_is_blamed_on_its_cell(orchard):
    rules = ["word: {over: tree, type: text, value: {a: LOW, b: high, c: top}}"]
    rules += ["x: {over: tree, link: grade, formula: by_label(word)}"]
    with pytest.raises(InputError, match=r"base.yaml:16: unknown grade 'top'"):
        orchard(*rules).value("x")


def test_a_formula_needs_its_inputs_only_when_it_applies(orchard):
    def run(formula, when):
        rule = f"x: {{over: tree, optional: true, formula: {formula}, when: {when}}}"
        return orchard("absent: {}", rule).value("x").cells()

    assert run("absent", "crop < 0") == [None, None, None]
    assert run("1", "tree != 'b'") == [1, None, 1]
    with pytest.raises(InputError, match="'absent'"):
        run("absent", "tree == 'b'")


def test_an_adjustment_to_an_indexed_value_does_not_compound(orchard):
    rule = "x: {by_year: {2018/19: 100}, formula: previous(x) + 1}"
    run = orchard(rule, modifications={"a": "replace: {x: {formula: 2 * unmodified}}"})
    assert run.value("x").at() == 204


def test_a_modification_cannot_change_the_unit_in_which_figures_were_given(orchard):
    with pytest.raises(InputError, match="'crop' must stay in kg"):
        orchard(modifications={"a": "replace: {crop: {unit: t}}"})


def test_a_conflict_with_the_timeline_is_the_users_to_mend(write):
    path = write("mine.yaml", "format: 1\nreplace: {hh_tariff: {formula: 0}}")
    with pytest.raises(InputError, match=r"add 'follows: \[cmp343\]' to mine"):
        values("final-2026", "hh_tariff", with_=path)


def test_a_new_link_changes_the_route_of_a_formula_that_was_already_compiled(orchard):
    rules = ["field_grade: {over: field, link: grade, value: low}"]
    rules += ["x: {over: tree, unit: t, formula: limit}"]
    direct = "start: 2020/21\nadd: {tree_grade: {title: t, over: tree, link: grade, value: high}}"
    run = orchard(*rules, modifications={"a": direct})
    assert (run.in_year(run.year - 1).value("x").cells(), run.value("x").cells()) == (
        [0.3] * 3,
        [1] * 3,
    )


def test_members_from_text_are_one_however_they_are_spelt(orchard):
    regroup = "dimensions: {grade: {members_from: word}}\nreplace: {limit: {formula: 0}}"
    run = orchard(
        "word: {over: tree, type: text, value: {a: '7.0', b: Top, c: TOP}}",
        modifications={"a": regroup},
    )
    assert run.value("limit").keys() == ["7", "Top"]


def test_a_check_that_a_modification_adds_is_placed_in_its_file(orchard):
    change = "replace: {x: {checks: [{require: x < 1, message: too high}]}}"
    run = orchard("x: {formula: 1 + 1}", modifications={"a": f"title: A\nstart: 2018/19\n{change}"})
    with pytest.raises(InputError, match=r"a\.yaml:\d+: too high"):
        run.value("x")
