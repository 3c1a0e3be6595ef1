"""The figures of a tariff workbook from which its tariffs are worked out."""

import logging
import re
from typing import Any

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.wording import is_unknown
from tnuos.inputs.importing.workbook import Workbook, years_named
from tnuos.inputs.published.document import Document, label
from tnuos.inputs.published.latest import Figures, filled, headed, keyed, labelled, refuse_repeats
from tnuos.inputs.published.substations import substation_tariffs
from tnuos.inputs.published.titles import Titled
from tnuos.inputs.published.trial import in_force, require_every_zone
from tnuos.inputs.published.workbook_results import PLACES
from tnuos.rules.errors import InputError, listing
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")

_TOPICS = {"demand_zone": "demand", "band": "bands", "offshore_project": "offshore tariffs"}


def inputs_of(book: Workbook) -> Document:
    layout, found = reference("published")["workbook"], book.found
    revenue, zone = found["revenue"], reference("workbook")["zone"]
    _refuse_unusable(book)
    document = Document()
    for rule, figure in _revenue_figures(book).items():
        table = found["bands"] if rule == "unmetered_consumption" else revenue
        source = ". ".join(filter(None, [table.name, book.mended.get(rule)]))
        document.inputs[rule] = {"value": figure, "source": source}
    document.inputs["agic"] = _agic(found["export elements"], zone)
    for over, topic in (("generation_zone", "wider tariffs"), ("demand_zone", "demand elements")):
        _add_table(document, over, keyed(found[topic], zone, layout[topic]), found[topic], book)
    for over, figures in book.tables.items():
        _add_table(document, over, figures, found[_TOPICS[over]], book)
    readers = {
        "wider tariffs": _add_example_load_factors,
        "load factors": _add_load_factors,
        "substation tariffs": _add_substation_tariffs,
        "circuit tariffs": _add_circuit_tariffs,
        "sites between zones": _add_sites_between_zones,
    }
    for topic, add in readers.items():
        if topic in found:
            add(document, found[topic])
    for topic in ("load factors", "substation tariffs"):
        if topic not in found:
            document.caveats.append(f"The workbook has no table of {topic}: the rules' own stand.")
    for topic in ("circuit tariffs", "offshore tariffs"):
        if topic not in found:
            document.caveats.append(f"The workbook has no table of {topic}.")
    return document


def _revenue_figures(book: Workbook) -> dict[str, float]:
    """A figure that the year's rules do not use, such as a band's before 2023/24, is left out."""
    revenue, own = book.found["revenue"], reference("published")["workbook"]["revenue"]
    figures = book.inputs | labelled(revenue, own)
    for rule, wording in (reference("workbook")["revenue"] | own).items():
        if rule not in figures and in_force([rule], book.year):
            raise InputError(
                f"{revenue.grid.place(0)}: {revenue.name} gives no figure for {rule}. "
                f"It needs a row whose label starts '{wording}'."
            )
    return {rule: figure for rule, figure in figures.items() if in_force([rule], book.year)}


def _add_table(
    document: Document, over: str, figures: Figures, table: Titled, book: Workbook
) -> None:
    if in_force(figures, book.year):
        require_every_zone(over, figures, book.year, table.grid.place(0))
        document.add_table(over, figures, table.name)


def _refuse_unusable(book: Workbook) -> None:
    revenue = book.found["revenue"]
    if len(years := years_named(revenue)) > 2:
        raise InputError(
            f"{revenue.grid.place(0)}: this is a view of {year_name(years[0])} to "
            f"{year_name(years[-1])}. Import one year's workbook, or the portal's tariff files."
        )
    lacking = [t for t in reference("published")["workbook"]["needs"] if t not in book.found]
    if lacking:
        tables = reference("workbook")["tables"]
        raise InputError(
            *(
                f"{revenue.grid.shown}: there is no table of {topic}, with headings like "
                f"'{_plainly(tables[topic]['has'])}'. Restore it, or download the workbook again."
                for topic in lacking
            )
        )


def _plainly(patterns: list[str]) -> str:
    return "' and '".join(re.sub(r"\.\*|\\\(|\$", "", pattern).strip() for pattern in patterns)


