"""Finds the zone or the substation that a user means by a place."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import heading
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name
from tnuos.studies.columns import declared
from tnuos.studies.plant import node_facts

_EARTH_KM = 6371.0
_DEGREES = r"([-+−]?\d+(?:\.\d+)?)\s*°?\s*"
_POINT = re.compile(rf"\(?{_DEGREES}([NS]?)\s*[,; ]\s*{_DEGREES}([EW]?)\)?", re.IGNORECASE)
_NUMBERED_ZONE = re.compile(r"(?:zone\s*)?0*(\d+)", re.IGNORECASE)
_VOLTAGE = re.compile(r"(\d+(?:\.\d+)?)\s*kV", re.IGNORECASE)
_NOT_IN_A_NAME = re.compile(r"\b(substation|gsp|grid supply point)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Place:
    """`node` is empty for a whole zone. `notes` say what was chosen for the user."""

    zone: str
    title: str
    node: str = ""
    notes: tuple[str, ...] = ()
    site: str = ""


def quote_fact(run: Run, name: str) -> Value:
    return run.value(declared(run, "quote_fact")[name].name)


def find_place(run: Run, text: str, voltage: str | None = None) -> Place:
    """A zone by number or name, or else a substation by name, code or position."""
    text = text.strip()
    names = quote_fact(run, "zone_name").by_key()
    named = {_folded(str(name or zone)): zone for zone, name in names.items()}
    numbered = _NUMBERED_ZONE.fullmatch(text)
    zone = numbered[1] if numbered else text if text in names else named.get(_folded(text))
    if zone in names:
        return Place(str(zone), zone_title(run, str(zone)))
    if numbered:
        numbers = [each for each in names if each.isdigit()]
        nearest = min(numbers, key=lambda n: abs(int(n) - int(numbered[1])), default=None)
        mend = f"The nearest is {zone_title(run, nearest or next(iter(names)))}."
        raise InputError(f"--at: there is no generation zone {numbered[1]}. {mend}")
    zones = [str(name) for name in names.values() if name]
    try:
        nodes = node_facts(run)
    except MissingInputError:
        raise InputError(
            f"--at: '{text}' is not a generation zone.{_nearest(text, zones)} This scenario has "
            "no network, which a substation or a latitude and longitude needs. Give a zone's "
            f"number, from {next(iter(names))} to {list(names)[-1]}, or its name."
        ) from None
    if point := _POINT.fullmatch(text):
        return _by_position(run, nodes[nodes["chosen"]], point, voltage)
    if within := _VOLTAGE.search(text):
        voltage = voltage or within[1]
    return _at_voltage(run, _by_name(run, nodes, text, zones), voltage, [])


def is_position(text: str) -> bool:
    return bool(_POINT.fullmatch(text.strip()))


def require_room(run: Run, place: Place, technology: str) -> None:
    """Refuse a technology that cannot connect in the zone, and offer the nearest where it can."""
    takes = quote_fact(run, "takes")
    zones = list(takes.axes[0].labels)
    able = takes.data[0, :, takes.axes[1].index[technology]] == 1
    own = zones.index(place.zone)
    if able[own]:
        return
    apart = np.abs(np.arange(len(zones)) - own) * _EARTH_KM * 4
    try:
        north, east = (quote_fact(run, name).data[0] for name in ("north", "east"))
        apart = np.fmin(apart, _distances(north, east, north[own], east[own]))
    except MissingInputError:
        pass  # Zones are numbered from north to south, so the next in order is near.
    nearest = zone_title(run, zones[int(np.argmin(np.where(able, apart, np.inf)))])
    offer = f" The nearest zone that can is {nearest}." if able.any() else ""
    raise InputError(
        f"--at: {place.title} cannot take {technology}.{offer} If it can, add "
        f"--set '{takes.rule.name}[{place.zone}|{technology}]=true'."
    )


def zone_title(run: Run, zone: str) -> str:
    name = quote_fact(run, "zone_name").by_key().get(zone)
    return f"zone {zone} ({name})" if name else f"zone {zone}"


def _folded(name: str) -> str:
    return heading(_NOT_IN_A_NAME.sub("", _VOLTAGE.sub("", name)).replace("&", "and"))


def _nearest(text: str, names: Iterable[str]) -> str:
    """Names that hold the text, or else those that are spelt most like it."""
    known, wanted = {_folded(name): name for name in names}, _folded(text)
    holding = sorted((each for each in known if wanted and wanted in each), key=len)[:4]
    found = holding or get_close_matches(wanted, known, n=1)
    return f" Did you mean {' or '.join(repr(known[each]) for each in found)}?" if found else ""


def _by_name(run: Run, nodes: pd.DataFrame, text: str, zones: list[str]) -> pd.DataFrame:
    """The node with this code, or those that stand for the site with this name or code."""
    found = nodes[nodes.index.str.casefold() == text.casefold()]
    for column in ("name", "code"):
        if found.empty and _folded(text):
            found = nodes[nodes[column].fillna("").map(_folded) == _folded(text)]
            found = found[found["chosen"]] if found["chosen"].any() else found
    year = year_name(run.year)
    if found.empty:
        sites = nodes["name"].fillna(nodes["code"])[nodes["chosen"]]
        mend = _nearest(text, [*zones, *sites]) or " Try a zone, or a latitude and longitude."
        raise InputError(
            f"--at: '{text}' is not a generation zone or a substation in {year}.{mend}"
        )
    if not found["joined"].any():
        raise InputError(f"--at: in {year} no circuit joins {text} to the main system.")
    if found["zone"].nunique() > 1 and found["code"].nunique() > 1:
        options = ", ".join(f"{node} in zone {zone}" for node, zone in found["zone"].items())
        raise InputError(f"--at: several substations are called '{text}'. Give one of {options}.")
    return found


def _by_position(run: Run, nodes: pd.DataFrame, point: re.Match[str], voltage: str | None) -> Place:
    north, east = (float(point[at].replace("−", "-")) for at in (1, 3))
    north = -abs(north) if point[2].upper() == "S" else north
    east = -abs(east) if point[4].upper() == "W" else east
    placed = nodes.dropna(subset=["north", "east"])
    if placed.empty:
        raise InputError(
            "--at: no node of this network has coordinates. Name a substation or zone."
        )

    def apart(north: float, east: float) -> Array:
        return _distances(placed["north"].to_numpy(), placed["east"].to_numpy(), north, east)

    km, reach = apart(north, east), float(quote_fact(run, "reach").data[0])
    nearest = placed.iloc[int(np.argmin(km))]
    found = f"{_site_name(nearest)}, {km.min():,.0f} km away"
    if km.min() > reach:
        turned = [each for each in ((east, north), (north, -east)) if apart(*each).min() <= reach]
        mend = f" Did you mean '{turned[0][0]:g},{turned[0][1]:g}'?" if turned else ""
        raise InputError(
            f"--at: no substation lies within {reach:g} km of latitude {north:g}, longitude "
            f"{east:g}. The nearest is {found}.{mend}"
        )
    note = f"The nearest substation to {point[0]} is {found}."
    note += " The quote has no charge for a new circuit to it, over land or sea."
    if (known := placed["code"].nunique()) < (sites := nodes["code"].nunique()):
        note += f" Only {known} of the {sites} sites have coordinates, so another may be nearer."
    return _at_voltage(run, nodes[nodes["code"] == nearest["code"]], voltage, [note])


def _at_voltage(run: Run, nodes: pd.DataFrame, voltage: str | None, notes: list[str]) -> Place:
    """The site's node at the voltage asked for, or else at its highest."""
    nodes = nodes.sort_values("kv", ascending=False, kind="stable")
    name, levels = _site_name(nodes.iloc[0]), [f"{kv:g}" for kv in nodes["kv"].dropna().unique()]
    if voltage is not None and levels:
        wanted = re.sub(r"(?i)(\.0+)?\s*(kV)?$", "", voltage.strip(), count=1)
        if wanted not in levels:
            raise InputError(f"--voltage: {name} has {'/'.join(levels)} kV, not {voltage}.")
        nodes = nodes[nodes["kv"] == float(wanted)]
    elif len(levels) > 1:
        notes.append(
            f"{name} has {'/'.join(levels)} kV, and the quote is for the highest. "
            "Choose another with --voltage."
        )
    node = nodes.iloc[0]
    level = "" if pd.isna(node["kv"]) else f" {node['kv']:g} kV"
    title = f"{name}{level}, in {zone_title(run, node['zone'])}"
    return Place(node["zone"], title, str(node.name), tuple(notes), name)


def _site_name(node: "pd.Series[str]") -> str:
    return str(node["code"] if pd.isna(node["name"]) else node["name"])


def _distances(north: Array, east: Array, from_north: float, from_east: float) -> Array:
    """Along a great circle, in km."""
    a, b, turn = np.radians(north), np.radians(from_north), np.radians(east - from_east)
    cosine = np.sin(a) * np.sin(b) + np.cos(a) * np.cos(b) * np.cos(turn)
    km: Array = _EARTH_KM * np.arccos(np.clip(cosine, -1, 1))
    return km
