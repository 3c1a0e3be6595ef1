"""Text files: their encoding, their separator and their cells."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables.cells import tidy
from tnuos.inputs.tables.decimals import Objects
from tnuos.inputs.tables.grid import Grid, Headings, lacking
from tnuos.inputs.tables.limits import check_extent
from tnuos.rules.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?=\n)', re.IGNORECASE)
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_OTHER_SCRIPT = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}")
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19]")
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table)\b", re.IGNORECASE)
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 200_000, 200
_BULK_CHARACTERS = 1_000_000

_Rows = tuple[Objects, NDArray[np.intp], NDArray[np.intp]]
"""The cells, the line on which each row starts, and how many cells it has."""


def read_delimited(data: bytes, shown: str, expected: Headings) -> Grid:
    text = tidy(_decode(data, shown)).replace("\r\n", "\n").replace("\r", "\n").rstrip("\n\x1a")
    if _CONTROL.search(text, 0, _SAMPLE_CHARACTERS):
        raise InputError(f"{shown}: is not a table. Save it as CSV, TSV or xlsx.")
    if _MARKUP.match(text):
        raise InputError(f"{shown}: is a web page or XML. Open it in Excel, and save it as xlsx.")
    check_extent(text.count("\n") + 1, 1, shown)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text, each, expected))
    quickly = _in_bulk(text, separator, shown) if len(text) > _BULK_CHARACTERS else None
    cells, lines, widths = quickly or _row_by_row(text, separator, shown)
    return Grid(shown, cells, lines, separator=separator, widths=widths)


def _decode(data: bytes, shown: str) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "")
    head = data[:400]
    if not encoding and head.count(0) > len(head) / 3:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if not (encoding or _UTF8_LETTER.search(data) or _OTHER_SCRIPT.search(data)):
        try:
            return data.decode("cp1252")
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
    raise InputError(
        f"{shown}:{line}: the text is not all in one encoding of UTF-8, UTF-16 or Windows-1252. "
        "Save it as CSV UTF-8 or xlsx."
    )


def _fit(text: str, separator: str, expected: Headings) -> tuple[int, int, int]:
    """How well a separator finds the headings, and splits the first lines evenly."""
    reader = csv.reader(io.StringIO(text[:_SAMPLE_CHARACTERS]), delimiter=separator)
    try:
        rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
    except csv.Error:
        rows = []
    missing = min((len(lacking(row, expected)) for row in rows), default=len(expected))
    evenness = max(((n, width) for width, n in Counter(map(len, rows)).items()), default=(0, 0))
    return (-missing, *evenness) if rows or separator != "," else (-missing, 0, 1)


def _in_bulk(text: str, separator: str, shown: str) -> _Rows | None:
    """Several times quicker, for text whose quotes all stand at the edges of cells."""
    import pandas as pd

    if not separator.isascii():
        return None
    data = f"\n{text}\n".encode()
    codes = np.frombuffer(data, np.uint8)
    quotes = np.flatnonzero(codes == ord('"'))
    outside = np.concatenate([codes[quotes[::2] - 1], codes[quotes[1::2] + 1]])
    if len(quotes) % 2 or not np.isin(outside, list(f'"\n{separator}'.encode())).all():
        return None
    breaks, separators = (np.flatnonzero(codes == ord(each)) for each in ("\n", separator))
    lines = np.flatnonzero(np.searchsorted(quotes, breaks) % 2 == 0)
    if len(quotes):
        separators = separators[np.searchsorted(quotes, separators) % 2 == 0]
    widths = np.diff(np.searchsorted(separators, breaks[lines])) + 1
    check_extent(len(widths), int(widths.max()), shown)
    # The parser takes its width from a first row, and pads the rest to match.
    first = separator.join(["-"] * widths.max()).encode()
    frame = pd.read_csv(
        io.BytesIO(first + data),
        sep=separator,
        header=None,
        dtype=object,
        na_filter=False,
        skip_blank_lines=False,
        names=range(widths.max()),
    )
    return frame.to_numpy()[1:], lines[:-1] + 1, widths


def _row_by_row(text: str, separator: str, shown: str) -> _Rows:
    rows = text.count("\n") + 1
    check_extent(rows, text.count(separator) // rows, shown)
    # Spaces after a closing quote are harmless, but the strict reader would refuse them.
    if '" ' in text:
        text = re.sub(
            rf'(?<=[^"{re.escape(separator)}\n])" +(?={re.escape(separator)}|\n|$)', '"', text
        )
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    cells: list[str] = []
    ends, counts = [0], []
    try:
        for row in reader:
            cells += row
            counts.append(len(row))
            ends.append(reader.line_num)
    except csv.Error:
        raise InputError(
            f"{shown}:{ends[-1] + 1}: a quoted cell that starts here does not end properly. "
            'Close the quotes, and write a quote inside them as "".'
        ) from None
    widths = np.array(counts or [0], np.intp)
    check_extent(len(widths), int(widths.max()), shown)
    return _squared(cells, widths), np.array(ends[: len(widths)], np.intp) + 1, widths


def _squared(cells: list[str], widths: NDArray[np.intp]) -> Objects:
    """Cells in reading order as a rectangle, with short rows padded."""
    flat = np.fromiter(cells, object, len(cells))
    if (widths == widths[0]).all():
        return flat.reshape(len(widths), widths[0])
    square = np.full((len(widths), widths.max()), "", object)
    square[np.arange(widths.max()) < widths[:, None]] = flat
    return square
