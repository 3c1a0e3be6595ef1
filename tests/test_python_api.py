"""Every public function takes what a Python user holds, and refuses a wrong type."""

import inspect
import pickle

import numpy as np
import pandas as pd
import pytest
import yaml

import tnuos
from tests.support import ROOT, line_network

FINAL = "final-2026"
GDA = ROOT / "examples" / "gda"
FUNCTIONS = [name for name in tnuos.__all__ if name.islower()]
PORTFOLIO = pd.DataFrame(
    {
        "name": ["A", "B"],
        "technology": ["Onshore Wind", "CCGT"],
        "zone": [1, 15],
        "tec_mw": [100, 400.5],
        "alf": [0.4, np.nan],
    }
)
CHANGE = {"title": "One tariff", "follows": "cmp343", "replace": {"hh_tariff": {"value": {1: 0.5}}}}


def saved(folder, name, content):
    if isinstance(content, pd.DataFrame):
        content.to_csv(folder / name, index=False)
    else:
        (folder / name).write_text(yaml.safe_dump({"format": 1, **content}), encoding="utf-8")
    return folder / name


@pytest.mark.parametrize(
    "dressed",
    [
        lambda table: table,
        lambda table: table.set_index("name"),
        lambda table: table.convert_dtypes(),
        lambda table: table.astype({"technology": "category", "alf": "float32", "zone": float}),
        lambda table: table.astype(object).set_axis([7, 3]),
    ],
)
def test_a_dataframe_gives_what_its_file_gives(tmp_path, dressed):
    expected = tnuos.bill(FINAL, saved(tmp_path, "p.csv", PORTFOLIO))
    pd.testing.assert_frame_equal(tnuos.bill(FINAL, dressed(PORTFOLIO)), expected)


def test_a_message_calls_a_dataframe_by_its_argument_and_counts_rows_as_iloc_does():
    with pytest.raises(tnuos.InputError, match=r"<portfolio>:row 1 \(tec_mw\): 'inf' is not a"):
        tnuos.bill(FINAL, PORTFOLIO.assign(tec_mw=[1, np.inf]))


def test_a_mapping_gives_what_its_file_gives(tmp_path):
    scenario = {"extends": FINAL, "years": 2026, "inputs": {"security_factor": 1.5}}
    file = saved(tmp_path, "s.yaml", scenario | {"years": "2026/27"})
    expected = tnuos.run(file, "hh_tariff", with_=saved(tmp_path, "m.yaml", CHANGE))
    assert expected.value[0] == 0.5
    pd.testing.assert_frame_equal(tnuos.run(scenario, "hh_tariff", with_=[CHANGE]), expected)


def test_a_scenario_can_hold_dataframes_where_it_would_name_files(tmp_path):
    folder = line_network(tmp_path)
    tables = [
        {"over": over, "file": pd.read_csv(folder / f"{over}s.csv")}
        for over in ("node", "circuit", "generator")
    ]
    flows = tnuos.run({"tables": tables}, "year_round_flow", year=2026)
    assert flows.equals(tnuos.run(folder, "year_round_flow", year="2026/27"))


def test_a_message_gives_the_keys_of_a_mapping_for_a_line():
    with pytest.raises(tnuos.InputError, match=r"<scenario>:inputs.security_facter.*Did you mean"):
        tnuos.run({"extends": FINAL, "inputs": {"security_facter": 1}})


def test_a_mapping_that_holds_itself_is_refused():
    scenario = {}
    scenario["inputs"] = scenario
    with pytest.raises(tnuos.InputError, match="holds itself"):
        tnuos.run(scenario)


def test_gda_takes_a_dataframe_and_a_column_mapping():
    table, growth = pd.read_csv(GDA / "substations.csv"), {"generation_growth": 0.1}
    mapping = {"columns": {"substation": "Site", "firm_capacity_mw": "Firm"}}
    renamed = table.rename(columns=mapping["columns"])
    found = tnuos.gda(renamed, mapping=mapping, overrides=growth)
    expected = tnuos.gda(GDA / "substations.csv", overrides=growth)
    assert found.drop(columns="note").equals(expected.drop(columns="note"))


def test_a_report_names_what_was_in_memory_and_its_hash_follows_the_content(tmp_path):
    def hash_of(portfolio):
        tnuos.bill(FINAL, portfolio, with_=CHANGE, output=tmp_path / "r.md")
        text = (tmp_path / "r.md").read_text(encoding="utf-8")
        assert "portfolio" in text.partition("Input hash")[0].rpartition("\n#")[2]
        return text.partition("Input hash")[2][:30]

    assert hash_of(PORTFOLIO) == hash_of(PORTFOLIO.copy()) != hash_of(PORTFOLIO.assign(alf=0.3))


def test_a_year_may_be_a_number_and_none_means_the_default():
    view, rule = "five-year-view-2020", "generation_residual"
    years = tnuos.run(view, rule, year=range(2021, 2023), with_=None, without=None).year
    assert list(years) == ["2021/22", "2022/23"]
    found = tnuos.run(view, rule, year=np.int64(2022), methodology=2021)
    assert found.equals(tnuos.run(view, rule, year="2022/23", methodology="2021/22"))


def test_zones_keep_their_order_through_pandas_and_are_still_text():
    table, zones = tnuos.run(FINAL, ["hh_tariff", "security_factor"]), list(range(1, 15))
    in_order = ["", *map(str, zones)]
    assert list(table.pivot(index="key", columns="rule", values="value").index) == in_order
    assert list(table.groupby("key").size().index) == in_order
    assert list(table[::-1].sort_values("key").key) == in_order
    assert list(table[table.rule == "hh_tariff"].key.astype(int)) == zones
    assert b"tnuos" not in pickle.dumps(table)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_argument_of_every_function_refuses_a_wrong_type(name):
    function = getattr(tnuos, name)
    parameters = inspect.signature(function).parameters
    assert parameters == inspect.signature(function.__wrapped__).parameters
    assert pickle.loads(pickle.dumps(function)) is function
    for wrong in parameters:
        # Arguments are checked in order, so those before this one need only have a right type.
        others = {
            key: sample(each) for key, each in parameters.items() if each.default is each.empty
        }
        with pytest.raises(tnuos.InputError, match=f"^{wrong}: is a value of type complex. Give"):
            function(**others | {wrong: 1j})


def sample(parameter):
    return 1.0 if parameter.annotation is float else "x"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenario": None}, "scenario: is None"),
        ({"scenario": PORTFOLIO}, "<scenario>: is a DataFrame. Give a mapping"),
        ({"portfolio": {"name": ["A"]}}, "<portfolio>: is a mapping. Give a DataFrame"),
        ({"portfolio": pd.DataFrame()}, "<portfolio>: is empty"),
        ({"output": PORTFOLIO}, "output: is a value of type DataFrame"),
        ({"year": True}, "year: is True"),
        ({"year": 26}, "year: 26 is not a year"),
        ({"with_": ["cmp432", 5]}, "with_: has 5 in it"),
        ({"overrides": ["security_factor=1"]}, "overrides: is a value of type list"),
        ({"overrides": {"security_factor": None}}, "overrides: has None in it"),
        ({"monthly": "no"}, "monthly: is 'no'. Give True or False"),
    ],
)
def test_a_wrong_type_is_an_input_error_that_names_the_argument(options, message):
    with pytest.raises(tnuos.InputError, match=message):
        tnuos.bill(**{"scenario": FINAL, "portfolio": PORTFOLIO} | options)
