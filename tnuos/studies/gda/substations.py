"""Each substation's category, the margins of its tests, and the growth that would tip it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.dno.case import SUBSTATION, DnoCase
from tnuos.rules.errors import listing
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import NumberCells
from tnuos.studies.columns import declared, frame, series
from tnuos.studies.gda.wording import counted, reasons, sentence

HORIZON = "horizon"
COLUMNS, TEST_COLUMNS = "substation_column", "test_column"

TIPPING = "tipping_growth"
_NUDGE = 1e-6


def tables(case: DnoCase, notes: list[str]) -> dict[str, pd.DataFrame]:
    """A row for each substation, and a row for each substation and horizon."""
    run, rows = case.run, case.records[SUBSTATION].rows
    horizons = len(run.members(HORIZON))
    table = frame(run, COLUMNS, [SUBSTATION]).reset_index(drop=True)
    table.insert(0, SUBSTATION, [row.name for row in rows])
    status = frame(run, "substation_note_column", [SUBSTATION])
    remarks = zip(reasons(rows, status.fault), map(sentence, status.caution), strict=True)
    table["note"] = [fault or caution for fault, caution in remarks]

    tests = frame(run, TEST_COLUMNS, [SUBSTATION, HORIZON]).reset_index(drop=True)
    tests.insert(0, SUBSTATION, table[SUBSTATION].repeat(horizons).to_numpy())
    tests["note"] = table.note.repeat(horizons).to_numpy()

    if case.options.changes_anything and (stale := _does_not_tip(case)).any():
        table.loc[stale, table.columns.str.endswith(TIPPING)] = np.nan
        tests.loc[stale.repeat(horizons), TIPPING] = np.nan
        notes.append(
            f"The tipping growth of {counted(stale.sum(), SUBSTATION)} is left blank, because the "
            "options change the tests that it solves. "
            f"Replace '{declared(run, TEST_COLUMNS)[TIPPING].name}' to match."
        )
    notes += _notes(case, table, status)
    return {"substations": table, "tests": tests}


def _does_not_tip(case: DnoCase) -> NDArray[np.bool_]:
    """Try the tests just below and above each tipping growth, which a modification can outdate."""
    run, rules = case.run, declared(case.run, TEST_COLUMNS)
    keys = (case.records[SUBSTATION].members().keys,)
    stale = np.zeros(len(keys[0]), bool)
    for horizon, growth in enumerate(run.value(rules[TIPPING].name).data[0].T):
        # Nothing lies below a growth of -100%.
        tipping = np.where(growth > -1, growth, np.nan)
        tried = (1 + tipping) * (1 + np.array([[-_NUDGE], [_NUDGE]])) - 1
        cells = NumberCells(tried, "the tipping growth")
        given = Given("own_generation_growth", cells, cells.where, keys, origin=OVERRIDDEN)
        trial = run.under(Layer(cells.where, givens=(given,)))
        dominated = trial.value(rules["dominated"].name).data
        below, above = dominated[0, :, horizon], dominated[-1, :, horizon]
        stale |= np.isfinite(tipping) & ((below == 1) | (above == 0))
    return stale


def _notes(case: DnoCase, table: pd.DataFrame, status: pd.DataFrame) -> Iterator[str]:
    run = case.run
    assessed = status.assessed.to_numpy(bool)
    measured = status.measured.to_numpy(bool) & assessed
    if measured.any():
        yield (
            f"A measured minimum demand, not min_demand_factor, is used at {measured.sum():,} of "
            f"{counted(assessed.sum(), 'assessed substation')}. To scale the maximum instead, add "
            "--set use_measured_min_demand=false."
        )
    for name in map(str.strip, case.options.overrides):
        own = run.version.column((SUBSTATION,), name) if name in run.version.rules else None
        if own and own.name != name and (count := series(run.value(own.name)).count()):
            yield f"A substation's own {name} wins over --set, at {counted(count, SUBSTATION)}."
    for caution, rows in table[assessed & (table.note != "")].groupby("note", sort=False):
        yield f"{listing(list(rows.substation), 3)}: {caution}"
    if names := list(table.substation[~assessed]):
        yield (
            f"{counted(len(names), SUBSTATION)} cannot be assessed ({listing(names, 5)}). "
            "The note column says why."
        )
