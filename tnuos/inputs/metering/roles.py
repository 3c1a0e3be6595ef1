"""What each column of a sheet is for, judged by its values and then by its heading."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Field, Sheet
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.mpans import ROUNDED, is_rounded, mpans_in
from tnuos.inputs.metering.periods import LONGEST_DAY, SHORTEST_DAY
from tnuos.inputs.metering.stamps import PERIOD_MINUTES, stamp_or_none
from tnuos.inputs.metering.words import IMPORT, says
from tnuos.rules.errors import InputError, listing

PERIOD_NUMBER = re.compile(r"(?:p|sp|hh|period)?[ _]?(\d\d?)(?:\.0+)?", re.IGNORECASE)
OFFSET = re.compile(r"(?:utc|gmt)? ?(\+?0?[01]|\+?60)(?::?00)?", re.IGNORECASE)
_BM_UNIT = re.compile(r"[TEM]_[A-Z0-9]{3,6}-?\w{1,3}|[2VC]__[A-Z0-9]{6,9}")


class NoDatesError(InputError):
    """A sheet that is not half-hourly data at all, such as a workbook's cover."""


@dataclass
class Roles:
    """`spare` are the columns that have no role yet."""

    spare: list[Field]
    mpan: Field | None = None
    names: list[Field] = field(default_factory=list)
    serial: Field | None = None
    date: Field | None = None
    times: list[Field] = field(default_factory=list)
    period: Field | None = None
    channel: Field | None = None
    unit: Field | None = None
    clock: Field | None = None
    precedence: Field | None = None

    def all(self, test: Callable[[Field], object]) -> list[Field]:
        found = [each for each in self.spare if not each.is_empty and test(each)]
        self.spare = [each for each in self.spare if each not in found]
        return found

    def one(self, test: Callable[[Field], object]) -> Field | None:
        found = next((each for each in self.spare if not each.is_empty and test(each)), None)
        self.spare = [each for each in self.spare if each is not found]
        return found

    @property
    def by_bm_unit(self) -> bool:
        return any(says(f.heading, "bm_unit") or f.mostly(_BM_UNIT.fullmatch) for f in self.names)


def find_roles(sheet: Sheet, spare: list[Field], mapping: MeterMapping, by_day: bool) -> Roles:
    mapped = {
        role: sheet.headed(name, f", which the mapping gives as '{role}'")
        for role, name in mapping.columns.items()
    }
    roles = Roles([each for each in spare if each not in mapped.values()])
    roles.clock = roles.one(_holds_clocks)
    _find_times(sheet, roles, mapped, by_day)
    roles.precedence = roles.one(
        lambda f: f.sample and all(words.is_exactly(text, "precedence") for text in f.texts)
    )
    if not mapping.one_series:
        _find_meters(roles, mapped, mapping)
    roles.channel = mapped.get("channel") or _channel(sheet, roles)
    roles.unit = mapped.get("unit") or roles.one(_holds_units)
    return roles


def find_period_by_values(roles: Roles) -> None:
    """Where nothing else gives the time: a column that has each number of a day about as often."""

    def counts_a_day(each: Field) -> bool:
        if (
            not _holds_periods(each)
            or len(each.texts) < SHORTEST_DAY
            or words.unit_in(each.heading)
        ):
            return False
        counts = np.sort(np.bincount(each.cells))[-SHORTEST_DAY:]
        return bool(counts[-1] <= 1.25 * counts[0])

    roles.period = roles.one(counts_a_day)


def _find_times(sheet: Sheet, roles: Roles, mapped: dict[str, Field], by_day: bool) -> None:
    if not by_day:
        roles.period = mapped.get("period") or roles.one(_is_headed_period)
    stamped = [
        each
        for each in roles.spare
        if each.is_stamped and not each.holds_mpans and not says(each.heading, "paperwork")
    ]
    timed = [] if by_day else [each for each in stamped if _holds_times(each)]
    dated = [each for each in stamped if each not in timed and _holds_days(each)]
    if not dated and not any(map(_holds_days, timed)):
        dated = [each for each in roles.spare if each.is_stamped and _holds_days(each)]
    # A time that is off the half hour is when something else happened, if there is another guide.
    regular = [each for each in timed if _is_regular(each)]
    timed = regular if regular or roles.period else timed
    roles.times = [mapped["time"]] if "time" in mapped else timed
    if "date" in mapped and not by_day and _holds_times(mapped["date"]):
        roles.times = roles.times if "time" in mapped else [mapped["date"]]
    if not any(map(_holds_days, roles.times)):
        roles.date = mapped.get("date") or _only_date(sheet, dated)
    roles.all(lambda each: each is roles.date or each in roles.times)


def _only_date(sheet: Sheet, dated: list[Field]) -> Field:
    if not dated:
        headed = [each for each in sheet.fields if words.is_exactly(each.heading, "date")]
        if headed and headed[0].distinct is not None:
            return headed[0]
        raise NoDatesError(
            f"{sheet.place}: no column holds dates, so this is not half-hourly data. "
            f"The columns are {listing([each.name for each in sheet.fields])}."
        )
    dated = [each for each in dated if words.is_exactly(each.heading, "date")] or dated
    dated = [each for each in dated if says(each.heading, "start")] or dated
    days = [np.array([stamp.day or 0 for stamp in each.stamps])[each.cells] for each in dated]
    if any((each != days[0]).any() for each in days):
        raise InputError(
            f"{sheet.place}: {listing([repr(each.name) for each in dated])} could each be the date "
            "of the readings. Say which with --mapping columns.date=HEADING."
        )
    return dated[0]


