"""What is safe to take from a server: a file's name, and whether its content is that file."""

import csv
import io
import json
import re
import zipfile
from pathlib import PurePosixPath

_LONGEST_STEM = 120
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)")


class Failed(Exception):
    """Why a download came to nothing. With `again`, another attempt may succeed after `wait`."""

    def __init__(self, cause: str, again: bool = False, wait: float = 0) -> None:
        super().__init__(cause)
        self.again, self.wait = again, wait


def safe_name(name: str) -> str:
    """A name with no folder, drive or device in it, on any system."""
    last = re.sub(r"[^A-Za-z0-9 _.()-]", "_", re.split(r"[/\\]", name)[-1]).strip(". ")
    path = PurePosixPath(last or "file")
    plain = path.stem[:_LONGEST_STEM] + path.suffix[:10]
    return f"_{plain}" if _WINDOWS_DEVICE.match(plain) else plain


def check_content(name: str, content: bytes, known_whole: bool) -> None:
    """`known_whole` says that the server marked the end, and did not merely hang up."""
    start = content[:1000].removeprefix(b"\xef\xbb\xbf").lstrip()
    suffix = PurePosixPath(name).suffix.casefold()
    if not start:
        raise Failed("the server sent an empty file", again=True)
    if start.startswith(b"<"):
        raise Failed("the server sent a web page in place of the file")
    if suffix == ".xlsx" and not zipfile.is_zipfile(io.BytesIO(content)):
        raise Failed("what the server sent is not a whole workbook", again=True)
    if suffix in (".json", ".geojson"):
        try:
            json.loads(content)
        except (ValueError, RecursionError):
            raise Failed("what the server sent is not whole JSON", again=True) from None
    if suffix == ".csv":
        _check_table(content, known_whole)


def _check_table(content: bytes, known_whole: bool) -> None:
    text = content.decode("utf-8-sig", "replace")
    try:
        rows = [row for row in csv.reader(io.StringIO(text, newline="")) if row]
    except csv.Error:
        rows = []
    if text.lstrip().startswith("{") or len(rows) < 2 or max(map(len, rows)) < 2:
        raise Failed("what the server sent is not a table")
    if not known_whole and not text.endswith("\n"):
        raise Failed("the file stops in the middle of a row", again=True)
