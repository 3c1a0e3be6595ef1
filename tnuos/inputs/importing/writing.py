"""Sets out what the importer built as the files of a scenario folder."""

import csv
import io
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tnuos.inputs.importing.building import Built
from tnuos.inputs.importing.model import UNPLACED, UNSETTLED, AuditLine, Circuit, nodes_of
from tnuos.inputs.importing.reference import reference, site_of, voltage_of
from tnuos.inputs.importing.workbook import Workbook
from tnuos.rules.years import year_name

AUDIT = "audit.csv"
_OFFSHORE = "offshore_project"

Row = Mapping[str, object]


def scenario_files(built: Built, names: Sequence[str]) -> dict[str, str]:
    nodes, couplers = _nodes(built)
    usual = reference("sites")["usual_capacity"]
    boundaries = [
        {"boundary": name, "next_boundary": outer, "usual_capacity": usual.get(name)}
        for name, outer in reference("sites")["boundaries"].items()
    ]
    generators = [
        {"generator": p.name, "technology": p.technology, "node": node, "tec_mw": p.mw}
        | {"embedded": p.embedded or None, "project_status": p.status, "gate": p.gate}
        | dict(sorted(p.extra.items()))
        for p, node in sorted(built.generators, key=lambda pair: pair[0].name.casefold())
    ]
    files = {
        "scenario.yaml": _scenario(built, names),
        "nodes.csv": as_csv(nodes),
        "circuits.csv": as_csv(_circuits([*built.circuits, *couplers])),
        "generators.csv": as_csv(generators),
        "boundaries.csv": as_csv(boundaries),
        AUDIT: as_csv([entry._asdict() for entry in ordered(built.audit)]),
    }
    if omissions := _omissions(built.audit):
        files[_file_for("omission")] = as_csv(omissions)
    workbook = built.workbook or built.earlier
    for dimension, figures in workbook.tables.items() if workbook else ():
        keys = next(iter(figures.values()))
        rows = [{dimension: key} | {r: each[key] for r, each in figures.items()} for key in keys]
        files[_file_for(dimension)] = as_csv(rows)
    return files


def ordered(audit: Iterable[AuditLine]) -> list[AuditLine]:
    """Generators first, and within each kind of item, MW before corrections."""
    items = ["generator", "demand", "circuit", "site"]
    return sorted(audit, key=lambda e: (items.index(e.item), e.mw is None, e.name.casefold()))


def as_csv(rows: Sequence[Row]) -> str:
    text = io.StringIO()
    columns = list(dict.fromkeys(column for row in rows for column in row))
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows([columns, *([_cell(row.get(name)) for name in columns] for row in rows)])
    return text.getvalue()


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{round(value, 9) + 0.0:.15g}"
    text = "" if value is None else str(value)
    # A spreadsheet would run a name such as '=Wind' as a formula.
    is_formula = text.startswith(("=", "+", "@", "-")) and not text[1:].replace(".", "").isdigit()
    return f"'{text}" if is_formula else text


def _omissions(audit: Iterable[AuditLine]) -> list[Row]:
    """What the health check must repeat with every result, the largest first."""
    found: dict[str, float | None] = {}
    for line in sorted(audit, key=lambda line: -abs(line.mw or 0)):
        if line.outcome == UNPLACED:
            found[line.name] = (found.get(line.name) or 0) + (line.mw or 0)
        elif line.method == UNSETTLED:
            found[f"{line.name} ({line.outcome}: {line.reason})"] = None
    return [{"omission": name, "omitted_mw": mw} for name, mw in found.items()]


def _file_for(dimension: str) -> str:
    return f"{dimension.replace('_', '-')}s.csv"


def _nodes(built: Built) -> tuple[list[Row], list[Circuit]]:
    """Demand of a second zone at one node gets a node of its own, with a coupler to the first."""
    zones: dict[str, dict[str, float]] = defaultdict(dict)
    for (node, zone), mw in built.demand.mw.items():
        zones[node][zone] = round(mw, 4)
    owners = {node: circuit.owner for circuit in built.circuits for node in circuit.ends}
    rows: list[Row] = []
    couplers = []
    for node in nodes_of(built.circuits):
        labels = {column: label.value for column, label in built.sites[site_of(node)].items()}
        home = labels["demand_zone"]
        row: dict[str, object] = {"node": node, "site": site_of(node)}
        row |= {"site_name": labels.get("site_name"), "voltage_kv": voltage_of(node)}
        row |= {"demand_mw": zones[node].pop(home, 0.0)}
        row |= {name: labels.get(name) for name in reference("conventions")["correctable"]["site"]}
        rows.append(row | {"offshore_circuits": built.landings.get(node)})
        for zone, mw in sorted(zones[node].items()):
            rows.append(row | {"node": f"{node}_{zone}", "demand_mw": mw, "demand_zone": zone})
            couplers.append(Circuit(node, f"{node}_{zone}", owners[node]))
    return rows, couplers


