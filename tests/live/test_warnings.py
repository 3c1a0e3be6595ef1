"""An edit that the formulas cannot follow is flagged where the results are read."""

import pytest
from openpyxl import load_workbook

from tests.live.calc import libreoffice, recalculated
from tests.live.sheets import editing, named

DOUBTFUL, STALE = "A check needs a look", "fixed input or engine value has changed"
EDITS = {
    "sound": ("exchange_rate", 1.3, None),
    "own-figure": ("error_margin_override", 0.2, None),
    "cleared": ("agic", None, DOUBTFUL),
    "cleared-zero": ("phased_residual", None, DOUBTFUL),
    "cleared-switch": ("demand_tariffs_floored", None, DOUBTFUL),
    "number-as-text": ("embedded_export", "100", DOUBTFUL),
    "out-of-range": ("error_margin_override", 30.3, DOUBTFUL),
    "not-yellow": ("item_in_balance_figure", True, DOUBTFUL),
    "fixed": ("ofto_revenue", 2000, STALE),
}


@pytest.fixture(scope="module")
def saved(final, tmp_path_factory):
    libreoffice()
    folder = tmp_path_factory.mktemp("warnings")
    paths = [folder / f"{case}.xlsx" for case in EDITS]
    for path, (name, value, _) in zip(paths, EDITS.values(), strict=True):
        with editing(final, path) as book:
            named(book, name)[0].value = value
    return dict(zip(EDITS, recalculated(paths, folder), strict=True))


@pytest.mark.parametrize("case", EDITS)
def test_the_results_say_when_they_cannot_be_trusted(saved, case):
    book, wanted = load_workbook(saved[case], read_only=True, data_only=True), EDITS[case][2]
    for sheet in ("Summary", "Demand tariffs", "Inputs"):
        line = book[sheet]["A3"].value
        assert wanted in line if wanted else not line
    book.close()
