"""A DNO's schedule of charges, which says what residual each line loss factor class pays."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.mpans import mpans_in
from tnuos.inputs.portfolio.headings import spelt
from tnuos.inputs.tables import Grid, read_sheets
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading

_SPAN = re.compile(r"([A-Z]*)(\d+)\s*(?:-|–|TO)\s*\1(\d+)")
_SHEETS = re.compile(r"annex ?[12](?![\da-z])|tnuos", re.IGNORECASE)
_YEAR = re.compile(r"\b20\d\d/\d\d\b")
_TOP_ROWS = 40


@dataclass(frozen=True)
class Tariff:
    """`band` is empty where no banded residual is paid. `site` names one with its own charges."""

    band: str
    final: bool
    unmetered: bool
    export: bool
    site: str = ""


@dataclass(frozen=True)
class Schedule:
    """`distributor` starts the MPANs that it lists. `title` is its line that gives the year."""

    shown: str
    title: str
    distributor: str
    tariffs: dict[str, Tariff]

    @property
    def year(self) -> str:
        return next(iter(_YEAR.findall(self.title)), "")


def llfc_key(text: str) -> str:
    """An MPAN's top line pads a class to three characters."""
    return text.strip().upper().removesuffix(".0").lstrip("0")


def read_schedule(path: Path) -> Schedule:
    sheets = read_sheets(path, shown(path))
    grids = [sheets[name] for name in sheets if _SHEETS.search(name)]
    mapped = list(_rows(grids, "mapped_tariff", "mapped_band"))
    listed = list(_rows(grids, "tariff", "llfcs"))
    if not (mapped and listed):
        wanted = "Annex 1, with its LLFCs" if mapped else "a 'TNUoS Mapping' sheet"
        raise InputError(
            f"{shown(path)}: a schedule of charges needs {wanted}. Give the DNO's workbook as it "
            "is published, or a 'band' for each site in the portfolio."
        )
    bands = {heading(names[0]): cells[0] for _, names, cells in mapped}
    tariffs: dict[str, Tariff] = {}
    for place, names, cells in listed:
        if heading(names[0]) in bands:
            for llfc in (each for cell in cells for each in _classes(cell)):
                tariff = _tariff(names[0], bands[heading(names[0])])
                if tariffs.setdefault(llfc, tariff) != tariff:
                    raise InputError(
                        f"{place}: LLFC {llfc} is also under a tariff of another band."
                    )
    for _, llfcs, steps in _rows(grids, "site_llfc", "site_band"):
        banded = steps[0] not in ("", "0")
        name = _words("site_tariff" if banded else "unbanded_site_tariff")[0].format(steps[0])
        for llfc in _classes(llfcs[0]) if heading(name) in bands else ():
            tariffs.setdefault(llfc, _tariff(name, bands[heading(name)], site=llfcs[0]))
        for llfc in (each for cell in llfcs[1:] for each in _classes(cell)):
            tariffs.setdefault(llfc, Tariff("", final=False, unmetered=False, export=True))
    cores = (
        core
        for _, cells, _ in _rows(grids, "site_mpans", "site_llfc")
        for core in mpans_in(cells[0])
    )
    common = Counter(core[:2] for core in cores).most_common(1)
    tops = (cell for grid in grids for row in range(min(4, len(grid))) for cell in grid.row(row))
    title = next((cell for cell in tops if _YEAR.search(cell)), "")
    return Schedule(shown(path), title, common[0][0] if common else "", tariffs)


def _rows(
    grids: Sequence[Grid], first: str, second: str
) -> Iterator[tuple[str, list[str], list[str]]]:
    """Each row's place, and its cells under two kinds of heading, in any table that has both."""
    for grid in grids:
        for top in range(min(len(grid), _TOP_ROWS)):
            titles = list(map(heading, grid.row(top)))
            wanted = [set(map(heading, _words(kind))) for kind in (first, second)]
            columns = [[i for i, title in enumerate(titles) if title in each] for each in wanted]
            if all(columns):
                for index in range(top + 1, len(grid)):
                    row = grid.row(index)
                    own, other = ([row[i] for i in each] for each in columns)
                    if any(own):
                        yield grid.place(index), own, other
                break


def _classes(cell: str) -> Iterator[str]:
    def spelt_out(span: re.Match[str]) -> str:
        numbers = range(int(span[2]), min(int(span[3]), 999) + 1)
        return " ".join(f"{span[1]}{number:0{len(span[2])}}" for number in numbers)

    found = re.findall(r"\w+", _SPAN.sub(spelt_out, cell.upper()))
    return filter(None, map(llfc_key, found))


def _tariff(name: str, band: str, site: str = "") -> Tariff:
    def has(text: str, kind: str) -> bool:
        return any(heading(word) in heading(text) for word in _words(kind))

    unmetered, final = has(band, "unmetered") or has(name, "unmetered"), not has(band, "non_final")
    return Tariff(
        band if final and not unmetered else "", final, unmetered, has(name, "export"), site
    )


def _words(kind: str) -> tuple[str, ...]:
    return spelt(kind, "schedule")
