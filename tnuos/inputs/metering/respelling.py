"""Puts columns that are written in a shorthand into the form that the rest of the reader knows."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Codes, Field, Sheet, combinations, promises_stamps
from tnuos.inputs.metering.periods import LONGEST_DAY, USUAL_PERIODS
from tnuos.inputs.metering.stamps import Stamp, stamp_or_none
from tnuos.inputs.metering.words import EXPORT, IMPORT, REACTIVE
from tnuos.rules.errors import listing
from tnuos.rules.running.members import heading

# The third part of an OBIS code is the quantity: 1 and 2 are active power in and out.
_OBIS = re.compile(r"(?:1[-.]\d[:.])?([1-8])\.(?:5|8|9|29)\.0(?:[.*]255)?")
_FLAGGED = re.compile(r"(-?\d*\.?\d+) ?\(?[AE]\)?")
_FEW = 8
_FROM_ZERO = [set(map(str, range(length))) for length in (USUAL_PERIODS, LONGEST_DAY)]
_PARTS = {
    "date": (("year", "month", "day"), "{2} {1} {0}"),
    "time": (("hour", "minute"), "{0}:{1:0>2}"),
}


def respelt(sheet: Sheet) -> Sheet:
    shifted = [f"'{f.name}' counts periods from 0." for f in sheet.fields if _counts_from_zero(f)]
    fields = tuple(map(_plain, sheet.fields))
    sheet = replace(sheet, fields=fields, remarks=(*sheet.remarks, *shifted))
    for title, (parts, form) in _PARTS.items():
        sheet = _joined(sheet, title, parts, form)
    return _filled_down(sheet)


def _plain(each: Field) -> Field:
    if any(_FLAGGED.fullmatch(text) and "." in text for text in each.sample):
        return _with_texts(each, [(_FLAGGED.fullmatch(t) or (t, t))[1] for t in each.texts])
    if _counts_from_zero(each):
        return _with_texts(each, [str(int(text) + 1) for text in each.texts])
    if not 0 < len(each.texts) <= _FEW:
        return each
    codes = [match[1] for text in each.texts if (match := _OBIS.fullmatch(text))]
    if len(codes) == len(each.texts) and (len(each.texts[0]) > 6 or "obis" in heading(each.name)):
        return _with_texts(each, [{"1": IMPORT, "2": EXPORT}.get(c, REACTIVE) for c in codes])
    answers = [words.is_exactly(text, "agrees") for text in each.texts]
    if all(
        yes or words.is_exactly(t, "denies") for yes, t in zip(answers, each.texts, strict=True)
    ):
        if words.is_exactly(each.heading, "summer_flag"):
            return _with_texts(each, ["BST" if yes else "GMT" for yes in answers], "time zone")
        asks = not each.is_numeric or len(words.tokens(each.heading)) > 1
        if asks and words.is_exactly(each.heading, "export_flag"):
            return _with_texts(each, [EXPORT if yes else IMPORT for yes in answers], "channel")
    return each


def _counts_from_zero(each: Field) -> bool:
    """Periods 0 to 47. Where 48 is as common as they are, 0 is something else, such as a total."""
    if not (
        len(each.texts) <= LONGEST_DAY
        and words.says(each.heading, "period")
        and set(each.texts) in _FROM_ZERO
    ):
        return False
    if words.unit_in(each.heading) or words.says(each.heading, "reading"):
        return False
    counts = dict(zip(map(int, each.texts), np.bincount(each.cells).tolist(), strict=True))
    return bool(counts.get(USUAL_PERIODS, 0) < counts[1] == counts[0])


def _joined(sheet: Sheet, title: str, parts: Sequence[str], form: str) -> Sheet:
    """One column from those of its parts, unless the sheet has the whole as well."""
    headed = {heading(each.heading): each for each in sheet.fields if each.texts}
    if not set(parts) <= set(headed) or title in headed:
        return sheet
    own = [headed[part] for part in parts]
    stamps = (stamp for each in sheet.fields if each not in own for stamp in _some_stamps(each))
    if any(stamp.day if title == "date" else stamp.minutes for stamp in stamps):
        return sheet
    codes, firsts = combinations(own, len(sheet))
    texts = [form.format(*(each.text(row) for each in own)) for row in firsts.tolist()]
    texts = [re.sub(r"(?<=\d) (?=\d)", "/", text) for text in texts]
    whole = _with_texts(own[-1], texts, title, codes)
    whole = replace(whole, name=", ".join(each.name for each in own))
    fields = (whole if each is own[0] else each for each in sheet.fields if each not in own[1:])
    return replace(sheet, fields=tuple(fields))


def _filled_down(sheet: Sheet) -> Sheet:
    """A report may write a meter, a date or a channel only on the first row of each group.

    As in a pivot table, a group ends where one in a column to its left does.
    """
    if not any("" in each.texts and _is_label(each) for each in sheet.fields):
        return sheet
    fields, names = list(sheet.fields), []
    rows, breaks = np.arange(len(sheet)), np.zeros(len(sheet), bool)
    for index, each in enumerate(fields):
        if not _is_label(each):
            continue
        filled = each.where(bool)
        repeated = filled[1:] & (each.cells[1:] == each.cells[:-1]) & ~breaks[1:]
        if filled[0] and (~filled).sum() >= max(filled.sum(), 2) and not repeated.any():
            fields[index] = each.take(np.maximum.accumulate(rows * (filled | breaks)))
            fields[index] = replace(fields[index], place=each.place)
            names.append(f"'{each.name}'")
        breaks[1:] |= fields[index].cells[1:] != fields[index].cells[:-1]
    remarks = [f"Blanks in {listing(names)} repeat the cell above."] if names else []
    return replace(sheet, fields=tuple(fields), remarks=(*sheet.remarks, *remarks))


def _is_label(each: Field) -> bool:
    if not each.sample:
        return False
    headed = any(words.is_exactly(each.heading, kind) for kind in ("name", "serial"))
    stamps = _some_stamps(each)
    dated = bool(stamps) and all(stamp.day and not stamp.minutes for stamp in stamps)
    return headed or dated or each.holds_mpans or each.mostly(words.is_description)


def _some_stamps(each: Field) -> list[Stamp]:
    """A column that is never used may hold anything, so no cell is refused here."""
    found = (stamp_or_none(text, promises_stamps(each.heading)) for text in each.sample)
    return [stamp for stamp in found if stamp] if each.is_stamped else []


def _with_texts(
    each: Field, texts: Sequence[str], title: str = "", codes: Codes | None = None
) -> Field:
    assert each.distinct is not None
    merged, cells = pd.factorize(np.array(texts, object))
    distinct = replace(each.distinct, cells=cells, lines=np.zeros(len(cells), np.intp))
    codes = merged.astype(np.int32)[each.cells if codes is None else codes]
    return replace(each, heading=title or each.heading, cells=codes, distinct=distinct)
