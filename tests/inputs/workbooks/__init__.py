"""One table in each form of workbook.

plant.xls and plant.ods are what LibreOffice saves from `write_xlsx`. It cannot save xlsb, so
`write_xlsb` puts the records together.
"""

import struct
import zipfile
from pathlib import Path

import xlsxwriter

HERE = Path(__file__).parent
HEADINGS = ["name", "tec_mw", "alf", "from", "ends", "embedded", "odd"]
_FORMATS = ["General", "0%", "dd/mm/yyyy", "hh:mm"]
# A value, or a value and the position of its format. Dates are 1 February 2024 and the day after.
_ROWS = [
    ["Café", 1200.5, (0.45, 1), (45323, 2), (0.5, 3), True, "#DIV/0!"],
    ["Mill", -3, None, (45324, 2), (1, 3), False, 0.25],
]
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def every_form(folder):
    return {
        "xlsx": write_xlsx(folder / "plant.xlsx"),
        "xlsb": write_xlsb(folder / "plant.xlsb"),
        "xls": HERE / "plant.xls",
        "ods": HERE / "plant.ods",
    }


def write_xlsx(path):
    """The two rows share a merged load factor, and a hidden sheet has the same header."""
    with xlsxwriter.Workbook(path) as book:
        old, sheet = book.add_worksheet("Old"), book.add_worksheet("Plant")
        styles = [book.add_format({"num_format": each}) for each in _FORMATS]
        sheet.activate()
        old.hide()
        old.write_row(0, 0, HEADINGS)
        sheet.write_row(0, 0, HEADINGS)
        sheet.merge_range("C2:C3", "")
        for down, across, value, style in _cells():
            if value == "#DIV/0!":
                sheet.write_formula(down, across, "=1/0", None, value)
            else:
                sheet.write(down, across, value, styles[style])
    return path


def write_xlsb(path):
    header = _record(0, bytes(17)) + b"".join(
        _record(7, struct.pack("<3I", index, 0, index)) for index in range(len(HEADINGS))
    )
    body = b""
    for down, across, value, style in _cells():
        body += _record(0, struct.pack("<I", down) + bytes(13)) * (across == 0)
        kind, data = _stored(value)
        body += _record(kind, struct.pack("<2I", across, style) + data)
    merged = _record(177, struct.pack("<I", 1)) + _record(176, struct.pack("<4I", 1, 2, 2, 2))
    sheets = b"".join(
        _record(156, struct.pack("<2I", hidden, index + 1) + _text(f"r{index}") + _text(name))
        for index, (name, hidden) in enumerate([("Old", 1), ("Plant", 0)])
    )
    styles = b"".join(_record(47, struct.pack("<2H", 0, i) + bytes(12)) for i in (0, 9, 164, 20))
    dates = _record(44, struct.pack("<H", 164) + _text(_FORMATS[2]))
    texts = b"".join(_record(19, b"\0" + _text(each)) for each in HEADINGS)
    start = _record(129) + _record(148, struct.pack("<4I", 0, 2, 0, 6)) + _record(145)
    parts = {
        "_rels/.rels": _links({"xl/workbook.bin": "officeDocument"}),
        "xl/_rels/workbook.bin.rels": _links(
            {
                "worksheets/old.bin": "worksheet",
                "worksheets/plant.bin": "worksheet",
                "styles.bin": "styles",
                "sharedStrings.bin": "sharedStrings",
            }
        ),
        "xl/workbook.bin": _record(131) + _record(143) + sheets + _record(144) + _record(132),
        "xl/styles.bin": _record(278) + _listed(615, 1, dates) + _listed(617, 4, styles),
        "xl/sharedStrings.bin": _record(159, struct.pack("<2I", 14, 7)) + texts + _record(160),
        "xl/worksheets/old.bin": start + header + _record(146) + _record(130),
        "xl/worksheets/plant.bin": start + header + body + _record(146) + merged + _record(178),
    }
    return packed(path, parts)


def unpacked(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def _cells():
    for down, row in enumerate(_ROWS, 1):
        for across, cell in enumerate(row):
            if cell is not None:
                yield down, across, *(cell if isinstance(cell, tuple) else (cell, 0))


def _stored(value):
    if value == "#DIV/0!":
        return 3, b"\x07"
    if isinstance(value, str):
        return 6, _text(value)
    if isinstance(value, bool):
        return 4, bytes([value])
    if value in (0.45, -3):
        hundredths = value == 0.45
        return 2, struct.pack("<i", (45 if hundredths else value) << 2 | 2 | hundredths)
    return 5, struct.pack("<d", value)


def _record(kind, data=b""):
    return b"".join(map(_varying, (kind, len(data)))) + data


def _listed(kind, count, records):
    return _record(kind, struct.pack("<I", count)) + records + _record(kind + 1)


def _varying(number):
    return bytes([number] if number < 0x80 else [number & 0x7F | 0x80, number >> 7])


def _text(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _links(targets):
    links = "".join(
        f'<Relationship Id="r{index}" Type="{_RELATIONSHIPS}/{kind}" Target="{target}"/>'
        for index, (target, kind) in enumerate(targets.items())
    )
    space = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{links}</Relationships>'
