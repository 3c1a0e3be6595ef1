"""Rebuilds scenarios/outlook/ from NESO's files: python -m tests.outlook [--from FOLDER]"""

import argparse
import os
import re
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support import ROOT
from tnuos.cli.sharing import progress
from tnuos.inputs.bundled import SCENARIOS, TEMPLATES
from tnuos.inputs.case import Case
from tnuos.inputs.forecasting.importer import import_forecast
from tnuos.reports.writing.files import write_file
from tnuos.studies.forecast.boundary import needs_network
from tnuos.studies.forecast.condense import Recipe, condense
from tnuos.studies.sweep.plans import DEFAULT_DRAWS
from tnuos.studies.sweep.workers import Workers

FOLDER = SCENARIOS / "outlook"
YEARS = range(2027, 2037)
MOST_BYTES = 2_000_000

# An island link's km are divided by the first, and a new link's by the second.
DIVISORS = {
    "security_factor": "security_factor",
    "expansion_constant": "expansion_constant * (1 + inflation) ** (link_price_year - year)",
}
_INDEXED = dict.fromkeys(["offshore_local_revenue", "local_substation_revenue"], "price_level")

_BANNER = b"# 'make outlook' writes this file. Put changes in a scenario that extends outlook.\n"
_LISTS_OF_RULES = ["forecast_assumption", "ranged_figure"]
_REPORTS = ["forecast.jinja", "forecast/*.jinja", "quote*.jinja"]
_ALSO = ["revenue_balance", "generation_zone_latitude", "generation_zone_longitude"]
_ALSO += ["demand_zone_latitude", "demand_zone_longitude"]


def import_full(data, folder):
    import_forecast([data / "neso"], YEARS, folder)
    return folder


def condensed(full, draws, workers):
    case = Case(full)
    recipe = Recipe(head(case), kept(case.run(case.years[-1])), DIVISORS, _INDEXED)
    return condense(case, recipe, draws, workers)


def kept(run):
    """The rules that the forecast's reports name, and that can stand without a network."""
    texts = (path.read_text("utf-8") for each in _REPORTS for path in TEMPLATES.glob(each))
    names = {word for text in texts for word in re.findall(r"\w+_\w+", text)}
    names.update(_ALSO, *(run.members(each).labels for each in _LISTS_OF_RULES))
    rules = (rule for rule in run.version.rules.values() if rule.name in names)
    return sorted(rule.name for rule in rules if not needs_network(run.version, rule))


def head(case):
    run = case.run(case.years[0])
    (register,) = run.value("register_date").sources
    issued = date.fromisoformat(re.search(r"\d{4}-\d\d-\d\d", register.step.source)[0])
    final = case.scenario.base
    network = next(layer for layer in case.scenario.layers if layer.borrowed)
    return {
        "title": case.scenario.title,
        "caveat": "outlook is this project's forecast, and not NESO's. Its inputs are "
        f"{final.title} and the TEC register of {issued.day} {issued:%B %Y}.",
        "note": "The zonal results of a forecast on the full network, which it does not hold.",
        "source": network.givens[0].source,
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--from", dest="full", type=Path, help="a forecast already imported")
    parser.add_argument("--draws", type=int, default=DEFAULT_DRAWS)
    asked = parser.parse_args()
    data = Path(os.environ.get("TNUOS_DATA", ROOT.parent / "shared"))
    with TemporaryDirectory() as scratch, progress("draws") as update:
        full = asked.full or import_full(data, Path(scratch) / "forecast")
        made = condensed(full, asked.draws, Workers(progress=update))
    files = {n: (_BANNER if n.endswith(".yaml") else b"") + made.files[n] for n in made.files}
    if (size := sum(map(len, files.values()))) >= MOST_BYTES:
        raise SystemExit(f"outlook would be {size:,} bytes. Keep fewer rules, or fewer draws.")
    FOLDER.mkdir(exist_ok=True)
    for name, content in files.items():
        write_file(FOLDER / name, content)
    for left_over in (path for path in FOLDER.iterdir() if path.name not in files):
        left_over.unlink()
    unsolved = sum(made.full.unsolved.values())
    print(f"Wrote {size:,} bytes. {unsolved} of {asked.draws * len(YEARS):,} draws are unsolved.")


if __name__ == "__main__":
    main()
