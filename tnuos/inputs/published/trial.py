"""Tries published figures against the rules, before any folder is written."""

import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Case, Options
from tnuos.inputs.published.latest import Figures
from tnuos.rules.errors import InputError, listing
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


def in_force(rules: Iterable[str], year: int) -> bool:
    return set(rules) <= rules_alone(year).version.rules.keys()


def require_every_zone(over: str, figures: Figures, year: int, place: str) -> None:
    """A zone with no figure would be left to the formula, which asks for a network."""
    if over in ("generation_zone", "demand_zone"):
        zones, given = rules_alone(year).members(over).labels, next(iter(figures.values()))
        if lacking := [zone for zone in zones if zone not in given]:
            strangers = [key for key in given if key not in zones]
            instead = f" It has {listing(strangers)} instead." if strangers else ""
            raise InputError(
                f"{place}: for {year_name(year)} there is no row for zone {listing(lacking)}."
                f"{instead} Download the file again."
            )
