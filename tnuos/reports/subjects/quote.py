"""A quote, for the terminal and as a report."""

from typing import Any

from tnuos.reports.composing.provenance import provenance
from tnuos.reports.writing.numbers import amount, fixed
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.text import as_text
from tnuos.studies.notes import standing_notes
from tnuos.studies.proposals import described
from tnuos.studies.quote.study import PRESENT_VALUE, TOTAL, Quote
from tnuos.studies.spans import span

_RANGE = ["p10", "p50", "p90"]


def quote_text(quote: Quote, format_: str) -> str:
    if format_ != "table":
        return as_text(quote.table, format_)
    money = ["central", *_RANGE * bool(quote.forecast.inputs)]
    table = quote.table[["year", "item", "tariff", "tariff_unit", *money]].copy()
    table["year"] = table["year"].replace(f"{quote.request.first} to {quote.request.first}", "")
    for name in money:
        texts = [fixed(pounds, 0, grouped=True) for pounds in table.pop(name).tolist()]
        width = max(map(len, [name, *texts]))
        table[name.rjust(width)] = [text.rjust(width) for text in texts]
    left_out = (each.partition(", as nothing") for each in quote.warnings)
    return (
        f"{_subject(quote)}, at a load factor of {_percent(quote.load_factor)}\n\n"
        f"{as_text(table, format_, {'tariff': 3})}\n"
        f"Charges are in pounds of each year. The present value is in {quote.request.first}, "
        f"at {_percent(quote.discount_rate)} a year, and covers only these years.\n"
        + "".join(f"{brief}.\n" for brief, found, _ in left_out if found)
    )


def write_quote(quote: Quote, output: Output) -> None:
    drawn, request, table = quote.forecast, quote.request, quote.table
    case = drawn.case
    rows: Any = table[table["item"] != PRESENT_VALUE].to_dict("records")
    values = {
        "subject": _subject(quote),
        "scenario": case.scenario.title,
        "options": described(case.options),
        "span": span(case.years),
        "first": request.first,
        "load_factor": _percent(quote.load_factor),
        "discount_rate": _percent(quote.discount_rate),
        "draws": drawn.draws if drawn.inputs else 0,
        "leaning": quote.leaning,
        "items": [row for row in rows if row["item"] != TOTAL],
        "totals": [row for row in rows if row["item"] == TOTAL],
        "present_value": table.iloc[-1].to_dict(),
    }
    given = [f"{name} = {text}" for name, text in request.columns.items()]
    facts = {
        "Plant": "; ".join([_subject(quote), f"load factor {values['load_factor']}", *given]),
        "Discount rate": _percent(quote.discount_rate),
    }
    if drawn.inputs:
        facts["Draws"] = f"{drawn.draws:,}, from seed {drawn.seed}"
    standing = [*standing_notes(case, drawn.runs), *quote.warnings]
    about = provenance(case, quote.notes, facts=facts, standing=standing)
    output.write("quote.jinja", about, values)


def _subject(quote: Quote) -> str:
    size = fixed(quote.request.plant.tec_mw, 3, grouped=True).rstrip("0").rstrip(".")
    where = "at" if quote.place.node else "in"
    return f"{size} MW of {quote.technology} {where} {quote.place.title}"


def _percent(share: float) -> str:
    return amount(100 * share, "%", 2)[:-1].rstrip("0").rstrip(".") + "%"