def _agic(table: Titled, zone: str) -> dict[str, Any]:
    figures = set(keyed(table, zone, {"agic": "AGIC"})["agic"].values())
    if len(figures) != 1:
        raise InputError(f"{table.grid.place(0)}: the AGIC should be one figure for every zone.")
    return {"value": figures.pop(), "source": table.name}


def _add_example_load_factors(document: Document, table: Titled) -> None:
    """Each is in its column's heading, or in the cell beneath."""
    factors = {}
    for name in reference("published")["workbook"]["examples"]:
        for row, column in table.cells(name)[:1]:
            if percent := re.search(r"([\d.]+) ?%", table.top[row][column]):
                factors[name] = float(percent[1]) / 100
            elif 0 < (beneath := table.grid.column(column, [row + 1]).try_numbers()[0][0]) <= 1:
                factors[name] = float(beneath)
    if factors:
        document.inputs["example_load_factor"] = {"value": factors, "source": table.name}


def _add_load_factors(document: Document, table: Titled) -> None:
    shared = reference("published")["workbook"]["technologies"]
    printed = keyed(table, "Technology", {"alf": "Generic ALF"})["alf"]
    factors = {
        technology: factor
        for name, factor in printed.items()
        for technology in shared.get(name, [name.replace("_", " ")])
    }
    document.inputs["generic_load_factor"] = {"value": factors, "source": table.name}


def _add_substation_tariffs(document: Document, table: Titled) -> None:
    header, size = table.cell("Substation Rating")
    below = slice(header + 1, None)
    kinds = table.grid.column(table.cell("Connection Type")[1], below, "Connection Type")
    voltages = {table.top[row][c] for row, c in table.cells(r"\d+ ?kV") if row == header}
    cells = [
        (row, voltage, table.grid.column(headed(table, header, re.escape(voltage)), below, voltage))
        for row in np.flatnonzero(kinds.filled()).tolist()
        for voltage in sorted(voltages)
    ]
    tariffs = substation_tariffs(table.grid.column(size, below, "Rating"), kinds, cells)
    document.inputs["substation_tariff"] = {"value": tariffs, "source": table.name}


def _add_circuit_tariffs(document: Document, table: Titled) -> None:
    """The list is folded into several pairs of columns, and the last is padded with zeros."""
    tariffs: dict[str, float] = {}
    for header, column in table.cells("Substation Name"):
        names = table.grid.column(column, slice(header + 1, None), "Substation Name")
        figures = table.grid.column(column + 1, slice(header + 1, None), "Tariff")
        listed = np.array([text not in ("", "0") for text in names.texts()], bool)
        listed &= figures.filled() | ~np.char.startswith(list(names.texts()), "*")
        unset = listed & np.array(list(map(is_unknown, figures.texts())), bool)
        if unset.any():
            left = names.take(unset)
            log.warning("%s: left out, with no tariff: %s.", left.place(0), listing(left.texts()))
        listed &= ~unset
        names = names.take(listed)
        refuse_repeats(names)
        new = np.array([name not in tariffs for name in names.texts()], bool)
        names.require(new, "'{text}' is in this table twice.")
        tariffs |= dict(zip(names.texts(), filled(figures.take(listed)), strict=True))
    as_printed = {name: round(tariff, PLACES) for name, tariff in tariffs.items()}
    document.add_table("connection_point", {"connection_point_tariff": as_printed}, table.name)


def _add_sites_between_zones(document: Document, table: Titled) -> None:
    """A zone of 0 is none."""
    header, name = table.cell("Site Name")
    sites = table.grid.column(name, slice(header + 1, None), "Site Name")
    columns = [column for row, column in table.cells("Demand Zone") if row == header]
    rules, figures = reference("published")["workbook"]["zones_of_a_site"], {}
    for rule, column in zip(rules, columns, strict=False):
        zones = table.grid.column(column, slice(header + 1, None)).texts()
        pairs = zip(sites.texts(), zones, strict=True)
        if known := {site: label(zone) for site, zone in pairs if site and zone not in ("", "0")}:
            figures[rule] = known
    document.add_table("multi_dno_site", figures, table.name)
