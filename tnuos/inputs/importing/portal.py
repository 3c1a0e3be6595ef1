"""The tariff files of NESO's data portal, as a scenario of tariffs alone."""

import logging
from collections.abc import Collection, Mapping, Sequence

from tnuos.inputs.bundled import SCENARIO_FILE, methodology
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.published.document import Document, span_name
from tnuos.inputs.published.portal_files import HEADER, PortalFile, read_portal_file
from tnuos.inputs.published.trial import in_force, require_every_zone
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")


def recognises(grid: Grid) -> bool:
    return grid.find_header(HEADER) is not None


def scenario_files(grids: Sequence[Grid], wanted: range | None) -> tuple[range, dict[str, str]]:
    """The years and the files of the scenario. With none wanted, all the years that can be run."""
    files = _by_kind(grids)
    years = _span(files.values(), wanted)
    document, publications = Document(), set()
    for year in years:
        kinds_from: dict[str, list[str]] = {}
        for file in (file for file in files.values() if year in file.years()):
            kinds_from.setdefault(_add(document, file, year), []).append(file.kind)
        for publication, kinds in kinds_from.items():
            log.warning("%s tariffs for %s: %s.", ", ".join(kinds), year_name(year), publication)
        if len(kinds_from) > 1:
            log.warning("These tariffs come from different publications.")
        publications |= {(year, publication) for publication in kinds_from}
    _note_gaps(document, files, years)
    title = f"NESO's tariffs for {span_name(years)}"
    if len(years) == 1:
        title += f": {'; '.join(sorted(name for _, name in publications))}"
    if early := {year for year, name in publications if not name.startswith("Final")}:
        document.caveats.append(f"Some tariffs for {_named(early)} are not Final.")
    return years, {SCENARIO_FILE: document.text(title, "NESO data portal", years)}


def _by_kind(grids: Sequence[Grid]) -> dict[str, PortalFile]:
    files: dict[str, PortalFile] = {}
    for file in map(read_portal_file, grids):
        if file.kind in files:
            raise InputError(
                f"{file.table.place}: {file.kind} tariffs are also in "
                f"{files[file.kind].table.place}. Give only the later download."
            )
        files[file.kind] = file
    return dict(sorted(files.items()))


def _span(files: Collection[PortalFile], wanted: range | None) -> range:
    held = {year for file in files for year in file.years() if year >= methodology().first_year}
    if not held:
        raise InputError(
            f"{next(iter(files)).table.place}: there are no tariffs here for "
            f"{year_name(methodology().first_year)} or later. Download the file again."
        )
    years = wanted or range(min(held), max(held) + 1)
    if lacking := set(years) - held:
        raise InputError(
            f"--year: the files have no tariffs for {_named(lacking)}. They cover {_named(held)}."
        )
    return years


def _add(document: Document, file: PortalFile, year: int) -> str:
    """Add a file's tariffs for the year, and name the publication that they are from."""
    tariffs, name = file.tariffs(year), year_name(year)
    source = f"NESO data portal, {tariffs.publication}"
    # A file may list a year before its charge began, when the rules have no place for it.
    if not in_force(file.layout["columns"], year):
        log.warning("The %s tariffs for %s are left out: none was charged.", file.kind, name)
        return tariffs.publication
    if tariffs.columns:
        require_every_zone(file.layout["over"], tariffs.columns, year, file.table.place)
        document.add_table(file.layout["over"], tariffs.columns, source, years=name)
    for rule, figure in tariffs.inputs.items():
        dated = document.inputs.setdefault(rule, {"dated": []})["dated"]
        dated.append({"years": name, "value": figure, "source": source})
    return tariffs.publication


def _note_gaps(document: Document, files: Mapping[str, PortalFile], years: range) -> None:
    for kind, layout in reference("published")["portal"].items():
        held = files[kind].years() if kind in files else set()
        lacking = {year for year in years if year not in held and in_force(layout["columns"], year)}
        if lacking and kind in files:
            log.warning("The files have no %s tariffs for %s.", kind, _named(lacking))
        if lacking and layout.get("needed_with") in files:
            otherwise = " ".join(layout["otherwise"].split())
            document.caveats.append(
                f"No {kind} tariffs were given for {_named(lacking)}. {otherwise}"
            )


def _named(years: Collection[int]) -> str:
    starts = sorted(year for year in years if year - 1 not in years)
    stops = sorted(year + 1 for year in years if year + 1 not in years)
    return ", ".join(map(span_name, map(range, starts, stops)))
