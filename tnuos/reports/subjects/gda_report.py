"""The report on generation dominated areas."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from tnuos.inputs.dno.case import SUBSTATION, DnoCase
from tnuos.reports.composing.added_columns import added_tables
from tnuos.reports.composing.document import Figure, Provenance
from tnuos.reports.composing.provenance import modification_files, stamp, without_folders
from tnuos.reports.writing.output import Output
from tnuos.rules.model import OVERRIDDEN
from tnuos.studies.columns import frame
from tnuos.studies.gda import DECLARED, Assessment
from tnuos.studies.gda.customers import CATEGORY
from tnuos.studies.gda.substations import HORIZON, TIPPING

_CAVEAT = (
    "DCP137 is a change proposal of 2014, and there is no sign that it took effect. "
    "This report shows what it would do, and not what any DNO charges."
)
_CURVE_GROWTHS = np.arange(0, 31) / 100


def write_report(assessment: Assessment, output: Output) -> None:
    case, run = assessment.case, assessment.case.run
    substations = assessment.tables["substations"]
    files, horizons = case.files.paths(), frame(run, "horizon_column", [HORIZON])
    values: dict[str, Any] = {name: [] for name in ("tariffs", "generators")}
    values |= {name: _rows(table, files) for name, table in assessment.tables.items()}
    values |= {
        "source": case.files.substations.name,
        "counts": assessment.counts(),
        "reductions": _cells(frame(run, "category_column", [CATEGORY])).reduction_pct.to_dict(),
        "horizons": list(horizons.years),
        "horizon_categories": list(horizons.category),
        "bands": list(run.members("time_band").labels),
        "factors": _factors(case),
        "curve": _curve(substations),
        "added": added_tables(run, dict(DECLARED[name] for name in assessment.tables)),
        "others": [[row.name, row.kind] for row in case.records[SUBSTATION].others],
    }
    output.write("gda.jinja", _provenance(assessment), values)


def _cells(table: pd.DataFrame) -> pd.DataFrame:
    return table.astype(object).where(table.notna(), None)


def _rows(table: pd.DataFrame, files: list[Path]) -> list[dict[Any, Any]]:
    rows = _cells(table).to_dict("records")
    for row in rows:
        for name in ("substation", "generator", "note"):
            if row.get(name):
                row[name] = without_folders(row[name], files)
    return rows


def _factors(case: DnoCase) -> list[list[object]]:
    """Each factor's value for the run, in percent, and how many substations have their own."""
    run, rows = case.run, list[list[object]]()
    for rule in run.version.rules.values():
        if not rule.over and (own := run.version.column((SUBSTATION,), rule.name)):
            value = run.value(rule.name)
            figure = value.at()
            origin = OVERRIDDEN if value.origins() == [OVERRIDDEN] else ""
            shown = Figure(100 * figure, origin) if isinstance(figure, float) else "Not given"
            count = sum(cell is not None for cell in run.value(own.name).cells())
            rows.append([rule.title, shown, count])
    return rows


def _curve(substations: pd.DataFrame) -> dict[str, list[float]] | None:
    """How many substations would have tipped at each of a range of growth rates."""
    if substations.tipping_growth.isna().all():
        return None
    return {"growth": (100 * _CURVE_GROWTHS).tolist()} | {
        name: [float((substations[name] < growth).sum()) for growth in _CURVE_GROWTHS]
        for name in substations.columns
        if name.endswith(TIPPING)
    }


def _provenance(assessment: Assessment) -> Provenance:
    case = assessment.case
    options, modifications = case.options, [Path(name) for name in case.options.with_]
    files = [*case.files.paths(), *modification_files(case.run)]
    facts = {
        "Files": ", ".join(path.name for path in case.files.paths()),
        "Methodology": case.run.methodology.title,
        **({"Year": options.years[0]} if options.years else {}),
        "Modifications": ", ".join(path.name for path in modifications) or "None",
        "Overrides": "; ".join(f"{k} = {v}" for k, v in options.overrides.items()) or "None",
    }
    return stamp(facts, files, [_CAVEAT], [without_folders(n, files) for n in assessment.notes])
