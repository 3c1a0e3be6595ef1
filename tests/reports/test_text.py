import csv
import io
import json

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tnuos.reports.writing.numbers import all_fixed, amount, fixed
from tnuos.reports.writing.text import as_text


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [
        (2.675, 2, "2.68"),
        (-2.675, 2, "-2.68"),
        (0.5, 0, "1"),
        (2.5, 0, "3"),
        (-0.125, 2, "-0.13"),
        (-0.004, 2, "0.00"),
        (-0.0, 2, "0.00"),
    ],
)
def test_halves_round_away_from_zero_and_zero_has_no_sign(value, places, text):
    assert fixed(value, places) == text
    assert as_text(pd.DataFrame({"x": [value]}), "table", {"x": places}).split()[-1] == text


@given(st.floats(allow_nan=False) | st.integers(-9999, 9999).map(lambda n: n / 1000))
def test_the_fast_path_prints_as_the_exact_one(value):
    assert all_fixed(np.array([value]), 2) == [fixed(value, 2)]


def test_amounts_read_as_in_a_sentence():
    assert amount(-2.475, "£/kW") == "-£2.48/kW"
    assert amount(7610.05, "£m", 1, signed=True) == "+£7,610.1m"
    assert amount(-0.001, "p/kWh", signed=True) == "0.00p/kWh"
    assert amount(47.5, "GW", 1) == "47.5 GW"


def test_csv_keeps_names_as_text_and_numbers_as_numbers():
    names = ["=1+1", "@x", "-x", "+x", " =x", "-2.5", 'a,"b"', "a\nb", "a|b"]
    rows = list(csv.reader(io.StringIO(as_text(pd.DataFrame({"n": names, "v": -1.5}), "csv"))))
    assert [name for name, _ in rows[1:]] == [*(f"'{name}" for name in names[:5]), *names[5:]]
    assert {value for _, value in rows[1:]} == {"-1.5"}


def test_a_column_of_mixed_kinds_keeps_each():
    table = pd.DataFrame({"value": [0.1 + 0.2, "Nuclear", True, None, -0.0], "n": range(5)})
    assert [row["value"] for row in json.loads(as_text(table, "json"))] == list(table.value)
    assert as_text(table, "csv").split()[1:] == [
        *("0.30000000000000004,0", "Nuclear,1", "True,2", ",3", "0.0,4")
    ]


@pytest.mark.parametrize("format_", ["table", "csv", "json"])
def test_a_name_cannot_drive_the_terminal(format_):
    text = as_text(pd.DataFrame({"name": ["\x1b[2J[red]x"]}), format_)
    assert "\x1b" not in text
    assert "[2J[red]x" in text


def test_a_table_with_no_rows_keeps_its_header():
    table = pd.DataFrame(columns=["a", "b"])
    assert (as_text(table, "csv"), as_text(table, "json")) == ("a,b\n", "[]\n")
    assert as_text(table, "table") == "a  b\n-  -\n"
