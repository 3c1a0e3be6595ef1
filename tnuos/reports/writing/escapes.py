"""Keeps a name from a user's file as text, wherever it is shown."""

import re

from markupsafe import Markup, escape

# Control characters, and those that reverse the direction of the text around them.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_MARKDOWN = re.compile(r"[\\`*\[\]|~$#{}]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
_AMOUNT = re.compile(r"(?<!\S)\(?(?:[+-]?[£€]|[+-])\d\S*|(?<!\S)[\d.,]+p/\S+")
_LIST_MARKER = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+](?: |$)|[-=]+$))")


def printable(text: str) -> str:
    """One line that cannot drive a terminal: a control character is spelt out, as in \\x1b."""
    return UNPRINTABLE.sub(lambda match: repr(match[0])[1:-1], text)


def inert(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def prose(text: str) -> Markup:
    """HTML in which a line cannot break between a sign and its amount."""
    return Markup(_AMOUNT.sub(r'<span class="amount">\g<0></span>', str(escape(text))))


def markdown(text: object) -> str:
    escaped = _MARKDOWN.sub(r"\\\g<0>", printable(" ".join(str(text).split())))
    return _LIST_MARKER.sub(r"\1\\", escaped).replace("<", "&lt;").replace(">", "&gt;")
