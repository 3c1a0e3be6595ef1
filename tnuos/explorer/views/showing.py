"""What the views share: the page's layout, tables as plain data, and the equivalent command."""

import json
import os
import re
import shlex
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import pandas as pd
import yaml

from tnuos.inputs.bundled import TEMPLATES
from tnuos.inputs.case import Options
from tnuos.rules.model import Rule
from tnuos.rules.run import Run
from tnuos.rules.running.values import Cell
from tnuos.studies.results import available

Answer = dict[str, Any]


@cache
def layout() -> dict[str, Any]:
    return dict(yaml.safe_load((TEMPLATES / "explorer.yaml").read_text(encoding="utf-8")))


def about(rule: Rule) -> Answer:
    title = re.sub(r"{\w+} ", "", rule.title) or rule.name
    return {"rule": rule.name, "title": title, "unit": rule.unit}


def figures(run: Run, name: str | None) -> dict[str, Cell]:
    """A rule by key, or nothing where the scenario cannot give it."""
    value = available(run, name) if name else None
    return value.by_key() if value else {}


def records(table: pd.DataFrame) -> list[Answer]:
    """Every digit is kept, and a blank is null."""
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    return list(json.loads(json.dumps(rows, default=lambda number: number.item())))


def flags(name: str, values: Iterable[object]) -> list[str]:
    return [word for value in values if value for word in (name, str(value))]


def settings(name: str, values: Mapping[str, str]) -> list[str]:
    return flags(name, (f"{key}={value}" for key, value in values.items()))


def command(words: Iterable[object], options: Options | None = None) -> str:
    """What to type, on the system that the explorer runs on."""
    options = options or Options()
    whole = [
        *("tnuos", *map(str, words)),
        *flags("--year", options.years),
        *flags("--methodology", [options.methodology]),
        *flags("--with", options.with_),
        *flags("--without", options.without),
        *settings("--set", options.overrides),
    ]
    return " ".join(map(_for_windows, whole)) if os.name == "nt" else shlex.join(whole)


def _for_windows(word: str) -> str:
    return word if re.fullmatch(r"[\w./\\:=-]+", word) else '"' + word.replace('"', '""') + '"'
