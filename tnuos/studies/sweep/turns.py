"""An order in which to work out a batch's rules, so that few of them are in memory at once.

Only speed and memory depend on it: a rule that is left out, or is forgotten too soon, is worked
out when it is asked for.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Value

_FEW_KEYS = 50


@dataclass(frozen=True)
class Turn:
    """`spent` are the large values that no later rule reads."""

    rule: str
    spent: tuple[str, ...]


def is_small(value: Value) -> bool:
    """Whether a value is worth keeping for the next year of its draws, which may look back."""
    return not value.kind.is_object and value.which.size <= _FEW_KEYS


def turns_for(central: Run, wanted: Sequence[str]) -> tuple[Turn, ...]:
    """The rules that the central case needed, each after those that it reads."""
    order = list(_readers_last(central, wanted))
    reads = central.version.reads
    last_reader = {read: name for name in order for read in reads[name]}
    spent: dict[str, list[str]] = {name: [] for name in order}
    for name in order:
        value = central.known_value(name)
        if name not in wanted and value and not is_small(value):
            spent[last_reader[name]].append(name)
    return tuple(Turn(name, tuple(names)) for name, names in spent.items())


def take_turns(turns: Sequence[Turn], drawn: Sequence[Run]) -> None:
    """`drawn` has a run for each layer that the draws reach. An error is kept for who asks."""
    for turn in turns:
        try:
            drawn[-1].value(turn.rule)
        except UnsolvedError:
            return
        except InputError:
            continue
        for run in drawn:
            for name in turn.spent:
                run.forget(name)


def _readers_last(central: Run, wanted: Sequence[str]) -> Iterator[str]:
    seen = set[str]()
    path = [("", iter(wanted))]
    while path:
        name = next((n for n in path[-1][1] if n not in seen and central.known_value(n)), "")
        if name:
            seen.add(name)
            path.append((name, iter(central.version.reads[name])))
        elif done := path.pop()[0]:
            yield done
