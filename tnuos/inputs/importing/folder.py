"""Writes a scenario folder whole, or leaves it as it was."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.importing.corrections import FILE as CORRECTIONS
from tnuos.rules.errors import InputError

MARK = "# tnuos import writes this folder afresh each time."
PREVIOUS = ".previous"


def write_folder(folder: Path, files: Mapping[str, str], check: Callable[[Path], None]) -> None:
    """`check` sees the finished draft first. Files that the import does not write are left alone.

    Whatever is replaced by something different is kept in a subfolder, until the next time.
    """
    if folder.is_file():
        raise InputError(f"{folder}: is a file. Give -o a folder.")
    clashes = [name for name in files if name != CORRECTIONS and (folder / name).exists()]
    try:
        if clashes and not _is_imported(folder):
            raise InputError(
                f"{folder}: has a {clashes[0]} that tnuos import did not write. "
                "Choose another folder, or move the file."
            )
        with _draft_in(folder) as draft:
            for name, text in files.items():
                marked = f"{MARK}\n{text}" if name == SCENARIO_FILE else text
                # Excel needs the byte-order mark to read anything but ASCII.
                plain = marked.isascii() or not name.endswith(".csv")
                (draft / name).write_bytes(marked.encode("utf-8" if plain else "utf-8-sig"))
            check(draft)
            _swap(draft, folder, [name for name in files if not _same(draft / name, folder / name)])
    except OSError as error:
        mend = " Is a file open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"{folder}: cannot be written: {error.strerror}.{mend}") from None


def _is_imported(folder: Path) -> bool:
    file = folder / SCENARIO_FILE
    return file.is_file() and MARK.encode() in file.read_bytes()


def _same(new: Path, old: Path) -> bool:
    return old.is_file() and old.read_bytes() == new.read_bytes()


@contextmanager
def _draft_in(folder: Path) -> Iterator[Path]:
    """A draft beside the files that it will replace. A failure leaves no new folder behind."""
    with ExitStack() as undo:
        for each in reversed([folder, *folder.parents]):
            if not each.exists():
                each.mkdir()
                undo.callback(each.rmdir)
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=folder) as draft:
            yield Path(draft)
        undo.pop_all()


def _swap(draft: Path, folder: Path, names: list[str]) -> None:
    """All old files leave before any new one comes, so the two are never mixed."""
    if not names:
        return
    (old := draft / PREVIOUS).mkdir()
    leaving = [(folder / name, old / name) for name in names if (folder / name).exists()]
    moves = [*leaving, *((draft / name, folder / name) for name in names)]
    if leaving:
        earlier = [(folder / PREVIOUS, draft / "earlier")] if (folder / PREVIOUS).exists() else []
        moves += [*earlier, (old, folder / PREVIOUS)]
    with ExitStack() as undo:
        for source, target in moves:
            source.replace(target)
            undo.callback(target.replace, source)
        undo.pop_all()
