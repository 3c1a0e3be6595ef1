"""The figures that a demand site's row gives, in its columns, its MPAN and its dates."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tnuos.inputs.metering.words import declared
from tnuos.inputs.portfolio.cells import Converted, Labels
from tnuos.inputs.portfolio.headings import NAME, SITE, RuleColumn
from tnuos.inputs.portfolio.listing import Group, Listing
from tnuos.inputs.portfolio.seasons import Seasons
from tnuos.inputs.tables import Column
from tnuos.rules.errors import listing
from tnuos.rules.run import Run

_VOLTAGE = re.compile(r"(\d+(?:\.\d+)?|\.\d+)(?: ?/ ?\d+)? ?(k?)(v(?:olts?)?)?", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b|\d{3}v)", re.IGNORECASE)
_CLASSED = re.compile(r"(LV|E?HV)\b[ (-]*(?:CT|WC|[\d./]+ ?k?V)\)?", re.IGNORECASE)
_IN_DOUBT = 400


def add_site_columns(group: Group, columns: Sequence[RuleColumn], run: Run, found: Listing) -> None:
    """What an MPAN gives lies beneath the row's own columns."""
    supplies, figures = group.sheet.supplies, found.figures
    if supplies.mpans:
        mpans, known = group.picked(supplies.mpans), run.members("mpan_distributor").index
        networks = {label: label for label in known}
        labels = [networks.get(text[:2], "") for text in mpans.texts()]
        figures.give("site_distributor", SITE, group.keys, Labels(labels, mpans.place))
        _note_shared_names(group, found)
        if mpans.name not in map(group.sheet.table.find, NAME):
            found.notes.append(f"{group.sheet.table.place}: '{mpans.name}' is read as the MPAN.")
    if supplies.profiles:
        figures.give("site_profile_class", SITE, group.keys, group.picked(supplies.profiles))
    for each in columns:
        column = group.picked(each.column)
        if each.rule.name == "site_stated_supply":
            _add_voltages(group, column, found)
        else:
            figures.give(each.rule.name, SITE, group.keys, each.cells(column, run))


def add_supply_dates(seasons: Seasons, found: Listing) -> None:
    """Tell the rules how much of the winter, and how many Triads, lie within each row's dates."""
    days = seasons.calendar.day_numbers
    for group in found.groups[SITE]:
        first, last = group.first_days, group.last_days
        if not ((first > 0) | (last < days[-1])).any():
            continue
        before = np.append(0, np.bincount(days, seasons.winter).cumsum())
        share = (before[last + 1] - before[first]) / max(before[-1], 1)
        found.figures.give("site_season_share", SITE, group.keys, share)
        if seasons.known:
            within = [(first <= day) & (day <= last) for day in days[seasons.known]]
            found.figures.give("site_triads_supplied", SITE, group.keys, np.sum(within, 0, float))


def _add_voltages(group: Group, column: Column, found: Listing) -> None:
    """A voltage is a class of supply, or a number from which the rules work one out."""
    codes, texts = column.distinct
    if any(map(_CLASSED.fullmatch, texts)):
        # In 'HV (11kV)' or 'LV CT', the class says all that is needed.
        bare = [match[1] if (match := _CLASSED.fullmatch(text)) else text for text in texts]
        column = replace(column, cells=np.array(bare, object)[codes])
        codes, texts = column.distinct
    kilovolts = np.array([_kilovolts(text, column.name) for text in texts])
    doubtful = [
        text in (f"{_IN_DOUBT}", f"{_IN_DOUBT}.0") and kilovolts[i] < 1
        for i, text in enumerate(texts)
    ]
    column.require(
        ~np.array(doubtful)[codes], "'{text}' could be volts or kV. Write 400V or 400kV."
    )
    if np.isnan(kilovolts).all():
        return found.figures.give("site_stated_supply", SITE, group.keys, column)
    numbers = {text for text, size in zip(texts, kilovolts, strict=True) if not np.isnan(size)}
    classes = Converted(column, label=lambda text: "" if text in numbers else text)
    found.figures.give("site_stated_supply", SITE, group.keys, classes)
    written = np.array(["" if np.isnan(size) else f"{size:.4f}" for size in kilovolts], object)
    return found.figures.give(
        "site_kilovolts", SITE, group.keys, replace(column, cells=written[codes])
    )


def _kilovolts(text: str, title: str) -> float:
    if not (match := _VOLTAGE.fullmatch(_THOUSANDS.sub("", text))):
        return np.nan
    size = float(match[1])
    if match[2] or match[3]:
        return size if match[2] else size / 1000
    low = f"{size:g}" in declared("headings")["bare_volts"] or size == _IN_DOUBT
    return size / 1000 if size >= 1000 or (low and "kv" not in title.casefold()) else size


def _note_shared_names(group: Group, found: Listing) -> None:
    sheet = group.sheet
    if sheet.names is not sheet.supplies.names:
        pairs = zip(group.picked(sheet.supplies.names).texts(), group.names.texts(), strict=True)
        if shared := list(dict.fromkeys(name for name, shown in pairs if name != shown)):
            found.notes.append(
                f"{sheet.table.place}: each MPAN is billed as a supply of its own, with its own "
                f"residual, at {listing(shared, 5)}. Where MPANs share one connection agreement, "
                "list them in one cell, as in 'A; B', with the capacity of them all."
            )
