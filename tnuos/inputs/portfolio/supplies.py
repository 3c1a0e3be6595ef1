"""Who each row of a portfolio is: its name, and the MPANs or BM units by which it is metered."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from tnuos.inputs.metering.mpans import CORE_DIGITS, ROUNDED, is_rounded, parse_mpan
from tnuos.inputs.metering.periods import Integers
from tnuos.inputs.portfolio.headings import NAME, spelt
from tnuos.inputs.tables import Column, Table

_SEVERAL = re.compile(r"\s*[;,|&\n]\s*|(?<=\d{13}) +(?=\d{13})")
_SAMPLE = 20


@dataclass(frozen=True, eq=False)
class Supplies:
    """`mpans` has the core of each row's first MPAN, and `others` further MPANs and BM units.

    `profiles` and `llfcs` may come from an MPAN's top line. `headings` are of the columns read.
    """

    names: Column
    headings: list[str]
    mpans: Column | None = None
    others: dict[int, list[str]] = field(default_factory=dict)
    exports: frozenset[str] = frozenset()
    profiles: Column | None = None
    llfcs: Column | None = None

    def identifiers(self, row: int) -> list[str]:
        first = self.mpans.texts()[row] if self.mpans else ""
        return [*filter(None, [first]), *self.others.get(row, ())]

    def billed_as(self) -> tuple[Column, Integers]:
        """The names on a bill, and a number for each supply. A shared name takes its MPAN too."""
        if self.mpans is None:
            return self.names, self.names.distinct[0]
        names, cores = (np.array(each.texts(), object) for each in (self.names, self.mpans))
        by_name = self.names.distinct[0]
        if (unnumbered := cores == "").any():
            # A later row may leave out the MPAN of the only supply with its name.
            table = pd.DataFrame({"name": by_name, "core": cores})[~unnumbered].drop_duplicates()
            only = table.drop_duplicates("name", keep=False).set_index("name")["core"]
            found = only.reindex(by_name[unnumbered]).to_numpy(object)
            cores[unnumbered] = np.where(pd.isna(found), names[unnumbered], found)
        owners = pd.factorize(cores)[0]
        some = np.zeros(by_name.max() + 1, np.intp)
        some[by_name] = owners
        shared = (np.bincount(by_name, some[by_name] != owners) > 0)[by_name] & ~unnumbered
        if not shared.any():
            return self.names, owners
        names[shared] += " (" + cores[shared] + ")"
        return replace(self.names, cells=names), owners


def read_supplies(table: Table) -> Supplies:
    names = table.column(*NAME)
    written, export, units, llfcs = (
        table.get(*spelt(each)) for each in ("mpan", "export_mpan", "bm_unit", "llfc")
    )
    headings = [each.name for each in (names, written, export, units, llfcs) if each]
    written = written or next(filter(_holds_mpans, table.columns.values()), None)
    if written is export:
        written = None
    others: dict[int, list[str]] = defaultdict(list)
    mpans = profiles = None
    if written:
        headings.append(written.name)
        mpans, profiles, top_llfcs = _parsed(written, others, strict=written is not names)
        if top := table.get(*spelt("top_line")):
            headings.append(top.name)
            own = _top_lines(top)
            profiles, top_llfcs = _either(own[0], profiles), _either(own[1], top_llfcs)
        names, llfcs = _either(names, written), _either(llfcs, top_llfcs) if llfcs else top_llfcs
    names.require(names.filled(), "this row has no name.")
    exports: dict[int, list[str]] = defaultdict(list)
    if export:
        for row, core in enumerate(_parsed(export, exports, strict=True)[0].texts()):
            if core:
                exports[row].append(core)
                others[row] += exports[row]
    for row, text in enumerate(units.texts() if units else ()):
        others[row] += filter(None, _SEVERAL.split(text))
    if mpans and others:
        _refuse_shared(mpans, others)
    exported = frozenset(core for cores in exports.values() for core in cores)
    return Supplies(names, headings, mpans, dict(others), exported, profiles, llfcs)


def _refuse_shared(mpans: Column, others: dict[int, list[str]]) -> None:
    """A meter's readings would be billed to both."""
    firsts = mpans.texts()
    rows = {core: row for row, core in enumerate(firsts)}
    for row, cores in others.items():
        for core in filter(parse_mpan, cores):
            if firsts[rows.setdefault(core, row)] != firsts[row]:
                also = mpans.place(rows[core])
                mpans.refuse({row: f"{core} is also at {also}. Give each MPAN to one supply."})


def _holds_mpans(column: Column) -> bool:
    sample = [text for text in column.take(slice(_SAMPLE)).texts() if text]
    return bool(sample) and all((m := parse_mpan(text)) and m.core < "4" for text in sample)


def _parsed(
    column: Column, others: dict[int, list[str]], strict: bool
) -> tuple[Column, Column | None, Column | None]:
    """The cores, profile classes and LLFCs. Unless `strict`, a cell with no digits is a name."""
    texts = column.texts()
    if set(map(len, texts)) == {CORE_DIGITS} and "".join(texts).isdigit():
        return column, None, None
    parts, faults = np.full((3, len(texts)), "", object), {}
    for row, text in enumerate(texts):
        found = [parse_mpan(each) for each in _SEVERAL.split(text) if each]
        if (whole := parse_mpan(text)) and not all(found):
            found = [whole]
        if is_rounded(text):
            faults[row] = ROUNDED.format(text=text)
        elif found and found[0] and all(found):
            parts[:, row] = found[0]
            if len(found) > 1:
                others[row] += [each.core for each in found[1:] if each]
        elif sum(map(str.isdigit, text)) > (0 if strict else CORE_DIGITS - 3):
            faults[row] = f"'{text}' is not an MPAN, which has 13 digits, or 21 with its top line."
    column.refuse(faults)
    cores, profiles, llfcs = (replace(column, cells=cells) for cells in parts)
    return (cores, profiles, llfcs) if parts[2].any() else (cores, None, None)


def _top_lines(column: Column) -> tuple[Column, Column]:
    """The profile classes and LLFCs of top lines that have a column of their own."""
    codes, texts = column.distinct
    # A spreadsheet drops the zeros from the front of one that is all digits.
    whole = [text.zfill(8) if text.isdigit() or not text else text for text in texts]
    found = [parse_mpan(f"{text} {'1' * CORE_DIGITS}") for text in whole]
    column.require(
        np.array([mpan is not None for mpan in found])[codes],
        "'{text}' is not an MPAN's top line, such as 00 845 05B.",
    )
    parts = [
        mpan[1:] if text and mpan else ("", "") for text, mpan in zip(texts, found, strict=True)
    ]
    profiles, llfcs = np.array(parts, object)[codes].T
    return replace(column, cells=profiles), replace(column, cells=llfcs)


def _either(first: Column, second: Column | None) -> Column:
    """The first column, with its blanks filled from the second."""
    if second is None or first is second or first.filled().all():
        return first
    texts = [np.array(each.texts(), object) for each in (first, second)]
    return replace(first, cells=np.where(first.filled(), *texts))
