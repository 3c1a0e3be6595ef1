"""What a heading, a title or a cell says about readings, by the words that the data lists."""

import re
from functools import cache, lru_cache

from tnuos.inputs.bundled import METHODOLOGY, shown
from tnuos.rules.reading.documents import Fields, read_document
from tnuos.rules.running.members import heading

IMPORT, EXPORT, OUTPUT, REACTIVE = "import", "export", "output", "reactive"
UTC, LOCAL = "utc", "local"

# A unit may be spaced out, as in 'kW h' or 'K_Wh', or joined to a word, as in 'ImportkWh'.
_UNIT = re.compile(
    r"(?i:(?<![a-z])[kmg][ _]?(?:w[ _·./-]?h(?:rs?|ours?|s)?|v[ _]?a[ _]?r[ _]?h?|w)(?![a-z]))"
    r"|(?i:(?:kilo|mega)[ -]?watts?(?:[ -]?hours?)?)"
    r"|(?i:[km]varh?|[km]vah|kva(?!l)|[kmg]wh)|(?i:[kmg]w)(?![a-z])"
)
_LONGHAND = re.compile(r"ilo|ega|atts?|ours?|(?<=h)(?:rs?|s)$|[\W_]")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_TOKEN = re.compile(r"\bq[1-4]\b|[^\W\d_]+|£")
_SIGNED = re.compile(r"[AR][-+]")
_FOUND_INSIDE = 6


@cache
def declared(name: str) -> Fields:
    """One of the files that say how portfolios and meter data are written."""
    path = METHODOLOGY / "portfolios" / f"{name}.yaml"
    return read_document(path, shown(path))


@cache
def listed(section: str, kind: str) -> tuple[str, ...]:
    return tuple(map(str, declared("meter-data")[section].texts(kind)))


@lru_cache(maxsize=4096)
def tokens(text: str) -> tuple[str, ...]:
    spaced = _UNIT.sub(lambda unit: f" {_LONGHAND.sub('', unit[0].lower())} ", text)
    return tuple(_TOKEN.findall(_HUMP.sub(" ", spaced).casefold()))


def says(text: str, kind: str, section: str = "words") -> bool:
    own = tokens(text)
    joined, pairs = "".join(own), map(str.__add__, own, own[1:])
    words = _folded(section, kind)
    return not words.isdisjoint([*own, *pairs]) or any(
        word in joined for word in words if len(word) >= _FOUND_INSIDE
    )


def is_exactly(text: str, kind: str) -> bool:
    return (heading(text) or text) in _folded("exactly", kind)


def channel_in(text: str) -> str:
    """The one channel that a text names, or nothing."""
    if _SIGNED.match(text) and (coded := channel_coded(text)):
        return coded
    found = [kind for kind in declared("meter-data")["channels"] if says(text, kind, "channels")]
    if REACTIVE in found:
        return REACTIVE
    return "" if not found or {IMPORT, EXPORT} <= set(found) else str(found[0])


def channel_coded(text: str) -> str:
    codes = declared("meter-data")["channel_codes"]
    spellings = {text.casefold(), without_unit(text).strip(" ()_").casefold()}
    found = (kind for kind in codes if spellings & set(map(str.casefold, codes[kind])))
    return str(next(found, ""))


def clock_in(text: str) -> str:
    """A text that has both, as GMT/BST does, means the clock."""
    found = [kind for kind in declared("meter-data")["clocks"] if says(text, kind, "clocks")]
    return str(found[-1]) if found else ""


def unit_in(text: str, of_readings: bool = False) -> str:
    """A lone W is a unit only in a text that is known to be `of_readings`."""
    own = ["w" if word == "watts" else word for word in tokens(text)]
    found = {unit for unit in kilowatts() if unit.casefold() in own and (unit[1:] or of_readings)}
    return found.pop() if len(found) == 1 else ""


def without_unit(text: str) -> str:
    return _UNIT.sub("", text)


def is_description(text: str) -> bool:
    """Whether a text has no word but a channel, a unit or a clock, as a site's name would."""
    own = tokens(text)
    return bool(own) and ("".join(own) in _describing() or _describing().issuperset(own))


def unstated_unit(kind: str) -> str:
    return listed("unstated_unit", kind)[0]


@cache
def kilowatts() -> dict[str, float]:
    """The average power of a half hour in which one of each unit is read."""
    return {str(unit): float(size) for unit, size in declared("meter-data")["kilowatts"].items()}


@cache
def _folded(section: str, kind: str) -> frozenset[str]:
    return frozenset(heading(word) or word for word in listed(section, kind))


@cache
def _describing() -> frozenset[str]:
    sections = ("channels", "clocks")
    words = [_folded(each, kind) for each in sections for kind in declared("meter-data")[each]]
    found = _folded("words", "filler").union(*words, map(str.casefold, kilowatts()))
    return found | {first + second for first in ("active", REACTIVE) for second in (IMPORT, EXPORT)}
