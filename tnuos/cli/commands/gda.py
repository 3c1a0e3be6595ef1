from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, report_options


def _file(name: str, help_: str) -> object:
    return Option(name, metavar="FILE", help=help_)


def command(
    file: Annotated[Path, Argument(metavar="FILE", help="Primary substations, as a table.")],
    tariffs: Annotated[
        Path | None, _file("--tariffs", "The DNO's schedule of charges, or a table of tariffs.")
    ] = None,
    generators: Annotated[
        Path | None, _file("--generators", "Generators, with substation, tariff and export.")
    ] = None,
    supplement: Annotated[
        Path | None, _file("--supplement", "Figures by substation that add to or replace FILE's.")
    ] = None,
    mapping: Annotated[
        list[Path] | None, _file("--mapping", "A YAML mapping of a file's headings. Repeatable.")
    ] = None,
    table: Annotated[
        str | None,
        Option("--table", metavar="NAME", help="Print substations, tests, tariffs or generators."),
    ] = None,
    explain: Annotated[
        str | None,
        Option(metavar="NAME[KEY]", help="Trace one figure, by its column or rule, and its row."),
    ] = None,
    depth: Annotated[int, Option(min=0, help="How many levels --explain goes down.")] = 2,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    year: Annotated[
        str | None,
        Option("--year", metavar="YEAR", help="The year of a modification's dated figures."),
    ] = None,
    with_: options.With = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Find generation dominated areas under DCP137, and the credit that generators lose.

    The text gives no default for generation_growth or min_demand_factor. Give them with --set, or
    as columns. A measured min_demand_mw does instead of the factor.
    """
    from tnuos.api.gda import dno_files, explain_gda, run_gda
    from tnuos.reports.composing.derivations import derivation_text
    from tnuos.reports.subjects.gda_text import gda_text
    from tnuos.reports.writing.text import as_text
    from tnuos.rules.errors import InputError
    from tnuos.studies.explain import derivation_table

    report_options.require_output(output, templates=templates)
    files = dno_files(file, supplement, tariffs, generators, mapping or ())
    overrides = options.assignments(set_, "--set")
    if explain is not None:
        if table or output:
            raise InputError("--explain prints one figure's steps. Leave out --table and -o.")
        traced = explain_gda(files, explain, None, depth, year, with_ or (), overrides)
        steps = derivation_table(traced)
        print(derivation_text(traced) if format_ == "table" else as_text(steps, format_), end="")
        return
    assessment = run_gda(files, year, with_ or (), overrides, table, output, templates)
    if format_ != "table":
        print(as_text(assessment.table(table), format_), end="", flush=True)
    elif table or not output:
        print(gda_text(assessment, table), end="", flush=True)
    # After the table, which for a whole licence area would push the notes off the screen.
    assessment.announce()
    if output:
        report_options.wrote(output)
