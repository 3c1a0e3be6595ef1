"""The forecast report."""

from itertools import groupby
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from tnuos.inputs.bundled import TEMPLATES
from tnuos.inputs.case import Case
from tnuos.reports.files import write_file
from tnuos.reports.numbers import fixed
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name
from tnuos.studies.results import announce, chosen


def write_report(case: Case, path: Path) -> None:
    if path.suffix.lower() != ".html":
        raise InputError(f"{path}: a report's name must end in .html.")
    notes: list[str] = []
    years = [
        {
            "name": year_name(year),
            "modifications": case.run(year).version.modifications,
            "groups": [
                list(group)
                for _, group in groupby(chosen(case, year, (), notes), lambda v: v.rule.over)
            ],
        }
        for year in case.years
    ]
    announce(case, notes)
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES), autoescape=True, undefined=StrictUndefined
    )
    environment.filters["fixed"] = fixed
    page = environment.get_template("forecast.html").render(case=case, years=years, notes=notes)
    write_file(path, page.encode())
