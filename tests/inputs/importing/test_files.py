from pathlib import Path

import pytest

import tnuos
from tests.support import values
from tnuos.api.importing import import_files


def test_a_missing_file_is_named_with_where_to_get_it(downloads):
    outcome = downloads.run(without=downloads.g)
    assert outcome.code == 2
    assert "needs ETYS Appendix G" in outcome.err
    assert "neso.energy/etys-documents-and-appendices" in outcome.err


def cut(path, share):
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * share)])


def drop_rows(path, name):
    lines = path.read_text().splitlines(keepends=True)
    path.write_text("".join(line for line in lines if name not in line))


@pytest.mark.parametrize(
    ("spoil", "wanted"),
    [
        (lambda files: cut(files.b, 0.5), "ETYS Appendix B"),
        (lambda files: files.rewrite_b(without="B-2-2c"), "ETYS Appendix B"),
        (lambda files: files.g.write_text("a,b\n1,2\n"), "ETYS Appendix G"),
        (lambda files: cut(files.register, 0.9), "the TEC register"),
        (lambda files: drop_rows(files.register, "Big Gas"), "the TEC register"),
        (lambda files: files.register.unlink(), "the TEC register"),
    ],
)
def test_a_spoilt_file_is_refused_and_the_folder_stays_as_it_was(downloads, spoil, wanted):
    downloads.run()
    before = downloads.contents()
    spoil(downloads)
    outcome = downloads.run(year="2027/28")
    assert (outcome.code, outcome.out) == (2, "")
    assert wanted in outcome.err
    assert "neso.energy" in outcome.err
    assert downloads.contents() == before


def test_a_year_that_the_edition_lacks_is_refused(downloads):
    assert "gives demand for 2026/27 to 2027/28" in downloads.run(year="2025/26").err
    assert "use an earlier edition" in downloads.run(year="2023/24").err


def test_a_file_that_cannot_be_replaced_undoes_the_rest(downloads, monkeypatch):
    downloads.run()
    before, replace = downloads.contents(), Path.replace

    def locked(source, target):
        if source.name == "nodes.csv" and target.parent == downloads.folder and not refused:
            refused.append(source)
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    refused = []
    monkeypatch.setattr(Path, "replace", locked)
    assert "Is a file open in another program?" in downloads.run(year="2027/28").err
    assert downloads.contents() == before


def test_a_users_own_files_are_never_lost(downloads, write):
    mine = write("out/nodes.csv", "mine")
    assert "has a nodes.csv that tnuos import did not write" in downloads.run().err
    notes = mine.rename(mine.with_name("notes.txt"))
    downloads.run()
    mine.write_text("edited")
    downloads.run()
    assert (notes.read_text(), (downloads.folder / ".previous/nodes.csv").read_text()) == (
        "mine",
        "edited",
    )


def test_the_2022_edition_imports_with_only_the_files_that_are_required(data, tmp_path):
    names = ["ETYS Appendix B 2022.xlsx", "ETYS 2024 Appendix-G.xlsx"]
    files = [data / "neso" / name for name in (*names, "tec-register-02-september-2025.csv")]
    audit = import_files(files, year="2025/26", output=tmp_path)
    assert "not placed" not in set(audit.outcome)
    # The total that heads Appendix G's column for 2025/26.
    assert values(tmp_path, "total_demand") == pytest.approx(52628.16, abs=0.1)
    shared = values(tmp_path, "shared_tariff")
    assert shared["1"] > shared["15"] > shared["27"]


def test_both_years_come_as_near_to_nesos_tariffs_as_is_published(data, monkeypatch):
    monkeypatch.setenv("TNUOS_DATA", str(data))
    table = tnuos.validate(["transport-2023", "transport-2026"])
    assert table.compared.sum() > 360
    short = table[~table.status.isin(["agrees", "no target"])]
    assert short[["publication", "table", "status"]].values.tolist() == [
        ["transport-2026", "Generation, mean absolute error", "short of target"],
        ["transport-2026", "Demand, mean absolute error", "short of target"],
    ]


def test_validation_says_why_it_needs_the_reference_files(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("TNUOS_DATA", str(tmp_path))
    assert "Set TNUOS_DATA" in cli("validate", "transport-2026").err


UNREADABLE = {
    "budget.xlsx": b"PK\3\4junk",
    "page.xlsx": b"<html>Sign in</html>",
    "bank.csv": b'a,b\n"x,\xff\x81\n1,2,3',
    "roads.geojson": b'{"features": [1]}',
    "architecture.csv": b"Project Name,Connection Site,Owner\nA,B,C\n",
}


def import_folder(downloads, cli, others):
    for name, content in others.items():
        downloads.b.with_name(name).write_bytes(content)
    return cli("import", downloads.b.parent, "--year", "2026/27", "-o", downloads.folder)


def test_unrelated_files_that_cannot_be_read_are_skipped_in_a_folder(downloads, cli):
    outcome = import_folder(downloads, cli, UNREADABLE)
    assert outcome.code == 0, outcome.err
    assert all(name in outcome.err for name in UNREADABLE)
    assert "budget.xlsx: cannot be read (is damaged, or is not a workbook)." in outcome.err
    assert downloads.run(downloads.b.with_name("budget.xlsx")).code == 2


@pytest.mark.parametrize("name", ["tnuos_2026_27_tables.xlsx", "TEC register.xlsx"])
def test_a_damaged_file_that_is_named_like_one_of_nesos_stops_the_import(downloads, cli, name):
    outcome = import_folder(downloads, cli, {name: b"PK\3\4junk"})
    assert outcome.code == 2
    assert f"If {name} is not needed, move it out of the folder" in outcome.err


def test_every_result_says_which_files_the_network_lacked(downloads, cli):
    downloads.run()
    said = cli("run", downloads.folder, "--show", "security_factor").err
    assert "It has no interconnectors" in said
    assert "Scottish tariffs are too low" in said
