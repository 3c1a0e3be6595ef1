"""A derivation as a tree for the terminal."""

from collections.abc import Iterator

from tnuos.reports.escapes import printable
from tnuos.rules.explain import Derivation, written


def derivation_text(derivation: Derivation) -> str:
    return "".join(f"{printable(line)}\n" for line in _derivation_lines(derivation))


def _derivation_lines(step: Derivation) -> Iterator[str]:
    rule = step.rule
    if step.key is None:
        yield f"{rule.name}, for each {' and '.join(rule.over)}  [{step.origin}]"
    else:
        key = f"[{step.key}]" if step.key else ""
        yield f"{rule.name}{key} = {written(step.value, rule.unit)}  [{step.origin or 'not given'}]"
    evidence = rule.evidence if step.formula else ""
    details = ["; ".join(filter(None, [rule.title, rule.clause, evidence]))]
    details += [f"= {text}" for text in (step.formula, step.substituted) if text]
    details.append(", at ".join(filter(None, [step.source, step.place])))
    for line in details:
        yield f"{'│' if step.parts else ' '}   {line}"
    for part in step.parts:
        last = part is step.parts[-1]
        first, *rest = _derivation_lines(part)
        yield f"{'└' if last else '├'}── {first}"
        yield from (f"{' ' if last else '│'}   {line}" for line in rest)
