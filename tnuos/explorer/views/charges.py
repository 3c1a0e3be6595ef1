"""What a new project or a portfolio pays, and what the options do to that."""

import re
from dataclasses import replace
from pathlib import Path

import pandas as pd

from tnuos.api.uncertainty import run_forecast
from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk, unnoted
from tnuos.explorer.views.showing import Answer, command, flags, layout, records, settings
from tnuos.inputs.case import Case, Options
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import parse_number
from tnuos.studies.bill import bills, changes, compared_bills, lines
from tnuos.studies.plant import Plant
from tnuos.studies.quote.request import Request
from tnuos.studies.quote.study import Quote, quote
from tnuos.studies.sweep.bills import BY_ITEM, TOTAL

MOST_LINES = 500

_FILES = ("portfolio", "meter", "triads", "history", "mapping", "schedule")
_SETTING = re.compile(r"\w+=[\w +-]+")


def quoted(desk: Desk, address: Address) -> Quote:
    return quote(_quote_case(desk, address), _request(desk, address), None, None, desk.workers)


def project(desk: Desk, address: Address) -> Answer:
    case, request = _quote_case(desk, address), _request(desk, address)
    found, unchanged = quoted(desk, address), case.with_options(Options())
    # Only the baseline's central case is wanted, so it has a single draw.
    with unnoted():
        before = quote(unchanged, request, 1, None, desk.workers).table if case.differs else None
    table = found.table
    if before is not None:
        baseline = before[["year", "item", "central"]].rename(columns={"central": "baseline"})
        ended = baseline[~_keys(baseline).isin(_keys(table))].assign(central=0.0)
        table = table.merge(baseline, how="left").fillna({"baseline": 0.0})
        table = pd.concat([ended, table], ignore_index=True) if len(ended) else table
    plant = request.plant
    words = [
        *("quote", desk.scenario(address.text("scenario"))),
        *("--technology", plant.technology, "--tec", address.text("tec").strip()),
        *("--at", request.at, "--from", request.first),
        *flags("--to", [request.last]),
        *flags("--load-factor", [plant.load_factor]),
        *flags("--discount-rate", [request.discount_rate]),
        *settings("--column", request.columns),
    ]
    return {
        "differs": case.differs,
        "uncertain": bool(found.forecast.inputs),
        "place": found.place.title,
        "technology": found.technology,
        "tec": plant.tec_mw,
        "loadFactor": found.load_factor if found.load_factor == found.load_factor else None,
        "discountRate": found.discount_rate,
        "rows": records(table),
        "command": command(words, case.options),
    }


def _keys(table: pd.DataFrame) -> pd.MultiIndex:
    return pd.MultiIndex.from_frame(table[["year", "item"]])


def _quote_case(desk: Desk, address: Address) -> Case:
    return desk.under(address, replace(desk.options(address), years=()))


def _request(desk: Desk, address: Address) -> Request:
    usual = layout()["project"]
    plant = Plant(
        address.text("technology") or usual["technology"],
        parse_number(address.text("tec").strip(), "--tec"),
        address.optional("load_factor"),
    )
    return Request(
        plant,
        address.text("at"),
        address.optional("from") or desk.options(address).years[0],
        address.optional("to"),
        address.optional("discount_rate"),
        address.section("column"),
    )


def portfolio_case(desk: Desk, address: Address) -> Case:
    return desk.case(address, every_year=not address.text("one_year"))


def open_portfolio(desk: Desk, address: Address) -> Portfolio:
    files, year = _files(desk, address), address.optional("meter_year")
    mapping = [*map(str, files["mapping"]), *_settings(address)]
    triads, history = (next(iter(files[name]), None) for name in ("triads", "history"))
    arguments = (files["portfolio"][0], files["meter"], year, triads, history, mapping)
    key = repr((arguments, [address.texts(name) for name in _FILES]))
    return desk.warm("portfolio", key, lambda: Portfolio(*arguments, files["schedule"]))


def portfolio_words(desk: Desk, address: Address) -> list[str]:
    """The portfolio's name, and the options that describe it."""
    files = _files(desk, address)
    return [
        str(files["portfolio"][0]),
        *(word for name in _FILES[1:] for word in flags(f"--{name}", files[name])),
        *flags("--mapping", _settings(address)),
        *flags("--meter-year", [address.optional("meter_year")]),
    ]


def _files(desk: Desk, address: Address) -> dict[str, list[Path]]:
    if not address.texts("portfolio"):
        raise InputError("Add a portfolio: a table with a row for each generator or site.")
    return {name: desk.files(address.texts(name)) for name in _FILES}


def _settings(address: Address) -> list[str]:
    """--mapping takes a file's name too, which a form field must never be."""
    found = [f"{key}={value.strip()}" for key, value in address.section("reading").items()]
    for each in (each for each in found if not _SETTING.fullmatch(each)):
        raise InputError(f"--mapping {each}: write it as KEY=VALUE, as in clock=utc.")
    return found


def bill_table(case: Case, portfolio: Portfolio) -> pd.DataFrame:
    """What `tnuos compare --portfolio` gives, or `tnuos bill` when there is nothing to compare."""
    if case.differs:
        return changes(compared_bills(case, portfolio))
    return lines(bills(case, portfolio))


def portfolio_bills(desk: Desk, address: Address) -> Answer:
    case = portfolio_case(desk, address)
    table = bill_table(case, open_portfolio(desk, address))
    if case.differs:
        table = table.rename(columns={"key": "name", "value": "charge"})
    money = ["charge", "baseline"] if case.differs else ["charge"]
    items = table.groupby(["year", "item"], sort=False, as_index=False)[money].sum()
    totals = table.groupby("year", sort=False, as_index=False)[money].sum().assign(item=TOTAL)
    summary = pd.concat([items, totals]).round(2).rename(columns={"charge": "central"})
    year = desk.options(address).years[0]
    own = table[table["year"] == year]
    if wanted := address.optional("find"):
        own = own[own["name"].astype(str).str.contains(wanted, case=False, regex=False)]
    words = [desk.scenario(address.text("scenario")), *portfolio_words(desk, address)]
    words = ["compare", words[0], "--portfolio", *words[1:]] if case.differs else ["bill", *words]
    return {
        "differs": case.differs,
        "rows": records(summary),
        "year": year,
        "lines": records(own.head(MOST_LINES)),
        "count": len(own),
        "command": command(words, case.options),
    }


def portfolio_ranges(desk: Desk, address: Address) -> Answer:
    case, portfolio = portfolio_case(desk, address), open_portfolio(desk, address)
    table = run_forecast(case, (), None, None, (), portfolio, desk.workers)
    rows = table[table["rule"] == BY_ITEM].rename(columns={"key": "item"})
    words = ["forecast", desk.scenario(address.text("scenario")), "--portfolio"]
    return {
        "rows": records(rows[["year", "item", "p10", "p90"]]),
        "command": command([*words, *portfolio_words(desk, address)], case.options),
    }
