"""The folder of downloads, and its record of where each came from."""

import hashlib
import json
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path

from tnuos.inputs.fetching.content import safe_name
from tnuos.rules.errors import InputError

RECORD = "fetched.json"
SUPERSEDED = "superseded"


@dataclass(frozen=True)
class Record:
    """`package` is empty for a document. `etag` and `modified` are the server's."""

    address: str
    package: str
    date: str
    sha256: str
    etag: str
    modified: str


class Store:
    """NESO keeps no history of its registers, so a file that is replaced is kept in a subfolder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        try:
            folder.mkdir(parents=True, exist_ok=True)
            text = (folder / RECORD).read_bytes() if (folder / RECORD).exists() else b"{}"
            self.records = {name: Record(**each) for name, each in json.loads(text).items()}
        except OSError as error:
            raise InputError(f"{folder}: cannot be used as a folder: {error.strerror}.") from None
        except (ValueError, TypeError, AttributeError):
            raise InputError(
                f"{folder / RECORD}: is not a record that tnuos fetch wrote. "
                "Move it away, and every file will be fetched afresh."
            ) from None
        self.records = {n: each for n, each in self.records.items() if n == safe_name(n)}

    def intact(self, name: str, address: str) -> Record | None:
        """The file's record, if it came from this address and has not changed since."""
        record = self.records.get(name)
        same = record and (record.address, record.sha256) == (address, self._hash_of(name))
        return record if same else None

    def put(self, name: str, content: bytes, record: Record) -> bool:
        """Whether the content is new."""
        if new := self._hash_of(name) != record.sha256:
            if (self.folder / name).is_file():
                self._keep_copy(name)
            _write_whole(self.folder / name, content)
        self.records[name] = record
        self._save()
        return new

    def retire(self, name: str) -> None:
        if (self.folder / name).is_file():
            self._keep_copy(name)
            (self.folder / name).unlink()
        del self.records[name]
        self._save()

    def _hash_of(self, name: str) -> str:
        path = self.folder / name
        return sha256(path.read_bytes()) if path.is_file() else ""

    def _keep_copy(self, name: str) -> None:
        path = self.folder / name
        content = path.read_bytes()
        (self.folder / SUPERSEDED).mkdir(exist_ok=True)
        copy = f"{path.stem}-{sha256(content)[:8]}{path.suffix}"
        _write_whole(self.folder / SUPERSEDED / copy, content)

    def _save(self) -> None:
        records = {name: asdict(record) for name, record in sorted(self.records.items())}
        _write_whole(self.folder / RECORD, json.dumps(records, indent=2).encode() + b"\n")


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _write_whole(path: Path, content: bytes) -> None:
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=path.parent) as drafts:
        draft = Path(drafts, path.name)
        draft.write_bytes(content)
        draft.replace(path)
