"""Writes a report as HTML, Markdown or a workbook, by the ending of its name."""

from base64 import b64encode
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from markupsafe import Markup, escape

from tnuos.reports.composing.document import Chart, Document, Provenance
from tnuos.reports.composing.outline import outline
from tnuos.reports.composing.templates import Templates
from tnuos.reports.writing.files import refuse_overwriting, write_file
from tnuos.reports.writing.layout import MARKS, Item, grid, numbered
from tnuos.rules.errors import InputError

_PAGES = {".html": "layout/page.html", ".htm": "layout/page.html", ".md": "layout/page.md"}
_WORKBOOK = ".xlsx"


class Output:
    """Where a report goes. Make it before the work starts, so that a bad name fails at once."""

    def __init__(self, path: str | Path, templates: str | Path | None = None) -> None:
        self.path = Path(path)
        self._suffix = self.path.suffix.lower()
        if self._suffix not in (*_PAGES, _WORKBOOK):
            raise InputError(f"{path}: a report's name must end in .html, .md or .xlsx.")
        self.templates = Templates(None if templates is None else Path(templates))

    @property
    def is_interactive(self) -> bool:
        return self._suffix.startswith(".htm")

    def write(self, template: str, provenance: Provenance, values: Mapping[str, Any]) -> None:
        """Run an outline in templates/, and write what it makes."""
        title, blocks = outline(self.templates, template, values)
        self.write_document(Document(title.text, provenance, blocks, title.subtitle))

    def write_document(self, document: Document) -> None:
        on_disk = filter(Path.exists, document.provenance.inputs)
        refuse_overwriting(self.path, on_disk, "report")
        if self.templates.files:
            names = ", ".join(path.name for path in self.templates.files)
            facts = {**document.provenance.facts, "Own templates": names}
            document = replace(document, provenance=replace(document.provenance, facts=facts))
        if self._suffix == _WORKBOOK:
            from tnuos.reports.writing.workbook import workbook

            content = workbook(document)
        else:
            values = {"document": document, "items": numbered(document.blocks), "marks": MARKS}
            tools = {"grid": grid, "svg": _inline_svg, "svg_address": _svg_address}
            page = self.templates.render(_PAGES[self._suffix], values | tools)
            content = page.encode(errors="replace")
        write_file(self.path, content)


def _svg(item: Item) -> str:
    from tnuos.reports.drawing.charts import svg

    assert isinstance(item.block, Chart)
    return svg(item.block)


def _inline_svg(item: Item) -> Markup:
    assert isinstance(item.block, Chart)
    start = f'<svg role="img" aria-label="{escape(item.block.title)}"'
    return Markup(start + _svg(item).removeprefix("<svg"))


def _svg_address(item: Item) -> str:
    on_white = _svg(item).replace("<svg", '<svg style="background: #fff"', 1)
    return f"data:image/svg+xml;base64,{b64encode(on_white.encode()).decode()}"
