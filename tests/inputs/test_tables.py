import datetime
import zipfile

import numpy as np
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from tnuos import InputError
from tnuos.inputs.tables import delimited, limits, read_sheets, read_table, repeats
from tnuos.inputs.tables.spelling import readings

PLAIN = "name,tec_mw,alf\nCafé,1200.5,0.45\nMill,-3,\n"


@pytest.fixture
def read(tmp_path):
    def read_content(content, required=("name",), **options):
        path = tmp_path / "t.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, "t.csv", required, **options)

    return read_content


@pytest.fixture
def book(tmp_path):
    """Write sheets of rows. A cell may be (value, number format) or (formula, result)."""

    def write_book(**sheets):
        path = tmp_path / "t.xlsx"
        with xlsxwriter.Workbook(path) as workbook:
            for name, rows in sheets.items():
                sheet = workbook.add_worksheet(name)
                if name.startswith("hidden"):
                    sheet.hide()
                for down, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                    for across, cell in row.items() if isinstance(row, dict) else enumerate(row):
                        if not isinstance(cell, tuple):
                            sheet.write(down, across, cell)
                        elif isinstance(cell[0], str):
                            sheet.write_formula(down, across, cell[0], None, cell[1])
                        else:
                            style = workbook.add_format({"num_format": cell[1]})
                            sheet.write(down, across, cell[0], style)
        return path

    return write_book


def assert_is_the_plain_table(table):
    assert list(table.column("name").texts()) == ["Café", "Mill"]
    assert table.column("tec_mw").numbers().tolist() == [1200.5, -3]
    np.testing.assert_equal(table.column("alf").numbers(), [0.45, np.nan])


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(each) for each in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", " , "),
        PLAIN.replace("\n", ",\n"),
        PLAIN.replace("é", "e\u0301"),
        "sep=|\n" + PLAIN.replace(",", "|"),
        "Our plant, 2026\nName,Ours\n\n" + PLAIN + ",,\n \n",
        ",Name,,TEC (MW),ALF\n,Café,,1200.5,0.45\n\n,Mill,,-3,\n",
        "name;tec_mw;alf\nCafé;1.200,5;0,45\nMill;-3;\n",
        "name;tec_mw;alf\nCafé;1\u00a0200,5;45 %\nMill;−3;\n",
        'name,tec_mw,alf\n"Café" ,"£1,200.50",45%\nMill,(3),\n',
    ],
)
def test_every_way_of_saving_gives_the_same_table(read, content):
    assert_is_the_plain_table(read(content))


def test_a_workbook_gives_the_same_table(book):
    rows = [["Plant"], [], [None, "Name", "TEC MW", "alf"], [None, "Café", 1200.5, (0.45, "0%")]]
    path = book(notes=[["Read me"]], plant=[*rows, [None, "Mill", "-3"]], hidden=rows)
    table = read_table(path, "t.xlsx", ["name"])
    assert_is_the_plain_table(table)
    assert table.column("alf").numbers(percent=True)[0] == 45
    assert table.column("alf").place(1) == "t.xlsx:plant!D5 (alf)"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('name,x\na,"1,234"\n', [1234]),
        ("name,x\na,1.234\n", [1.234]),
        ("name;x\na;1,234\nb;2,5\n", [1.234, 2.5]),
        ("name;x\na;1.234\nb;2,5\n", [1234, 2.5]),
        ("name;x;y\na;1.234;0,5\n", [1234]),
        ("name;x;y\na;1.234;0.5\n", [1.234]),
        ("name\tx\ty\na\t1,234\t0,5\n", [1.234]),
    ],
)
def test_other_numbers_settle_a_separator(read, content, expected):
    assert read(content).column("x").numbers().tolist() == expected


@given(st.integers(-(10**12), 10**12), st.sampled_from([",.", ".,", " ,", "'."]))
def test_an_amount_reads_back_however_it_is_grouped(pence, marks):
    text = f"{pence / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert list(readings(text).values()) == [pence / 100]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name;x\na;1,234\n", r"t.csv:2 \(x\): '1,234' could be 1.234 or 1234"),
        ('name,x\na,1.5\nb,"2,5"\n', r"t.csv:3 \(x\): '2,5' has a decimal comma"),
        *(
            (f'name,x\na,"{text}"\n', r"t.csv:2 \(x\): .* is not a number")
            for text in ("n/a", "NaN", "inf", "1e999", "#REF!", "1_0", "12,34,5", "-", "$5", "(-3)")
        ),
        ("name,x\na,1\nb,1,200\n", "t.csv:3: has 3 cells, not 2. Put quotes"),
        ("name,x,y\na,1,2\nb,1\n", "t.csv:3: has 2 cells, not 3"),
        ('name,x\na,1\n"b,2\nc,3\n', "t.csv:3: a quoted cell"),
        ('name,x\n"a\nb",1\nc,?\n', r"t.csv:4 \(x\)"),
        ("name,x,X\na,1,2\n", "t.csv:1: there are two columns called"),
        ("nme,x\na,1\n", "t.csv:1: there is no 'name' column. Is column A misspelt"),
        ("", "t.csv: is empty"),
        ("name,x\né,1\n".encode() + b"\xe9,2\n", "t.csv:3: the text is not all in one encoding"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "is damaged"),
        ("<html><table><tr><td>name", "is a web page or XML"),
        (b"PK\x03\x04" + bytes(99), "is damaged"),
    ],
)
def test_doubtful_input_is_refused_by_place_and_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content).column("x").numbers()