def _circuits(circuits: Iterable[Circuit]) -> list[Row]:
    seen: Counter[str] = Counter()
    rows: list[Row] = []
    for circuit in sorted(circuits, key=lambda circuit: circuit.name):
        seen[circuit.name] += 1
        if not circuit.voltage:
            voltages = filter(None, map(voltage_of, circuit.ends))
            circuit = replace(circuit, voltage=min(voltages, default=0.0))
        rows.append(
            {
                "circuit": f"{circuit.name}_{seen[circuit.name]}",
                "from_node": circuit.start,
                "to_node": circuit.end,
                "voltage_kv": circuit.voltage,
                "ohl_km": circuit.ohl_km,
                "cable_km": circuit.cable_km,
                "reactance_pct": circuit.reactance,
                "rating_mva": circuit.rating,
                "owner": circuit.owner,
                "hvdc": circuit.hvdc or None,
            }
            | circuit.extra
        )
    return rows


def _scenario(built: Built, names: Sequence[str]) -> str:
    year = year_name(built.year)
    lines = [
        "# Put changes in corrections.csv, which it keeps, or in a scenario that extends this one.",
        "format: 1",
        f"title: The GB network in {year}, from NESO's public files",
        f"years: {year}",
        f"source: {json.dumps('Imported from ' + ', '.join(names), ensure_ascii=False)}",
        "caveat: The network is rebuilt from public files, so its tariffs are not NESO's.",
        *(f"  {caveat}" for caveat in built.caveats),
        "",
        "inputs:",
        *(
            f"  {rule}: {json.dumps(entry)}"
            for rule, entry in reference("conventions")["inputs"].items()
        ),
    ]
    if built.workbook:
        lines += _revenue(built, built.workbook)
    elif built.earlier:
        lines += _carried_offshore(built, built.earlier)
    return "\n".join(lines) + "\n"


def _revenue(built: Built, workbook: Workbook) -> list[str]:
    inputs, source = dict(workbook.inputs), f"Tariff workbook for {year_name(built.year)}"
    offshore = inputs.pop("offshore_local_revenue", None)
    lines = []
    for rule, value in inputs.items():
        lines.append(f"  {rule}: {{value: {value:.15g}, origin: published, source: {source}}}")
    if offshore is not None:
        lines += [
            "  unset_offshore_revenue:",
            f"    value: {offshore - _collected(built, workbook):.6f}",
            f"    source: The workbook's £{offshore:.2f}m, less what its offshore tariffs collect",
        ]
    lines += ["", "tables:"] if workbook.tables else []
    for dimension in workbook.tables:
        file = _file_for(dimension)
        lines.append(
            f"  - {{over: {dimension}, file: {file}, origin: published, source: {source}}}"
        )
    return lines


def _collected(built: Built, workbook: Workbook) -> float:
    """The £m that the workbook's offshore tariffs collect from the network's generators."""
    tariffs = workbook.tables.get(_OFFSHORE, {}).values()
    paying = [(p.mw, p.extra.get(_OFFSHORE, "")) for p, _ in built.generators]
    return sum(mw * each.get(name, 0) for mw, name in paying for each in tariffs) / 1000


def _carried_offshore(built: Built, workbook: Workbook) -> list[str]:
    """An earlier year's offshore figures are given for that year, and the rules index them."""
    then, lines = year_name(workbook.year), []
    source = f"origin: published, source: Tariff workbook for {then}"
    if (total := workbook.inputs.get("offshore_local_revenue")) is not None:
        rest = f"{total - _collected(built, workbook):.6f}"
        lines.append(f"  carried_offshore_revenue: {{by_year: {{{then}: {rest}}}, {source}}}")
    if figures := workbook.tables.get(_OFFSHORE):
        lines += [
            "",
            "tables:",
            "  # A blank leaves each project's tariffs to rise with inflation.",
            f"  - over: {_OFFSHORE}",
            f"    years: from {then}",
            "    columns: [offshore_indexation]",
            "    rows:",
            *(f"      {json.dumps(name)}: [~]" for name in next(iter(figures.values()))),
            f"  - {{over: {_OFFSHORE}, years: {then}, file: {_file_for(_OFFSHORE)}, {source}}}",
        ]
    return lines
