"""How the sides of a comparison share an input. Editing it acts as --set-both does."""

from collections.abc import Iterable, Iterator, Mapping

from tnuos.reports.live.tracing.periods import Node, Period, Periods
from tnuos.rules.model import Formula, Given
from tnuos.rules.running.layers import LayeredStep
from tnuos.rules.running.values import Value


def in_baseline(periods: Periods, node: Node) -> Node | None:
    """The same rule on the side that this one is compared with."""
    period = periods.baseline(node.period)
    return Node(period, node.name) if period and node.name in period.run.version.rules else None


def edit_position(periods: Periods, node: Node) -> int:
    """How many of a rule's entries lie beneath an edit to both sides. Options lie over that."""
    entries, baseline = Node(node.period, node.name).entries, periods.baseline(node.period)
    top = len(entries)
    if baseline and _is_built_on(node.period, baseline):
        if not (other := in_baseline(periods, node)):
            return 0
        while top and entries[top - 1] not in other.entries and _is_option(node, entries[top - 1]):
            top -= 1
    return top


def _is_option(node: Node, entry: LayeredStep) -> bool:
    return not _is_fact(node, entry) and (isinstance(entry.step, Given) or entry.adjusts)


def _is_built_on(period: Period, baseline: Period) -> bool:
    """Whether a side is its baseline under options, and not a scenario of its own."""
    return period.side.settled == baseline.side.settled


def shared_inputs(
    periods: Periods, inputs: Iterable[Node], values: Mapping[Node, Value | None]
) -> Iterator[tuple[Node, str]]:
    """The inputs that cannot be set on both sides at once, each with the reason."""
    known = set(inputs)
    for node, value in list(values.items()):
        other = in_baseline(periods, node)
        if node.top is not None or not value or other not in known:
            continue
        assert other
        beneath = [e for e in node.entries[: edit_position(periods, node)] if not _is_fact(node, e)]
        own = [entry for entry in other.entries if not _is_fact(other, entry)]
        worked_out = any(isinstance(source.step, Formula) for source in value.sources)
        if not _is_built_on(node.period, other.period):
            if beneath != own:
                yield node, "The two sides have different figures for it."
        elif beneath != own and worked_out:
            yield node, "The proposal works it out, and a figure would hide that."
        elif any(source.moved for source in value.sources) or _moves(other):
            yield node, "A figure for both sides would move with the proposal."


def _is_fact(node: Node, entry: LayeredStep) -> bool:
    return entry.layer is not None and node.period.run.layers[entry.layer].facts


def _moves(node: Node) -> bool:
    rule = node.rule
    return bool(
        rule.if_given
        or (
            any(layer.borrowed for layer in node.period.run.layers)
            and (any(node.period.run.follows(rule, entry) for entry in node.entries))
        )
    )
