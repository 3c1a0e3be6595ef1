"""Edits workbooks as a user would, and has LibreOffice recalculate them from nothing."""

import os
import re
import shutil
import subprocess
import zipfile

import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter.utility import xl_rowcol_to_cell

_CACHED = re.compile(r"(?: t=\"\w+\")?(><f[^>]*>[^<]*</f>)<v>[^<]*</v>")
_CELL = re.compile(r'<c r="(\w+)"( s="\d+")?[^>]*?(?:/>|><v>[^<]*</v></c>)')


def libreoffice():
    if not (program := shutil.which("soffice")):
        message = "LibreOffice is not installed, so no workbook can be recalculated"
        if os.environ.get("TNUOS_REQUIRE_LIBREOFFICE"):
            pytest.fail(message)
        pytest.skip(message)
    return program


def edited(source, target, changes):
    """A copy with no cached values. `changes` are by sheet, row and column."""
    sheets = CalamineWorkbook.from_path(source).sheet_names
    parts = {f"xl/worksheets/sheet{number}.xml": name for number, name in enumerate(sheets, 1)}
    cells = {
        (sheet, xl_rowcol_to_cell(row, column)): v for (sheet, row, column), v in changes.items()
    }
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            content = old.read(part)
            if part in parts:
                content = _typed(_CACHED.sub(r"\1", content.decode()), parts[part], cells)
            new.writestr(part, content)
    return target


def _typed(xml, sheet, cells):
    def cell(match):
        if (value := cells.get((sheet, match[1]))) is None:
            return match[0]
        kind, text = (' t="b"', int(value)) if isinstance(value, bool) else ("", repr(value))
        return f'<c r="{match[1]}"{match[2]}{kind}><v>{text}</v></c>'

    return _CELL.sub(cell, xml)


def recalculated(paths, folder):
    """Each workbook as LibreOffice saves it. One call does them all, since starting is slow."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [libreoffice(), profile, "--headless", "--convert-to", "xlsx", "--outdir"]
    subprocess.run([*command, folder / "saved", *paths], check=True, capture_output=True)
    return [folder / "saved" / path.name for path in paths]


def grids(path):
    book = CalamineWorkbook.from_path(path)
    return {n: book.get_sheet_by_name(n).to_python(skip_empty_area=False) for n in book.sheet_names}


def cell_at(sheets, sheet, row, column):
    rows = sheets[sheet]
    value = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
    return None if value == "" else value


def errors(path):
    """The cells that hold an error, which the reading library takes for blanks."""
    with zipfile.ZipFile(path) as book:
        return [
            f"{part} {cell}"
            for part in book.namelist()
            for cell in re.findall(r'<c r="(\w+)"[^>]* t="e"', book.read(part).decode("latin-1"))
        ]
