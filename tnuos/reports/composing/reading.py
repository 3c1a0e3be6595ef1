"""Starts and finishes a report whose template reads the figures of runs."""

import logging
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from tnuos.inputs.case import Case
from tnuos.reports.composing.derivations import Steps
from tnuos.reports.composing.document import Document, Provenance
from tnuos.reports.composing.outline import outline
from tnuos.reports.composing.results import Reading
from tnuos.reports.composing.tabulate import WORDS
from tnuos.reports.writing.output import Output
from tnuos.rules.run import Run
from tnuos.studies.notes import standing_notes

log = logging.getLogger("tnuos")


def start_reading(case: Case, runs: Sequence[Run], output: Output) -> Reading:
    notes = [*case.scenario.caveats, *standing_notes(case)]
    steps = Steps() if output.is_interactive else None
    return Reading(runs, notes, steps, case.scenario.illustrative)


def write_reading(
    output: Output,
    template: str,
    reading: Reading,
    about: Callable[[Sequence[str]], Provenance],
    values: Mapping[str, Any],
) -> None:
    """Notes that arise as the template runs are logged, and go in the report with the rest."""
    logged, split = {*reading.caveats, *reading.notes}, list[str]()
    words = {**WORDS, "list_circuits": split.extend, "unmark": reading.unmarked.add}
    words["published_until"] = reading.published_until
    title, blocks = outline(output.templates, template, {**words, **values})
    for note in dict.fromkeys(reading.notes):
        if note not in logged:
            log.warning("%s", note)
    steps = reading.steps.packed(split) if reading.steps else {}
    output.write_document(Document(title.text, about(reading.notes), blocks, title.subtitle, steps))
