"""Generation dominated areas."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, override_texts
from tnuos.inputs.case import Names, Options, listed
from tnuos.inputs.dno.case import DnoFiles, open_dno_case
from tnuos.studies.explain import Explanation
from tnuos.studies.gda import Assessment, assess, check_table, trace

File = str | Path | None


def gda(
    file: str | Path,
    *,
    tariffs: File = None,
    generators: File = None,
    supplement: File = None,
    mapping: Names = (),
    table: str | None = None,
    output: File = None,
    templates: File = None,
    year: str | None = None,
    with_: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """DCP137 on a file of primary substations: substation, years, category, reduction_pct and more.

    `table` is 'substations', 'tests', 'tariffs' or 'generators'. The default is the generators if
    they are given, and else the substations. `output` names a report to write as well.
    """
    files = dno_files(file, supplement, tariffs, generators, mapping)
    assessment = run_gda(files, year, with_, overrides, table, output, templates)
    assessment.announce()
    return assessment.table(table)


def dno_files(
    file: str | Path, supplement: File, tariffs: File, generators: File, mapping: Names
) -> DnoFiles:
    def path(name: File) -> Path | None:
        return None if name is None else Path(name)

    mappings = tuple(map(Path, listed(mapping)))
    return DnoFiles(Path(file), path(supplement), path(tariffs), path(generators), mappings)


def run_gda(
    files: DnoFiles,
    year: str | None,
    with_: Names,
    overrides: Overrides,
    table: str | None,
    output: File,
    templates: File,
) -> Assessment:
    check_table(table, files)
    options = _options(year, with_, overrides)
    if output is None:
        assessment = assess(open_dno_case(files, options))
    else:
        from tnuos.reports.subjects.gda_report import write_report
        from tnuos.reports.writing.output import Output

        report = Output(output, templates)
        assessment = assess(open_dno_case(files, options))
        write_report(assessment, report)
    return assessment


def explain_gda(
    files: DnoFiles,
    target: str,
    at: str | None,
    depth: int,
    year: str | None,
    with_: Names,
    overrides: Overrides,
) -> Explanation:
    """`target` is a rule or a column's heading, as in 'category[Moor Top]'."""
    case = open_dno_case(files, _options(year, with_, overrides))
    explanation = trace(case, target, at, depth)
    Assessment(case, {}, case.notes).announce()
    return explanation


def _options(year: str | None, with_: Names, overrides: Overrides) -> Options:
    return Options(listed(year or ()), with_=listed(with_), overrides=override_texts(overrides))
