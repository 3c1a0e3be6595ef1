"""Gives each site the band that its DNO's schedule of charges has for its LLFC."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tnuos.inputs.portfolio.cells import Figures, Labels
from tnuos.inputs.portfolio.headings import SITE
from tnuos.inputs.portfolio.listing import Group, Listing
from tnuos.inputs.portfolio.schedules import Schedule, Tariff, llfc_key
from tnuos.inputs.tables import Column
from tnuos.rules.errors import InputError, listing
from tnuos.rules.run import Run
from tnuos.rules.running.members import folded_label, heading
from tnuos.rules.years import year_name

_SHARED = "shared"
_NO_TARIFF = Tariff("", final=True, unmetered=False, export=False)


def add_scheduled_bands(schedules: Sequence[Schedule], run: Run, found: Listing) -> None:
    """They lie beneath the row's own 'band' and 'final_demand'."""
    classed = [group for group in found.groups[SITE] if group.sheet.supplies.llfcs]
    if not schedules:
        found.notes += [
            f"{group.sheet.table.place}: an LLFC gives the band only with its DNO's schedule of "
            "charges. Add --schedule FILE."
            for group in classed
        ]
        return
    if found.groups[SITE] and not classed:
        raise InputError("--schedule: the portfolio needs an 'llfc' column, or MPANs of 21 digits.")
    placed = run.under(found.figures.layer())
    zones = np.array(placed.value("site_zone").cells(), object)
    by_network = _by_distributor(schedules, run, set(zones.tolist()))
    networks = {zone: network for network, zone in run.value("distributor_zone").by_key().items()}
    figures, start = Figures(), 0
    for group in found.groups[SITE]:
        own, start = zones[start : start + len(group.names)], start + len(group.names)
        supplies = group.sheet.supplies
        if supplies.llfcs:
            mpans = group.picked(supplies.mpans).texts() if supplies.mpans else [""] * len(own)
            keys = [mpan[:2] or networks.get(z, "") for mpan, z in zip(mpans, own, strict=True)]
            llfcs = group.picked(supplies.llfcs)
            tariffs = _tariffs(llfcs, [by_network.get(key) for key in keys], group, found)
            _give(group, llfcs, _once_a_site(tariffs, keys, group, found), figures, found)
    found.figures.givens[:0] = figures.givens
    found.notes += [
        f"{year_name(run.year)}: bands are by LLFC from {each.shown}"
        + (f", which is for {each.year}." if each.year not in ("", year_name(run.year)) else ".")
        for each in schedules
    ]


def _by_distributor(
    schedules: Sequence[Schedule], run: Run, zones: set[object]
) -> dict[str, Schedule]:
    """A class means nothing outside its own network. Of two schedules, the year's own is used."""
    networks = run.value("distributor_zone").by_key()
    names = {
        zone: heading(str(name)) for zone, name in run.value("demand_zone_name").by_key().items()
    }
    found: dict[str, Schedule] = {}
    for each in sorted(schedules, key=lambda s: (s.year <= year_name(run.year), s.year)):
        titled = [n for n, zone in networks.items() if names[str(zone)] in heading(each.title)]
        only = [n for n, zone in networks.items() if {zone} == zones and len(schedules) == 1]
        network = each.distributor or next(iter(titled if len(titled) == 1 else only), "")
        if not network:
            raise InputError(
                f"{each.shown}: neither its title nor any MPAN in Annex 2 says whose network it is "
                "for. Bill that network's sites in a portfolio of their own."
            )
        found[network] = each
    return found | ({"": schedules[0]} if len(schedules) == 1 else {})


def _tariffs(
    llfcs: Column, schedules: Sequence[Schedule | None], group: Group, found: Listing
) -> list[Tariff]:
    tariffs, keys = [], {text: llfc_key(text) for text in llfcs.distinct[1]}
    lacking: dict[str, list[int]] = {}
    for row, (text, schedule) in enumerate(zip(llfcs.texts(), schedules, strict=True)):
        tariff = schedule.tariffs.get(keys[text]) if schedule else None
        if text and not tariff:
            cause = (
                f"{schedule.shown} does not list the LLFC"
                if schedule
                else "no schedule is for the network"
            )
            lacking.setdefault(cause, []).append(row)
        tariffs.append(tariff or _NO_TARIFF)
    for cause, rows in lacking.items():
        names = listing([f"{group.names.texts()[row]} ({llfcs.texts()[row]})" for row in rows], 5)
        found.notes.append(f"{llfcs.place(rows[0])}: {cause}, so it gives no band, for {names}.")
    return tariffs


def _once_a_site(
    tariffs: list[Tariff], networks: Sequence[str], group: Group, found: Listing
) -> list[Tariff]:
    """The MPANs of a site with its own charges share a class, and pay one residual between them."""
    leads: dict[tuple[str, str], list[int]] = {}
    spared, first, last = [], group.first_days, group.last_days
    for row in (row for row, tariff in enumerate(tariffs) if tariff.site and tariff.final):
        paying = leads.setdefault((networks[row], tariffs[row].site), [])
        overlapping = [r for r in paying if first[r] <= last[row] and first[row] <= last[r]]
        if any(first[r] <= first[row] and last[row] <= last[r] for r in overlapping):
            tariffs[row] = replace(tariffs[row], site=_SHARED)
            spared.append(group.names.texts()[row])
        elif overlapping:
            raise InputError(
                f"{group.names.place(row)}: this has the LLFC of the same site as "
                f"{group.names.place(overlapping[0])}, which pays one residual. List first the "
                "MPAN whose dates cover the other's, or put both in one cell."
            )
        else:
            paying.append(row)
    if spared:
        found.notes.append(
            "MPANs with one site's own LLFC pay one residual between them, so none is billed for "
            f"{listing(spared, 5)}."
        )
    return tariffs


def _give(
    group: Group, llfcs: Column, tariffs: list[Tariff], figures: Figures, found: Listing
) -> None:
    columns = {
        "site_band": [tariff.band for tariff in tariffs],
        "site_is_final_demand": ["" if tariff.final else "false" for tariff in tariffs],
        "site_shares_residual": ["true" * (tariff.site == _SHARED) for tariff in tariffs],
        "site_implied_supply": ["Unmetered" * tariff.unmetered for tariff in tariffs],
        "site_only_exports": ["true" * tariff.export for tariff in tariffs],
    }
    stated = {
        g.name: g.cells.texts()
        for g in found.figures.givens
        if g.keys[0] is group.keys and g.name in columns
    }
    if "site_band" in stated:
        rows = zip(group.names.texts(), stated["site_band"], tariffs, strict=True)
        differ = [
            n
            for n, band, t in rows
            if band and t is not _NO_TARIFF and folded_label(band) != folded_label(t.band)
        ]
        if differ:
            found.notes.append(f"'band' is used, not the LLFC's, for {listing(differ, 5)}.")
        pairs = zip(stated["site_band"], columns["site_is_final_demand"], strict=True)
        columns["site_is_final_demand"] = ["" if band else final for band, final in pairs]
    for rule, labels in columns.items():
        if any(labels):
            figures.give(rule, SITE, group.keys, Labels(labels, llfcs.place))
