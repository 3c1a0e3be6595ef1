"""Brings a folder up to date with the portal's packages and the documents."""

import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote, urlencode, urlsplit

from tnuos.inputs.fetching.addresses import Addresses
from tnuos.inputs.fetching.client import Client, Progress
from tnuos.inputs.fetching.content import Failed, safe_name
from tnuos.inputs.fetching.store import RECORD, Record, Store, sha256

DOWNLOADED, UNCHANGED, FAILED = "downloaded", "unchanged", "failed"


class Fetched(NamedTuple):
    file: str
    outcome: str
    address: str
    date: str = ""
    sha256: str = ""
    reason: str = ""


@dataclass(frozen=True)
class _Wanted:
    """`modified` is when the package says that the file last changed."""

    name: str
    address: str
    by_hand: str
    package: str = ""
    modified: str = ""


def fetch_all(addresses: Addresses, folder: Path, progress: Progress) -> Iterator[Fetched]:
    """One failure does not stop the rest."""
    store = Store(folder)
    taken = {name.casefold() for name in (RECORD, *addresses.documents)}
    with closing(Client(addresses, progress)) as client:
        for package in addresses.packages:
            yield from _fetch_package(client, store, addresses, package, taken)
        for name, address in addresses.documents.items():
            yield _fetch(client, store, _Wanted(name, address, address))


def _fetch_package(
    client: Client, store: Store, addresses: Addresses, package: str, taken: set[str]
) -> Iterator[Fetched]:
    """Once all its files are in, those that it no longer lists make way, so none is there twice."""
    address = f"{addresses.portal}?{urlencode({'id': package})}"
    whole = _Wanted(package, address, f"{addresses.portal_by_hand}, under {package}", package)
    try:
        listing = client.get(f"{package}.json", address, {}).content or b""
        wanted = list(_listed(listing, whole, addresses.packages[package], taken))
    except Failed as failure:
        yield _failed(whole, str(failure))
        return
    results = [_fetch(client, store, each) for each in wanted]
    yield from results
    if all(result.outcome != FAILED for result in results):
        earlier = {name for name, record in store.records.items() if record.package == package}
        for name in sorted(earlier - {each.name for each in wanted}):
            try:
                store.retire(name)
            except OSError as error:
                reason = f"it is superseded, but cannot be moved: {error.strerror}. Close it."
                yield Fetched(name, FAILED, address, reason=reason)


def _listed(
    listing: bytes, whole: _Wanted, kinds: tuple[str, ...], taken: set[str]
) -> Iterator[_Wanted]:
    """Each file gets a name that no other has taken."""
    files, wanted = [], [kind.casefold() for kind in kinds]
    try:
        for each in json.loads(listing)["result"]["resources"]:
            name = Path(safe_name(unquote(urlsplit(each["url"] or "").path)))
            suffix, stated = name.suffix[1:].casefold(), str(each.get("format")).casefold()
            if kind := next((kind for kind in (suffix, stated) if kind in wanted), None):
                modified = str(each.get("last_modified") or "")
                files.append((name.stem, kind, each["url"] or "", modified))
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Failed("the portal's answer is not a list of files") from None
    if not files:
        raise Failed(f"the portal lists no {' or '.join(kinds)} file")
    for stem, kind, address, modified in files:
        free, number = f"{stem}.{kind}", 1
        while free.casefold() in taken:
            number += 1
            free = f"{stem}-{number}.{kind}"
        taken.add(free.casefold())
        yield _Wanted(free, address, whole.by_hand, whole.package, modified)


def _fetch(client: Client, store: Store, wanted: _Wanted) -> Fetched:
    try:
        record, new = _refresh(client, store, wanted)
    except Failed as failure:
        return _failed(wanted, str(failure))
    except OSError as error:
        return _failed(wanted, f"it cannot be saved ({error.strerror}), and may be open elsewhere")
    outcome = DOWNLOADED if new else UNCHANGED
    return Fetched(wanted.name, outcome, record.address, record.date, record.sha256)


def _refresh(client: Client, store: Store, wanted: _Wanted) -> tuple[Record, bool]:
    """The file's record, and whether its content is new."""
    if not wanted.address:
        raise Failed("the portal lists a file with no address")
    held, conditions = store.intact(wanted.name, wanted.address), {}
    if held and wanted.modified:
        if wanted.modified == held.modified:
            return held, False
    elif held:
        conditions = {"If-None-Match": held.etag, "If-Modified-Since": held.modified}
    download = client.get(wanted.name, wanted.address, {k: v for k, v in conditions.items() if v})
    if download.content is None:
        assert held
        return held, False
    record = Record(
        address=wanted.address,
        package=wanted.package,
        date=datetime.now(UTC).isoformat(timespec="seconds"),
        sha256=sha256(download.content),
        etag=download.etag,
        modified=wanted.modified or download.modified,
    )
    return record, store.put(wanted.name, download.content, record)


def _failed(wanted: _Wanted, cause: str) -> Fetched:
    reason = f"{cause}. Nothing was replaced. Get it by hand from {wanted.by_hand}"
    return Fetched(wanted.name, FAILED, wanted.address, reason=reason)
