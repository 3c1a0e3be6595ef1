"""Works out a long chain of values a stretch at a time, so that Python's stack stays shallow."""

import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass

from tnuos.rules.errors import InputError

MAX_CHAIN = 20_000

_STRETCH = 16
_state = threading.local()


@dataclass(frozen=True)
class Link:
    """`work` keeps its own result, an error included, so that asking again finds it."""

    key: Hashable
    name: str
    place: str
    work: Callable[[], None]


class _PutOff(BaseException):
    """Unwinds to the start of the chain, which does the last of these links first."""

    def __init__(self, links: list[Link]) -> None:
        self.links = links


def work_out(link: Link) -> None:
    if not hasattr(_state, "waiting"):
        return _start(link)
    chain = [*_state.waiting.values(), *_state.busy] if link.key in _state.keys else ()
    if chain:
        names = [each.name for each in chain[[each.key for each in chain].index(link.key) :]]
        raise InputError(
            f"{link.place}: these rules form a cycle: {' → '.join([*names, link.name])}."
        )
    if len(_state.busy) >= _STRETCH:
        raise _PutOff([*_state.busy, link])
    _state.busy.append(link)
    _state.keys.add(link.key)
    try:
        return link.work()
    finally:
        _state.keys.discard(_state.busy.pop().key)


def _start(first: Link) -> None:
    _state.waiting, _state.busy, _state.keys = {}, [], set()
    link: Link | None = first
    try:
        while link:
            try:
                work_out(link)
            except _PutOff as put_off:
                *others, link = put_off.links
                _state.waiting.update((each.key, each) for each in others)
                _state.keys.update(each.key for each in others)
                if len(_state.waiting) > MAX_CHAIN:
                    raise InputError(
                        f"{first.place}: '{first.name}' rests on a chain of more than "
                        f"{MAX_CHAIN:,} values. Give a figure for a later year."
                    ) from None
            else:
                link = _state.waiting.popitem()[1] if _state.waiting else None
                _state.keys.discard(link and link.key)
    finally:
        del _state.waiting
