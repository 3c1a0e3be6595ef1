"""Turns an outline into a document's blocks.

An outline is a Jinja template of plain prose, in which blank lines part the paragraphs. Headings,
tables and charts are objects that it prints, so no text from a user's file can become structure.
"""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from tnuos.reports.composing.document import (
    Block,
    Bullets,
    Chart,
    Column,
    Figure,
    Heading,
    Paragraph,
    Table,
)
from tnuos.reports.composing.templates import Templates
from tnuos.reports.writing.escapes import printable
from tnuos.rules.errors import InputError


@dataclass(frozen=True)
class Title:
    text: str
    subtitle: str = ""


def outline(
    templates: Templates, name: str, values: Mapping[str, Any]
) -> tuple[Title, list[Block]]:
    token = os.urandom(12).hex()
    held: list[Block | Title] = []

    def hold(value: Any) -> Any:
        if isinstance(value, Block | Title):
            held.append(value)
            return f"{token}{len(held) - 1}{token}"
        return "" if value is None else value

    def bullets(caller: Callable[[], str]) -> Any:
        """Each paragraph of a call block is one point."""
        points = _paragraphs(caller())
        return hold(Bullets(points) if points else None)

    words = {
        "title": Title,
        "heading": Heading,
        "bullets": bullets,
        "table": Table,
        "column": Column,
        "figure": Figure,
        "chart": Chart,
    }
    parts = templates.render(name, {**words, **values}, hold).split(token)
    title, blocks = Title(name), list[Block]()
    for index, part in enumerate(parts):
        if index % 2 == 0:
            blocks += map(Paragraph, _paragraphs(part))
        elif isinstance(block := held[int(part)], Title):
            title = block
        else:
            blocks.append(block)
    if not blocks:
        raise InputError(f"{templates.path(name)}: it prints nothing, so there is no report.")
    return title, blocks


def _paragraphs(text: str) -> list[str]:
    joined = (" ".join(each.split()) for each in re.split(r"\n\s*\n", text))
    # A template that builds a sentence over several lines leaves a space before its punctuation.
    return [printable(re.sub(r" (?=[.,;:](?: |$))", "", each)) for each in joined if each]
