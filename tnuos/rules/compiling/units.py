"""Units of measure. Their names and sizes come from the rule files."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from tnuos.rules.errors import InputError, suggestion

MAX_SIZE = 10**60
MAX_POWER = 100

_FACTOR = re.compile(r"([^\s/^]+)(?:\^(-?\d))?")
_SIZE = re.compile(r"\d{1,15}(\.\d{1,15})?")


@dataclass(frozen=True)
class Unit:
    size: Fraction = Fraction(1)
    powers: tuple[tuple[str, int], ...] = ()
    names: tuple[tuple[str, int], ...] = field(default=(), compare=False)

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit(
            self.size * other.size, _add(self.powers, other.powers), _add(self.names, other.names)
        )

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, exponent: int) -> "Unit":
        def raised(terms: tuple[tuple[str, int], ...]) -> tuple[tuple[str, int], ...]:
            return tuple((name, power * exponent) for name, power in terms if exponent)

        return Unit(self.size**exponent, raised(self.powers), raised(self.names))

    @property
    def is_vast(self) -> bool:
        digits = max(self.size.numerator, self.size.denominator)
        return digits > MAX_SIZE or any(abs(power) > MAX_POWER for _, power in self.powers)

    def __str__(self) -> str:
        def written(name: str, power: int) -> str:
            return name if power == 1 else f"{name}^{power}"

        above = " ".join(written(name, power) for name, power in self.names if power > 0)
        below = [written(name, -power) for name, power in self.names if power < 0]
        return "/".join([above or "1", *below]) if self.names else "a pure number"


NUMBER = Unit()


def parse_unit(text: str, known: Mapping[str, Unit], place: str) -> Unit:
    """Read a unit such as '£/site/day' or '1000 W'. A space multiplies."""
    unit = NUMBER
    for index, part in enumerate(text.split("/") if text.strip() else []):
        for word in part.split() or [""]:
            factor = _factor(word, known, f"{place}: in the unit '{text}',")
            unit = unit / factor if index else unit * factor
            if unit.is_vast:
                raise InputError(f"{place}: the unit '{text[:60]}' is too large or small to use.")
    return unit


def define_unit(name: str, definition: str, known: Mapping[str, Unit], place: str) -> Unit:
    if definition == "base":
        return Unit(Fraction(1), ((name, 1),), ((name, 1),))
    unit = parse_unit(definition, known, place)
    return Unit(unit.size, unit.powers, ((name, 1),))


def _factor(word: str, known: Mapping[str, Unit], where: str) -> Unit:
    if _SIZE.fullmatch(word) and Fraction(word):
        return Unit(Fraction(word))
    match = _FACTOR.fullmatch(word)
    if not match or match[1] not in known:
        raise InputError(f"{where} '{word}' is not a unit.{suggestion(word, known)}")
    return known[match[1]] ** int(match[2] or 1)


def _add(*groups: tuple[tuple[str, int], ...]) -> tuple[tuple[str, int], ...]:
    total: Counter[str] = Counter()
    for group in groups:
        total.update(dict(group))
    return tuple(sorted((name, power) for name, power in total.items() if power))
