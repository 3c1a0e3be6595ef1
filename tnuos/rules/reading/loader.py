"""The one way in for a file that another file names, with one budget for all of them.

Files are passed round by email, so what one may name is bounded, and the user is told of any that
lies outside its folder.
"""

import logging
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path, PureWindowsPath

from tnuos.rules.errors import InputError
from tnuos.rules.reading.documents import Fields, parse_document, read_text
from tnuos.rules.reading.held import held, is_held

log = logging.getLogger("tnuos")

MAX_FILES = 500
MAX_DEPTH = 20
MAX_YAML_BYTES = 20_000_000
MAX_BYTES = 2_000_000_000

_HAS_FORMAT = re.compile(r"""(^|[{,])\s*["']?format["']?\s*:""", re.MULTILINE)
_BLANK = re.compile(r"(?:\s|#[^\n]*+)*+")

_confinement: ContextVar[tuple[Path, ...] | None] = ContextVar("confinement", default=None)
_witnesses: ContextVar[tuple[list[Path], ...]] = ContextVar("witnesses", default=())


@contextmanager
def confined(allowed: Iterable[Path]) -> Iterator[None]:
    """Within this, only these files and what is in these folders can be named."""
    token = _confinement.set(tuple(path.resolve() for path in allowed))
    try:
        yield
    finally:
        _confinement.reset(token)


@contextmanager
def recorded() -> Iterator[list[Path]]:
    """Gives a list that gains every file loaded within this."""
    files: list[Path] = []
    token = _witnesses.set((*_witnesses.get(), files))
    try:
        yield files
    finally:
        _witnesses.reset(token)


@dataclass
class _Spent:
    files: list[Path] = field(default_factory=list)
    yaml_bytes: int = 0
    bytes: int = 0


@dataclass(frozen=True)
class Loader:
    """Loads for the file at the end of `within`. `home` is the folder of the one the user named.

    `trusted` folders hold the product's own files, which any file may name.
    """

    home: Path
    trusted: tuple[Path, ...] = ()
    within: tuple[Path, ...] = ()
    spent: _Spent = field(default_factory=_Spent)

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(self.spent.files))

    def locate(self, folder: Path, name: str, place: str) -> Path:
        """The path that a name stands for. Nothing on it is touched until it is allowed."""
        if "\0" in name or len(name) > 1000:
            raise InputError(f"{place}: this is not the name of a file.")
        share = _share(name)
        if share and share != _share(os.path.abspath(self.home)):
            raise InputError(
                f"{place}: '{name}' is on a network share, which is read only if you name it "
                "yourself. Copy the file beside this one, or open this one from that share."
            )
        # A file written on Windows may part its folders with backslashes.
        path = folder / name.replace("\\", "/")
        self.allow(path, place)
        return path

    def allow(self, path: Path, place: str) -> None:
        allowed = _confinement.get()
        if allowed is not None and not _is_under(path, (*allowed, *self.trusted)):
            raise InputError(f"{place}: only bundled files and those given here can be named.")

    def matches(self, folder: Path, pattern: str, place: str) -> list[Path]:
        """The files that a name with one * in it stands for, or else the one that it names."""
        if pattern.count("*") != 1 or Path(pattern).is_absolute():
            return [self.locate(folder, pattern, place)]
        self.locate(folder, pattern.partition("*")[0] + "_", place)
        found = sorted(islice(folder.glob(pattern.replace("\\", "/")), MAX_FILES + 1))
        if not found:
            log.warning("%s: no file matches '%s'.", place, pattern)
        return found

    def admit(self, path: Path, shown: str) -> None:
        """Count a file that is about to be read, and say so if it is out of the way."""
        self.allow(path, shown)
        try:
            size = 0 if is_held(path) else path.stat().st_size
        except OSError as error:
            raise InputError(f"{shown}: cannot be read: {error.strerror}.") from None
        if self.within and not (is_held(path) or path.is_file()):
            raise InputError(f"{shown}: is not an ordinary file.")
        inside = not self.within or _is_under(path, (self.home.resolve(), *self.trusted))
        if not inside and path not in self.spent.files:
            log.warning("%s reads %s, which is outside its folder.", self.within[0].name, path)
        self.spent.files.append(path)
        self.spent.bytes += size
        for witness in _witnesses.get():
            witness.append(path)
        if len(self.spent.files) > MAX_FILES or self.spent.bytes > MAX_BYTES:
            raise self._over(shown, f"{MAX_FILES} files or {MAX_BYTES // 10**9} GB")

    def enter(self, path: Path, shown: str) -> "Loader":
        """The loader for whatever this file names in turn."""
        if (resolved := path.resolve()) in self.within:
            raise InputError(f"{shown}: this scenario extends or includes itself.")
        if len(self.within) >= MAX_DEPTH:
            raise InputError(f"{shown}: files name one another more than {MAX_DEPTH} deep.")
        return replace(self, within=(*self.within, resolved))

    def document(self, path: Path, shown: str) -> Fields:
        """A file that another names is not parsed, and so not quoted, unless it is one of ours."""
        self.admit(path, shown)
        if (document := held(path, Fields, "a mapping")) is not None:
            return document
        text = read_text(path, shown)
        self.spent.yaml_bytes += len(text)
        if self.spent.yaml_bytes > MAX_YAML_BYTES:
            raise self._over(shown, f"{MAX_YAML_BYTES // 10**6} MB of YAML")
        if self.within and not _HAS_FORMAT.search(text) and not _BLANK.fullmatch(text):
            raise InputError(f"{shown}:1: the file needs 'format'. Start it with 'format: 1'.")
        return parse_document(text, shown)

    def _over(self, shown: str, limit: str) -> InputError:
        first = self.within[0].name if self.within else shown
        return InputError(f"{shown}: with this, {first} names more than {limit} in all.")


def _share(name: str) -> str:
    """The host and share of a network path, however it is spelt, and on any system."""
    if not re.match(r"[\\/]{2}|[\\/]\?\?[\\/]", name):
        return ""
    return (PureWindowsPath(name).drive or name).casefold()


def _is_under(path: Path, folders: Iterable[Path]) -> bool:
    return any(map(Path(os.path.realpath(path)).is_relative_to, folders))
