"""What the user says about half-hourly files, where the files themselves leave a doubt."""

import os
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering import words
from tnuos.inputs.metering.words import EXPORT, IMPORT, LOCAL, OUTPUT, REACTIVE, UTC
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.reading.documents import Fields, read_document

CHANNELS = (IMPORT, EXPORT, OUTPUT, REACTIVE)
ROLES = ("meter", "serial", "date", "time", "period", "channel", "unit", "reading", IMPORT, EXPORT)
_SECTIONS = ("columns", "channels")
_SETTINGS = ("unit", "clock", "times", "channel", "meter", "files", "sheets")
_REMARKS = ("format", "title", "note")
_SAME = {"gmt": UTC, "clock": LOCAL}


@dataclass(frozen=True)
class MeterMapping:
    """`columns` has headings by role, and `channels` the meaning of a channel column's cells.

    The rest of the fields come from the program: `known` are the names that are billed,
    `preferred` the headings to read before any other, or if it `insists` the only ones, and
    `one_series` sets meters aside. The caller reads the columns in `beside` for itself.
    """

    unit: str = ""
    clock: str = ""
    times: str = ""
    channel: str = ""
    meter: str = ""
    files: str = "*"
    sheets: str = "*"
    columns: Mapping[str, str] = field(default_factory=dict)
    channels: Mapping[str, str] = field(default_factory=dict)
    known: Container[str] = ()
    preferred: tuple[str, ...] = ()
    beside: tuple[str, ...] = ()
    insists: bool = False
    one_series: bool = False

    def under(self, others: Sequence["MeterMapping"], file: str) -> "MeterMapping":
        """With what each of the others says about a file laid over it, in turn."""
        found = self
        for other in (each for each in others if each.covers(file)):
            found = replace(
                found,
                **{name: getattr(other, name) or getattr(found, name) for name in _SETTINGS[:5]},
                sheets=found.sheets if other.sheets == "*" else other.sheets,
                columns={**found.columns, **other.columns},
                channels={**found.channels, **other.channels},
            )
        return found

    def covers(self, file: str) -> bool:
        return fnmatch(file.casefold(), self.files.casefold())


def read_mappings(given: Sequence[str | Path]) -> list[MeterMapping]:
    """Each is a YAML file, or one setting such as clock=utc or columns.reading=Value."""
    mappings, settings = [], {}
    for each in given:
        if is_setting(each):
            key, _, value = str(each).partition("=")
            settings[key.strip()] = (value.strip(), f"--mapping {each}")
        else:
            mappings.append(_mapping(_entries(read_document(Path(each), shown(Path(each))))))
    return [*mappings, _mapping(settings)] if settings else mappings


def is_setting(text: str | Path) -> bool:
    return "=" in str(text) and not os.path.isfile(text)


def _entries(document: Fields) -> dict[str, tuple[object, str]]:
    entries: dict[str, tuple[object, str]] = {}
    for key, value in document.items():
        if key in _SECTIONS and isinstance(value, Fields):
            entries |= {f"{key}.{name}": (value[name], value.place_of(name)) for name in value}
        elif key not in _REMARKS:
            entries[key] = (value, document.place_of(key))
    return entries


def _mapping(entries: Mapping[str, tuple[object, str]]) -> MeterMapping:
    choices = {
        "unit": tuple(words.kilowatts()),
        "clock": (UTC, LOCAL),
        "times": ("start", "end"),
        "channel": CHANNELS,
        "channels": CHANNELS,
    }
    known = [*_SETTINGS, *(f"columns.{role}" for role in ROLES)]
    found: dict[str, dict[str, str]] = {"": {}, "columns": {}, "channels": {}}
    for key, (value, place) in entries.items():
        section, _, name = key.partition(".")
        if key not in known and not (section == "channels" and name):
            mend = suggestion(key, known) or f" Use one of {', '.join(known)}, channels.CELL."
            raise InputError(f"{place}: '{key}' is not a setting for meter data.{mend}")
        if not isinstance(value, str) or not value:
            raise InputError(f"{place}: '{key}' needs one value.")
        if section in choices:
            wanted = _SAME.get(value.casefold(), value.casefold())
            chosen = next((each for each in choices[section] if each.casefold() == wanted), "")
            if not chosen:
                raise InputError(f"{place}: '{value}' is not one of {', '.join(choices[section])}.")
            value = chosen
        found[section if name else ""][(name or key).casefold()] = str(value)
    settings: dict[str, Any] = found[""]
    return MeterMapping(**settings, columns=found["columns"], channels=found["channels"])
