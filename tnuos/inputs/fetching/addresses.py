"""Reads the file that says what to download, from where and how patiently."""

import os
from dataclasses import dataclass
from pathlib import Path

from tnuos.inputs.bundled import METHODOLOGY, shown
from tnuos.inputs.fetching.content import safe_name
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.reading.documents import Fields, read_document
from tnuos.rules.reading.schemas import validate

BUNDLED = METHODOLOGY / "importing" / "addresses.yaml"
VARIABLE = "TNUOS_ADDRESSES"


@dataclass(frozen=True)
class Addresses:
    """`packages` gives the kinds of file wanted from each, and `documents` each file's address."""

    pause: float
    timeout: float
    attempts: int
    portal: str
    portal_by_hand: str
    credit: str
    packages: dict[str, tuple[str, ...]]
    documents: dict[str, str]


def read_addresses(path: Path | None) -> Addresses:
    """The file given, or else the one that the environment names, or else the bundled one."""
    path = Path(os.environ.get(VARIABLE) or BUNDLED) if path is None else path
    document = read_document(path, shown(path))
    validate(document, METHODOLOGY / "schemas" / "addresses.json")
    packages, documents = document.section("packages"), document.section("documents")
    if not (packages or documents):
        raise InputError(f"{document.place}: there is nothing to fetch. Add packages or documents.")
    if packages and not document.text("portal"):
        raise InputError(f"{document.place_of('packages')}: packages need a 'portal' address.")
    for name in documents:
        if safe_name(name) != name:
            raise InputError(f"{name.place}: '{name}' is not a plain file name, like tables.xlsx.")
    for address in (*documents.values(), *document.texts("portal")):
        if not address.startswith(("https://", "http://")):
            raise InputError(f"{address.place}: '{address}' should start with https://.")
    return Addresses(
        pause=_number(document, "seconds_between_requests", 0, 600),
        timeout=_number(document, "timeout_seconds", 0.01, 3600),
        attempts=int(_number(document, "attempts", 1, 10)),
        portal=document.text("portal"),
        portal_by_hand=document.text("portal_by_hand", document.text("portal")),
        credit=document.text("credit"),
        packages={str(name): document["packages"].texts(name) for name in packages},
        documents={str(name): str(address) for name, address in documents.items()},
    )


def _number(document: Fields, key: str, least: float, most: float) -> float:
    number = parse_number(document.text(key), document.place_of(key))
    if not least <= number <= most:
        raise InputError(f"{document.place_of(key)}: {key} should be from {least} to {most}.")
    return number
