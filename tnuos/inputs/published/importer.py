"""The import of a tariff workbook alone, or of the portal's tariff files."""

import logging
import re
from collections.abc import Sequence
from pathlib import Path

from tnuos.inputs.bundled import SCENARIO_FILE, methodology
from tnuos.inputs.case import Case, Options
from tnuos.inputs.importing import portal
from tnuos.inputs.importing.folder import write_folder
from tnuos.inputs.importing.sources import PORTAL, WORKBOOK, Source
from tnuos.inputs.importing.workbook import read_workbook
from tnuos.inputs.published import workbook_scenario
from tnuos.inputs.published.document import span_name
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")


def import_published(sources: Sequence[Source], years: range | None, folder: Path) -> None:
    """A workbook is used for its own year, and the portal's files for any other year or span."""
    books = [
        (source, read_workbook(source.sheets)) for source in sources if source.kind == WORKBOOK
    ]
    grids = [source.grid for source in sources if source.kind == PORTAL]
    fitting = [(s, book) for s, book in books if not years or list(years) == [book.year]]
    if len(fitting) > 1:
        names = " and ".join(str(source.path) for source, _ in fitting)
        raise InputError(f"{names}: each is a tariff workbook. Give one, or choose by --year.")
    if fitting:
        source, book = fitting[0]
        if book.year < (first := methodology().first_year):
            raise InputError(
                f"{source.path}: is for {year_name(book.year)}, and the rules start in "
                f"{year_name(first)}."
            )
        used, span = [source], range(book.year, book.year + 1)
        files = workbook_scenario.scenario_files(book)
    elif grids:
        used = [source for source in sources if source.kind == PORTAL]
        span, files = portal.scenario_files(grids, years)
    else:
        assert years
        raise InputError(
            *(
                f"--year: {source.path} is for {year_name(book.year)}, not {span_name(years)}. "
                "Leave --year out, or give the portal's tariff files."
                for source, book in books
            )
        )
    if skipped := [source.path.name for source in sources if not any(source is u for u in used)]:
        log.warning("Not used for %s: %s.", span_name(span), ", ".join(skipped))
    write_folder(folder, files, lambda draft: _check(draft, span))


def _check(draft: Path, years: range) -> None:
    """Read every figure as a run would, so that a wrong key or value stops the import."""
    case = Case(draft, Options())
    for year in years:
        try:
            run = case.run(year)
            for given in run.layers[-1].givens:
                rule = run.version.column(given.over, given.name) if given.over else None
                if year in given.years and given.origin == "published":
                    run.value(rule.name if rule else given.name)
        except InputError as error:
            place = re.escape(str(draft / SCENARIO_FILE)) + r":\d+( \(\w+\))?: "
            causes = (re.sub(place, "", problem) for problem in error.problems)
            raise InputError(*(f"the tariffs for {year_name(year)}: {c}" for c in causes)) from None
