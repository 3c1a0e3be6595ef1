"""The results that a tariff workbook prints, against which its scenario is checked."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.workbook import Workbook
from tnuos.inputs.published.document import Printed, as_rows, as_yaml
from tnuos.inputs.published.latest import keyed, labelled
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.years import year_name

PLACES = 6


@dataclass(frozen=True)
class Result:
    """`figures` are by key, which is empty for a single figure."""

    table: str
    rule: str
    figures: dict[str, float]
    erratum: str = ""


def results_of(book: Workbook, examples: Collection[str]) -> list[Result]:
    """`examples` are the classes for whose example tariffs the workbook gives a load factor."""
    layout, results = reference("published")["workbook"], []
    if examples:
        wider = book.found["wider tariffs"]
        columns = keyed(wider, reference("workbook")["zone"], {name: name for name in examples})
        figures = {
            f"{zone}{KEY_SEPARATOR}{name}": figure
            for name, column in columns.items()
            for zone, figure in column.items()
        }
        results.append(Result(wider.name, "example_wider_tariff", figures))
    for entry in layout["results"]:
        if not (table := book.found.get(entry["table"])):
            continue
        if "key" in entry:
            found = keyed(table, entry["key"], entry["rules"])
        else:
            found = {rule: {"": figure} for rule, figure in labelled(table, entry["rules"]).items()}
        other = re.compile(entry.get("not_keys", "(?!)"), re.IGNORECASE)
        for rule, column in found.items():
            figures = {key: figure for key, figure in column.items() if not other.match(key)}
            erratum = book.mended.get(layout["follows_the_print"].get(rule), "")
            results.append(Result(table.name, rule, figures, erratum))
    return results


def publication(
    results: list[Result], title: str, year: int, scenario: str, supplied: Collection[str] = ()
) -> str:
    """A file for `tnuos validate`. Any results that the scenario supplies are worked out afresh."""
    tables: list[dict[str, Any]] = []
    for result in results:
        table: dict[str, Any] = {"table": result.table, "rule": result.rule}
        table |= {"erratum": result.erratum} if result.erratum else {}
        table |= {"compute": list(supplied)} if supplied else {}
        figures = {key or result.rule: printed(each) for key, each in result.figures.items()}
        if "" in result.figures:
            del table["rule"]
            table["down"] = "rule"
        table |= as_rows({year_name(year): figures})
        if tables and tables[-1] | {"rows": table["rows"]} == table:
            tables[-1]["rows"] |= table["rows"]
        else:
            tables.append(table)
    top = {"format": 1, "title": title, "scenario": scenario, "exact": True}
    return as_yaml(top | {"sums": reference("published")["workbook"]["sums"], "tables": tables})


def printed(figure: float) -> Printed:
    return Printed(f"{figure:.{PLACES}f}" if round(figure, PLACES) else "0")
