"""Each substation's category, the margins of its tests, and the growth that would tip it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.dno.case import SUBSTATION, DnoCase
from tnuos.rules.errors import listing
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import NumberCells
from tnuos.studies.gda.frames import column, counted, frame, reasons, sentence

_RESULTS = {
    "years": "years_to_dominance",
    "category": "substation_category",
    "reduction_pct": "substation_reduction",
}
_TIPPING = ["tipping_growth", "reduction_tipping_growth"]
_INPUTS = {
    "generation_growth": "substation_generation_growth",
    "firm_capacity_mw": "firm_capacity_mw",
    "generation_mw": "generation_capacity",
    "max_demand_mw": "max_demand_mw",
    "min_demand_mw": "minimum_demand",
}
_MARGINS = {"test_1_margin_mw": "test_1_margin", "test_2_margin_mw": "test_2_margin"}
_TESTS = {
    "dominated": "dominated",
    **_MARGINS,
    "tipping_growth": "horizon_tipping_growth",
    "net_export_mw": "net_export",
    "net_import_mw": "net_import",
}
_NUDGE = 1e-6


def tables(case: DnoCase, notes: list[str]) -> dict[str, pd.DataFrame]:
    """A row for each substation, and a row for each substation and horizon."""
    run, rows = case.run, case.records[SUBSTATION].rows
    horizons = column(run, "horizon_years").to_numpy()
    tests = frame(run, _TESTS)
    table = frame(run, _RESULTS)
    table.insert(0, SUBSTATION, [row.name for row in rows])

    # The margins that decide: at the earliest horizon that passes, or else at the last of all.
    deciding = np.argmax(table.years.fillna(horizons.max()).to_numpy()[:, None] == horizons, axis=1)
    for name in _MARGINS:
        table[name] = tests[name].to_numpy()[np.arange(len(rows)) * len(horizons) + deciding]
    table = table.join(frame(run, {name: name for name in _TIPPING} | _INPUTS))
    faults = reasons(rows, run.value("substation_fault").cells())
    cautions = map(sentence, run.value("substation_caution").cells())
    table["note"] = [fault or caution for fault, caution in zip(faults, cautions, strict=True)]

    tests.insert(0, SUBSTATION, table[SUBSTATION].repeat(len(horizons)).to_numpy())
    tests.insert(1, "years", np.tile(horizons, len(rows)))
    tests["summer_firm_capacity_mw"] = np.repeat(
        column(run, "summer_firm_capacity").to_numpy(), len(horizons)
    )
    tests["note"] = table.note.repeat(len(horizons)).to_numpy()

    if case.options.changes_anything and (stale := _does_not_tip(case)).any():
        table.loc[stale, _TIPPING] = np.nan
        tests.loc[stale.repeat(len(horizons)), "tipping_growth"] = np.nan
        notes.append(
            f"The tipping growth of {counted(stale.sum(), SUBSTATION)} is left blank, because the "
            "options change the tests that it solves. Replace 'horizon_tipping_growth' to match."
        )
    notes += _notes(case, table)
    return {"substations": table, "tests": tests}


def _does_not_tip(case: DnoCase) -> NDArray[np.bool_]:
    """Try the tests just below and above each tipping growth, which a modification can outdate."""
    run = case.run
    keys = (case.records[SUBSTATION].members().keys,)
    stale = np.zeros(len(keys[0]), bool)
    for horizon, growth in enumerate(run.value("horizon_tipping_growth").data[0].T):
        # Nothing lies below a growth of -100%.
        tipping = np.where(growth > -1, growth, np.nan)
        tried = (1 + tipping) * (1 + np.array([[-_NUDGE], [_NUDGE]])) - 1
        cells = NumberCells(tried, "the tipping growth")
        given = Given("own_generation_growth", cells, cells.where, keys, origin=OVERRIDDEN)
        dominated = run.under(Layer(cells.where, givens=(given,))).value("dominated").data
        below, above = dominated[0, :, horizon], dominated[-1, :, horizon]
        stale |= np.isfinite(tipping) & ((below == 1) | (above == 0))
    return stale


def _notes(case: DnoCase, table: pd.DataFrame) -> Iterator[str]:
    run = case.run
    assessed = column(run, "assessable").to_numpy(bool)
    measured = column(run, "min_demand_is_measured").to_numpy(bool) & assessed
    if measured.any():
        yield (
            f"A measured minimum demand, not min_demand_factor, is used at {measured.sum():,} of "
            f"{counted(assessed.sum(), 'assessed substation')}. To scale the maximum instead, add "
            "--set use_measured_min_demand=false."
        )
    for name in map(str.strip, case.options.overrides):
        own = run.version.column((SUBSTATION,), name) if name in run.version.rules else None
        if own and own.name != name and (count := column(run, own.name).count()):
            yield f"A substation's own {name} wins over --set, at {counted(count, SUBSTATION)}."
    for caution, rows in table[assessed & (table.note != "")].groupby("note", sort=False):
        yield f"{listing(list(rows.substation), 3)}: {caution}"
    if names := list(table.substation[~assessed]):
        yield (
            f"{counted(len(names), SUBSTATION)} cannot be assessed ({listing(names, 5)}). "
            "The note column says why."
        )
