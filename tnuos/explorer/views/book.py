"""The rule book, and the start of a modification to any rule in it."""

import json
import textwrap

from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.showing import Answer, records
from tnuos.inputs.case import Options
from tnuos.rules.compiling.syntax import UNMODIFIED
from tnuos.rules.errors import InputError
from tnuos.rules.model import Formula, Rule
from tnuos.rules.run import Run
from tnuos.studies.check import check
from tnuos.studies.rulebook import RuleSummary, entries

_WIDTH = 64


def rules(desk: Desk, address: Address) -> Answer:
    run = _run(desk, address)
    fields = ("name", "title", "topic", "unit", "over", "definition", "clause", "evidence")
    return {
        "rules": [
            {name: getattr(each, name) for name in (*fields, "source", "note", "modifications")}
            for each in _entries(run).values()
        ]
    }


def starter(desk: Desk, address: Address) -> Answer:
    """An entry under `replace` that changes nothing yet, and the head of a file for it."""
    run, name = _run(desk, address), address.text("rule")
    if (entry := _entries(run).get(name)) is None:
        raise InputError(run.version.book.not_a_rule(name))
    rule = run.version.rules.get(name)
    if rule and _is_plain_formula(run, rule):
        remark, formula = "", " ".join(entry.formulas[0].split())
    else:
        remark = f"'{UNMODIFIED}' is the figure as it would be without this change."
        formula = f"{UNMODIFIED} * 1" if rule and _is_number(rule) else UNMODIFIED
    about = f"{entry.title}{f', in {entry.unit}' if entry.unit else ''}. {remark}"
    lines = [
        f"  {name}:",
        *_wrapped(about, "    # "),
        "    formula: >",
        *_wrapped(formula, "      "),
    ]
    title = json.dumps(f"Change {name}", ensure_ascii=False)
    return {
        "head": f"format: 1\ntitle: {title}\n",
        "follows": _changers(run, name),
        "entry": "\n".join([*lines, ""]),
    }


def examples(desk: Desk, address: Address) -> Answer:
    if not (draft := desk.draft(address)):
        raise InputError("There is no modification to check. Type one, or start from a rule.")
    return {"versions": records(check(draft))}


def _run(desk: Desk, address: Address) -> Run:
    """Under the options, but for the draft, which is a change to these rules."""
    options = desk.options(address)
    bundled = Options(options.years, options.methodology, address.texts("with"), options.without)
    case = desk.under(address, bundled)
    return case.run(case.only_year())


def _entries(run: Run) -> dict[str, RuleSummary]:
    found = entries(run, range(run.year, run.year + 1))
    book = run.version.book
    return {
        name: each for name, each in found.items() if name in book.rules or name in book.clauses
    }


def _changers(run: Run, name: str) -> list[str]:
    """The modifications in force that a change to the rule has to follow."""
    family = {name, *run.version.book.family(name)}
    return [
        each.id
        for each in run.version.modifications
        if each.bundled
        and family.intersection(
            [rule.name for rule in (*each.add, *(change for change, _ in each.replace))]
            + [given.name for given in each.tables]
        )
    ]


def _is_plain_formula(run: Run, rule: Rule) -> bool:
    """A new formula would lie beneath any figures, and so seem to do nothing."""
    steps = [each.step for each in run.entries(rule)]
    return len(steps) == 1 and isinstance(steps[0], Formula) and not rule.each


def _is_number(rule: Rule) -> bool:
    return rule.type == "number" and not rule.link


def _wrapped(text: str, indent: str) -> list[str]:
    lines = textwrap.wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)
    return [indent + line for line in lines]
