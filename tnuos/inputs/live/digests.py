"""Tells whether a formula has changed, however a spreadsheet program has respelt or moved it."""

import re
import zlib
from collections.abc import Callable, Iterable

Address = tuple[str, str]

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")"""
    r"""|(?:(?:'(?P<quoted>(?:[^']|'')+)'|(?P<sheet>[\w.]+))!)?"""
    r"(?P<cells>\$?[A-Za-z]{1,3}\$?\d+(?::\$?[A-Za-z]{1,3}\$?\d+)?)(?![\w(])"
    r"|(?P<word>[^\W\d][\w.]*)(?:\(\))?"
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"
    r"|\s+"
)


def formula_digest(
    formula: str, sheet: str, as_written: Callable[[Address], Address] = lambda same: same
) -> int:
    """`as_written` gives the sheet and cell that an address had when the workbook was written."""

    def respelt(token: re.Match[str]) -> str:
        if cells := token["cells"]:
            on = (token["quoted"] or "").replace("''", "'") or token["sheet"] or sheet
            ends = (as_written((on, end)) for end in cells.replace("$", "").upper().split(":"))
            return ":".join(map("!".join, ends))
        if token["number"]:
            return f"{float(token['number']):.14g}"
        return token["text"] or (token["word"] or "").upper()

    return digest([_TOKEN.sub(respelt, formula.removeprefix("="))])


def digest(texts: Iterable[object]) -> int:
    return zlib.crc32("\n".join(map(str, texts)).encode(errors="replace"))
