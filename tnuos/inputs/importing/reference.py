"""What the importer knows about NESO's files beyond what they say: methodology/importing/."""

import re
from functools import cache
from typing import Any

from tnuos.inputs.bundled import METHODOLOGY, shown
from tnuos.rules.reading.documents import read_document


@cache
def reference(name: str) -> Any:
    path = METHODOLOGY / "importing" / f"{name}.yaml"
    return _plain(read_document(path, shown(path)))


def _plain(node: Any) -> Any:
    if node is None or isinstance(node, str):
        return str(node or "")
    if hasattr(node, "items"):
        return {str(key): _plain(value) for key, value in node.items()}
    return [_plain(each) for each in node]


@cache
def site_of(node: str) -> str:
    """A node's code is its site's four characters, a voltage and a busbar. Others are names."""
    return node[:4] if is_code(node) else node


@cache
def is_code(node: str) -> bool:
    return bool(re.fullmatch(r"[A-Z][A-Z0-9-]{3}(\d|[A-Z]{3}\d)[A-Z0-9-]?(_\w+)?", node))


@cache
def voltage_of(node: str) -> float | None:
    kv = reference("conventions")["voltages"].get(node[4]) if is_code(node) else None
    return float(kv) if kv else None


@cache
def words_of(name: str) -> tuple[str, ...]:
    """A place's name without its voltages, punctuation or words such as 'substation'."""
    text = re.sub(r"\(.*?\)|[\d/.]+\s*kvs?\b|\d+(/\d+)+", " ", name.casefold())
    words = re.findall(r"[a-z0-9]+", re.sub(r"['’]", "", text))
    return tuple(word for word in words if word not in _filler())


def bare_name(name: str) -> str:
    return "".join(words_of(name))


@cache
def _filler() -> frozenset[str]:
    return frozenset(reference("conventions")["filler_words"])
