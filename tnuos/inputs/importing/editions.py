"""Chooses, where there are several editions of a file, the one that suits the year."""

import logging
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tnuos.inputs.importing import demand, etys, registers
from tnuos.inputs.importing import sources as kinds
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.importing.workbook import read_workbook
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")


def choose(sources: Sequence[Source], year: int) -> dict[str, Source]:
    """One file of each kind: the latest that is not after the year, or else the earliest."""
    alike = defaultdict(list)
    for source in sources:
        alike[source.kind].append(source)
    spare = alike.pop(kinds.OTHER_REGISTER, [])
    if tariffs := alike.pop(kinds.PORTAL, []):
        log.warning(f"skipped {_names(tariffs)}: tariffs make a scenario of their own.")
    if spare:
        title = reference("conventions")["files"][kinds.OTHER_REGISTER]["title"]
        log.warning(f"skipped {_names(spare)}: {title}, which only fills a register's blanks.")
    chosen = {}
    for kind, editions in alike.items():
        best, *rest = _ranked(editions, year) if len(editions) > 1 else editions
        if rest:
            log.warning(f"{best.path.name} suits {year_name(year)}, in place of {_names(rest)}.")
        if kind in (kinds.TEC, kinds.INTERCONNECTORS):
            best = replace(best, others=[each.grid for each in (*rest, *spare)])
        chosen[kind] = best
    return chosen


def _ranked(editions: Sequence[Source], year: int) -> list[Source]:
    dated = [(_date(each), each) for each in editions]
    dated.sort(key=lambda pair: (pair[0] >= year + 1, abs(pair[0] - year - 1)))
    if tied := [each for date, each in dated[1:] if date == dated[0][0]]:
        title = reference("conventions")["files"][tied[0].kind]["title"]
        paths = " and ".join(str(each.path) for each in (dated[0][1], *tied))
        raise InputError(f"{paths}: each is {title}. Give just one.")
    return [each for _, each in dated]


def _date(source: Source) -> float:
    """The charging year that a file speaks from, with a fraction if it is a register."""
    with source.reading():
        if source.kind in (kinds.TEC, kinds.INTERCONNECTORS):
            if named := re.search(r"(?<!\d)20\d\d(?!\d)", source.path.name):
                # Registers of one year fall in the order of their content.
                return int(named[0]) + _issued(source) / 10_000
            return _issued(source)
        if source.kind == kinds.APPENDIX_B:
            return etys.first_year(source.sheets)
        if source.kind == kinds.APPENDIX_G:
            return min(demand.years_given(source.sheets))
        return read_workbook(source.sheets).year if source.kind == kinds.WORKBOOK else 0


def _issued(register: Source) -> float:
    days = registers.issued(register.grid) - np.datetime64("2000-04-01")
    return 2000 + float(days / np.timedelta64(1, "D")) / 365.25


def _names(sources: Sequence[Source]) -> str:
    return ", ".join(source.path.name for source in sources)