def _find_meters(roles: Roles, mapped: dict[str, Field], mapping: MeterMapping) -> None:
    for each in roles.spare:
        if says(each.heading, "mpan") or each.mostly(is_rounded):
            each.require(lambda text: not is_rounded(text), ROUNDED)
    if meter := mapped.get("meter"):
        roles.mpan, roles.names = (meter, []) if meter.holds_mpans else (None, [meter])
    else:
        roles.mpan = roles.one(lambda f: f.holds_mpans and says(f.heading, "mpan"))
        roles.mpan = roles.mpan or roles.one(lambda f: f.holds_mpans)
        roles.names = roles.all(
            lambda f: (
                f.distinct is not None
                and (words.is_exactly(f.heading, "name") or f.mostly(_BM_UNIT.fullmatch))
            )
        )

        def names_a_site(each: Field) -> bool:
            plain = not each.is_numeric and not says(each.heading, "flag")
            return (plain or _is_serial(each)) and any(text in mapping.known for text in each.texts)

        found = [*roles.names, *filter(None, [roles.mpan])]
        if not any(text in mapping.known for each in found for text in each.texts):
            roles.names += filter(None, [roles.one(names_a_site)])
    roles.serial = mapped.get("serial") or roles.one(
        lambda each: _is_serial(each) and not all(map(_names_a_channel, each.texts))
    )
    checked = roles.precedence and any(len(text) > 2 for text in roles.precedence.texts)
    if checked and roles.serial and roles.mpan:
        # A check meter measures the same flow as the main one, under another serial number.
        roles.spare, roles.serial = [*roles.spare, roles.serial], None
    if roles.serial and not (roles.mpan or roles.names):
        roles.names, roles.serial = [roles.serial], None


def _channel(sheet: Sheet, roles: Roles) -> Field | None:
    def holds_channels(each: Field) -> bool:
        if len(each.texts) > LONGEST_DAY or each.distinct is None:
            return False
        coded = {words.channel_coded(text) for text in each.texts if len(text) == 1}
        both = len(coded - {""}) > 1 and "I" in each.texts and not says(each.heading, "flag")
        return both or any(map(_names_a_channel, each.texts))

    def directs(each: Field) -> bool:
        return any(words.channel_in(text) not in ("", words.REACTIVE) for text in each.texts)

    found = [each for each in roles.spare if holds_channels(each)]
    # A column of kWh and kVArh gives units. One that says Generation may only give a kind of plant.
    found = [each for each in found if directs(each) or not _holds_units(each)]
    if roles.by_bm_unit:
        found = [f for f in found if {IMPORT, words.EXPORT} & set(map(words.channel_in, f.texts))]
    headed = [
        each
        for each in roles.spare
        if says(each.heading, "channel") and 0 < len(each.texts) <= LONGEST_DAY and each.sample
        if not (words.unit_in(each.heading) and each.is_numeric)
    ]
    found = found or headed
    if len(found) > 1:
        meanings = [np.array(list(map(words.channel_in, f.texts)))[f.cells] for f in found]
        if any((each != meanings[0]).any() for each in meanings):
            raise InputError(
                f"{sheet.place}: {listing([repr(each.name) for each in found])} could each give "
                "the channel. Say which with --mapping columns.channel=HEADING."
            )
    return roles.one(lambda each: each in found)


def column_meter(title: str, mapping: MeterMapping) -> str:
    """The meter that a column of readings is headed by, if it is."""
    bare = words.without_unit(title).strip(" ()[]_")
    named = bare if bare in mapping.known or _BM_UNIT.fullmatch(bare) else ""
    return "" if mapping.one_series else next(iter(mpans_in(title)), named)


def _names_a_channel(text: str) -> bool:
    return words.is_description(text) and bool(words.channel_in(text))


def _is_serial(each: Field) -> bool:
    return each.distinct is not None and words.is_exactly(each.heading, "serial")


def _holds_clocks(each: Field) -> bool:
    named = each.mostly(lambda text: words.is_description(text) and words.clock_in(text))
    asks = (
        words.is_description(each.heading) and words.clock_in(each.heading) and not each.is_stamped
    )
    asks = asks and not each.is_numeric
    return bool(named or asks) or (says(each.heading, "clock") and each.distinct is not None)


def _holds_units(each: Field) -> bool:
    named = each.mostly(lambda text: words.is_description(text) and words.unit_in(text))
    reactive = any(words.is_description(t) and words.unit_in(t) for t in each.texts[:LONGEST_DAY])
    return named or reactive or (words.is_exactly(each.heading, "unit") and not each.is_numeric)


def _holds_periods(each: Field) -> bool:
    return each.mostly(PERIOD_NUMBER.fullmatch)


def _is_headed_period(each: Field) -> bool:
    others = ("reading", "flag", "duration")
    if words.unit_in(each.heading) or any(says(each.heading, kind) for kind in others):
        return False
    if says(each.heading, "period"):
        return _holds_periods(each) and not says(each.heading, "paperwork")
    return says(each.heading, "time") and all(map(PERIOD_NUMBER.fullmatch, each.texts or [""]))


def _holds_days(each: Field) -> bool:
    return each.mostly(lambda text: (stamp := stamp_or_none(text, True)) and stamp.day is not None)


def _holds_times(each: Field) -> bool:
    """Dates that are all at midnight are only dates."""
    minutes = [stamp.minutes for stamp in each.stamps if stamp.minutes is not None]
    if _holds_days(each) and not any(minutes):
        return False
    headed = says(each.heading, "moment") or any(":" in text for text in each.sample)
    return bool(minutes) and (headed or _is_regular(each))


def _is_regular(each: Field) -> bool:
    return all(-(stamp.minutes or 0) % PERIOD_MINUTES <= 1 for stamp in each.stamps)
