"""Bills a new plant in every year and draw of a scenario, and discounts the totals."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case, override
from tnuos.inputs.portfolio.headings import GENERATOR
from tnuos.rules.errors import InputError, listing
from tnuos.rules.model import Layer
from tnuos.rules.reading.cells import Floats
from tnuos.rules.rounding import round_half_away
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year, year_name
from tnuos.studies.bill import Bill
from tnuos.studies.bill_items import Item
from tnuos.studies.columns import declared
from tnuos.studies.forecast.openings import links_on_time
from tnuos.studies.forecast.study import Forecast, forecast
from tnuos.studies.notes import announce
from tnuos.studies.quote.places import Place, find_place, is_position, quote_fact, require_room
from tnuos.studies.quote.request import NAME, Request
from tnuos.studies.spans import by_span, span
from tnuos.studies.sweep.tables import PERCENTILES, statistics
from tnuos.studies.sweep.workers import Workers

COLUMNS = ["year", "item", "central", "p10", "p50", "p90", "unit", "tariff", "tariff_unit"]
TOTAL, PRESENT_VALUE = "Total", "Present value"
_POUNDS = "£"


@dataclass(frozen=True)
class Quote:
    """`warnings` are of charges that the totals leave out, or only guess at.

    `leaning` says where the central case is not the middle of the draws, and why.
    """

    request: Request
    technology: str
    place: Place
    forecast: Forecast
    load_factor: float
    discount_rate: float
    table: pd.DataFrame
    warnings: Sequence[str]
    notes: Sequence[str]
    leaning: Sequence[str]


def quote(
    case: Case, request: Request, draws: int | None, seed: int | None, workers: Workers
) -> Quote:
    try:
        found = _quote(request.narrowed(case), request, draws, seed, workers)
    except InputError as error:
        raise type(error)(*map(_unnamed, error.problems)) from None
    notes = [*by_span(found.notes), *found.leaning, *found.warnings]
    announce(found.forecast.case, notes, found.forecast.runs)
    return found


def _unnamed(message: str) -> str:
    """A bill's messages say which generator they mean, but a quote has only one."""
    return re.sub(rf",? at generator {NAME}", "", message)


def _quote(
    case: Case, request: Request, draws: int | None, seed: int | None, workers: Workers
) -> Quote:
    technology = request.plant.technology_in(case.run(case.years[0]))
    places = _places(case, request, technology)
    bills = {year: _bill(case.run(year), request, places[year]) for year in case.years}
    runs = {year: bill.run for year, bill in bills.items()}
    items = {year: list(bill.charges[GENERATOR]) for year, bill in bills.items()}
    show = list(dict.fromkeys(item.charge for each in items.values() for item in each))

    def layers(run: Run) -> Sequence[Layer]:
        return runs[run.year].layers[len(run.layers) :]

    drawn = forecast(case, show, draws=draws, seed=seed, workers=workers, layers=layers)
    first, place = bills[case.years[0]], places[case.years[0]]
    left_out, superseded = _left_out(runs, items)
    notes = [
        *(note for each in places.values() for note in each.notes),
        *_basis(first, request, place),
    ]
    notes += (_unnamed(note) for note in drawn.notes if note not in superseded)
    assumed = (note for run in runs.values() for note in quote_fact(run, "checked").failed_checks)
    warnings = [*by_span(map(_unnamed, assumed)), *left_out, *_nearer_later(case, request, places)]
    alf, rate = (float(quote_fact(first.run, name).data.flat[0]) for name in ("alf", "rate"))
    table = _table(drawn, items)
    totals = table[table["item"] == TOTAL]
    leaning = [*_outside(totals), *links_on_time(drawn)]
    if not totals[["central", "p10", "p90"]].to_numpy().any():
        notes.append("Under the rules in force, this plant pays no generation charges.")
    return Quote(request, technology, place, drawn, alf, rate, table, warnings, notes, leaning)


def _outside(totals: pd.DataFrame) -> list[str]:
    sides = {"above P90": totals.central > totals.p90, "below P10": totals.central < totals.p10}
    return [
        f"The central case lies {side} in {listing(list(totals.year[where]))}. It has nothing "
        "drawn, so it leaves out risks that run mostly one way, such as delay."
        for side, where in sides.items()
        if where.any()
    ]


def _places(case: Case, request: Request, technology: str) -> dict[int, Place]:
    """The place in each year. A position stands for the substation that is nearest at first."""
    voltage, places = request.columns.get("voltage"), dict[int, Place]()
    for year in case.years:
        run, before = case.run(year), next(iter(places.values()), None)
        try:
            place = find_place(run, before.node if before and before.node else request.at, voltage)
        except InputError as error:
            place = _otherwise(case, request, year, error)
        zones = (each.members("generation_zone").labels for each in (run, case.run(case.years[0])))
        if not place.node and len(set(map(tuple, zones))) > 1:
            raise InputError(
                f"--at: the zones are redrawn in {year_name(year)}, so {place.title} is then "
                "another place. Name a substation, or end the quote sooner with --to."
            )
        require_room(run, place, technology)
        places[year] = place
    return places


def _nearer_later(case: Case, request: Request, places: Mapping[int, Place]) -> Iterator[str]:
    """An island may get a substation of its own, and with it the charge for its link."""
    for year in case.years[1:] if is_position(request.at) else ():
        with suppress(InputError):
            nearest = find_place(case.run(year), request.at, request.columns.get("voltage"))
            if nearest.site != places[year].site:
                yield (
                    f"From {year_name(year)} {nearest.site} is nearer, and its charges may be "
                    "very different. To connect there, quote it by name from that year."
                )
                return


