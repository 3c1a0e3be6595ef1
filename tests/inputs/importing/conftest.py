"""A tiny, invented set of files in the layouts that NESO uses."""

import pandas as pd
import pytest
import xlsxwriter

LINE = ["OHL Length (km)", "Cable Length (km)", "X (% on 100 MVA)", "B (% on 100 MVA)"]
LINE += ["Winter Rating (MVA)"]
TRANSFORMER = ["X (% on 100MVA)", "Rating (MVA)"]
ENDS, DATED = ["Node 1", "Node 2"], ["Node1", "Node2", "Year", "Status"]
INDEX = ["Site Code", "Site Name"]

APPENDIX_B = {
    "B-1-1a": [INDEX, ["BEAU", "BEAULY"], ["NEWF", "NEWFIELD WIND FARM"], ["GLNX", "GLEN X"]],
    "B-1-1b": [INDEX, ["TORN", "TORNESS"]],
    "B-1-1c": [INDEX, ["CREB", "CREYKE BECK"], ["ABTH", "ABERTHAW"], ["ECLA", "EAST CLAYDON"]],
    "B-2-1a": [
        ENDS + LINE,
        ["BEAU2J", "TORN2-", 200, 0, 8, 54, 1000],
        ["BEAU2J", "BEAU2K", 0, 1, 0.01, 0, 9999],
        ["BEAU2K", "GLNX2-", 0, 20, 0.8, 5.4, 500],
    ],
    "B-2-1b": [ENDS + LINE, ["TORN4-", "CREB41", 250, 0, 5, 160, 2000]],
    "B-2-1c": [
        ENDS + LINE,
        ["CREB41", "ECLA41", 200, 0, 4, 130, 2000],
        ["CREB41", "ECLA41", 201, 0, 4.1, 130, 2000],
        ["ECLA42", "ABTH21", 150, 0, 3, 90, 2000],
    ],
    "B-2-1d": [["Station", *ENDS], ["Far Bank Offshore Wind Farm", "FARW21", "FARO21"]],
    "B-2-2a": [DATED + LINE, ["NEWF2-", "BEAU2J", 2029, "Addition", 12, 0, 0.5, 3, 300]],
    "B-2-2b": [DATED + LINE, ["TORN4-", "Platform", 2025, "Addition", 0, 90, "TBC", "TBC", "TBC"]],
    "B-2-2c": [
        DATED + LINE,
        ["ECLA41", "CREB41", 2025, "Change", 201, 0, 3.5, 130, 3000],
        ["CREB41", "ECLA41", 2027, "Removed", 200, 0, 4, 130, 2000],
    ],
    "B-3-1a": [ENDS + TRANSFORMER, ["BEAU2J", "BEAU3-", 20, 90]],
    "B-3-1b": [ENDS + TRANSFORMER, ["TORN4-", "TORN2-", 1.6, 1000]],
    "B-3-1c": [ENDS + TRANSFORMER, ["CREB2A", "CREB11", 8, 240]],
    **{f"B-3-2{owner}": [DATED + TRANSFORMER] for owner in "abc"},
    "B-5-1": [
        ["Name", "Planned from year", *ENDS, "Rated Voltage (kV)", "Length(km)", LINE[-1]],
        ["East link", 2027, "TORN4-", "CREB41", "±525", 200, 2000],
    ],
}
APPENDIX_B["B-2-1d"].append(["", "FARO41", "CREB41"])

APPENDIX_G = {
    "demand data 2015": [["", "2025/26", "2026/27"], ["Node", "MW", "MW"], ["ABTH20", 1, 1]],
    "demand data 2023": [
        ["", 1000, 1100],
        ["", "26/27", "27/28"],
        ["Node", "MW", "MW"],
        ["ABTH20", 500, 600],
        ["CREB2A", 100, 100],
        ["ECLA40_EME", 250, 250],
        ["ECLA40_SEP", 150, 150],
    ],
}

REGISTER = """\
Project Name,Connection Site,MW Connected,MW Increase / Decrease,MW Effective From,Agreement Type,\
HOST TO,Plant Type,Project ID
Big Gas,Aberthaw 275kV Substation,1200,0,,Direct Connection,NGET,CCGT (Combined Cycle Gas Turbine),a
Big Gas,Aberthaw 275kV Substation,0,300,2027/03/31,Direct Connection,NGET,\
CCGT (Combined Cycle Gas Turbine),a
Big Gas,Aberthaw 275kV Substation,0,-200,2027/04/01,Direct Connection,NGET,\
CCGT (Combined Cycle Gas Turbine),a
Far Bank Wind Farm,Far Bank Platform,400,0,,Direct Connection,OFTO,Wind Offshore,b
Newfield,Newfield 275/33kV,0,80,2026/10/01,Direct Connection,SHET,\
Energy Storage System;Wind Onshore,c
Rooftops,Creyke Beck GSP,30,0,,Embedded,NGET,PV Array (Photo Voltaic/solar),d
Nowhere Battery,Connection Node Z,57,0,,Direct Connection,NGET,Energy Storage System,e
"""


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.write(0, 0, f"{name} for 2024/25")
            for index, row in enumerate(rows, 1):
                sheet.write_row(index, 0, row)


class Downloads:
    """The files, under names that say nothing, and the folder that they are imported into."""

    def __init__(self, root, cli):
        self.b, self.g, self.register = (root / name for name in ("1.xlsx", "2.xlsx", "3.csv"))
        self.folder, self._cli = root / "out", cli
        self.rewrite_b()
        write_workbook(self.g, APPENDIX_G)
        self.register.write_text(REGISTER)

    def rewrite_b(self, without=""):
        write_workbook(self.b, {name: rows for name, rows in APPENDIX_B.items() if name != without})

    def run(self, *others, year="2026/27", without=None):
        files = [file for file in (self.register, self.g, self.b, *others) if file != without]
        return self._cli("import", *files, "--year", year, "-o", self.folder)

    def table(self, name):
        return pd.read_csv(self.folder / f"{name}.csv", index_col=1 if name == "audit" else 0)

    def contents(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}


@pytest.fixture
def downloads(tmp_path, cli):
    return Downloads(tmp_path, cli)
