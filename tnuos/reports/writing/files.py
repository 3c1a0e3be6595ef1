"""Writes a file whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tnuos.rules.errors import InputError


def refuse_overwriting(path: Path, inputs: Iterable[str | Path], noun: str) -> None:
    """A file can be both an input and a result, so one name must not serve for both."""
    if path.exists() and any(map(path.samefile, inputs)):
        raise InputError(f"{path}: is one of the inputs. Give the {noun} another name.")


def write_file(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a draft to write, which takes the file's place once it is complete.

    A file that is there already keeps its permissions, and a link keeps pointing at it.
    """
    target = Path(os.path.realpath(path))
    draft = target.parent / f".tnuos-{os.urandom(6).hex()}.part"
    if not target.parent.is_dir():
        raise InputError(f"{path}: there is no folder {path.parent}. Make it first.")
    if target.exists() and not target.is_file():
        raise InputError(f"{path}: cannot be written: it is a folder or a device.")
    try:
        yield draft
        if target.is_file():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {why_not(target, error)}") from None
    finally:
        with suppress(OSError):
            draft.unlink()


def why_not(path: Path, error: OSError) -> str:
    """Windows refuses to replace a file that a program has open, and calls that access denied."""
    if not isinstance(error, PermissionError) or not path.is_file():
        return f"{error.strerror}."
    if path.with_name(f"~${path.name}").exists():
        return "it is open in Excel. Close it there, and try again."
    return "it is open in Excel or another program, or is read-only. Close it, and try again."
