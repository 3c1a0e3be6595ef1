"""Meter point administration numbers: a 13-digit core, which a top line may come before."""

import re
from typing import NamedTuple

CORE_DIGITS = 13

# The top line is the profile class, a timeswitch or settlement configuration, and the LLFC.
_MPAN = re.compile(r"S?(?:(0?[0-8])\d{3,4}?([0-9A-Z]{3}))?([1-9]\d{12})")
_SPACING = re.compile(r"""[\s/',="-]+|\.0$""")
_IN_TEXT = re.compile(r"(?<![\d.])[1-3]\d ?\d{4} ?\d{4} ?\d{3}(?!\d)")
_ROUNDED = re.compile(r"\d(\.\d+)?E\+?(1[2-9]|2\d)", re.IGNORECASE)

ROUNDED = (
    "'{text}' is an MPAN that a spreadsheet has rounded, so its last digits are lost. Format the "
    "column as text, and fill it again from its source."
)


class Mpan(NamedTuple):
    core: str
    profile_class: str = ""
    llfc: str = ""


def parse_mpan(text: str) -> Mpan | None:
    if len(text) == CORE_DIGITS and text.isdigit():
        return Mpan(text)
    match = _MPAN.fullmatch(_SPACING.sub("", text.upper()))
    return Mpan(match[3], (match[1] or "")[-1:], match[2] or "") if match else None


def mpans_in(text: str) -> list[str]:
    """The cores that a title, a heading or a file's name holds."""
    if whole := parse_mpan(text):
        return [whole.core]
    return list(dict.fromkeys(found.replace(" ", "") for found in _IN_TEXT.findall(text)))


def is_rounded(text: str) -> bool:
    return bool(_ROUNDED.fullmatch(text))
