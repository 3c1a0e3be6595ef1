"""Leaves a sheet with only its rows of readings."""

from dataclasses import replace

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Field, Sheet
from tnuos.inputs.metering.headers import is_date, is_reading
from tnuos.inputs.metering.mpans import parse_mpan
from tnuos.inputs.metering.respelling import respelt
from tnuos.inputs.metering.stamps import stamp_or_none

_MOST_FOOTNOTES = _MOST_MEASURES = 12


def tidied(sheet: Sheet) -> Sheet:
    """Without blank rows, totals and repeated headings, and with any columns of days as rows."""
    blank, (aside, other) = np.ones(len(sheet), bool), np.zeros((2, len(sheet)), bool)
    for each in sheet.fields:
        if blank.any():
            blank &= np.isnan(each.cells) if each.distinct is None else ~each.where(bool)
        for left_out, odd in ((aside, _totals(each)), (other, _other_measures(each))):
            if odd:
                left_out |= each.where(odd.__contains__)
    for left_out, kind in ((aside, "totals or headings"), (other, "other things than electricity")):
        if left_out.any():
            first = sheet.fields[0].place(int(np.argmax(left_out)))
            remark = f"Rows of {kind} are left out: {left_out.sum():,}, the first at {first}."
            sheet = replace(sheet, remarks=(*sheet.remarks, remark))
    aside |= other
    for row in np.flatnonzero(~(blank | aside))[: -_MOST_FOOTNOTES - 1 : -1].tolist():
        if not (footnote := _footnote(sheet, row)):
            break
        aside[row], sheet = True, replace(sheet, titles=(*sheet.titles, footnote))
    if (blank | aside).any():
        rows = np.flatnonzero(~(blank | aside))
        sheet = replace(sheet, fields=tuple(each.take(rows) for each in sheet.fields))
    return _days_as_rows(respelt(sheet))


def _totals(each: Field) -> set[str]:
    """The cells that mark a total, an average or a repeated heading."""
    wordy = [text for text in each.texts if text[-1:].isalpha() or text[-1:] in (">", ":")]
    found = {text for text in wordy if words.is_exactly(text, "footer")}
    # A pivot table closes each group with its label and 'Total'.
    if closing := [text for text in wordy if text.endswith(" Total")]:
        labels = set(each.texts)
        found |= {text for text in closing if text.removesuffix(" Total") in labels}
    summaries = {
        text for text in wordy if text == each.heading or words.is_exactly(text, "summary")
    }
    timed = summaries and (each.is_stamped or any(map(is_date, each.sample)) or each.holds_mpans)
    return found | summaries if timed else found


def _other_measures(each: Field) -> set[str]:
    """The cells that mark gas, cost or the like, in a column that says what each row measures."""
    texts = each.texts if len(each.texts) <= _MOST_MEASURES else ()
    found = {text for text in texts if words.is_exactly(text, "other_measure")}
    measures = found and any(
        words.is_exactly(text, "electricity")
        or (words.is_description(text) and words.unit_in(text))
        for text in texts
    )
    return found if measures or words.is_exactly(each.heading, "utility") else set()


def _footnote(sheet: Sheet, row: int) -> str:
    """A line of words under the readings, which may say as much as a title."""
    if any(each.distinct is None and not np.isnan(each.cells[row]) for each in sheet.fields):
        return ""
    cells = [text for each in sheet.fields if each.texts and (text := each.text(row))]
    plain = not any(is_reading(text) or stamp_or_none(text) or parse_mpan(text) for text in cells)
    return " ".join(cells) * plain


def _days_as_rows(sheet: Sheet) -> Sheet:
    days = [each for each in sheet.fields if is_date(each.heading) and each.is_numeric]
    others = [each for each in sheet.fields if each not in days]
    model = next((each.distinct for each in others if each.distinct is not None), None)
    if not days or model is None or not len(sheet):
        return sheet
    size = len(sheet)

    def place(row: int) -> str:
        return days[row // size].place(row % size)

    headings = np.array([each.heading for each in days], object)
    dates = replace(model, cells=headings, lines=np.zeros(len(days), np.intp))
    fields = (
        *(each.take(np.tile(np.arange(size), len(days))) for each in others),
        Field("the headings", "date", np.repeat(np.arange(len(days)), size), dates, place),
        Field(
            "each day's column", "reading", np.concatenate([d.numbers() for d in days]), None, place
        ),
    )
    return replace(sheet, fields=fields)
