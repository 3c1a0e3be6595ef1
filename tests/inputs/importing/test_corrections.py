import pytest

from tnuos.inputs.importing.corrections import REQUIRED, read_corrections
from tnuos.inputs.tables import read_sheets

HEADER = "table,name,column,value,reason\n"


def test_a_correction_overrides_a_placement_and_survives_the_next_import(downloads, write):
    rows = "generator,Big Gas,node,CREB4,Moved\nconnection site,Connection Node Z,node,ECLA41,\n"
    downloads.run(write("mine.csv", HEADER + rows))
    assert downloads.run(year="2027/28").code == 0
    nodes = downloads.table("generators").node
    assert (nodes["Big Gas"], nodes["Nowhere Battery"]) == ("CREB41", "ECLA41")
    assert tuple(downloads.table("audit").loc["Big Gas", ["method", "reason"]]) == (
        "your correction",
        "Moved",
    )


def test_corrections_reach_sites_circuits_and_demand(downloads):
    downloads.run()
    text = HEADER + (
        "site,ABTH,generation_zone,20,\n"
        "circuit,ABTH21_ECLA42,ohl_km,99,\n"
        "circuit,ABTH21_CREB41,in_service,TRUE,\n"
        "circuit,ABTH21_CREB41,reactance_pct,7,\n"
        "circuit,ABTH21_CREB41,rating_mva,900,\n"
        "demand,ABTH20,demand_mw,450,\n"
    )
    (downloads.folder / "corrections.csv").write_text(text)
    assert downloads.run().code == 0
    circuits, nodes = downloads.table("circuits"), downloads.table("nodes")
    assert circuits.ohl_km["ECLA42_ABTH21_1"] == 99
    assert circuits.reactance_pct["ABTH21_CREB41_1"] == 7
    assert tuple(nodes.loc["ABTH21", ["generation_zone", "demand_mw"]]) == (20, 450)
    assert (downloads.folder / "corrections.csv").read_text() == text


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("generator,Big Gass,node,CREB41", "no generator 'Big Gass'. Did you mean 'Big Gas'?"),
        ("generator,Big Gas,node,CREB49", "the network has no node 'CREB49'"),
        ("generator,Big Gas,technology,Steam", "unknown technology 'Steam'"),
        ("generator,Big Gas,tec_mw,lots", "'lots' is not a number"),
        ("generator,Big Gas,colour,red", "'colour' is not a column of 'generator'"),
        ("site,ABTH,generation_zone,99", "unknown generation zone '99'"),
        ("site,ABTH,demand_zone,99", "unknown demand zone '99'"),
        ("circuit,ABTH21_BEAU2J,ohl_km,5", "the files have no circuit 'ABTH21_BEAU2J'"),
        ("circuit,ABTH21_ECLA42,ohl_km,-5", "a length cannot be negative"),
    ],
)
def test_a_wrong_correction_is_named_by_its_line(downloads, write, row, message):
    outcome = downloads.run(write("mine.csv", f"{HEADER}{row},\n"))
    assert outcome.code == 2
    assert "mine.csv:2: " in outcome.err
    assert message in outcome.err
    assert not downloads.folder.exists()


@pytest.mark.parametrize(
    ("separator", "number"), [(",", '"1,234.5"'), (";", "1234,5"), (";", "1.234,5")]
)
def test_a_corrections_number_may_be_written_as_a_spreadsheet_saves_it(write, separator, number):
    rows = [REQUIRED, ["generator", "A", "node", "BICF4"], ["generator", "A", "tec_mw", number]]
    path = write("corrections.csv", "\n".join(map(separator.join, rows)))
    node, tec = read_corrections(read_sheets(path, path.name)[""])
    assert (node.value, tec.number()) == ("BICF4", 1234.5)
