"""NESO's real editions: each imports whole, and damage to one is repaired, refused or named."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

from tnuos.inputs.case import Case, Options
from tnuos.inputs.importing.importer import import_network
from tnuos.inputs.importing.sources import gather
from tnuos.studies.notes import self_checks

EARLY = ["earlier/ETYS23 Appendix G_1.xlsx", "earlier/tec-register-2023.csv"]
EARLY += ["earlier/ETYS23 Appendix F.xlsx", "earlier/tnuos_2023_24_tables.xlsx"]
LATE = ["ETYS 2024 Appendix-G.xlsx", "tec-register-02-september-2025.csv"]
LATE += ["tnuos_2026_27_tables.xlsx"]
EDITIONS = {
    2022: ["ETYS Appendix B 2022.xlsx", *EARLY],
    2023: ["earlier/ETYS Appendix B 2023.xlsx", *EARLY],
    2024: ["ETYS 2024 Appendix-B V1.xlsx", *LATE],
}
# Table 22 of the 2023/24 workbook and Table 23 of that for 2026/27.
OFFSHORE_REVENUE = {2022: (2023, 599.132), 2023: (2023, 599.132), 2024: (2026, 869.121)}
BORDER = {"HAKB4-", "HAKB4B", "STWB4Q", "STWB4R"}


@cache
def source(path):
    return gather([path])[0]


class Imported:
    def __init__(self, data, folder, edition, year, *damages):
        appendix, *others = (source(data / "neso" / name) for name in EDITIONS[edition])
        sheets = dict(appendix.sheets)
        for damage in damages:
            for name, grid in sheets.items():
                cells = grid.cells.copy()
                damage(name, cells)
                sheets[name] = replace(grid, cells=cells)
        audit = import_network([replace(appendix, sheets=sheets), *others], year, folder)
        self.audit = pd.DataFrame(audit)
        self.circuits = pd.read_csv(folder / "circuits.csv", index_col=0)
        self.run = Case(folder, Options(overrides={"inflation": "0.02"})).run(year)
        self.notes = "\n".join(self_checks(self.run))

    def __getitem__(self, rule):
        value = self.run.value(rule)
        return pd.Series(list(value.cells()), list(value.keys()))


def drop_the_border(sheet, cells):
    if sheet in ("B-2-1c", "B-2-2c"):
        cells[[bool(BORDER & set(row)) for row in cells.tolist()]] = ""


def renaming(on, old, new):
    def damage(sheet, cells):
        if sheet.startswith(on):
            cells[cells == old] = new

    return damage


def test_the_2023_edition_gets_back_the_border_circuits_that_it_lists_for_later(data, tmp_path):
    network = Imported(data, tmp_path, 2023, 2023)
    assert set(network.audit.name[network.audit.method == "dead end"]) == {
        "HAKB4-_HARK41",
        "HAKB4B_HARK41",
        "MEDB4A_STWB4R",
        "MEDB4B_STWB4Q",
    }
    assert network["circuit_loading"].astype(float).max() < 3
    assert "boundary" not in network.notes


@pytest.mark.parametrize(("edition", "year"), [(2022, 2030), (2023, 2030), (2024, 2031)])
def test_the_last_year_has_its_links_joined_and_its_offshore_revenue(data, tmp_path, edition, year):
    network = Imported(data, tmp_path, edition, year)
    links = network.circuits.index[network.circuits.hvdc.notna()]
    assert len(links) >= 8
    assert (network["year_round_flow"][links].abs() > 1).all()
    assert network["shared_tariff"].notna().all()
    assert network["local_circuit_tariff"]["Viking Wind Farm"] > 50
    then, revenue = OFFSHORE_REVENUE[edition]
    expected = revenue * 1.02 ** (year - then)
    assert network["offshore_local_revenue"].item() == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("edition", EDITIONS)
def test_damage_that_the_files_do_not_settle_is_named(data, tmp_path, edition):
    lost_end = renaming("B-5", "SPIT2K", "ZZZZ2K")
    network = Imported(data, tmp_path, edition, 2024, drop_the_border, lost_end)
    assert "of its usual 13,000 MVA" in network.notes
    assert "at boundary B6" in network.notes
    assert "times a circuit's rating" in network.notes
    assert "ECCL4C_STWB4Q_1" in network.notes
    assert "the end ZZZZ2K of 'Caithness Moray" in network.notes


@pytest.mark.parametrize("edition", EDITIONS)
def test_damage_that_the_files_settle_is_repaired(data, tmp_path, edition):
    damages = [
        renaming("B-5", "FLIB41", "FLIB4Z"),
        renaming("B-5", "HUCS4-", " hucs4- "),
        renaming("B-3", "PEMB41", "PEMB44"),
        renaming("B-3", "TORN4-", "TORN4Z"),
        renaming("B", "Addition", "New circuit"),
        renaming("B", "Removed", "DECOMMISSIONED"),
        renaming("B", "X (% on 100 MVA)", "Reactance (% on 100MVA base)"),
        renaming("B-2", 9999.0, 69275.0),
    ]
    sound, mended = (
        Imported(data, tmp_path / str(len(each)), edition, 2024, *each) for each in ([], damages)
    )
    assert "FLIB41_FLIB4Z" in set(mended.audit.name[mended.audit.method == "link end"])
    assert mended.notes == sound.notes
    assert np.allclose(mended["shared_tariff"], sound["shared_tariff"], atol=0.01)
