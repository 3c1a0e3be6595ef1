"""What a workbook was made from: the release, and the files that it keeps inside."""

import atexit
import base64
import hashlib
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from tnuos.inputs.bundled import METHODOLOGY, SCENARIOS
from tnuos.rules.errors import InputError
from tnuos.version import __version__


def edition(files: Iterable[Path]) -> str:
    """The release, with a digest of its rules and of those of these files that come with it."""
    found = hashlib.sha256()
    bundled = {path for path in map(Path.resolve, files) if path.is_relative_to(SCENARIOS)}
    for path in sorted([*METHODOLOGY.rglob("*.yaml"), *bundled], key=Path.as_posix):
        found.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{__version__} ({found.hexdigest()[:8]})"


def unpack(files: Mapping[str, str]) -> Path:
    """A folder that holds the files until the program ends."""
    folder = Path(tempfile.mkdtemp(prefix="tnuos-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, content in files.items():
        path = inside(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(base64.b64decode(content))
    return folder


def inside(folder: Path, name: str) -> Path:
    """A workbook may have come from anyone, so it can name nothing beyond its own files."""
    parts = PurePosixPath(name).parts
    if not parts or any(part in ("/", "..") or set(part) & set("\\:\0") for part in parts):
        raise InputError(f"'{name}' is not the name of a file within the workbook.")
    return folder.joinpath(*parts)
