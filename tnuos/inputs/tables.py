"""The one reader of users' tables."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tnuos.rules.cells import Cells, TextCells
from tnuos.rules.errors import InputError
from tnuos.rules.members import heading


@dataclass(frozen=True)
class Table:
    """Columns by their headings as written. `place` is that of the header row."""

    place: str
    columns: dict[str, Cells]

    def find(self, name: str) -> str | None:
        """The heading that means `name`, whatever its case or spacing."""
        return next((each for each in self.columns if heading(each) == heading(name)), None)

    def column(self, name: str) -> Cells:
        if (found := self.find(name)) is None:
            raise InputError(f"{self.place}: there is no '{name}' column.")
        return self.columns[found]


def read_table(path: Path, shown: str, required: Sequence[str]) -> Table:
    """Read a table whose header holds the required columns."""
    try:
        text = path.read_text(encoding="utf-8-sig")
        reader = csv.reader(io.StringIO(text), strict=True)
        rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    except OSError as error:
        raise InputError(f"{shown}: cannot be read: {error.strerror}.") from None
    except (UnicodeDecodeError, csv.Error) as error:
        raise InputError(f"{shown}: is not a UTF-8 CSV file: {error}.") from None
    if not rows:
        raise InputError(f"{shown}: is empty. It needs a header with {', '.join(required)}.")
    (line, header), *body = rows
    names = [heading(name) for name in header]
    for name in header:
        if names.count(heading(name)) > 1:
            raise InputError(f"{shown}:{line}: there are two columns called '{name}'.")
    for number, row in body:
        if len(row) != len(header):
            raise InputError(f"{shown}:{number}: has {len(row)} cells, not {len(header)}.")
    places = [f"{shown}:{number}" for number, _ in body]
    columns: dict[str, Cells] = {
        name.strip(): TextCells([row[index].strip() for _, row in body], places)
        for index, name in enumerate(header)
    }
    table = Table(f"{shown}:{line}", columns)
    for name in required:
        table.column(name)
    return table
