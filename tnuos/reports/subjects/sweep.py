"""A sweep's report: the spread of each result, and which input moves it most."""

from collections.abc import Sequence
from pathlib import Path

from tnuos.reports.composing.document import Figure
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.drawing.sweep_charts import charts
from tnuos.reports.writing.files import write_file
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.text import as_text
from tnuos.rules.errors import InputError
from tnuos.rules.running.arrays import Array
from tnuos.studies.sweep.plans import make_job
from tnuos.studies.sweep.study import Sweep, Swept, work_out
from tnuos.studies.sweep.tables import raw, summary
from tnuos.studies.sweep.workers import Workers

_TORNADO_DRAWS = 1000
_MOST_ROWS = 2000


def write_raw(sweep: Sweep, path: Path) -> None:
    content = bytearray()
    for piece in raw(sweep):
        text = as_text(piece, "csv")
        header = len(as_text(piece[:0], "csv")) if content else 0
        content += text[header:].encode()
    write_file(path, bytes(content))


def write_sweep(
    sweep: Sweep, output: Output, workers: Workers, percentiles: Sequence[float] = ()
) -> None:
    last = sweep.years[-1]
    plan = last.plan
    inputs = [f"{axis.target} = {_span(axis.values)}" for axis in plan.listed]
    inputs += [each.title for each in plan.random]
    facts = {"Varied": "; ".join(inputs)}
    if plan.random:
        facts["Draws"] = f"{plan.draws:,}, from seed {sweep.design.seed or 0}"
    notes = list(sweep.notes)
    alone = _each_alone(last, workers, notes)
    table = summary(sweep, percentiles)
    rules = {series.rule.name: series.rule for each in sweep.years for series in each.series}
    sections = []
    for name, rule in rules.items():
        rows = table[table.rule == name].drop(columns=["rule", "unit"])
        rows = rows if rule.over else rows.drop(columns="key")
        leading = [each for each in ("year", "key", *sweep.design.vary) if each in rows]
        for axis in (each for each in plan.listed if each.is_numeric):
            places = max(len(f"{x:.9f}".rstrip("0").partition(".")[2]) for x in axis.values)
            rows[axis.target] = [Figure(x, places=places) for x in rows[axis.target].tolist()]  # type: ignore[assignment]
        rows = rows[[*leading, *(each for each in rows if each not in leading)]]
        sections.append(
            {
                "title": rule.title or name,
                "name": name,
                "unit": rule.unit,
                "charts": list(charts(sweep, name, alone)),
                "keys": [
                    rule.over[0] if n == "key" and len(rule.over) == 1 else n for n in leading
                ],
                "figures": list(rows.columns[len(leading) :]),
                "rows": rows[:_MOST_ROWS].to_numpy(object).tolist(),
                "more": max(0, len(rows) - _MOST_ROWS),
            }
        )
    values = {
        "scenario": sweep.case.scenario.title,
        "inputs": inputs,
        "draws": plan.draws if plan.random else 0,
        "cases": sum(each.plan.size for each in sweep.years),
        "unsolved": sum(len(f.samples) for each in sweep.years for f in each.failures),
        "sections": sections,
    }
    output.write("sweep.jinja", provenance(sweep.case, notes, facts=facts), values)


def _span(values: Array) -> str:
    texts = [f"{each:.12g}" if isinstance(each, float) else each for each in values.tolist()]
    return ", ".join(texts if len(texts) <= 8 else [*texts[:3], "…", texts[-1]])


def _each_alone(swept: Swept, workers: Workers, notes: list[str]) -> dict[str, Swept]:
    """The sweep again for each input, with the others as they stand."""
    plan = swept.plan
    draws = min(plan.draws, _TORNADO_DRAWS)
    plans = {axis.target: plan.alone(axis, 1) for axis in plan.listed}
    plans |= {each.title: plan.alone(each, draws) for each in plan.random}
    if len(plan.listed) + len(plan.random) < 2:
        return dict.fromkeys(plans, swept)
    try:
        found = work_out([make_job(each, swept.run) for each in plans.values()], workers)
    except InputError as error:
        notes.append(f"There are no tornado charts, as an input cannot be varied alone. {error}")
        return {}
    for title, each in zip(plans, found, strict=True):
        if failed := int((~each.solved).sum()):
            notes.append(f"Tornado charts leave out {failed:,} unsolved cases of {title}.")
    return dict(zip(plans, found, strict=True))
