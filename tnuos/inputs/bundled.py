"""The methodology, scenarios and templates that ship with the package."""

from functools import cache
from pathlib import Path

from tnuos.kernels import catalogue
from tnuos.rules.methodology import Methodology

_PACKAGE = Path(__file__).resolve().parents[1]

# A wheel holds the data folders inside the package, and a checkout beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
METHODOLOGY = DATA / "methodology"
SCENARIOS = DATA / "scenarios"
TEMPLATES = DATA / "templates"

SCENARIO_FILE = "scenario.yaml"


def methodology(code: str = "cusc") -> Methodology:
    return _methodology(code)


@cache
def _methodology(code: str) -> Methodology:
    return Methodology(METHODOLOGY, code, catalogue(), [SCENARIOS])


def bundled_scenarios() -> dict[str, Path]:
    """A bundled scenario is a folder with a scenario file, or a YAML file at the top."""
    folders = {path.parent.name: path.parent for path in SCENARIOS.glob(f"*/{SCENARIO_FILE}")}
    return dict(sorted((folders | {path.stem: path for path in SCENARIOS.glob("*.yaml")}).items()))


def shown(path: Path) -> str:
    """A path as messages give it. Bundled files read the same wherever they are installed."""
    resolved = path.resolve()
    if resolved.is_relative_to(SCENARIOS) or resolved.is_relative_to(METHODOLOGY):
        return resolved.relative_to(DATA).as_posix()
    return str(path)
