"""Workbooks are read as Excel shows them, in every form."""

import datetime
import struct
import time

import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

import tnuos
from tests.inputs.workbooks import every_form, packed, unpacked
from tnuos import InputError
from tnuos.inputs.tables import read_sheets, read_table
from tnuos.inputs.tables.workbooks.xlsx import Xlsx

FORMS = ["xlsx", "xlsb", "xls", "ods"]
SHEET = "xl/worksheets/sheet2.xml"


@pytest.fixture(scope="module")
def forms(tmp_path_factory):
    return every_form(tmp_path_factory.mktemp("forms"))


@pytest.fixture
def drawn(tmp_path):
    """The table of a sheet that a function fills."""

    def read(fill, required=("name",), **options):
        with xlsxwriter.Workbook(tmp_path / "t.xlsx", options) as book:
            fill(book.add_worksheet("s"), book)
        table = read_table(tmp_path / "t.xlsx", "t.xlsx", required)
        return {name: list(column.texts()) for name, column in table.columns.items()}

    return read


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_table(forms, form):
    table = read_table(forms[form], "t", ["name"])
    assert {name: list(column.texts()) for name, column in table.columns.items()} == {
        "name": ["Café", "Mill"],
        "tec_mw": ["1200.5", "-3"],
        "alf": ["45%", "45%"],
        "from": ["2024-02-01", "2024-02-02"],
        "ends": ["12:00:00", "24:00:00"],
        "embedded": ["TRUE", "FALSE"],
        "odd": ["#DIV/0!", "0.25"],
    }
    with pytest.raises(InputError, match=r"t:Plant!G2 \(odd\): '#DIV/0!' is not a number"):
        table.column("odd").numbers()


def test_a_merged_value_reaches_its_rows_and_columns_but_a_caption_does_not(drawn):
    def fill(sheet, _):
        sheet.merge_range("A1:C1", "Name of the portfolio")
        sheet.write_row("A2", ["name", "day", "night"])
        sheet.write_column("A3", ["a", "b"])
        sheet.merge_range("B3:C4", 5)
        sheet.merge_range("A5:C5", "A footnote")

    expected = {"name": ["a", "b", "A footnote"], "day": ["5", "5", ""], "night": ["5", "5", ""]}
    assert drawn(fill) == expected


def test_a_heading_merged_down_heads_its_column(drawn):
    def fill(sheet, _):
        sheet.merge_range("A1:A2", "name")
        sheet.merge_range("B1:C1", "Plant")
        sheet.write_row("B2", ["tec_mw", "alf"])
        sheet.write_row("A3", ["a", 1, 2])

    assert drawn(fill) == {"name": ["a"], "tec_mw": ["1"], "alf": ["2"]}


def test_a_record_merged_over_two_rows_counts_once(drawn):
    def fill(sheet, _):
        sheet.write_row("A1", ["name", "kw"])
        sheet.merge_range("A2:A3", "a")
        sheet.merge_range("B2:B3", 5)
        sheet.write_row("A4", ["b", 6])

    assert drawn(fill) == {"name": ["a", "b"], "kw": ["5", "6"]}


@pytest.mark.parametrize(
    ("number", "format_", "text"),
    [
        (0, "hh:mm", "00:00:00"),
        (1 - 1e-12, "h:mm AM/PM", "24:00:00"),
        (2 + 1 / 48, "hh:mm", "00:30:00"),
        (1.5, "[h]:mm", "36:00:00"),
        (45323 + 1 / 48 - 1e-9, "dd/mm/yyyy hh:mm", "2024-02-01 00:30:00"),
        (45323, "[$-809]mmm-yy;@", "2024-02-01"),
        (1e12, "dd/mm/yyyy", "1000000000000"),
        (12.5, '0.0 "days";[Red]-0.0', "12.5"),
        (12.5, r"0.0\%", "12.5"),
        (1250, "0.00E+00", "1250"),
    ],
)
def test_a_format_makes_a_date_or_a_time_of_a_number(drawn, number, format_, text):
    def fill(sheet, book):
        sheet.write("A1", "name")
        sheet.write("A2", number, book.add_format({"num_format": format_}))

    assert drawn(fill) == {"name": [text]}


def test_dates_may_count_from_1904(drawn):
    def fill(sheet, book):
        sheet.write("A1", "name")
        sheet.write("A2", datetime.date(2024, 2, 1), book.add_format({"num_format": "d/m/yy"}))

    assert drawn(fill, date_1904=True) == {"name": ["2024-02-01"]}


@pytest.mark.parametrize("formula", ['="a"', "=NA()"])
def test_a_name_cannot_be_an_error_or_an_uncalculated_formula(drawn, formula):
    def fill(sheet, _):
        sheet.write("A1", "name")
        sheet.write_formula("A2", formula, None, "#N/A" if "NA" in formula else 0)

    with pytest.raises(InputError, match=r"t.xlsx:s!A2 \(name\): this .*formula"):
        drawn(fill)


