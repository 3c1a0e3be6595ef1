"""A tariff workbook alone, as a scenario that is known to give the tariffs that it prints."""

import logging
import re

from tnuos.inputs.bundled import SCENARIO_FILE, SCENARIOS, methodology
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.workbook import Workbook
from tnuos.inputs.published.document import PUBLISHED_FILE, Document, label
from tnuos.inputs.published.latest import forecast_column
from tnuos.inputs.published.trial import in_force, rules_alone, trial_run
from tnuos.inputs.published.workbook_inputs import inputs_of
from tnuos.inputs.published.workbook_results import PLACES, Result, publication, results_of
from tnuos.rules.errors import InputError, listing
from tnuos.rules.run import Run
from tnuos.rules.years import parse_years, year_name

log = logging.getLogger("tnuos")

WEIGHTS_FILE = "indicative-tec.yaml"


def scenario_files(book: Workbook) -> dict[str, str]:
    """The scenario, the weights that it includes, and the printed results to validate it by."""
    document = inputs_of(book)
    examples = document.inputs.get("example_load_factor", {}).get("value", {})
    results = [each for each in results_of(book, examples) if in_force([each.rule], book.year)]
    for note in book.mended.values():
        log.warning("%s", note)
    try:
        _leave_out_unknown_technologies(document, book.year)
        _assume_expansion_constant(document, book.year)
        supplied = _let_printed_tariffs_stand(document, book, results)
    except InputError as error:
        shown = book.found["revenue"].grid.shown
        causes = (re.sub(rf"\S*{SCENARIO_FILE}:\d+( \(\w+\))?: ", "", p) for p in error.problems)
        raise InputError(
            *(f"{shown}: its tables do not give tariffs: {c}" for c in causes)
        ) from None
    for caveat in document.caveats:
        log.warning("%s", caveat)
    checks = publication(results, _title(book), book.year, ".", supplied)
    return _files(document, book) | {PUBLISHED_FILE: checks}


def _title(book: Workbook) -> str:
    revenue = book.found["revenue"]
    cell = revenue.cell(reference("workbook")["revenue"]["allowed_revenue"])
    stage = forecast_column(revenue, *cell)[1].replace(year_name(book.year), "").strip()
    return f"{stage} TNUoS Tariffs for {year_name(book.year)}".strip()


def _files(document: Document, book: Workbook) -> dict[str, str]:
    weights = reference("published")["workbook"]["weights"]
    name = next(weights[span] for span in weights if book.year in parse_years(span, "weights"))
    title, years = _title(book), range(book.year, book.year + 1)
    return {
        SCENARIO_FILE: document.text(title, title, years, include=[WEIGHTS_FILE]),
        WEIGHTS_FILE: (SCENARIOS / "common" / name).read_text("utf-8"),
    }


def _leave_out_unknown_technologies(document: Document, year: int) -> None:
    """No portfolio can name a technology that the rules lack, so its load factor is of no use."""
    factors = document.inputs.get("generic_load_factor", {}).get("value", {})
    known = rules_alone(year).value("generic_load_factor")
    for name in list(factors):
        try:
            known.index(name, "")
        except InputError:
            log.warning("The load factor of '%s' is left out: it is no known technology.", name)
            del factors[name]


def _assume_expansion_constant(document: Document, year: int) -> None:
    """No workbook prints it. It only scales changes, and is indexed as the AGIC is."""
    for known in range(year, methodology().first_year - 1, -1):
        run = rules_alone(known)
        try:
            constant = float(run.value("expansion_constant").data[0])
        except InputError:
            continue
        if known < year:
            growth = document.inputs["agic"]["value"] / float(run.value("agic").data[0])
            source = f"That of {year_name(known)}, grown as the AGIC has"
            figure = {"value": round(constant * growth, PLACES), "origin": "assumed"}
            document.inputs["expansion_constant"] = figure | {"source": source}
            log.warning(
                "The workbook has no expansion constant, so £%.2f/MWkm is assumed. No tariff rests "
                "on it, but a change to it is measured from there.",
                figure["value"],
            )
        return


def _let_printed_tariffs_stand(
    document: Document, book: Workbook, results: list[Result]
) -> list[str]:
    """A year may be charged by a method that the rules lack. Its bills must still be right."""
    by_rule, supplied = {result.rule: result for result in results}, []
    run = trial_run(_files(document, book), book.year)
    billed = reference("published")["workbook"]["billed"]
    for rule in (rule for rule in billed if rule in run.version.rules):
        value = run.value(rule)
        if not (result := by_rule.get(rule)):
            if value.data.size:
                document.caveats.append(f"No printed {rule} was found to check the rules against.")
        elif _differs(run, result):
            figures = {label(key): figure for key, figure in result.figures.items()}
            document.inputs[rule] = {
                "value": figures.get("", figures),
                "source": result.table,
                "if_given": "figure + (modelled - baseline(modelled))",
            }
            supplied.append(rule)
            run = trial_run(_files(document, book), book.year)
    if supplied:
        document.caveats.append(
            f"The rules do not reproduce the printed {listing(supplied)}, so the printed figures "
            "stand and the effect of a change is an estimate. 'tnuos validate' shows the gap."
        )
    return supplied


def _differs(run: Run, result: Result) -> bool:
    value = run.value(result.rule)
    worked = (value.data[(0, *value.index(key, result.table))] for key in result.figures)
    pairs = zip(worked, result.figures.values(), strict=True)
    return not all(abs(own - figure) <= 0.5001 * 10**-PLACES for own, figure in pairs)
