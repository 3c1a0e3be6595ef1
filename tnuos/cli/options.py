"""The arguments and options that commands share."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from tnuos.rules.errors import InputError

if TYPE_CHECKING:
    from tnuos.inputs.case import Case


class Formats(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


Texts = list[str] | None

Scenario = Annotated[
    str,
    Argument(metavar="SCENARIO", help="A bundled name, a YAML file, a folder or a live workbook."),
]
Show = Annotated[
    Texts, Option("--show", metavar="RULE", help="RULE or RULE[KEY] to show. Repeatable.")
]
Year = Annotated[
    Texts,
    Option("--year", metavar="YEAR", help="2026/27, or '2021/22 to 2023/24'. Repeatable."),
]
Methodology = Annotated[
    str | None,
    Option("--methodology", metavar="YEAR", help="Use the rules in force in this year."),
]
With = Annotated[
    Texts,
    Option(
        "--with",
        metavar="MOD",
        help="Add a modification, by id or YAML path. MOD@2027/28 starts it in that year.",
    ),
]
Without = Annotated[Texts, Option("--without", metavar="MOD", help="Leave a modification out.")]
Set = Annotated[
    Texts,
    Option("--set", metavar="RULE=VALUE", help="Override RULE or RULE[KEY], in the rule's unit."),
]
Format = Annotated[Formats, Option("--format", help="How to print the result.")]


def assignments(texts: Texts, option: str) -> dict[str, str]:
    """Split each 'RULE=VALUE'. A key in brackets may itself hold an equals sign."""
    found: dict[str, str] = {}
    for text in texts or ():
        keyed, bracket, rest = text.partition("]=")
        target, equals, value = (keyed + "]", "=", rest) if bracket else text.partition("=")
        if not equals:
            raise InputError(f"{option} {text}: write it as RULE=VALUE.")
        if target.strip() in found:
            raise InputError(f"{option} {text}: '{target.strip()}' is given twice.")
        found[target.strip()] = value
    return found


def open_case(
    scenario: str,
    year: Texts,
    methodology: str | None,
    with_: Texts,
    without: Texts,
    set_: Texts,
    set_both: Texts = None,
) -> "Case":
    from tnuos.api.cases import make_case

    overrides = assignments(set_, "--set"), assignments(set_both, "--set-both")
    return make_case(scenario, year or (), methodology, with_ or (), without or (), *overrides)
