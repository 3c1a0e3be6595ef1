"""Sets out a forecast as the files of a scenario folder.

scenario.yaml extends final.yaml, which holds the Final tariffs and borrows the model in ETYS.yaml.
"""

from collections.abc import Sequence
from datetime import date

import yaml

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.forecasting.anchor import Document, Final
from tnuos.inputs.forecasting.knowledge import FOLDER, in_years, known
from tnuos.inputs.forecasting.networks import Networks, tables_of
from tnuos.inputs.forecasting.pathways import Pathways
from tnuos.inputs.forecasting.plant import Plant
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.writing import Row, as_csv
from tnuos.inputs.published.document import as_yaml, span_name
from tnuos.rules.years import year_name

FINAL, MODEL = "final.yaml", "ETYS.yaml"
SLIPPAGE = "slippage.csv"
_MODEL_RULES, _GROWTH_RULES, _UNCERTAINTY = (
    "model-rules.yaml",
    "growth-rules.yaml",
    "uncertainty.yaml",
)
_LINKS = "ETYS Appendix B, with later dates from Ofgem"
_REGISTER = "NESO's registers, with closures that their owners have announced"


def model_files(networks: Networks, plant: Plant, source: str) -> dict[str, str]:
    """The network and the plant of every year. No file has the name that a plain folder's has."""
    files, tables = {_MODEL_RULES: _copy(_MODEL_RULES)}, list[Document]()

    def add(name: str, text: str, over: str, **fields: str) -> None:
        files[name] = text
        tables.append({"over": over, "file": name} | fields)

    for year, built in networks.years.items():
        when, own = year_name(year), tables_of(built)
        for over in ("node", "circuit", "omission"):
            if text := own.get(f"{over}s.csv"):
                add(f"{over}s-{when.replace('/', '-')}.csv", text, over, years=when)
    add("network-boundaries.csv", own["boundaries.csv"], "boundary")
    add("plant.csv", as_csv(plant.generators), "generator", source=_REGISTER)
    add("plant-nodes.csv", as_csv(plant.places), "generator", rule="generator_node")
    if plant.stages:
        add("plant-stages.csv", as_csv(plant.stages), "project_stage", source=_REGISTER)
    if networks.links:
        add("planned-links.csv", as_csv(networks.links), "planned_link", source=_LINKS)
    if networks.link_costs:
        costs = {name: [cost] for name, cost in networks.link_costs.items()}
        table = {"over": "planned_link", "source": known("links")["source"].strip()}
        tables.append(table | {"columns": ["link_cost"], "rows": costs})
    years = range(min(networks.years), max(networks.years) + 1)
    files[MODEL] = as_yaml(
        {"format": 1, "title": "The GB network and its plant, year by year"}
        | {"years": span_name(years), "source": source, "include": [_MODEL_RULES]}
        | _caveat(networks)
        | {"tables": tables}
    )
    return files


def _caveat(networks: Networks) -> Document:
    """What the files lack goes with every result of a scenario that borrows the network."""
    said = dict.fromkeys(each for built in networks.years.values() for each in built.caveats)
    lead = "The network that gives the changes from the Final tariffs is incomplete."
    return {"caveat": " ".join([lead, *said])} if said else {}


def final_file(final: Document, networks: Networks, issued: date, rates: Document) -> str:
    """It also has what the model needs in the Final tariffs' own year, to be anchored there."""
    demand = networks.years[min(networks.years)].demand
    zones = {
        zone: round(demand.total(zone), 4) for zone in final["inputs"]["triad_demand"]["value"]
    }
    facts = reference("conventions")["inputs"] | {
        "final_zone_demand": {"value": zones, "source": "The imported network"},
        "final_triad_demand": final["inputs"]["triad_demand"],
        "register_date": {"value": in_years(issued), "source": f"The register of {issued}"},
        "last_demand_year": {"value": networks.last_demand_year, "source": "ETYS Appendix G"},
    }
    assumed = {name: {"origin": "assumed"} | entry for name, entry in facts.items()}
    years = range(min(networks.years), max(networks.years) + 1)
    return as_yaml(
        {"format": 1, "title": final["source"], "years": span_name(years), "network": MODEL}
        | final
        | {"inputs": assumed | final["inputs"]}
        | {"tables": [*final["tables"], *filter(None, [rates])]}
    )


def rates_table(names: Sequence[str]) -> Document:
    source = f"Estimated from {', '.join(names)}"
    over = ["project_status", "technology"]
    return {"over": over, "file": SLIPPAGE, "source": source, "origin": "assumed"}


def uncertainty_file(years: range, final: Final, has_links: bool) -> str:
    """Nothing is drawn for links if there are none, or in the year whose tariffs are Final."""
    if has_links and final.year not in years:
        return _copy(_UNCERTAINTY)
    document, rules = yaml.safe_load(_copy(_UNCERTAINTY)), final.run.version.rules
    test = " where years_ahead > 0" if final.year in years else ""
    entries = {
        name: {field: text + test * (field != "source") for field, text in entry.items()}
        for name, entry in document.pop("uncertainty").items()
        if years[-1] > final.year and (has_links or "planned_link" not in rules[name].over)
    }
    return as_yaml(document | ({"uncertainty": entries} if entries else {}))


def forecast_files(
    years: range, final: Final, has_links: bool, pathways: Pathways, view: Document
) -> dict[str, str]:
    files = {
        _GROWTH_RULES: _copy(_GROWTH_RULES),
        _UNCERTAINTY: uncertainty_file(years, final, has_links),
    }
    inputs, tables = dict(view), list[Document]()
    source = ", ".join(path.name for path in pathways.files.values())
    for rule, figures in pathways.figures.items():
        over = ["fes_pathway", "plant_group"][: len(next(iter(figures)))]
        rows: list[Row] = [
            dict(zip(over, key, strict=True))
            | {year_name(y): f for y, f in by_year.items() if y <= years[-1]}
            for key, by_year in figures.items()
        ]
        name = f"{rule.replace('_', '-')}.csv"
        files[name] = as_csv(rows)
        table = {"over": over, "file": name, "rule": rule, "years": f"to {year_name(years[-1])}"}
        tables.append(table | {"source": source, "origin": "published"})
    if pathways.figures:
        names = {key[0]: [None] for figures in pathways.figures.values() for key in figures}
        table = {"over": "fes_pathway", "years": f"to {year_name(years[-1])}"}
        tables.insert(0, table | {"columns": ["fes_output"], "rows": names})
        chosen = {"value": pathways.default, "source": source}
        inputs["pathway"] = {
            "by_year": {f"to {year_name(years[-1])}": chosen.pop("value")}
        } | chosen
    document = {
        "format": 1,
        "title": f"Forecast of TNUoS tariffs for {span_name(years)}",
        "years": span_name(years),
        "extends": FINAL,
        "include": [_GROWTH_RULES, _UNCERTAINTY],
        "caveat": "This is a forecast from public files, and not NESO's. "
        f"It starts from {final.title}.",
    }
    document |= {key: each for key, each in (("inputs", inputs), ("tables", tables)) if each}
    advice = (
        "# Put changes in corrections.csv, which it keeps, or in a scenario that extends this one."
    )
    return files | {SCENARIO_FILE: f"{advice}\n{as_yaml(document)}"}


def _copy(name: str) -> str:
    return (FOLDER / name).read_text("utf-8")