def _otherwise(case: Case, request: Request, year: int, error: InputError) -> Place:
    """A site may outlast its node. One that is not yet built gets the year in which it is."""
    voltage = request.columns.get("voltage")
    if year > case.years[0]:
        return find_place(case.run(year), request.at, voltage)
    for later in case.years[1:]:
        try:
            place = find_place(case.run(later), request.at, voltage)
        except InputError:
            continue
        raise InputError(
            f"--at: {place.title} is not on the network in {year_name(year)}. "
            f"The nearest year in which it is would be --from {year_name(later)}."
        ) from None
    raise error


def _bill(run: Run, request: Request, place: Place) -> Bill:
    """The plant's bill, under the terms of the quote. At a node, it joins the network too."""
    rules, first = declared(run, "quote_fact"), parse_year(request.first, "--from")
    terms = [override(rules["first_year"], "", str(first), "--from")]
    if request.discount_rate is not None:
        terms.append(override(rules["rate"], "", request.discount_rate, "--discount-rate"))
    run, zone = run.under(Layer("the quote", givens=tuple(terms))), place.zone
    if place.node:
        run = run.under(request.plant.layer(run, [NAME], [place.node], request.plant.tec_mw))
        # The node has its own voltage, which is how it was chosen.
        request, zone = replace(request, columns={**request.columns, "voltage": ""}), ""
    bill = Bill(request.portfolio(zone, {}), run)
    if indexed := _indexed(bill, request):
        prices = float(quote_fact(run, "prices").data[0])
        bill = Bill(request.portfolio(zone, dict.fromkeys(indexed, prices)), run)
    quote_fact(bill.run, "checked")
    return bill


def _indexed(bill: Bill, request: Request) -> list[str]:
    """The columns given that are the tariffs of items, which rise with prices."""
    tariffs, version = {item.tariff for item in bill.items}, bill.run.version
    given = (name for name, text in request.columns.items() if text.strip())
    return [n for n in given if (rule := version.column((GENERATOR,), n)) and rule.name in tariffs]


def _left_out(
    runs: Mapping[int, Run], items: Mapping[int, Sequence[Item]]
) -> tuple[list[str], set[str]]:
    """A warning for each item that lacks a tariff, and the bill's warnings that they replace."""
    years: dict[str, list[int]] = {}
    superseded: set[str] = set()
    for year, run in runs.items():
        lacking = quote_fact(run, "left_out")
        titles = [
            title for title, gap in zip(lacking.axes[1].labels, lacking.cells(), strict=True) if gap
        ]
        for item in (each for each in items[year] if each.title in titles):
            years.setdefault(item.title, []).append(year)
            superseded.update(run.value(item.tariff).failed_checks)
    mends = quote_fact(next(iter(runs.values())), "mend").by_key()
    warnings = [
        f"The total leaves out the {title.lower()} charge"
        + ("" if len(when) == len(runs) else f" in {span(when)}")
        + f", as nothing gives its tariff. {mends.get(title) or 'Give it with --column'}."
        for title, when in years.items()
    ]
    return warnings, superseded


def _basis(bill: Bill, request: Request, place: Place) -> list[str]:
    notes = [
        "The plant is added to the network, so its own flows move its tariffs. If the scenario "
        "lists the project already, it is there twice: bill it by name instead."
        if place.node
        else "The plant takes the zone's tariffs as they stand, and does not move them."
    ]
    if _indexed(bill, request):
        notes.append(
            f"A tariff that you give is that of {request.first}. It rises with the central case's "
            "inflation, and has no range."
        )
    return notes


def _table(drawn: Forecast, items: Mapping[int, Sequence[Item]]) -> pd.DataFrame:
    """Each year's items and total, then the present value. Sums are made draw by draw."""
    rows = []
    present = np.zeros(1 + drawn.draws)
    for run in drawn.runs:
        year, spreads = year_name(run.year), drawn.spreads[run.year]
        charges = np.array(
            [np.r_[s.central, s.draws[:, 0]] for s in (spreads[i.charge] for i in items[run.year])]
        )
        total = np.where(np.isnan(charges).all(axis=0), np.nan, np.nansum(charges, axis=0))
        tariffs: list[tuple[float, str]] = []
        for item, figures in zip(items[run.year], charges, strict=True):
            if not np.isnan(figures).all():
                tariff = run.value(item.tariff)
                tariffs.append((float(np.nan_to_num(tariff.data.flat[0])), tariff.rule.unit))
                figures = np.where(np.isnan(total), np.nan, np.nan_to_num(figures))
                rows.append((year, item.title, *_range(figures), _POUNDS, *tariffs[-1]))
        whole = (round(sum(t for t, _ in tariffs), 6), tariffs[0][1])
        alike = len({unit for _, unit in tariffs}) == 1
        rows.append((year, TOTAL, *_range(total), _POUNDS, *(whole if alike else (np.nan, ""))))
        present += total * float(quote_fact(run, "factor").data[0])
    first, last = drawn.years[0], drawn.years[-1]
    unbroken = len(drawn.years) == last - first + 1
    years = f"{year_name(first)} to {year_name(last)}" if unbroken else span(drawn.years)
    rows.append((years, PRESENT_VALUE, *_range(present), _POUNDS, np.nan, ""))
    return pd.DataFrame(rows, columns=COLUMNS)


def _range(figures: Floats) -> list[float]:
    """The central figure, which comes first, and the percentiles of the rest, to the penny."""
    percentiles = statistics(figures[1:, None], PERCENTILES)[1:, 0]
    pennies: list[float] = (round_half_away(np.r_[figures[0], percentiles], 2) + 0.0).tolist()
    return pennies