def test_a_zero_that_excel_calculated_is_a_zero(forms, tmp_path):
    parts = unpacked(forms["xlsx"])
    parts[SHEET] = parts[SHEET].replace(b"<v>-3</v>", b"<f>1-1</f><v>0</v>")
    with pytest.raises(InputError, match=r"B3 \(tec_mw\): this formula has not been calculated"):
        read_table(packed(tmp_path / "a", parts), "t", ["name"]).column("tec_mw").numbers()
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b' fullCalcOnLoad="1"', b"")
    table = read_table(packed(tmp_path / "b", parts), "t", ["name"])
    assert table.column("tec_mw").numbers().tolist() == [1200.5, 0]


def test_only_the_top_of_a_sheet_that_is_not_the_table_is_read(tmp_path, monkeypatch):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet("log").write_column(0, 0, range(5000))
        book.add_worksheet("plant").write_column(0, 0, ["name", "a"])
    rows, cells = [], Xlsx._cells
    monkeypatch.setattr(Xlsx, "_cells", lambda *each: rows.append(1) or cells(*each))
    assert read_table(tmp_path / "t.xlsx", "t", ["name"]).column("name").texts() == ["a"]
    assert len(rows) < 200


def test_an_ods_cell_that_is_repeated_without_end_is_refused(forms, tmp_path):
    parts = unpacked(forms["ods"])
    endless = b'<table:table-row table:number-rows-repeated="999999999" '
    parts["content.xml"] = parts["content.xml"].replace(b"<table:table-row ", endless, 1)
    with pytest.raises(InputError, match="repeats a value in more than"):
        read_sheets(packed(tmp_path / "t.ods", parts), "t")


def test_an_xls_whose_sectors_lead_in_a_circle_is_refused(forms, tmp_path):
    content = bytearray(forms["xls"].read_bytes())
    (chains,) = struct.unpack_from("<I", content, 76)
    struct.pack_into("<128I", content, 512 * (chains + 1), *range(128))
    (tmp_path / "t.xls").write_bytes(content)
    with pytest.raises(InputError, match="is damaged"):
        read_table(tmp_path / "t.xls", "t", ["name"])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        # 50 MW at 20.504342 £/kW, which is zone 1's published tariff at a load factor of 20%.
        ("merged", [1_025_217.10, 1_025_217.10, 0, 0]),
        ("stray-cells", [2_581_088.60]),
        ("far-date", [9_033_810.10]),
        ("uncalculated", r"E3 \(alf\): this formula has not been calculated"),
        ("prefixed-formula", r"E2 \(alf\): this formula has not been calculated"),
        ("error-cell", r"E2 \(alf\): '#N/A'"),
    ],
)
def test_awkward_workbooks_are_billed_or_refused_by_cell(data, name, expected):
    path = data / "cases" / "workbooks" / f"{name}.xlsx"
    if isinstance(expected, str):
        with pytest.raises(InputError, match=expected):
            tnuos.bill("final-2026", path)
    else:
        assert list(tnuos.bill("final-2026", path).charge) == expected


CSV = 'Title\nname,tec_mw,from\n"Café, Ltd","1,200.5",01/02/2024\nMill,45%,45323\n'.encode()
PIECES = [
    *(b"", b'"', b",", b";", b"\n", b"\r", b"\0", b"\xff\xfe", b"\xff\xff\xff\x7f", b"<", b"/>"),
    *(b"-1", b"9" * 30, b"1e999", b"nan", b"XFD1048576", b"sep=\n", b'sep="\n', b"\xc2\xb2"),
]
EDITS = st.lists(
    st.tuples(
        st.integers(0, 10**6),
        st.integers(0, 4),
        st.one_of(st.sampled_from(PIECES), st.binary(min_size=1, max_size=4)),
    ),
    min_size=1,
    max_size=4,
)


def mutated(content, edits, keep_length=False):
    for position, length, piece in edits:
        at = position % (len(content) + 1)
        content = content[:at] + piece + content[at + (len(piece) if keep_length else length) :]
    return content


@pytest.mark.parametrize("form", ["csv", *FORMS])
@seed(14)
@settings(
    max_examples=150,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
@given(edits=EDITS, part=st.integers(0, 99))
def test_a_mutated_file_gives_a_table_or_an_input_error(forms, tmp_path, form, edits, part):
    path = tmp_path / "mutated"
    if form == "csv":
        path.write_bytes(mutated(CSV, edits))
    elif form == "xls" or part < 10:
        path.write_bytes(mutated(forms[form].read_bytes(), edits, keep_length=True))
    else:
        # Inside the archive, so that a checksum does not catch the damage first.
        parts = unpacked(forms[form])
        names = [
            name for name in parts if name.startswith(("xl/", "content")) and "theme" not in name
        ]
        name = names[part % len(names)]
        packed(path, {**parts, name: mutated(parts[name], edits, name.endswith(".bin"))})
    start = time.process_time()
    try:
        table = read_table(path, "t", ["name"])
        for column in table.columns.values():
            assert len(column.try_numbers()[0]) == len(column.try_dates()[0]) == len(table)
    except InputError as error:
        assert str(error).startswith("t:")
    assert time.process_time() - start < 5
