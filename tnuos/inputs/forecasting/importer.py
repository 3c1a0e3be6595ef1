"""The import of a span of years: from NESO's files to a forecast that is known to run."""

import logging
from collections.abc import Sequence
from pathlib import Path

from tnuos.inputs.case import Case
from tnuos.inputs.forecasting import anchor, corrections, pathways, slippage, writing
from tnuos.inputs.forecasting.networks import Networks, build_years
from tnuos.inputs.forecasting.plant import MIDDLE, NEARBY, list_plant
from tnuos.inputs.forecasting.quiet import quietly
from tnuos.inputs.importing import sources as kinds
from tnuos.inputs.importing.corrections import Correction
from tnuos.inputs.importing.editions import choose
from tnuos.inputs.importing.folder import write_folder
from tnuos.inputs.importing.importer import blamed, own_corrections
from tnuos.inputs.importing.model import AuditLine
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.importing.writing import AUDIT, as_csv, ordered
from tnuos.inputs.published.portal_files import read_portal_file
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")

MOST_YEARS = 30


def import_forecast(paths: Sequence[Path], years: range, folder: Path) -> list[AuditLine]:
    """Write the folder, and give the audit. `paths` are files, or folders of them."""
    return import_sources(*identify_for_forecast(paths), years, folder)


def identify_for_forecast(paths: Sequence[Path]) -> tuple[list[Source], pathways.Pathways]:
    fes = pathways.find(paths)
    # In a folder they are skipped as being of no use to a network.
    with quietly(about=[f" {path.name}" for path in fes]):
        others = kinds.identify([path for path in paths if path.resolve() not in fes])
    return others, pathways.read_pathways(fes)


def import_sources(
    sources: Sequence[Source],
    fes: pathways.Pathways,
    years: range,
    folder: Path,
    registers: Sequence[Source] = (),
) -> list[AuditLine]:
    """Slippage is estimated from `registers`, or else from those among the sources."""
    files = choose([each for each in sources if each.kind != kinds.PORTAL], years[0])
    portal = [read_portal_file(each.grid) for each in sources if each.kind == kinds.PORTAL]
    final = anchor.last_final(files.get(kinds.WORKBOOK), years[0])
    if years[-1] - final.year > MOST_YEARS:
        raise InputError(
            f"--year: a forecast runs at most {MOST_YEARS} years from the Final tariffs, which "
            f"here is to {year_name(final.year + MOST_YEARS)}."
        )
    own, written = own_corrections(folder, files.get(kinds.CORRECTIONS))
    networks = build_years(files, range(final.year, years.stop), corrections.for_forecast(own))
    issued = slippage.date_of(files[kinds.TEC])
    plant = list_plant(list(networks.years.values()), issued)
    registers = slippage.spaced(registers or [each for each in sources if each.kind == kinds.TEC])
    rates = slippage.estimate(registers)
    written |= {writing.SLIPPAGE: as_csv(rates)} if rates else {}
    table = writing.rates_table([each.path.name for each in registers]) if rates else {}
    figures = anchor.final_document(final, range(final.year, years.start), portal)
    written[writing.FINAL] = writing.final_file(figures, networks, issued, table)
    names = sorted(each.path.name for each in files.values() if each.kind != kinds.CORRECTIONS)
    written |= writing.model_files(networks, plant, f"Imported from {', '.join(names)}")
    view = anchor.view_inputs(portal, years)
    written |= writing.forecast_files(years, final, bool(networks.links), fes, view)
    audit = _audit(networks)
    written[AUDIT] = as_csv([line._asdict() | {"from": year_name(y)} for line, y in audit.items()])
    write_folder(folder, written, lambda draft: _check(draft, own))
    _tell(files[kinds.TEC], final, fes, list(audit))
    for note in corrections.notes_on(own, networks):
        log.warning(note)
    return list(audit)


def _audit(networks: Networks) -> dict[AuditLine, int]:
    """Each line, with the first year that has it. MW are those of a thing's last year."""
    first: dict[tuple[str, ...], int] = {}
    kept: dict[tuple[str, ...], AuditLine] = {}
    for year, built in networks.years.items():
        for line in built.audit:
            is_mw = line.mw is not None
            key = (line.item, line.name, *(() if is_mw else (line.outcome, line.method)))
            key += (line.method,) if is_mw and line.item == "demand" else ()
            first.setdefault(key, year)
            kept[key] = line
    years = {line: first[key] for key, line in kept.items()}
    return {line: years[line] for line in ordered(years)}


def _check(draft: Path, own: Sequence[Correction]) -> None:
    """Work out every year, so that a wrong value stops the import."""
    case = Case(draft)
    for year in case.years:
        try:
            case.run(year).value("revenue_balance")
        except InputError as error:
            raise InputError(*(blamed(each, draft, own) for each in error.problems)) from None


def _tell(
    register: Source, final: anchor.Final, fes: pathways.Pathways, audit: Sequence[AuditLine]
) -> None:
    log.warning(f"the forecast starts from {final.title}.")
    if not slippage.named_date(register):
        log.warning(
            f"{register.path.name} has no date in its name, so its dates suggest "
            f"{slippage.date_of(register):%B %Y}. Name it as NESO does, as in "
            "tec-register-02-september-2025.csv."
        )
    if fes.figures:
        log.warning(
            f"totals follow the FES pathway '{fes.default}'. Change it: --set pathway=NAME."
        )
    else:
        log.warning(
            "there is no FES pathway, so only slippage and 'yearly_connection_limit' hold the "
            "queue back, and no gas station closes. FES data tables ES1 and ED1 give one."
        )
    if placed := [line.mw or 0 for line in audit if line.method in (NEARBY, MIDDLE)]:
        log.warning(
            f"{sum(placed):,.0f} MW in the registers is at substations that ETYS lacks, and is put "
            f"at existing ones. {AUDIT} says where, and corrections.csv can move it."
        )
