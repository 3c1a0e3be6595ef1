"""Derivations as a tree for the terminal, and as the steps that a page opens."""

import textwrap
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any

from tnuos.reports.writing.escapes import printable
from tnuos.reports.writing.numbers import fixed
from tnuos.reports.writing.text import aligned
from tnuos.rules.run import Run
from tnuos.rules.running.values import Index, Value
from tnuos.rules.tracing.explain import Derivation, Subject, Tracer, written
from tnuos.rules.years import year_name
from tnuos.studies.contributions import Splitter
from tnuos.studies.explain import Explanation, largest_shares

_SHARES_ON_A_PAGE = 8


def derivation_text(explanation: Explanation) -> str:
    tree = "".join(f"{printable(line)}\n" for line in _lines(explanation.derivation))
    if not explanation.shares:
        return tree
    header = [explanation.dimension, _contribution(explanation.derivation)]
    caption = f"What each {explanation.dimension} contributes, largest first:"
    return f"{tree}\n{caption}\n\n{aligned(header, explanation.shares)}"


class Steps:
    """The derivations of a page's figures. They share their steps, and each text is held once."""

    def __init__(self) -> None:
        self._tracer = Tracer()
        self._splitter = cache(Splitter)
        self._numbers: dict[Subject, int] = {}
        self._texts: dict[str, int] = {}

    def add(self, run: Run, name: str, index: Index) -> int:
        return self._number(Subject(run, name, index))

    def packed(self, split: Collection[str]) -> dict[str, Any]:
        """Every step down to the inputs. Figures of the rules in `split` list their circuits."""
        steps: list[list[Any]] = []
        while waiting := list(self._numbers)[len(steps) :]:
            steps += (self._step(subject, split) for subject in waiting)
        return {"steps": steps, "texts": list(map(printable, self._texts))} if steps else {}

    def _number(self, subject: Subject) -> int:
        return self._numbers.setdefault(subject, len(self._numbers))

    def _step(self, subject: Subject, split: Collection[str]) -> list[Any]:
        step, reads = self._tracer.step(subject)
        rule, run = step.rule, subject.run
        where = [_where(run.value(rule.name), subject.index), year_name(run.year)]
        if not step.aside.endswith(where[-1]):
            where.append(step.aside)
        fields = [
            rule.title or rule.name,
            ", ".join(filter(None, where)),
            "" if step.key is None else written(step.value, rule.unit),
            step.origin,
            f"{rule.name} = {step.formula}" if step.formula else rule.name,
            f"= {step.substituted}" if step.substituted else step.summary,
            " · ".join(filter(None, [rule.clause, _grade(step), step.source])),
        ]
        texts = [self._texts.setdefault(text, len(self._texts)) for text in fields]
        packed: list[Any] = [texts, list(map(self._number, reads))]
        wanted = rule.name in split and not (subject.beneath or subject.supplied)
        found = wanted and subject.index and self._splitter(run).split(rule.name, subject.index)
        if found:
            shares = largest_shares(found, _SHARES_ON_A_PAGE)
            head = [run.version.dimensions[found.dimension].title, _contribution(step)]
            packed.append([head, *([printable(key), fixed(part, 3)] for key, part in shares)])
        return packed


def _where(value: Value, index: Index | None) -> str:
    names = [axis.dimension.name.replace("_", " ") for axis in value.axes]
    if index is None:
        return f"for each {' and '.join(names)}"
    labels = [axis.labels[at] for axis, at in zip(value.axes, index, strict=True)]
    return ", ".join(
        f"{name} {label}" if label.isdigit() else label
        for name, label in zip(names, labels, strict=True)
    )


def _contribution(step: Derivation) -> str:
    return f"Contribution ({step.rule.unit})".removesuffix(" ()")


def _grade(step: Derivation) -> str:
    return f"evidence: {step.evidence}" if step.evidence else ""


def _lines(step: Derivation) -> Iterator[str]:
    rule = step.rule
    aside = f", {step.aside}" if step.aside else ""
    if step.key is None:
        head = f"{rule.name}, for each {' and '.join(rule.over)}{aside}"
    else:
        key = f"[{step.key}]" if step.key else ""
        head = f"{rule.name}{key}{aside} = {written(step.value, rule.unit)}"
    yield f"{head}  [{step.origin or 'not given'}]{'  (as above)' * step.repeated}"
    if step.repeated:
        return
    details = ["; ".join(filter(None, [rule.title, rule.clause, _grade(step)]))]
    details += [f"= {text}" for text in (step.formula, step.substituted) if text]
    details += textwrap.wrap(step.summary, 88)
    details.append(", at ".join(filter(None, [step.source, step.place])))
    for line in details:
        yield f"{'│' if step.parts else ' '}   {line}"
    for position, part in enumerate(step.parts, 1):
        last = position == len(step.parts)
        first, *rest = _lines(part)
        yield f"{'└' if last else '├'}── {first}"
        yield from (f"{' ' if last else '│'}   {line}" for line in rest)
