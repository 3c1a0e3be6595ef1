"""The GDA tariffs, and the tariff and lost credit of each generator."""

from collections.abc import Hashable

import pandas as pd

from tnuos.inputs.dno.case import GENERATOR, SUBSTATION, TARIFF, DnoCase
from tnuos.rules.errors import listing
from tnuos.studies.columns import declared, frame
from tnuos.studies.gda.wording import counted, reasons, sentence

NOT_ASSESSED = "Not assessed"
CATEGORY = "category"
TARIFF_COLUMNS, GENERATOR_COLUMNS = "tariff_column", "generator_column"


def tariffs(case: DnoCase, notes: list[str]) -> pd.DataFrame:
    """Each tariff that has GDA versions, followed by those versions."""
    run, records = case.run, case.records[TARIFF]
    today = frame(run, TARIFF_COLUMNS, [TARIFF])
    covered, faults = list(today.pop("covered")), reasons(records.rows, today.pop("fault"))
    reduced = frame(run, "gda_tariff_column", [TARIFF, CATEGORY])
    categories, versions = run.members(CATEGORY).labels, iter(reduced.to_dict("records"))
    rows: list[dict[Hashable, object]] = []
    for row, figures, known, fault in zip(
        records.rows, today.to_dict("records"), covered, faults, strict=True
    ):
        own = dict(zip(categories, versions, strict=False))
        plain = {TARIFF: row.name, CATEGORY: None, "new_tariff": None, "note": fault}
        if known and fault:
            rows.append(dict(plain | {CATEGORY: NOT_ASSESSED}))
        elif known:
            rows.append(figures | plain | {"reduction_pct": 0.0, "new_tariff": row.name})
            rows += [
                figures | plain | version | {CATEGORY: name, "new_tariff": f"{row.name} {suffix}"}
                for name, version in own.items()
                if (suffix := version["suffix"])
            ]
    unknown = [row.name for row, known in zip(records.rows, covered, strict=True) if known is None]
    if unknown and not records.layout.mapping.title:
        notes.append(f"{records.path}: the rules know no export tariff {listing(unknown, 5)}.")
    if faulty := [str(row[TARIFF]) for row in rows if row[CATEGORY] == NOT_ASSESSED]:
        notes.append(f"{records.path}: {listing(faulty, 5)} cannot be used. The note says why.")
    if not rows:
        notes.append(f"{records.path}: has no HV generation tariff that DCP137 would reduce.")
    kinds = {**today.dtypes, **reduced.drop(columns="suffix").dtypes}
    columns = dict.fromkeys([TARIFF, CATEGORY, "reduction_pct", "new_tariff", *kinds, "note"])
    numbers = {name: kind for name, kind in kinds.items() if kind.kind == "f"}
    return pd.DataFrame(rows, columns=list(columns)).astype(numbers)


def generators(case: DnoCase, substations: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """`category` is the substation's, and `reduction_pct` the generator's own."""
    run, rows = case.run, case.records[GENERATOR].rows
    table = frame(run, GENERATOR_COLUMNS, [GENERATOR]).reset_index(drop=True)
    inherited = list(substations.set_index(SUBSTATION).note.reindex(table[SUBSTATION]))
    names = zip(table[TARIFF], table.suffix, strict=True)
    renamed = pd.Series([f"{name} {suffix or ''}".strip() for name, suffix in names])
    table = table.assign(suffix=renamed.where(table.reduction_pct.notna()))
    table = table.rename(columns={"suffix": "new_tariff"})
    rules = declared(run, GENERATOR_COLUMNS)
    for link in (SUBSTATION, TARIFF):
        pairs = zip(table[link], rows, strict=True)
        table[link] = [str(label or row.written.get(rules[link].name, "")) for label, row in pairs]
    table.insert(list(table).index("treatment"), GENERATOR, [row.name for row in rows])
    table["note"] = _generator_notes(case, table, inherited)
    table = table.drop(columns=["fault", "export_caution"])

    if len(unknown := table[GENERATOR][table.credit_lost_gbp.isna()]):
        notes.append(
            f"The lost credit of {counted(len(unknown), GENERATOR)} ({listing(list(unknown), 5)}) "
            "cannot be worked out. The note column says why."
        )
    return table


def _generator_notes(case: DnoCase, table: pd.DataFrame, at_substation: list[str]) -> list[str]:
    own = reasons(case.records[GENERATOR].rows, table.fault)
    of_tariff = {row.name: row.faults.values() for row in case.records[TARIFF].rows}
    exports = map(sentence, table.export_caution)
    notes = []
    for fault, tariff, reduction, inherited, export in zip(
        own, table[TARIFF], table.reduction_pct, at_substation, exports, strict=True
    ):
        if fault:
            notes.append(" ".join([fault, *of_tariff.get(tariff, ())]))
        elif pd.isna(reduction):
            notes.append(f"Its substation cannot be assessed. {inherited}")
        else:
            notes.append(f"{export} {inherited if reduction else ''}".strip())
    return notes
