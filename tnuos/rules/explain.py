"""The derivation of one figure: its formula, the values in it, and theirs in turn."""

from dataclasses import dataclass

import numpy as np

from tnuos.rules.arrays import to_positions
from tnuos.rules.evaluate import Evaluator
from tnuos.rules.model import Formula, Given, Rule
from tnuos.rules.resolve import Frame
from tnuos.rules.run import Run
from tnuos.rules.syntax import OWN_VALUES
from tnuos.rules.terms import Expression, Label, Reference, Term, walk
from tnuos.rules.values import Cell, Index, Source, Value, shown


@dataclass(frozen=True)
class Derivation:
    """`key` is None where a formula reads a rule whole, as a sum or a kernel does."""

    rule: Rule
    key: str | None
    value: Cell
    origin: str
    source: str
    place: str
    formula: str = ""
    substituted: str = ""
    parts: tuple["Derivation", ...] = ()


def derive(run: Run, name: str, index: Index | None, depth: int) -> Derivation:
    """Explain a rule at one key, or whole, down `depth` levels."""
    value = run.value(name)
    rule = value.rule
    if not rule.over:
        index = ()
    key, cell = (None, None) if index is None else (value.key(index), value.at(index))
    if not value.sources or (index is not None and value.which[index] < 0):
        return Derivation(rule, key, cell, "", "", rule.place)
    source = value.sources[-1 if index is None else value.which[index]]
    origin = source.origin
    if index is None:
        origin = ", ".join(dict.fromkeys(each.origin for each in value.sources))
    step = source.step
    cited = step.source if isinstance(step, Given) else rule.source
    formula, expression = _formula(run, value, source)
    if formula is None or expression is None:
        return Derivation(rule, key, cell, origin, cited, step.place)

    evaluator = Evaluator(Frame(run, rule, step))
    reads: dict[tuple[str, Index | None], None] = {}
    for term in expression.terms:
        reads.update(dict.fromkeys(_reads(evaluator, term, rule.over, index)))
    parts = tuple(derive(run, *read, depth - 1) for read in reads) if depth > 0 else ()
    substituted = "" if index is None else _substituted(run, evaluator, formula, expression, index)
    return Derivation(rule, key, cell, origin, cited, step.place, formula.text, substituted, parts)


def written(cell: Cell, unit: str = "") -> str:
    """A value as a derivation prints it."""
    if isinstance(cell, float):
        return f"{cell:.10g} {unit}".strip()
    return "blank" if cell is None else str(cell).lower() if isinstance(cell, bool) else cell


def _formula(run: Run, value: Value, source: Source) -> tuple[Formula | None, Expression | None]:
    if isinstance(source.step, Formula):
        return source.step, run.version.expression(value.rule, source.step)
    if source.moved and (formula := source.step.follows or value.rule.if_given):
        return formula, run.version.following(value.rule, formula)
    return None, None


def _point(evaluator: Evaluator, term: Term, scope: tuple[str, ...], index: Index) -> object:
    with np.errstate(all="ignore"):
        data = evaluator.term(term, scope)
    if not isinstance(data, np.ndarray):
        return None
    return data[(0, *(min(i, size - 1) for i, size in zip(index, data.shape[1:], strict=True)))]


def _reads(
    evaluator: Evaluator, term: Term, scope: tuple[str, ...], index: Index | None
) -> list[tuple[str, Index | None]]:
    """The rules that a term reads, each with the key read if there is only one."""
    if isinstance(term, Reference) and index is not None and term.rule not in OWN_VALUES:
        labels = np.array([_point(evaluator, each, scope, index) for each in term.selectors], float)
        key = tuple(to_positions(labels).tolist())
        return [(term.rule, key)] if min(key, default=0) >= 0 else []
    names = (part.rule for part in walk(term) if isinstance(part, Reference))
    return [(name, None) for name in names if name not in OWN_VALUES]


def _substituted(
    run: Run, evaluator: Evaluator, formula: Formula, expression: Expression, index: Index
) -> str:
    """The formula as written, with each term replaced by its value."""
    text = formula.text.encode()
    for span in sorted(expression.spans, key=lambda span: -span.start):
        term, kind = expression.terms[span.term], span.kind
        if isinstance(term, Label) or kind.is_object:
            continue
        target = run.members(kind.dimensions[0]) if kind.name == "label" else None
        cell = shown(_point(evaluator, term, expression.scope, index), kind, target)
        words = written(cell, str(kind.unit) if kind.unit and kind.unit.names else "")
        bracketed = f"({words})" if " " in words or words.startswith("-") else words
        text = text[: span.start] + bracketed.encode() + text[span.end :]
    return text.decode()
