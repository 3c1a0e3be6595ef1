"""Corrections to NESO's files: those that ship with tnuos, and the user's, which lie over them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Column, Grid
from tnuos.inputs.tables.spelling import readings
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.running.members import heading
from tnuos.rules.years import parse_years

FILE = "corrections.csv"
REQUIRED = ["table", "name", "column", "value"]
HEADER = [*REQUIRED, "reason"]


@dataclass(frozen=True)
class Correction:
    """`place` is empty for one that ships with tnuos."""

    table: str
    name: str
    column: str
    value: str
    reason: str
    place: str = ""

    @property
    def target(self) -> tuple[str, str, str]:
        return self.table, _key(self.table, self.name), self.column

    @property
    def method(self) -> str:
        return "your correction" if self.place else "model-labelled correction"

    @property
    def where(self) -> str:
        return self.place or f"methodology/importing/corrections.yaml ({self.name})"

    def number(self) -> float:
        return parse_number(self.value, self.where, percent=self.column.endswith("_pct"))

    def flag(self) -> bool:
        if self.value.casefold() not in ("true", "false"):
            raise InputError(f"{self.where}: '{self.column}' is true or false, not '{self.value}'.")
        return self.value.casefold() == "true"


class Corrections:
    def __init__(self, year: int, own: Iterable[Correction] = ()) -> None:
        self._own = list(own)
        self._found: dict[tuple[str, str], dict[str, Correction]] = defaultdict(dict)
        for each in (*_shipped(year), *self._own):
            self._found[each.table, _key(each.table, each.name)][each.column] = each

    def of(self, table: str, *names: str) -> dict[str, Correction]:
        """By column, for a thing that goes by these names. The user's win, then later names."""
        found = [c for n in names for c in self._found.get((table, _key(table, n)), {}).values()]
        return {each.column: each for each in sorted(found, key=lambda each: bool(each.place))}

    def names(self, table: str) -> list[str]:
        return [[*found.values()][-1].name for key, found in self._found.items() if key[0] == table]

    def require_known(self, table: str, names: Iterable[str]) -> None:
        """A shipped correction may be for another edition. The user's must all take hold."""
        known, problems = {_key(table, name): name for name in names}, Problems()
        for each in self._own:
            if each.table == table and _key(table, each.name) not in known:
                mend = suggestion(each.name, known.values())
                what = table.replace("_", " ")
                problems.add(f"{each.place}: the files have no {what} '{each.name}'.{mend}")
        problems.raise_any()


def read_corrections(grid: Grid) -> list[Correction]:
    table = grid.table(REQUIRED, ragged=True)
    allowed: dict[str, list[str]] = reference("conventions")["correctable"]
    cells = [table.column(name).texts() for name in REQUIRED[:-1]]
    cells.append(_plainly(table.column("value")))
    reasons = column.texts() if (column := table.get("reason")) else [""] * len(table)
    corrections: dict[tuple[str, str, str], Correction] = {}
    for row, (kind, name, field, value) in enumerate(zip(*cells, strict=True)):
        place = table.column("table").place(row).rpartition(" (")[0]
        kind = _one_of(kind, allowed, "table", place)
        field = _one_of(field, allowed[kind], f"column of '{kind}'", place)
        if not name or not value:
            raise InputError(f"{place}: a correction needs a name and a value.")
        new = Correction(kind, name, field, value, reasons[row], place)
        if (first := corrections.setdefault(new.target, new)).value != value:
            raise InputError(f"{place}: '{field}' of '{name}' is also corrected at {first.place}.")
    return list(corrections.values())


def _plainly(column: Column) -> list[str]:
    """A column of words and numbers, with each number in plain digits."""
    texts = column.texts()
    numbers, faults = column.try_numbers(percent=True)
    column.refuse({row: cause for row, cause in faults.items() if readings(texts[row])})
    return [
        text if row in faults or not text else f"{numbers[row]:.15g}{'%' * text.endswith('%')}"
        for row, text in enumerate(texts)
    ]


def _one_of(text: str, choices: Iterable[str], what: str, place: str) -> str:
    for choice in choices:
        if heading(text) in (heading(choice), heading(choice) + "s"):
            return choice
    raise InputError(f"{place}: '{text}' is not a {what} to correct. Use {', '.join(choices)}.")


def _key(table: str, name: str) -> str:
    """A circuit is named by its two nodes, in either order."""
    parts = sorted(name.upper().split("_")[:2]) if table == "circuit" else [name]
    return " ".join("_".join(parts).casefold().split())


def _shipped(year: int) -> Iterator[Correction]:
    tables: Mapping[str, Mapping[str, Mapping[str, str]]] = reference("corrections")["tables"]
    for table, rows in tables.items():
        for name, fields in rows.items():
            if "years" not in fields or year in parse_years(fields["years"], name):
                for column in (column for column in fields if column not in ("reason", "years")):
                    yield Correction(table, name, column, fields[column], fields["reason"])
