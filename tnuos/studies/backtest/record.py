"""The files that the backtest needs, and the tariffs that NESO went on to publish."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd

from tnuos.inputs.bundled import bundled_scenarios
from tnuos.inputs.case import Case
from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.published.portal_files import PortalFile, Tariffs
from tnuos.rules.errors import InputError


@dataclass(frozen=True)
class Measure:
    """`error_size` is the rule for a zone's own error, if the measure is a locational tariff."""

    name: str
    rules: Sequence[str]
    keys: str = ""
    error_size: str = ""
    last_final: str = ""

    def total(self, figures: Mapping[str, Mapping[str, object]]) -> "pd.Series[float]":
        parts = pd.DataFrame({rule: figures[rule] for rule in self.rules}, dtype=float)
        return parts[parts.index.str.endswith(self.keys)].sum(axis=1, skipna=False)


def rule_for(purpose: str) -> str:
    return str(known("backtest")["rules"][purpose])


def measures() -> list[Measure]:
    return [Measure(name, **each) for name, each in known("backtest")["measures"].items()]


def find_files(data: Path | None) -> dict[str, Path]:
    """Each file by its name, anywhere under the folder."""
    plan, folder = known("backtest"), data or Path(os.environ.get("TNUOS_DATA", "../shared"))
    needed = [*plan["files"], *(each["register"] for each in plan["forecasts"]), plan["tariffs"]]
    near = (path for depth in ("*", "*/*", "*/*/*") for path in sorted(folder.glob(depth)))
    found = {path.name: path for path in near if path.name in (*needed, *plan["more_tariffs"])}
    if missing := [name for name in needed if name not in found]:
        cause = "lacks these" if folder.is_dir() else "is not a folder that holds these"
        raise InputError(
            f"The backtest needs NESO's files of 2023 and 2024, which do not come with tnuos. "
            f"{folder} {cause}: {', '.join(missing)}. Give their folder with --data, or set "
            "TNUOS_DATA. docs/forecast-method.md has the scores, and where to get the files."
        )
    return found


@dataclass(frozen=True)
class Record:
    """What has been published: the bundled Final tariffs, and the data portal's files."""

    portal: Sequence[PortalFile]

    def final(self, measure: Measure, year: int) -> "pd.Series[float] | None":
        if f"final-{year}" in bundled_scenarios():
            run = Case(f"final-{year}").run(year)
            return measure.total({rule: run.value(rule).by_key() for rule in measure.rules})
        finals = [each for each in self._published(measure, year) if _is_final(each)]
        return measure.total(finals[0].columns) if finals else None

    def nearest_forecast(
        self, measure: Measure, year: int, day: date
    ) -> "tuple[str, pd.Series[float]] | None":
        """NESO's Forecast or Draft for the year that was published nearest to the day."""
        views = [each for each in self._published(measure, year) if not _is_final(each)]
        if not views:
            return None
        view = min(views, key=lambda each: abs(date.fromisoformat(each.publication[-10:]) - day))
        return view.publication, measure.total(view.columns)

    def _published(self, measure: Measure, year: int) -> list[Tariffs]:
        files = (f for f in self.portal if set(measure.rules) <= set(f.layout.get("columns", ())))
        return [each for file in files for each in file.publications(year)]


def _is_final(tariffs: Tariffs) -> bool:
    return tariffs.publication.startswith("Final")
