"""Which meters belong to each generator and site: by MPAN or BM unit, or else by name."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from tnuos.inputs.metering.mpans import parse_mpan
from tnuos.inputs.metering.pieces import Meter, Piece
from tnuos.inputs.portfolio.listing import Group, Listing
from tnuos.rules.errors import InputError, listing
from tnuos.rules.running.members import heading
from tnuos.rules.years import year_name


class Member(NamedTuple):
    """A row of a group."""

    dimension: str
    group: Group
    row: int

    @property
    def name(self) -> str:
        return self.group.names.texts()[self.row]

    @property
    def key(self) -> str:
        return self.group.keys.texts()[self.row]

    @property
    def place(self) -> str:
        return self.group.names.place(self.row)

    @property
    def identifiers(self) -> list[str]:
        return self.group.sheet.supplies.identifiers(int(self.group.rows[self.row]))


def match(pieces: Iterable[Piece], found: Listing, year: int) -> dict[Member, list[Piece]]:
    """In the portfolio's order. Meters that belong to nothing get a note."""
    by_meter: dict[Meter, list[Piece]] = {}
    for piece in pieces:
        by_meter.setdefault(piece.meter, []).append(piece)
    labels = {label.casefold() for meter in by_meter for label in (meter.mpan, *meter.names)}
    by_id: dict[str, list[Member]] = {}
    by_name: dict[str, list[Member]] = {}
    matched: dict[Member, list[Piece]] = {}
    for dimension, groups in found.groups.items():
        for group in groups:
            supplies = group.sheet.supplies
            names = supplies.names.texts()
            for row, index in enumerate(group.rows.tolist()):
                for table, texts in (
                    (by_id, supplies.identifiers(index)),
                    (by_name, [names[index]]),
                ):
                    for text in texts:
                        if text.casefold() in labels or Meter() in by_meter:
                            matched[member := Member(dimension, group, row)] = []
                            table.setdefault(text.casefold(), []).append(member)
    strangers = []
    for meter, own in by_meter.items():
        members = (
            _owners(meter, own[0], by_id, by_name) if str(meter) else _sole(own[0], matched, found)
        )
        for member in dict.fromkeys(members):
            matched[member] += own
        strangers += [] if members else [meter]
    if strangers:
        found.notes.append(
            f"{by_meter[strangers[0]][0].place}: nothing billed in {year_name(year)} has the MPAN "
            f"or name of these, so they are not used: {listing(list(map(str, strangers)))}."
        )
    return {member: own for member, own in matched.items() if own}


def distinct_meters(
    pieces: Sequence[Piece], name: str, listed: Collection[str]
) -> list[list[Piece]]:
    """Readings are added only if they are plainly from different meters. Else they are pooled.

    `listed` are the MPANs and BM units that the portfolio gives.
    """
    meters = {piece.meter for piece in pieces}
    mpans = {meter.mpan for meter in meters}
    if "" in mpans and len(mpans) > 2:
        unnumbered = next(piece for piece in pieces if not piece.meter.mpan)
        raise InputError(f"{unnumbered.place}: '{name}' has several MPANs. Say which this is.")
    by_names = mpans == {""} and len({len(meter.names) for meter in meters}) == 1
    units = {meter: tuple(each for each in listed if each in meter.names) for meter in meters}
    by_units = all(units.values())
    unmarked = {meter.mpan for meter in meters if not meter.serial}
    groups: dict[tuple[object, ...], list[Piece]] = {}
    for piece in pieces:
        mpan, names, serial = piece.meter
        key = (
            "" if "" in mpans else mpan,
            units[piece.meter] if by_units else tuple(map(str.casefold, names)) * by_names,
            "" if unmarked & {mpan, ""} else heading(serial),
        )
        groups.setdefault(key, []).append(piece)
    return list(groups.values())


def _owners(
    meter: Meter, piece: Piece, by_id: dict[str, list[Member]], by_name: dict[str, list[Member]]
) -> list[Member]:
    names = [name.casefold() for name in meter.names]
    members = [member for label in (meter.mpan, *names) for member in by_id.get(label, ())]
    if not members:
        members = [member for name in (meter.mpan, *names) for member in by_name.get(name, ())]
        # Another MPAN under the same name is another supply.
        members = [m for m in members if not (meter.mpan and any(map(parse_mpan, m.identifiers)))]
    owners = {(m.dimension, m.group, m.group.sheet.owners[m.group.rows[m.row]]) for m in members}
    if len(owners) > len({member.dimension for member in members}):
        raise InputError(
            f"{piece.place}: the readings of '{meter}' could be those of "
            f"{listing(list(dict.fromkeys(member.name for member in members)), 4)}. Give each "
            "meter an MPAN that only one of them has."
        )
    return members


def _sole(piece: Piece, members: Iterable[Member], found: Listing) -> list[Member]:
    names = list(dict.fromkeys(member.name for member in members))
    if len(names) > 1:
        raise InputError(
            f"{piece.place}: nothing says whose readings these are. Add a column of MPANs or "
            "names, put the MPAN in the file's name, or add --mapping meter=MPAN."
        )
    found.notes += [
        f"{piece.place}: no meter is named, so the readings are taken as those of '{name}'."
        for name in names
    ]
    return list(members)
