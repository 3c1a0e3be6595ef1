"""The GDA tariffs, and the tariff and lost credit of each generator."""

import pandas as pd

from tnuos.inputs.dno.case import GENERATOR, SUBSTATION, TARIFF, DnoCase
from tnuos.rules.errors import listing
from tnuos.rules.run import Run
from tnuos.studies.gda.frames import column, counted, frame, reasons, sentence

NOT_ASSESSED = "Not assessed"

_CHARGES = ("fixed_charge", "reactive_charge")
_CREDITS = {
    "current_credit_gbp": "current_credit",
    "new_credit_gbp": "new_credit",
    "credit_lost_gbp": "credit_lost",
}


def tariffs(case: DnoCase, notes: list[str]) -> pd.DataFrame:
    """Each tariff that has GDA versions, followed by those versions."""
    run, records = case.run, case.records[TARIFF]
    names, reductions = _rate_names(run), run.value("category_reduction").by_key()
    current, reduced = run.value("current_rate").data[0], run.value("gda_rate").data[0]
    suffixes = run.value("tariff_suffix").cells()
    charges = frame(run, {name: name for name in _CHARGES}).to_numpy()
    faults = reasons(records.rows, run.value("tariff_fault").cells())
    covered = run.value("tariff_covered").cells()
    rows: list[list[object]] = []
    for index, row in enumerate(records.rows):
        if covered[index] and faults[index]:
            rows.append([row.name, NOT_ASSESSED, *[None] * (len(names) + 4), faults[index]])
        elif covered[index]:
            rows.append([row.name, None, 0.0, row.name, *current[index], *charges[index], ""])
            rows += [
                [row.name, category, reduction, f"{row.name} {suffix}", *rates, *charges[index], ""]
                for (category, reduction), suffix, rates in zip(
                    reductions.items(), suffixes, reduced[index], strict=True
                )
                if suffix
            ]
    unknown = [row.name for row, known in zip(records.rows, covered, strict=True) if known is None]
    if unknown and not records.layout.mapping.title:
        notes.append(f"{records.path}: the rules know no export tariff {listing(unknown, 5)}.")
    if faulty := [str(row[0]) for row in rows if row[1] == NOT_ASSESSED]:
        notes.append(f"{records.path}: {listing(faulty, 5)} cannot be used. The note says why.")
    if not rows:
        notes.append(f"{records.path}: has no HV generation tariff that DCP137 would reduce.")
    columns = [TARIFF, "category", "reduction_pct", "new_tariff", *names, *_CHARGES, "note"]
    numbers = dict.fromkeys(["reduction_pct", *names, *_CHARGES], float)
    return pd.DataFrame(rows, columns=columns).astype(numbers)


def generators(case: DnoCase, substations: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """`category` is the substation's, and `reduction_pct` the generator's own."""
    run, rows = case.run, case.records[GENERATOR].rows
    links = frame(run, {SUBSTATION: "primary_substation", TARIFF: "current_tariff"})
    at = substations.set_index(SUBSTATION).reindex(links[SUBSTATION]).reset_index(drop=True)
    treatment = column(run, "generator_treatment")
    reduction = column(run, "generator_reduction")
    known = reduction.notna()

    def as_written(rule: str) -> list[str]:
        pairs = zip(run.value(rule).cells(), rows, strict=True)
        return [str(label or row.written.get(rule, "")) for label, row in pairs]

    suffix = at.category.map(run.value("tariff_suffix").by_key()).where(reduction > 0).fillna("")
    renamed = [f"{name} {words}".strip() for name, words in zip(links[TARIFF], suffix, strict=True)]
    table = pd.DataFrame(
        {
            SUBSTATION: as_written("primary_substation"),
            "years": at.years,
            "category": at.category.fillna(NOT_ASSESSED),
            "reduction_pct": reduction,
            GENERATOR: [row.name for row in rows],
            "treatment": treatment,
            TARIFF: as_written("current_tariff"),
            "new_tariff": pd.Series(renamed).where(known),
        }
    )
    table[_rate_names(run)] = run.value("generator_rate").data[0]
    for name in _CHARGES:
        table[name] = links[TARIFF].map(run.value(name).by_key()).astype(float).where(known)
    table = table.join(frame(run, _CREDITS))
    table["note"] = _generator_notes(case, table, list(at.note))

    if len(unknown := table[GENERATOR][table.credit_lost_gbp.isna()]):
        notes.append(
            f"The lost credit of {counted(len(unknown), GENERATOR)} ({listing(list(unknown), 5)}) "
            "cannot be worked out. The note column says why."
        )
    return table


def _rate_names(run: Run) -> list[str]:
    return [f"{band}_rate" for band in run.members("time_band").labels]


def _generator_notes(case: DnoCase, table: pd.DataFrame, at_substation: list[str]) -> list[str]:
    run = case.run
    own = reasons(case.records[GENERATOR].rows, run.value("generator_fault").cells())
    of_tariff = {row.name: row.faults.values() for row in case.records[TARIFF].rows}
    exports = map(sentence, run.value("export_fault").cells())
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
