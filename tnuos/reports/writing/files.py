"""Writes a file whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path

from tnuos.rules.errors import InputError


def write_file(path: Path, content: bytes) -> None:
    """A file that is there already keeps its permissions, and a link keeps pointing at it."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".tnuos-{os.urandom(6).hex()}.part"
    try:
        draft.write_bytes(content)
        if target.is_file():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no folder {path.parent}. Make it first.") from None
    except OSError as error:
        mend = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"{path}: cannot be written: {error.strerror}.{mend}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
