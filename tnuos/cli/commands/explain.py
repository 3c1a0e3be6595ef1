from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, portfolio_options
from tnuos.rules.errors import InputError

DnoFile = Annotated[
    Path | None, Option(metavar="FILE", help="As for gda, with substations in place of SCENARIO.")
]


def command(
    scenario: options.Scenario,
    rule: Annotated[str, Argument(metavar="RULE", help="RULE, RULE[KEY] or an item of a bill.")],
    at: Annotated[str | None, Option(metavar="KEY", help="A zone, node or other key.")] = None,
    depth: Annotated[int, Option(min=0, help="How many levels to go down.")] = 2,
    circuits: Annotated[
        int, Option(min=0, help="How many circuits to list for a nodal or zonal figure.")
    ] = 10,
    portfolio: portfolio_options.Portfolio = None,
    meter: portfolio_options.Meter = None,
    meter_year: portfolio_options.MeterYear = None,
    triads: portfolio_options.Triads = None,
    history: portfolio_options.History = None,
    tariffs: DnoFile = None,
    generators: DnoFile = None,
    supplement: DnoFile = None,
    mapping: portfolio_options.Mapping = None,
    schedule: portfolio_options.Schedule = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Show how a figure follows from its formula and inputs."""
    from tnuos.reports.composing.derivations import derivation_text
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.explain import derivation_table, explain

    if tariffs or generators or supplement or _is_substations(Path(scenario), rule):
        from tnuos.api.gda import dno_files, explain_gda

        if portfolio or methodology or without or len(year or ()) > 1:
            raise InputError("A table of substations takes only the options of 'tnuos gda'.")
        files = dno_files(scenario, supplement, tariffs, generators, mapping or ())
        overrides, only = options.assignments(set_, "--set"), year[0] if year else None
        explanation = explain_gda(files, rule, at, depth, only, with_ or (), overrides)
    else:
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        opened = portfolio_options.open_portfolio(
            portfolio, meter, meter_year, triads, history, mapping, schedule
        )
        explanation = explain(case, rule, at, depth, circuits, opened)
    if format_ == "table":
        print(derivation_text(explanation), end="")
    else:
        print(as_text(derivation_table(explanation), format_), end="")


def _is_substations(path: Path, target: str) -> bool:
    """A workbook may be a live model or a table of substations, and the rule says which."""
    from tnuos.inputs.bundled import methodology
    from tnuos.rules.running.members import heading

    if path.suffix.lower() != ".xlsx":
        return path.suffix.lower() in (".csv", ".tsv", ".xls", ".xlsb", ".ods")
    name = heading(target.partition("[")[0])
    return name not in methodology().headings and any(
        each.endswith(name) for each in methodology("dcusa").headings
    )
