"""Shares compiled formulas between versions, which mostly differ in only a few rules."""

import ast
from weakref import WeakKeyDictionary

from tnuos.rules.compiling.compile import compile_formula
from tnuos.rules.compiling.scope import Names, Question
from tnuos.rules.compiling.syntax import parse
from tnuos.rules.compiling.terms import Expression, Kind
from tnuos.rules.model import Formula, Rule

_Known = tuple[tuple[object, ...], dict[Question, object], Expression]

_KNOWN: WeakKeyDictionary[Formula, list[_Known]] = WeakKeyDictionary()


def compiled(
    names: Names, rule: Rule, formula: Formula, own: frozenset[str], want: Kind | None = None
) -> Expression:
    """An earlier compilation serves if this version answers all that it asked in the same way."""
    use = (rule.name, rule.of, rule.member, own, want)
    for earlier, answers, expression in _KNOWN.get(formula, ()):
        if earlier == use and all(names.answer(q) == answer for q, answer in answers.items()):
            return expression
    names.asked.clear()
    expression = compile_formula(names, rule, formula, own, want)
    mentioned = {node.id for node in ast.walk(parse(formula)) if isinstance(node, ast.Name)}
    mentioned |= {names.answer(q) for q in list(names.asked) if q[0] == "instance"} - {None}
    questions = [*names.asked, ("units",), *(("name", name) for name in {rule.name, *mentioned})]
    _KNOWN.setdefault(formula, []).append(
        (use, {q: names.answer(q) for q in questions}, expression)
    )
    return expression
