"""Whose readings each row holds, on which channel and in what unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Codes, Field, Sheet
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.mpans import mpans_in, parse_mpan
from tnuos.inputs.metering.pieces import Block, Meter, Piece
from tnuos.inputs.metering.roles import Roles, column_meter
from tnuos.inputs.metering.runs import Run
from tnuos.inputs.metering.words import EXPORT, IMPORT, OUTPUT, REACTIVE
from tnuos.rules.errors import InputError, listing

_ACTIVE = re.compile(r"(?i:\bactive[ _]?(?:im|ex)port)|\bA[IE]\b")
_LABELLED = re.compile(r": ?export$", re.IGNORECASE)
_HINT = re.compile(r"\bexport\b|_export|export_|reactive|kvar", re.IGNORECASE)


@dataclass(frozen=True)
class Labeller:
    """A row's own cell comes first, then a heading, the user's mapping, and a title."""

    sheet: Sheet
    roles: Roles
    mapping: MeterMapping
    assumptions: list[str] = field(default_factory=list)

    @property
    def fields(self) -> list[Field | None]:
        roles = self.roles
        return [
            roles.mpan,
            *roles.names,
            roles.serial,
            roles.channel,
            roles.unit,
            roles.precedence,
        ]

    def piece(self, run: Run, block: Block, rows: Codes) -> Piece:
        row, column = int(rows[0]), self.roles.precedence
        order = [each.casefold() for each in words.listed("exactly", "precedence")]
        rank = order.index(column.text(row).casefold()) if column else 0
        channel = self._channel(run, row)
        unit = "" if channel == REACTIVE else self._unit(run, row)
        return Piece(self._meter(run, row), channel, unit, rank, block, rows)

    def account(self, runs: Sequence[Run], pieces: Sequence[Piece]) -> Iterator[str]:
        """Sentences that say what was read."""
        roles, active = self.roles, [piece for piece in pieces if piece.channel != REACTIVE]
        kinds = dict.fromkeys(
            f"{piece.channel or 'readings'} {f'in {piece.unit}' if piece.unit else 'with no unit'}"
            for piece in active
        )
        if kinds:
            yield f"It has {' and '.join(kinds)}, from {listing([run.name for run in runs], 4)}."
        yield from self.assumptions
        uses = {
            "Meters are": [roles.mpan, *roles.names, roles.serial],
            "Channels are": [roles.channel],
            "Units are": [roles.unit],
            "The time zone is": [roles.clock],
            "The main meter or latest settlement run counts,": [roles.precedence],
        }
        for use, fields in uses.items():
            if names := [f"'{each.name}'" for each in fields if each]:
                yield f"{use} by {' and '.join(names)}."
        if not (roles.mpan or roles.names) and len(runs) == 1 and str(pieces[0].meter):
            yield f"The meter is {pieces[0].meter}."
        if len(active) < len(pieces):
            count = sum(len(piece.rows) for piece in pieces if piece.channel == REACTIVE)
            yield f"Reactive readings are never billed. Rows left out: {count:,}."
        hints = [*self.sheet.titles, self.sheet.name, self.sheet.file]
        hint = next((text for text in hints if words.channel_in(text) in (EXPORT, REACTIVE)), "")
        if hint and all(not piece.channel for piece in pieces):
            yield (
                f"'{hint}' is not taken to give the channel. If it does, add --mapping "
                f"channel={words.channel_in(hint)}."
            )

    def _meter(self, run: Run, row: int) -> Meter:
        roles = self.roles
        written = roles.mpan.text(row) if roles.mpan else ""
        names = [each.text(row) for each in roles.names]
        if len(run.fields) == 1 and (headed := column_meter(run.fields[0].heading, self.mapping)):
            written, names = headed, []
        elif not (roles.mpan or roles.names):
            written = self._sole_meter
        elif not (written or any(names)):
            place = (roles.mpan or roles.names[0]).place(row)
            raise InputError(f"{place}: this row names no meter. Fill it in on every row.")
        mpan = parse_mpan(written)
        names = [name for name in ("" if mpan else written, *names) if name]
        if not (mpan or any(name in self.mapping.known for name in names)):
            # A portal may label a meter with its name and its MPAN in one cell.
            cores = {core for name in names for core in mpans_in(name)}
            mpan = parse_mpan(cores.pop()) if len(cores) == 1 else None
        serial = roles.serial.text(row) if roles.serial else ""
        return Meter(mpan.core if mpan else "", tuple(names), serial)

    @cached_property
    def _sole_meter(self) -> str:
        if self.mapping.meter or self.mapping.one_series:
            return self.mapping.meter
        stem = PurePath(self.sheet.file).stem
        for texts in (self.sheet.titles, [self.sheet.name], [stem]):
            found = list(dict.fromkeys(core for text in texts for core in mpans_in(text)))
            if len(found) > 1:
                raise InputError(
                    f"{self.sheet.place}: the readings could be those of {listing(found)}. Say "
                    "which with --mapping meter=MPAN."
                )
            labels = (text.rpartition(":")[2].strip() for text in texts)
            if found := found or [label for label in labels if label in self.mapping.known]:
                return found[0]
        return ""

    def _channel(self, run: Run, row: int) -> str:
        column, units = self.roles.channel, self.roles.unit
        headed, own = words.channel_in(run.label), ""
        if units and words.channel_in(units.text(row)) == REACTIVE:
            return REACTIVE
        if column:
            text = column.text(row)
            own = self.mapping.channels.get(text.casefold()) or words.channel_in(text)
            own = own or words.channel_coded(text) or self.mapping.channel
            if not own:
                raise InputError(
                    f"{column.place(row)}: '{text}' is not a channel that is known, such as AI, "
                    f"AE, RI or RE. Say what it is, as in --mapping 'channels.{text}=import'."
                )
            if {own, headed} == {IMPORT, EXPORT}:
                raise InputError(
                    f"{column.place(row)}: this row is an {own}, but {run.name} is headed as an "
                    f"{headed}. Change the one that is wrong."
                )
        if REACTIVE in (own, headed):
            return REACTIVE
        return own or headed or self.mapping.channel or self._usual_channel

    @cached_property
    def _usual_channel(self) -> str:
        """'Export' alone may only mean that a system exported the data."""
        sheet, mpan = self.sheet, self.roles.mpan
        if mpan and (headed := words.channel_in(mpan.heading)):
            return headed
        titles = [*sheet.titles, sheet.name]
        stated = [text for text in titles if words.says(text, "channel") or _states_channel(text)]
        stated += [text for text in sheet.titles if words.tokens(text) == (EXPORT,)]
        stated += [text for text in (*titles, sheet.file) if _ACTIVE.search(text.replace("_", " "))]
        if any(words.channel_in(name) == IMPORT for name in sheet.siblings):
            stated.append(sheet.name)
        found = set(map(words.channel_in, stated)) - {""}
        if len(found) > 1:
            raise InputError(
                f"{sheet.place}: the titles speak of both {' and '.join(sorted(found))}. Say which "
                "these readings are with --mapping channel=import or channel=export."
            )
        if found or self.roles.by_bm_unit:
            return found.pop() if found else OUTPUT
        if not self.mapping.one_series:
            self._refuse_hints(titles)
        return ""

    def _refuse_hints(self, titles: list[str]) -> None:
        """Readings are not taken for imports while anything beside them speaks of exports."""
        roles = self.roles
        hints = [(self.sheet.place, text) for text in titles if words.unit_in(text)]
        hints += [(self.sheet.place, text) for text in titles if _LABELLED.search(text)]
        texts = [self.sheet.file, *titles, *(each.heading for each in self.sheet.fields)]
        if not (roles.unit or any(map(words.unit_in, texts))):
            hints += [(self.sheet.place, t) for t in texts[:1] if words.channel_in(t) == REACTIVE]
        for each in filter(None, [*roles.spare, *roles.names, roles.serial]):
            if not each.is_numeric:
                hints += [(f"{self.sheet.place} ({each.name})", text) for text in each.texts]
        for place, text in hints:
            if _HINT.search(text) and text not in self.mapping.known:
                raise InputError(
                    f"{place}: '{text}' may give the channel, and nothing else does. Say which "
                    "with --mapping channel=import or channel=export, or if a column gives it, "
                    "columns.channel=HEADING."
                )

    def _unit(self, run: Run, row: int) -> str:
        column, channels = self.roles.unit, self.roles.channel
        headed = words.unit_in(run.label) or words.unit_in(run.label, of_readings=True)
        own = words.unit_in(column.text(row), of_readings=True) if column else ""
        if column and not own and not (headed or self.mapping.unit):
            raise InputError(
                f"{column.place(row)}: '{column.text(row)}' is not one of "
                f"{', '.join(words.kilowatts())}."
            )
        if column and own and headed and own != headed:
            raise InputError(
                f"{column.place(row)}: this row is in {own}, but {run.name} is headed {headed}. "
                "Change the one that is wrong."
            )
        beside = words.unit_in(channels.text(row)) if channels else ""
        return own or headed or beside or self.mapping.unit or self._usual_unit

    @cached_property
    def _usual_unit(self) -> str:
        """A title that gives a capacity says nothing of the readings' unit."""
        titles = [*self.sheet.titles, *self.sheet.general]
        titles = [text for text in titles if not words.says(text, "not_reading")]
        sums = [t for t in titles if words.says(t, "total") and any(map(str.isdigit, t))]
        titles = [text for text in titles if text not in sums]
        totals = [
            f.heading
            for f in self.roles.spare
            if words.is_exactly(words.without_unit(f.heading), "footer")
        ]
        found = set(map(words.unit_in, [*titles, self.sheet.name, *totals])) - {""}
        if len(found) > 1:
            raise InputError(
                f"{self.sheet.place}: the titles speak of both {' and '.join(sorted(found))}. Say "
                "which the readings are in, as in --mapping unit=kWh."
            )
        if found:
            return found.pop()
        if not self.roles.by_bm_unit:
            self._refuse_other_units([*sums, *self.sheet.cover])
            return ""
        curve = any(words.is_exactly(each.heading, "curve") for each in self.sheet.fields)
        unit = words.unstated_unit("bm_unit_curve" if curve else "bm_unit")
        self.assumptions.append(
            f"No unit is stated, so it is taken as Elexon's, {unit} (else --mapping unit=UNIT)."
        )
        return unit

    def _refuse_other_units(self, texts: list[str]) -> None:
        """The unit of a total or of a cover sheet need not be that of the readings."""
        usual = words.unstated_unit("national" if self.mapping.one_series else "site")
        for text in texts:
            if words.unit_in(text) not in ("", usual) and not words.says(text, "not_reading"):
                raise InputError(
                    f"{self.sheet.place}: '{text}' may give the unit, and nothing else does. Say "
                    f"which the readings are in, as in --mapping unit={usual}."
                )


def _states_channel(title: str) -> bool:
    """'Export (kWh)' does, and 'HH data export (kWh)' does not."""
    if words.channel_in(title) != EXPORT:
        return words.is_description(title)
    return bool(words.unit_in(title)) and len(words.tokens(title)) == 2
