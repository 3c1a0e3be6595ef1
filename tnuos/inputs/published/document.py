"""Builds a scenario file of published figures."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from tnuos.rules.years import year_name

PUBLISHED_FILE = "published.yaml"


class Printed(str):
    """A number whose written digits matter."""


@dataclass
class Document:
    inputs: dict[str, dict[str, Any]] = field(default_factory=dict)
    tables: list[dict[str, Any]] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)

    def add_table(
        self, over: str, figures: Mapping[str, Mapping[str, Any]], source: str, **more: str
    ) -> None:
        self.tables.append({"over": over, **more, "source": source, **as_rows(figures)})

    def text(self, title: str, source: str, years: range, **more: Any) -> str:
        top = {"format": 1, "title": title, "caveat": " ".join(self.caveats), "source": source}
        top |= {"origin": "published", "years": span_name(years), **more}
        whole = top | {"inputs": self.inputs, "tables": self.tables}
        return as_yaml({key: value for key, value in whole.items() if value})


def as_rows(figures: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    """Figures by column and then by key, as the `columns` and `rows` of a table."""
    keys = dict.fromkeys(key for column in figures.values() for key in column)
    rows = {label(key): [column.get(key) for column in figures.values()] for key in keys}
    return {"columns": list(figures), "rows": rows}


def label(key: str) -> str:
    """A zone's number needs no quotes."""
    return Printed(key) if key.isdecimal() else key


def span_name(years: range) -> str:
    return " to ".join(dict.fromkeys(map(year_name, (years[0], years[-1]))))


def as_yaml(content: Mapping[str, Any]) -> str:
    return yaml.dump(
        content,
        None,
        _Writer,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=96,
    )


class _Writer(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def printed(self, text: str) -> yaml.ScalarNode:
        tag = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        return self.represent_scalar(tag, str(text))

    def figure(self, number: float) -> yaml.ScalarNode:
        """Excel shows fifteen digits, and any more are binary noise."""
        return self.printed(f"{number + 0.0:.15g}")


_Writer.add_representer(Printed, _Writer.printed)
_Writer.add_representer(float, _Writer.figure)
