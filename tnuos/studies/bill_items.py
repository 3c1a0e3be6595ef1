"""The items of a bill, as the rule files declare them."""

from dataclasses import dataclass

from tnuos.inputs.portfolio.headings import GENERATOR, SITE
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run

POUNDS = "£"


@dataclass(frozen=True)
class Item:
    """A line of a bill, and the names of the rules that give it."""

    title: str
    charge: str
    quantity: str
    tariff: str
    key: str
    own_key: str
    estimated: str
    in_instalments: bool


def items_of(run: Run) -> list[Item]:
    fields = ("charge", "quantity", "tariff", "key", "own_key", "estimated")
    names = [[str(c or "") for c in run.value(f"item_{f}").cells()] for f in fields]
    monthly = map(bool, run.value("item_in_instalments").cells())
    rows = zip(run.members("bill_item").labels, *names, monthly, strict=True)
    return [Item(*row) for row in rows]


def dimension_of(run: Run, item: Item) -> str:
    """A modification may add items, so check that each is one that a bill can show."""
    place = f"the bill's item '{item.title}'"
    keys = [item.key, item.own_key]
    names = filter(None, [item.charge, item.quantity, item.tariff, item.estimated, *keys])
    charge, *others = (run.version.rule(name, place) for name in names)
    alike = all(rule.over == charge.over for rule in others)
    keyed = all(rule.link for rule in others if rule.name in keys)
    if charge.over not in [(GENERATOR,), (SITE,)] or charge.unit != POUNDS or not (alike and keyed):
        raise InputError(
            f"{charge.place}: the rules of {place} must all be for a portfolio's generators, "
            f"as 'liable_tec' is, or all for its sites, as 'hh_charge' is, with the charge in "
            f"{POUNDS} and the key a link."
        )
    return charge.over[0]
