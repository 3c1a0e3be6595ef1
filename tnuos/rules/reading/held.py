"""Tables and documents that a caller holds in memory, which readers take in place of a file.

Each goes by a name such as `<portfolio>`, after its argument. The name travels as any path does,
and is what messages call it. What such a document names is found from the working folder.
"""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType
from typing import TypeVar

from tnuos.rules.errors import InputError

T = TypeVar("T")


@dataclass(frozen=True)
class Held:
    """`kind` is for messages, and `content` stands for a file's bytes in a report's hash."""

    value: object
    kind: str
    content: Callable[[], bytes]


_held: ContextVar[Mapping[str, Held]] = ContextVar("held", default=MappingProxyType({}))


@contextmanager
def holding(sources: Mapping[str, Held]) -> Iterator[None]:
    token = _held.set({**_held.get(), **sources})
    try:
        yield
    finally:
        _held.reset(token)


def is_held(path: str | Path) -> bool:
    return os.path.basename(path) in _held.get()


def held(path: Path, wanted: type[T], kind: str) -> T | None:
    """What a path stands for, or None if it is an ordinary one."""
    if (source := _held.get().get(path.name)) is None:
        return None
    if not isinstance(source.value, wanted):
        raise InputError(f"{path.name}: is {source.kind}. Give {kind}, or the name of a file.")
    return source.value


def content(path: Path) -> bytes:
    """The bytes of a file, or of what stands in for one."""
    source = _held.get().get(path.name)
    return source.content() if source else path.read_bytes()
