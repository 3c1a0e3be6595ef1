import os
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tnuos.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parents[1]

# No test may reach NESO's service, so `fetch` has no addresses unless a test gives it some.
os.environ["TNUOS_ADDRESSES"] = str(ROOT / "tests" / "no-addresses.yaml")


@pytest.fixture(scope="session")
def data():
    """The folder of reference data, which the project may not redistribute."""
    folder = Path(os.environ.get("TNUOS_DATA", ROOT.parent / "shared"))
    if not (folder / "gb-2021").is_dir():
        message = f"the reference data is not in {folder}; set TNUOS_DATA"
        if os.environ.get("CI"):
            pytest.fail(message)
        pytest.skip(message)
    return folder


@pytest.fixture
def write(tmp_path):
    """Write dedented text to a file in the test's folder, and give its path."""

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@dataclass
class Outcome:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run a command in this process. An exception that would be a traceback fails the test."""

    def run(*arguments):
        with pytest.raises(SystemExit) as exit_:
            main([str(argument) for argument in arguments])
        return Outcome(exit_.value.code or 0, *capsys.readouterr())

    return run
