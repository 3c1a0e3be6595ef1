"""Writes a scenario folder whole, or leaves it as it was."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.importing.corrections import FILE as CORRECTIONS
from tnuos.rules.errors import InputError

PREVIOUS = ".previous"
_MARK = "# tnuos import writes these files afresh each time: "


def write_folder(folder: Path, files: Mapping[str, str], check: Callable[[Path], None]) -> None:
    """`check` sees the finished draft first. Files that no import wrote are left alone.

    Whatever is removed or replaced by something different is kept in a subfolder, until next time.
    """
    if folder.is_file():
        raise InputError(f"{folder}: is a file. Give -o a folder.")
    generated = sorted(set(files) - {CORRECTIONS})
    try:
        earlier = _imported_files(folder)
        for name in (n for n in generated if n not in earlier and (folder / n).exists()):
            raise InputError(
                f"{folder}: has a {name} that tnuos import did not write. "
                "Choose another folder, or move the file."
            )
        with _draft_in(folder) as draft:
            for name, text in files.items():
                marked = f"{_MARK}{' '.join(generated)}\n{text}" if name == SCENARIO_FILE else text
                # Excel needs the byte-order mark to read anything but ASCII.
                plain = marked.isascii() or not name.endswith(".csv")
                (draft / name).write_bytes(marked.encode("utf-8" if plain else "utf-8-sig"))
            check(draft)
            names = [n for n in sorted({*files, *earlier}) if not _same(draft / n, folder / n)]
            _swap(draft, folder, names)
    except OSError as error:
        mend = " Is a file open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"{folder}: cannot be written: {error.strerror}.{mend}") from None


def _imported_files(folder: Path) -> list[str]:
    """The files that an earlier import left, which its scenario file lists."""
    file = folder / SCENARIO_FILE
    text = file.read_text("utf-8", "replace") if file.is_file() else ""
    listed = text.partition(_MARK)[2].partition("\n")[0].split()
    return [path.name for path in folder.glob("*") if path.name in listed and path.is_file()]


def _same(new: Path, old: Path) -> bool:
    return old.is_file() and new.is_file() and old.read_bytes() == new.read_bytes()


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
    moves = [*leaving, *((draft / n, folder / n) for n in names if (draft / n).exists())]
    if leaving:
        earlier = [(folder / PREVIOUS, draft / "earlier")] if (folder / PREVIOUS).exists() else []
        moves += [*earlier, (old, folder / PREVIOUS)]
    with ExitStack() as undo:
        for source, target in moves:
            source.replace(target)
            undo.callback(target.replace, source)
        undo.pop_all()
