"""How a figure is derived, a step at a time."""

from tnuos.explorer.views.address import Address
from tnuos.explorer.views.charges import open_portfolio, portfolio_words
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.showing import Answer, about, command, flags
from tnuos.rules.errors import InputError
from tnuos.rules.tracing.explain import Derivation, Subject, Tracer
from tnuos.studies.bill import Bill
from tnuos.studies.explain import explain

_FIELDS = ("key", "value", "origin", "source", "aside", "summary", "formula", "substituted")


def derivation(desk: Desk, address: Address) -> Answer:
    """`explain_path` leads down to a step by position, since it may be of another year or layer."""
    case, target, key = desk.case(address), address.text("explain"), address.optional("explain_at")
    portfolio = open_portfolio(desk, address) if address.text("explain_bill") else None
    path = address.text("explain_path").split()
    found = explain(case, target, key, 0, 0 if path else 10, portfolio)
    run, rule = case.run(case.only_year()), found.derivation.rule
    run = Bill(portfolio, run).run if portfolio else run
    at = found.derivation.key
    index = None if at is None else run.value(rule.name).index(at, "--at")
    tracer = Tracer()
    step, reads = tracer.step(Subject(run, rule.name, index))
    for position in path:
        if position not in map(str, range(len(reads))):
            raise InputError("The derivation has no such step.")
        step, reads = tracer.step(reads[int(position)])
    words = ["explain", desk.scenario(address.text("scenario")), target, *flags("--at", [key])]
    if portfolio:
        words += ["--portfolio", *portfolio_words(desk, address)]
    return {
        "step": _shown(step),
        "parts": [_shown(tracer.step(each)[0]) for each in reads],
        "dimension": found.dimension,
        "shares": found.shares,
        "command": command(words, case.options),
    }


def _shown(step: Derivation) -> Answer:
    return {
        **about(step.rule),
        **{name: getattr(step, name) for name in _FIELDS},
        "clause": step.rule.clause,
        "evidence": step.evidence,
        "note": " ".join(step.rule.note.split()),
    }
