"""The live workbooks of `report`, `compare` and `bill`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.live.sheets.outline import Outline, ResultSheet, Subject
from tnuos.reports.live.sheets.plan import Plan
from tnuos.reports.live.tracing.periods import Period, Side
from tnuos.reports.live.workbook import planned, workbook
from tnuos.reports.writing.files import refuse_overwriting, write_file
from tnuos.reports.writing.output import Output
from tnuos.rules.errors import InputError
from tnuos.rules.model import Rule
from tnuos.rules.reading.held import is_held
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value
from tnuos.studies.bill import Bill
from tnuos.studies.compare import compared
from tnuos.studies.notes import announce
from tnuos.studies.proposals import Proposal
from tnuos.studies.results import chosen
from tnuos.studies.targets import rule_names

BASELINE = "Baseline"


def write_live_report(output: Output, case: Case) -> Plan:
    outline, notes = _outline(output), list[str]()
    values = [value for year in case.years for value in chosen(case, year, (), notes)]
    announce(case, notes)
    periods = _periods(_side("", case), case.years, case.run)
    shown = [period for period in periods if period.year in case.years]
    results = _results(outline, values, shown)
    about = provenance(case, notes)
    subject = Subject(
        case.scenario.title, about, periods, shown, periods, results, also=_checked(outline, shown)
    )
    return _write(output, case, subject, outline)


def write_live_comparison(
    output: Output, proposals: Sequence[Proposal], show: Sequence[str]
) -> Plan:
    outline, notes, case = _outline(output), list[str](), proposals[0].case
    names = rule_names(map(case.meant, show))
    values = [v for *_, a, b in compared(proposals, names, notes) for v in (b, a) if v]
    if any(before.year != after.year for before, after in proposals[0].pairs.values()):
        periods = main = _periods(_side("", case), case.years, case.run)
        by_year = {period.year: period for period in periods}
        pairs = [(by_year[a.year], by_year[b.year]) for a, b in proposals[0].pairs.values()]
    else:
        sides = {each.name: (each.case, each.case.run) for each in proposals}
        periods, main, pairs = _sides(case, case.baseline, sides)
    shown = [period for period in periods if period.year in case.years]
    subject = Subject(
        f"{case.scenario.title}: {', '.join(each.name for each in proposals)}",
        provenance(case, notes, others=[each.case for each in proposals[1:]]),
        periods,
        shown,
        main,
        _results(outline, values, shown, only=names),
        pairs,
        _checked(outline, shown),
    )
    return _write(output, case, subject, outline)


def write_live_bills(
    output: Output, case: Case, portfolio: Portfolio, bills: Sequence[Bill]
) -> Plan:
    periods = _periods(_side("", case), case.years, _billing(bills))
    return _write_bills(output, case, portfolio, bills, periods, periods, ())


def write_live_bill_changes(
    output: Output, case: Case, portfolio: Portfolio, pairs: Sequence[tuple[Bill, Bill]]
) -> Plan:
    before, after = zip(*pairs, strict=True)
    sides = _sides(case, _billing(before), {"Proposal": (case, _billing(after))})
    return _write_bills(output, case, portfolio, [*after, *before], *sides)


def _write_bills(
    output: Output,
    case: Case,
    portfolio: Portfolio,
    bills: Sequence[Bill],
    periods: Sequence[Period],
    main: Sequence[Period],
    pairs: Sequence[tuple[Period, Period]],
) -> Plan:
    outline = _outline(output)
    results: dict[str, ResultSheet] = {}
    also = []
    for bill in bills:
        for over, items in bill.charges.items():
            word = bill.run.version.book.word(over).replace("_", " ")
            for item in items:
                sheet = ResultSheet(f"Bills by {word}", f"What each {word} pays", over, totals=True)
                results.setdefault(over, sheet).rules.setdefault(item.charge, item.title)
                also += [item.quantity, item.tariff]
    notes = [note for bill in bills for note in bill.notes]
    facts = {"Portfolio": ", ".join(path.name for path in portfolio.files)}
    about = provenance(case, notes, portfolio.files, facts)
    shown = [period for period in periods if period.year in case.years]
    title = f"Bills for {portfolio.files[0].name}: {case.scenario.title}"
    subject = Subject(
        title,
        about,
        periods,
        shown,
        main,
        list(results.values()),
        pairs,
        [*also, *_checked(outline, shown)],
    )
    return _write(output, case, subject, outline)


def _outline(output: Output) -> Outline:
    if output.path.suffix.lower() != ".xlsx":
        raise InputError(f"{output.path}: --live writes a workbook, so the name must end in .xlsx.")
    return Outline(output.templates)


def _write(output: Output, case: Case, subject: Subject, outline: Outline) -> Plan:
    inputs = (path for path in subject.provenance.inputs if not is_held(path))
    refuse_overwriting(output.path, inputs, "workbook")
    plan = planned(subject, outline)
    write_file(output.path, workbook(case, plan))
    return plan


def _side(name: str, case: Case, baseline: Side | None = None) -> Side:
    """Edits join the options, or lie over the scenario where there are none."""
    run = case.run(case.years[0])
    top = len(run.layers) - case.options.changes_anything
    settled = len(case.scenario.layers) if baseline else top
    return Side(name, top, settled, baseline)


def _sides(
    case: Case,
    baseline: Callable[[int], Run],
    proposals: Mapping[str, tuple[Case, Callable[[int], Run]]],
) -> tuple[list[Period], list[Period], list[tuple[Period, Period]]]:
    """All the periods, those of the first proposal, and the pairs to compare."""
    settled = len(case.baseline(case.years[0]).layers) - bool(case.options.set_both)
    first = Side(BASELINE, settled, settled)
    before = _periods(first, case.years, baseline)
    after = [
        _periods(_side(name, each, first), case.years, run)
        for name, (each, run) in proposals.items()
    ]
    pairs = [p for side in after for p in zip(before, side, strict=True) if p[0].year in case.years]
    return [*before, *(period for side in after for period in side)], after[0], pairs


def _periods(side: Side, years: Sequence[int], run: Callable[[int], Run]) -> list[Period]:
    """A year in a gap has a column too, since an index runs through it."""
    first = run(years[0])
    span = range(years[0], years[-1] + 1)
    return [Period(side, run(year) if year in years else first.in_year(year)) for year in span]


def _billing(bills: Iterable[Bill]) -> Callable[[int], Run]:
    return {bill.run.year: bill.run for bill in bills}.__getitem__


def _checked(outline: Outline, periods: Sequence[Period]) -> list[str]:
    """The balances, and whatever a modification says is always to be checked."""
    rules = (rule for period in periods for rule in period.run.version.rules.values())
    return [*outline.balances, *(r.name for r in rules if r.always_checked and r.changed_by)]


def _results(
    outline: Outline, values: Sequence[Value], periods: Sequence[Period], only: Sequence[str] = ()
) -> list[ResultSheet]:
    """The outline's sheets, with a place for every other rule that has to be shown."""
    wanted = {value.rule.name: value.rule for value in values}
    sheets = []
    for sheet in outline.results:
        found = {name: _given(periods, name) for name in sheet.rules if name in only or not only}
        fitting = {n: r for n, r in found.items() if r and r.over[:1] in ((), (sheet.over,))}
        if not sheet.over or any(rule.over for rule in fitting.values()):
            sheets.append(replace(sheet, rules={name: sheet.rules[name] for name in fitting}))
    for name, rule in wanted.items():
        over = "".join(rule.over[:1])
        if not (home := next((each for each in sheets if each.over == over), None)):
            word = over.replace("_", " ")
            sheets.append(
                home := ResultSheet(
                    f"Results by {word}" if word else "Summary",
                    f"Results by {word}" if word else "Results",
                    over,
                )
            )
        if _given(periods, name):
            home.rules.setdefault(name, "")
    return [sheet for sheet in sheets if sheet.rules]


def _given(periods: Sequence[Period], name: str) -> Rule | None:
    """The rule, if any period has a value for it."""
    for period in reversed(periods):
        try:
            if name in period.run.version.rules and period.run.value(name).which.size:
                return period.run.version.rules[name]
        except InputError:
            continue
    return None
