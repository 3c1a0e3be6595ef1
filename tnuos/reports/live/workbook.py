"""From a subject to the bytes of its workbook. Nothing is written until all of it is made."""

from tnuos.inputs.case import Case
from tnuos.inputs.live.origin import edition
from tnuos.inputs.live.record import Record, packed
from tnuos.reports.live.origin import stages_of
from tnuos.reports.live.printing.model import Model
from tnuos.reports.live.sheets.book import Book
from tnuos.reports.live.sheets.checks import warn, write_checks
from tnuos.reports.live.sheets.gathering import Gathered
from tnuos.reports.live.sheets.guide import open_guide, write_guide
from tnuos.reports.live.sheets.outline import Outline, Subject
from tnuos.reports.live.sheets.plan import Plan
from tnuos.reports.live.sheets.results import write_results
from tnuos.reports.live.sheets.workings import write_sheet, write_stored
from tnuos.reports.live.tracing.periods import Node, Periods
from tnuos.reports.live.tracing.survey import Survey
from tnuos.rules.errors import InputError


def planned(subject: Subject, outline: Outline) -> Plan:
    names = [*(name for each in subject.results for name in each.rules), *subject.also]
    nodes = [
        Node(period, name)
        for name in dict.fromkeys(names)
        for period in subject.shown
        if name in period.run.version.rules
    ]
    try:
        model = Model(Survey(Periods(subject.periods), nodes, outline.own_figures))
        found = [node for node in nodes if model.survey.value(node)]
        for node in found:
            _require_printable(model, node)
        gathered = Gathered(model, map(model.column, found))
    except RecursionError:
        raise InputError(
            "These rules form too long a chain for a live workbook. Join some, or leave out --live."
        ) from None
    return Plan(model, gathered, subject, outline)


def _require_printable(model: Model, node: Node) -> None:
    value = model.survey.values[node]
    if value and (value.kind.is_object or value.kind.name == "text"):
        raise InputError(
            f"{node.rule.place}: '{node.name}' is {value.kind}, which a live workbook cannot show "
            "as a result. Show a rule that reads it, or leave out --live."
        )


def workbook(case: Case, plan: Plan) -> bytes:
    """`case` is what the workbook stands for when it is given as a scenario."""
    book = Book(plan)
    guide = open_guide(book)
    for name, result in zip(plan.result_sheets, plan.subject.results, strict=True):
        write_results(book, name, result)
    for sheet in plan.sheets:
        write_sheet(book, sheet)
    warn(book, write_checks(book))
    write_stored(book)
    dimensions = dict.fromkeys(each for area in book.areas for each in area.over)
    members = {each: list(plan.model.blocks.labels(each)) for each in dimensions}
    stages, lacks = stages_of(case)
    record = Record(stages, edition(case.scenario.files), lacks, members, book.areas)
    write_guide(book, guide, record)
    return book.finished(packed(record))
