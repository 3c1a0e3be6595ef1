"""A piece of a spreadsheet formula, with what it comes to as the inputs stand.

A blank is an empty text. Arithmetic would turn that into an error or a zero, so each piece keeps
the conditions under which it is blank apart from the text that holds when it is not.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import isnan, nan

from tnuos.rules.running.members import Members

COMPARISON, SUM, PRODUCT, POWER, ATOM = range(5)

NOTHING = '""'
ERROR = "NA()"


@dataclass(frozen=True, slots=True)
class Code:
    """No edit can change a piece that is `fixed`. One that is `risky` may come to an error.

    `or_blank` is a neater way to write the piece with its blank, where there is one. The `verdicts`
    of a test that may be blank say whether it is false, and whether it is true.
    """

    text: str
    value: float
    fixed: bool = False
    rank: int = ATOM
    blank: tuple[str, ...] = ()
    or_blank: str = ""
    risky: bool = False
    truth: bool = False
    members: Members | None = None
    verdicts: "tuple[Code, Code] | None" = None

    @property
    def is_blank(self) -> bool:
        return self.fixed and isnan(self.value)

    @property
    def whole(self) -> str:
        """The text that gives an empty text where the piece is blank."""
        if self.is_blank:
            return NOTHING
        if not self.blank:
            return self.text
        return self.or_blank or call("IF", any_of(self.blank), NOTHING, self.text)

    @property
    def strict(self) -> str:
        """The text that gives an error where the piece is blank."""
        if self.is_blank:
            return ERROR
        return call("IF", any_of(self.blank), ERROR, self.text) if self.blank else self.text

    def is_written(self, text: str) -> bool:
        """Whether it is this and nothing else."""
        return self.text == text and not self.blank

    def within(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"

    def sure(self) -> "Code":
        """The piece where a test has shown that it is not blank."""
        return replace(self, blank=(), or_blank="", verdicts=None) if self.blank else self


BLANK = Code(NOTHING, nan, fixed=True)
UNAVAILABLE = Code(ERROR, nan, risky=True)
TRUE = Code("TRUE", 1.0, fixed=True, truth=True)
FALSE = Code("FALSE", 0.0, fixed=True, truth=True)


def call(function: str, *arguments: str) -> str:
    return f"{function}({','.join(arguments)})"


def any_of(conditions: Sequence[str]) -> str:
    return conditions[0] if len(conditions) == 1 else call("OR", *conditions)


def number(value: float) -> Code:
    if isnan(value):
        return BLANK
    text = repr(value).removesuffix(".0").upper()
    return Code(text, value, fixed=True, rank=SUM if value < 0 else ATOM)


def truth(value: float) -> Code:
    return BLANK if isnan(value) else TRUE if value else FALSE


def label(members: Members, position: float) -> Code:
    if isnan(position):
        return BLANK
    text = members.labels[int(position)] if position >= 0 else "(no such member)"
    return Code('"' + text.replace('"', '""') + '"', position, fixed=True, members=members)


def derived(
    text: str,
    value: float,
    operands: Iterable[Code],
    rank: int = ATOM,
    *,
    risky: bool = False,
    truth: bool = False,
) -> Code:
    """A piece that is blank where any of its operands is."""
    fixed, blank = True, dict[str, None]()
    for operand in operands:
        if operand.is_blank:
            return BLANK
        if operand is UNAVAILABLE:
            return operand
        fixed, risky = fixed and operand.fixed, risky or operand.risky
        blank.update(dict.fromkeys(operand.blank))
    return Code(text, value, fixed, rank, tuple(blank), "", risky and not fixed, truth)
