"""Runs a scenario that is not yet written anywhere."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Case, Options
from tnuos.rules.model import Layer
from tnuos.rules.run import Run
from tnuos.rules.years import year_name


def trial_run(files: Mapping[str, str], year: int) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text, "utf-8")
        return Case(Path(folder), Options(years=(year_name(year),))).run(year)


def rules_alone(year: int) -> Run:
    return Run(methodology(), year, [Layer("the rules")])
