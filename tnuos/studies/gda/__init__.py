"""Generation dominated areas: which substations, which tariffs, and who loses what."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass

import pandas as pd

from tnuos.inputs.case import split_target
from tnuos.inputs.dno.case import GENERATOR, SUBSTATION, TARIFF, DnoCase, DnoFiles
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.tracing.explain import derive
from tnuos.studies.columns import declared, require_usual
from tnuos.studies.explain import Explanation
from tnuos.studies.gda import customers, substations
from tnuos.studies.results import available

log = logging.getLogger("tnuos")

# For each table, the dimension that declares its columns, and those of its rows.
DECLARED = {
    "substations": (substations.COLUMNS, (SUBSTATION,)),
    "tests": (substations.TEST_COLUMNS, (SUBSTATION, substations.HORIZON)),
    "tariffs": (customers.TARIFF_COLUMNS, (TARIFF,)),
    "generators": (customers.GENERATOR_COLUMNS, (GENERATOR,)),
}
TABLES = tuple(DECLARED)
_WORKINGS = ("substation_note_column", "gda_tariff_column", "category_column", "horizon_column")


@dataclass(frozen=True)
class Assessment:
    """`tables` are those of TABLES that the files allow."""

    case: DnoCase
    tables: dict[str, pd.DataFrame]
    notes: tuple[str, ...]

    def table(self, name: str | None = None) -> pd.DataFrame:
        """With no name, the generators if there are any, and else the substations."""
        return self.tables[name or ("generators" if self.case.files.generators else "substations")]

    def counts(self) -> dict[str, int]:
        """How many substations each category has."""
        categories = list(self.tables["substations"].category)
        return {each: categories.count(each) for each in self.case.run.members("category").labels}

    def announce(self) -> None:
        for note in self.notes:
            log.warning("%s", note)


def check_table(name: str | None, files: DnoFiles) -> None:
    if name is not None and name not in TABLES:
        mend = suggestion(name, TABLES) or f" Use one of {', '.join(TABLES)}."
        raise InputError(f"--table: there is no table '{name}'.{mend}")
    if name in ("tariffs", "generators") and getattr(files, name) is None:
        raise InputError(f"--table {name}: add --{name} FILE.")


def assess(case: DnoCase) -> Assessment:
    for table, over in DECLARED.values():
        require_usual(case.run, table, (over[0], "new_tariff", "note"))
    for table in _WORKINGS:
        require_usual(case.run, table)
    notes = list(case.notes)
    tables = substations.tables(case, notes)
    if TARIFF in case.records:
        tables["tariffs"] = customers.tariffs(case, notes)
    if GENERATOR in case.records:
        tables["generators"] = customers.generators(case, tables["substations"], notes)
    return Assessment(case, tables, tuple(dict.fromkeys([*notes, *_warnings(case)])))


def trace(case: DnoCase, target: str, at: str | None = None, depth: int = 2) -> Explanation:
    """The derivation of a figure. `target` is a rule or a table's heading, and may have a [KEY]."""
    if depth < 0:
        raise InputError("The depth cannot be negative.")
    name, key = split_target(target, target)
    if key and at is not None:
        raise InputError(f"{target}: give the key here or with --at, not both.")
    key = key or at or ""
    meanings = _meanings(case, name)
    if not key and name in meanings:
        meanings = [name]
    problems = Problems()
    for value in map(case.run.value, meanings):
        with problems.caught():
            index = value.index(key, target) if key else None
            return Explanation(derive(case.run, value.rule.name, index, depth))
    problems.raise_any()
    raise InputError(f"{target}: {case.run.version.book.not_a_rule(name)}")


def _meanings(case: DnoCase, name: str) -> list[str]:
    """The rules under a heading of this name, then the rule. The key tells which is meant."""
    tables = [table for table, over in DECLARED.values() if over[0] in case.records]
    shown = [rule.name for table in tables if (rule := declared(case.run, table).get(name))]
    own = [name] if name in case.run.version.rules else []
    return list(dict.fromkeys([*shown, *own]))


def _warnings(case: DnoCase) -> Iterator[str]:
    """Run every check, a modification's included, whose rule the files have inputs for."""
    for rule in case.run.version.rules.values():
        if rule.checks and (value := available(case.run, rule.name)):
            yield from value.notes
