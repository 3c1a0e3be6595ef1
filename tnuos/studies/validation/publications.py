"""Reads a file of published figures: what was printed, and how each figure is to be worked out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from tnuos.inputs.bundled import METHODOLOGY, SCENARIOS, bundled_scenarios, shown
from tnuos.inputs.case import split_target
from tnuos.inputs.published.document import PUBLISHED_FILE
from tnuos.rules.errors import InputError
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.reading.documents import Fields, Text, read_document
from tnuos.rules.reading.schemas import validate
from tnuos.rules.years import parse_year

_PREVIOUS = "previous"


@dataclass(frozen=True)
class Setting:
    """One year of a scenario, with the rules to work out afresh and any figures to stand in."""

    scenario: str
    year: int
    with_: tuple[Text, ...] = ()
    without: tuple[Text, ...] = ()
    compute: tuple[Text, ...] = ()
    given: tuple[tuple[Text, Text], ...] = ()


@dataclass(frozen=True)
class Figure:
    """A printed figure: a rule's value in one setting, less its value in another if it has one."""

    table: str
    setting: Setting
    less: Setting | None
    rule: str
    key: str
    printed: Text
    erratum: str

    @property
    def number(self) -> float:
        return parse_number(self.printed, self.printed.place)


@dataclass(frozen=True)
class Publication:
    """`sums` are the rules that only add up published parts. `exact` inputs were not rounded."""

    name: str
    sums: frozenset[str]
    exact: frozenset[str]
    all_exact: bool
    figures: tuple[Figure, ...]


def bundled_publications() -> dict[str, Path]:
    return {path.stem: path for path in sorted((SCENARIOS / "published").glob("*.yaml"))}


def read_publication(path: Path) -> Publication:
    """The path may be a folder that was imported from a tariff workbook."""
    name = path.stem
    if path.is_dir():
        name, path = path.resolve().name, path / PUBLISHED_FILE
        if not path.is_file():
            raise InputError(
                f"{path.parent}: has no {PUBLISHED_FILE} of printed figures. "
                "tnuos import writes one from a tariff workbook alone."
            )
    elif path.suffix.casefold() in (".xlsx", ".xlsm"):
        raise InputError(f"{path}: import the workbook first, and validate the folder.")
    document = read_document(path, shown(path))
    validate(document, METHODOLOGY / "schemas" / "published-figures.json")
    default = document.text("scenario")
    figures = [f for table in document["tables"] for f in _figures(table, default, path.parent)]
    if not figures:
        raise InputError(f"{document.place_of('tables')}: there are no figures here.")
    return Publication(
        name=name,
        sums=frozenset(document.texts("sums")),
        exact=frozenset(document.texts("exact")),
        all_exact=document.flag("exact"),
        figures=tuple(figures),
    )


def _figures(table: Fields, scenario: str, folder: Path) -> Iterator[Figure]:
    """A cell is addressed by its table, its row and its column, each of which fixes one part."""
    columns = table.texts("columns")
    down, across = table.text("down", "key"), table.text("across", "year")
    shared = {"scenario": scenario} | {
        p: table[p] for p in ("scenario", "year", "rule") if p in table
    }
    for label, row in table["rows"].items():
        if len(row) != len(columns):
            raise InputError(
                f"{label.place}: a row needs {len(columns)} values: {', '.join(columns)}."
            )
        for column, printed in zip(columns, row, strict=True):
            if printed is not None:
                parts = [(down, label), (across, column)]
                keys = [text for part, text in parts if part == "key"]
                yield _figure(table, shared | dict(parts), keys, printed, folder)


def _figure(
    table: Fields, address: dict[str, str], keys: list[Text], printed: Text, folder: Path
) -> Figure:
    for part in ("scenario", "year", "rule"):
        if not address.get(part):
            raise InputError(
                f"{table.place}: {table['table']} needs a {part}. "
                f"Give '{part}', or name it under 'down' or 'across'."
            )
    rule, key = split_target(address["rule"], printed.place)
    setting = Setting(
        scenario=_located(address["scenario"], folder),
        year=parse_year(address["year"], table.place),
        with_=table.texts("with"),
        without=table.texts("without"),
        compute=table.texts("compute"),
        given=tuple(table.section("given").items()),
    )
    return Figure(
        table=table.text("table"),
        setting=setting,
        less=_other(setting, table["less"], folder) if "less" in table else None,
        rule=rule,
        key=KEY_SEPARATOR.join(filter(None, [*keys, key])),
        printed=printed,
        erratum=" ".join(table.text("erratum").split()),
    )


def _other(setting: Setting, less: Fields, folder: Path) -> Setting:
    if "scenario" in less:
        setting = replace(setting, scenario=_located(less["scenario"], folder))
    if year := less.get("year"):
        earlier = setting.year - 1 if year == _PREVIOUS else parse_year(year, year.place)
        setting = replace(setting, year=earlier)
    return setting


def _located(name: str, folder: Path) -> str:
    """A path is relative to the file that names it."""
    beside = name not in _bundled_names() and (folder / str(name)).exists()
    return str(folder / str(name)) if beside else str(name)


@cache
def _bundled_names() -> frozenset[str]:
    return frozenset(bundled_scenarios())
