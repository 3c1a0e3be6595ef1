import os
import re
import shutil
import subprocess
import sys
from html import unescape

import openpyxl
import pytest
from markdown_it import MarkdownIt

import tnuos
from tests.support import ROOT
from tnuos.reports.composing.document import CHART_KINDS, Chart, Column, Document, Figure, Table
from tnuos.reports.composing.provenance import stamp
from tnuos.reports.writing.output import Output


def impact(folder, path):
    tnuos.compare(folder, overrides={"expansion_constant": 10}, output=path)
    return path


def cells_of(page):
    cells = re.findall(r"<t[hd](?: [^>]*)?>(.*?)</t[hd]>", page)
    return {unescape(cell) for cell in cells if "<" not in cell}


def test_names_stay_text_in_html(awkward, tmp_path):
    page = impact(awkward[0], tmp_path / "r.html").read_text(encoding="utf-8")
    assert set(awkward[1]) <= cells_of(page)
    assert "<script>alert" not in page


def test_names_stay_text_in_markdown(awkward, tmp_path):
    text = impact(awkward[0], tmp_path / "r.md").read_text(encoding="utf-8")
    page = MarkdownIt("commonmark").enable("table").render(text)
    assert set(awkward[1]) <= cells_of(page)
    assert "<script" not in page


def test_names_stay_text_in_a_workbook(awkward, tmp_path):
    book = openpyxl.load_workbook(impact(awkward[0], tmp_path / "r.xlsx"))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert set(awkward[1]) <= {cell.value for cell in cells}
    assert not [cell for cell in cells if cell.data_type == "f"]


def test_a_workbook_has_an_index_and_real_numbers_with_formats(tmp_path):
    tnuos.report("final-2026", tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    links = [cell.hyperlink.location for cell in book["Index"]["A"] if cell.hyperlink]
    assert links == [f"'{name}'!A1" for name in book.sheetnames[1:]]
    wider = book["T2 Wider tariffs 2026-27"]
    # Final TNUoS Tariffs 2026/27, Table 2, zone 1.
    assert [cell.value for cell in wider[5]][1:3] == ["North Scotland", 3.628060]
    assert wider["I5"].value == pytest.approx(27.137522, abs=1e-6)
    assert wider["I5"].number_format == "#,##0.000000"
    assert wider["C4"].value == "System Peak tariff (£/kW) [P]"


@pytest.mark.parametrize("suffix", [".html", ".md", ".xlsx"])
def test_every_kind_of_chart_draws_and_a_tiny_loss_has_no_minus(tmp_path, suffix):
    series = {"low": [1.0, 2.0], "$mid$": [2.0, None], "high": [3.0, 4.0]}
    one = {"y": [52.0, 53.0]}
    charts = [
        Chart(
            "=c", kind, [1.0, 2.0], one if kind in ("map", "strip") else series, groups=["a", "b"]
        )
        for kind in CHART_KINDS
    ]
    table = Table("t", [Column("k"), Column("v", places=2)], [["a", Figure(-0.001)]])
    path = tmp_path / f"r{suffix}"
    Output(path).write_document(Document("d", stamp({}, []), [table, *charts]))
    if suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        assert book["T1 t"]["B5"].number_format == "#,##0.00;#,##0.00"
        assert len(book.sheetnames) == len(charts) + 2
    else:
        text = path.read_text(encoding="utf-8")
        assert len(re.findall("<svg|image/svg", text)) == len(charts)
        assert not re.search(r"[>|] ?-0\.00 ?[<|]", text)


def test_the_same_inputs_give_the_same_bytes_in_another_process_and_folder(awkward, tmp_path):
    moved = shutil.copytree(awkward[0], tmp_path / "elsewhere" / awkward[0].name)
    script = (
        "import sys, tnuos\n"
        "for name in ('b.html', 'b.md'):\n"
        "    tnuos.compare(sys.argv[1], overrides={'expansion_constant': 10}, output=name)"
    )
    environment = os.environ | {"PYTHONHASHSEED": "1", "PYTHONPATH": str(ROOT)}
    subprocess.run([sys.executable, "-c", script, moved], check=True, cwd=tmp_path, env=environment)
    for suffix in (".html", ".md"):
        here = impact(awkward[0], tmp_path / f"a{suffix}")
        assert here.read_bytes() == (tmp_path / f"b{suffix}").read_bytes()


def test_the_hash_follows_the_scenario_the_options_and_a_users_modification(cli, write, tmp_path):
    def hashed(revenue, factor, *options):
        scenario = f"format: 1\nextends: initial-2026\ninputs: {{allowed_revenue: {revenue}}}"
        mod = write("m.yaml", f"format: 1\nadd: {{unread: {{title: Unread, value: {factor}}}}}")
        cli("report", write("s.yaml", scenario), "--with", mod, *options, "-o", tmp_path / "r.md")
        return re.search(r"Input hash:\*\* (\w+)", (tmp_path / "r.md").read_text("utf-8"))[1]

    others = [hashed(7001, 2), hashed(7000, 3), hashed(7000, 2, "--set", "error_margin=0.2")]
    assert len({hashed(7000, 2), hashed(7000, 2), *others}) == 4


@pytest.mark.parametrize(
    ("name", "message"),
    [("r.pdf", "must end in .html, .md or .xlsx"), ("no/r.md", "there is no folder")],
)
def test_a_bad_name_is_refused_and_nothing_is_left_behind(cli, tmp_path, name, message):
    outcome = cli("report", "initial-2026", "-o", tmp_path / name)
    assert (outcome.code, list(tmp_path.iterdir())) == (2, [])
    assert message in outcome.err
