"""The files that the explorer holds. A name from the page can only mean one of these."""

import hashlib
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tnuos.rules.errors import InputError

MEGABYTE = 1_000_000

_DIGEST_LENGTH = 16
_UPLOAD = re.compile(rf"([0-9a-f]{{{_DIGEST_LENGTH}}})/(.+)")
_NOT_PLAIN = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]|^[-. ]|[. ]$')
_DEVICE = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|con(in|out)\$) *(\..*)?", re.I)
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Workspace:
    """`kept` holds uploads and imports, and `scratch` what is of no use once the server stops.

    `given` has the scenarios of the command line by name, and `readable` all that they read.
    """

    kept: Path
    scratch: Path
    upload_limit: int
    time_limit: float
    given: Mapping[str, str] = field(default_factory=dict)
    readable: tuple[Path, ...] = ()

    @property
    def uploads(self) -> Path:
        return self.kept / "uploads"

    @property
    def scenarios(self) -> Path:
        return self.kept / "scenarios"

    @property
    def is_temporary(self) -> bool:
        return self.kept == self.scratch

    def prepare(self) -> None:
        for folder in (self.uploads, self.scenarios):
            folder.mkdir(parents=True, exist_ok=True)

    def new_file(self) -> Path:
        """Somewhere to write an upload until it is whole."""
        with tempfile.NamedTemporaryFile(dir=self.uploads, suffix=".part", delete=False) as file:
            return Path(file.name)

    def keep(self, whole: Path, name: str) -> str:
        """Store a file under its digest, so that an address always means the same content."""
        with whole.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").hexdigest()[:_DIGEST_LENGTH]
        if (self.uploads / digest).exists():
            whole.unlink()
        else:
            whole.replace(self.uploads / digest)
        return f"{digest}/{plain_name(name)}"

    def upload(self, reference: str) -> tuple[str, Path]:
        """The name and content of what `keep` stored."""
        if not (match := _UPLOAD.fullmatch(reference)):
            raise InputError(f"'{reference}' is not an upload. Add the file on this page.")
        name, path = plain_name(match[2]), self.uploads / match[1]
        if not path.is_file():
            raise InputError(f"{name}: the explorer no longer has this file. Add it again.")
        return name, path

    def added(self) -> dict[str, Path]:
        """The scenarios that were imported or opened on the page."""
        return {path.name: path for path in sorted(self.scenarios.glob("[!.]*")) if path.is_dir()}


def plain_name(name: str) -> str:
    """A name that is one ordinary file in a folder, on any system."""
    size = len(name.encode(errors="replace"))
    if not 0 < size <= _LONGEST_NAME or _NOT_PLAIN.search(name) or _DEVICE.fullmatch(name):
        raise InputError(
            f"'{name[:_LONGEST_NAME]}' cannot be the name of a file. Use a short name that starts "
            'with a letter or digit and has none of < > : " / \\ | ? *.'
        )
    return name
