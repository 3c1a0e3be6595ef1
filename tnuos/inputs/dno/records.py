"""A file's rows as figures for the rules. A row that cannot be read is kept, with the reason."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import isnan
from pathlib import Path

import numpy as np

from tnuos.inputs.dno.layouts import Layout, read_layout
from tnuos.inputs.dno.mappings import CLASS, ID, ColumnMapping
from tnuos.inputs.tables import Column, Table
from tnuos.inputs.tables.cells import FAULTY
from tnuos.rules.errors import InputError, Problems, listing, suggestion
from tnuos.rules.model import Formula, Given, Rows, Rule
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.running.members import heading
from tnuos.rules.running.placing import place_figures

_TOTALS = set(map(heading, ("Total", "Totals", "Grand total", "Subtotal", "Sum")))


@dataclass
class Record:
    """`cells` are by rule. So are `faults`, where a fault of the whole row has no rule."""

    name: str
    place: str
    id: str = ""
    kind: str = ""
    cells: dict[str, str] = field(default_factory=dict)
    written: dict[str, str] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Records:
    """`others` are the rows of a class that the mapping does not ask for."""

    path: Path
    layout: Layout
    rows: list[Record]
    others: list[Record]

    @property
    def over(self) -> str:
        return self.layout.mapping.over

    def members(self) -> Rows:
        return Rows(self.over, self._cells([row.name for row in self.rows]))

    def givens(self, origin: str) -> Iterator[Given]:
        keys, place = (self.members().keys,), str(self.path)
        for name in dict.fromkeys(name for row in self.rows for name in row.cells):
            cells = self._cells([row.cells.get(name, "") for row in self.rows])
            yield Given(name, cells, place, keys, source=place, origin=origin)

    def notes(self) -> Iterator[str]:
        mapping, sheets = self.layout.mapping, list(filter(None, self.layout.tables))
        where = f", from the sheets {listing(sheets)}" if len(sheets) > 1 else ""
        if mapping.title or where:
            layout = mapping.title or "a plain table"
            yield f"{self.path} is read as {layout}{where}. {mapping.note}".strip()
        if self.layout.unread and not mapping.title:
            unread = listing([f"'{name}'" for name in dict.fromkeys(self.layout.unread)])
            yield f"{self.path}: no rule reads the column {unread}."
        if counts := Counter(row.kind for row in self.others):
            kinds = listing([f"{count} {kind}" for kind, count in counts.most_common()])
            wanted = " or ".join(mapping.classes)
            yield f"{self.path}: only {wanted} rows count, which leaves out {kinds}."

    def _cells(self, texts: Sequence[str]) -> TextCells:
        return TextCells(texts, [row.place for row in self.rows])


def read_records(
    path: Path,
    over: str,
    run: Run,
    mapping: ColumnMapping | None = None,
    reserved: Sequence[str] = (),
) -> Records:
    """`run` knows the rules and the members to which a cell may lead. No column is `reserved`."""
    rules = {
        rule.column or rule.name: rule
        for rule in run.version.rules.values()
        if rule.over == (over,) and _is_input(rule) and rule.name not in reserved
    }
    if mapping:
        _check_names(mapping, rules)
    layout = read_layout(path, over, list(rules), mapping)
    wanted = set(map(heading, layout.mapping.classes))
    rows, others = list[Record](), list[Record]()
    for table in layout.tables.values():
        for row in _records(table, layout.mapping, rules, run):
            if wanted and not row.kind:
                row.faults[""] = f"{row.place}: its class is blank."
            in_class = not wanted or not row.kind or heading(row.kind) in wanted
            (rows if in_class else others).append(row)
    if not rows:
        kinds = listing(sorted({row.kind for row in others}))
        cause = f"The classes in it are {kinds}." if others else "Add rows under the header."
        raise InputError(f"{path}: has no {' or '.join(layout.mapping.classes) or over}. {cause}")
    _name_apart(rows, over)
    return Records(path, layout, rows, others)


def _is_input(rule: Rule) -> bool:
    return not (rule.steps and isinstance(rule.steps[0], Formula))


def _check_names(mapping: ColumnMapping, rules: dict[str, Rule]) -> None:
    problems = Problems()
    for name in mapping.headings:
        if name not in (*rules, mapping.over, CLASS, ID):
            mend = suggestion(name, rules) or f" Use {listing(list(rules), 20)}."
            place = getattr(name, "place", mapping.place)
            problems.add(f"{place}: '{name}' is not a column of a {mapping.over}.{mend}")
    problems.raise_any()


def _records(
    table: Table, mapping: ColumnMapping, rules: dict[str, Rule], run: Run
) -> list[Record]:
    table = table.take(np.any([column.filled() for column in table.columns.values()], axis=0))
    keys = table.columns[mapping.over]
    ids, kinds = (
        table.columns[name].texts() if name in table.columns else [""] * len(keys)
        for name in (ID, CLASS)
    )
    rows = [
        Record(" ".join(name.split()), f"{keys.prefix}{line}", id_, kind)
        for name, line, id_, kind in zip(keys.texts(), keys.lines, ids, kinds, strict=True)
    ]
    blanks = {text.casefold() for text in ("", *mapping.blanks)}
    for name, column in table.columns.items():
        if rule := rules.get(name):
            cells, faults = _read(column, rule, mapping.scales.get(name, 1.0), run)
            for index, (row, text) in enumerate(zip(rows, column.texts(), strict=True)):
                blank = text.casefold() in blanks
                row.written[rule.name] = text
                row.cells[rule.name] = "" if blank or index in faults else cells[index]
                if index in faults and not blank:
                    row.faults[rule.name] = f"{column.place(index)}: {faults[index]}"
    return rows


def _read(
    column: Column, rule: Rule, scale: float, run: Run
) -> tuple[Sequence[str], dict[int, str]]:
    """Each cell as the rules would have it written, and why any cannot be read."""
    kind, texts = run.version.kind(rule), column.texts()
    if kind.name == "number":
        numbers, faults = column.try_numbers(percent=rule.unit == "%")
        if rule.unit not in ("", "%"):
            shares = {row: text for row, text in enumerate(texts) if text.endswith("%")}
            faults |= {row: f"'{text}' is not in {rule.unit}." for row, text in shares.items()}
        return ["" if isnan(x) else repr(x) for x in (numbers * scale).tolist()], faults
    target = run.members(rule.link) if rule.link else None
    causes = {}
    for text in set(texts):
        try:
            place_figures(Given(rule.name, TextCells([text], [""]), ""), rule, kind, [], target)
        except InputError as error:
            causes[text] = str(error).removeprefix(": ")
    return texts, {row: causes[text] for row, text in enumerate(texts) if text in causes}


def _name_apart(rows: Sequence[Record], over: str) -> None:
    """Give every row a name of its own. Namesakes are sound only if their ids differ."""
    for row in rows:
        if not row.name:
            row.faults[""] = f"{row.place}: this row names no {over}."
            row.name = f"(no name, {row.place})"
        elif row.name in FAULTY:
            row.faults[""] = f"{row.place}: its name is a formula that gives no value."
        elif heading(row.name) in _TOTALS:
            row.faults[""] = f"{row.place}: this row is a total, not a {over}."
    for group in _namesakes(rows):
        for row in group:
            row.name += f" ({row.id})" if row.id else ""
    for group in _namesakes(rows):
        places = listing([row.place for row in group], 4)
        for row in group:
            row.faults[""] = f"'{row.name}' is listed more than once: at {places}."
            row.name += "" if row is group[0] else f" (again, {row.place})"


def _namesakes(rows: Sequence[Record]) -> list[list[Record]]:
    groups: dict[str, list[Record]] = {}
    for row in rows:
        groups.setdefault(row.name.casefold(), []).append(row)
    return [group for group in groups.values() if len(group) > 1]