def test_dates_and_years_are_read_in_each_usual_form(read):
    forms = ["01-FEB-2024", "01-Feb-24", "45323", "2024-02-01", "01/02/2024", "2024/02/01 00:00:00"]
    years = ["2026/27", "2026/27", "2026-27", "26/27", "2026/2027", "2026–27"]
    table = read("name,year\n" + "".join(f"{a},{b}\n" for a, b in zip(forms, years, strict=True)))
    assert set(table.column("name").dates().tolist()) == {datetime.date(2024, 2, 1)}
    assert set(table.column("year").years()) == {2026}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("01/31/2024", "month first"),
        ("30/02/2024", "not a day"),
        ("1200", "not a date"),
        ("45323.5", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused(read, text, cause):
    with pytest.raises(InputError, match=rf"t.csv:3 \(name\): .*{cause}"):
        read(f"name\n01/02/2024\n{text}\n").column("name").dates()


def test_workbook_errors_are_listed_and_never_read_as_blank(book):
    cells = [("=1/0", "#DIV/0!"), ("=1+1", 2), ("=2+2", ""), "TBC", 1.234, None]
    path = book(s=[["name", "x"], *(["a", cell] for cell in cells)])
    values, faults = read_table(path, "t.xlsx", ["name"]).column("x").try_numbers()
    np.testing.assert_equal(values, [np.nan, 2, np.nan, np.nan, 1.234, np.nan])
    assert sorted(faults) == [0, 2, 3]
    assert "#DIV/0!" in faults[0]


def test_two_sheets_that_fit_need_a_choice(book):
    path = book(old=[["name"], ["a"]], new=[["name"], ["b"]])
    with pytest.raises(InputError, match="old, new could each be the table"):
        read_table(path, "t.xlsx", ["name"])
    assert read_table(path, "t.xlsx", ["name"], sheet="New").column("name").texts() == ["b"]


def test_stray_cells_take_no_room_and_keep_their_addresses(book, caplog):
    far = {1_048_575: {16_383: "x"}}
    path = book(s={0: ["name"], 1: {0: "a", 16_000: 7}, **far}, other=far)
    table = read_table(path, "t.xlsx", ["name"])
    assert table.column("name").texts() == ["a"]
    assert table.columns["column WQK"].place(0) == "t.xlsx:s!WQK2 (column WQK)"
    assert "t.xlsx:s!XFD1048576: this is far below the table" in caplog.text
    assert read_sheets(path, "t.xlsx")["other"].cells.size == 4


def test_a_far_off_row_under_a_heading_is_still_a_row(book):
    names = read_table(book(s={0: ["name"], 900_000: ["b"]}), "t.xlsx", ["name"]).column("name")
    assert (names.texts(), names.place(0)) == (["b"], "t.xlsx:s!A900001 (name)")


def test_cells_scattered_over_a_whole_sheet_are_refused(book):
    path = book(s={0: ["name"], **{50 * n: {5 * n: 1} for n in range(1, 300)}})
    with pytest.raises(InputError, match="300 values are scattered"):
        read_table(path, "t.xlsx", ["name"])


@pytest.mark.parametrize("secret", ["hunter2:x:0", "nam3", "hunter2,other\n1,2"])
def test_a_file_that_is_not_the_table_is_not_quoted(read, book, secret):
    with pytest.raises(InputError) as text:
        read(secret)
    with pytest.raises(InputError) as sheets:
        read_table(book(hunter2=[[secret]], other=[[secret]]), "t.xlsx", ["name"])
    assert secret[:4] not in f"{text.value} {sheets.value}"


def test_a_workbook_that_unpacks_to_something_huge_is_refused(book):
    path = book(s=[["name"]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(60 * limits.MEGABYTE))
    with pytest.raises(InputError, match="unpacks to 60 MB"):
        read_sheets(path, "t.xlsx")


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "t.csv").open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(InputError, match="larger than the limit of 300 MB"):
        read_sheets(tmp_path / "t.csv", "t.csv")


@given(st.text('a1 ,,""\n#\\', min_size=1, max_size=30))
def test_the_quick_parser_agrees_with_the_careful_one(text):
    text = text.rstrip("\n") or "a"
    if quick := delimited._in_bulk(text, ",", "t"):
        careful = delimited._row_by_row(text, ",", "t")
        trim = np.vectorize(str.strip, otypes=[object])
        assert trim(quick[0]).tolist() == trim(careful[0]).tolist()
        assert quick[1].tolist() == careful[1].tolist()
        assert quick[2].tolist() == np.maximum(careful[2], 1).tolist()


def test_a_large_table_reads_as_a_small_one_does(read, monkeypatch):
    monkeypatch.setattr(delimited, "_BULK_CHARACTERS", 0)
    monkeypatch.setattr(repeats, "_BULK_ROWS", 3)
    table = read('Title\n\nname,x\n"a, b",1\nc,1\n\n"d\ne", 2\nc,\nc,?\n')
    assert table.column("name").texts() == ["a, b", "c", "d\ne", "c", "c"]
    values, faults = table.column("x").try_numbers()
    np.testing.assert_equal(values, [1, 1, 2, np.nan, np.nan])
    assert [table.column("x").place(row) for row in faults] == ["t.csv:10 (x)"]
