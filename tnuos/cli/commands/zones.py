from typing import Annotated

from typer import Option

from tnuos.cli import options, report_options


def command(
    scenario: options.Scenario,
    audit: Annotated[
        bool, Option("--audit", help="Print only the existing zones against the criteria.")
    ] = False,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Find the fewest generation zones that meet the criteria."""
    from tnuos.reports.subjects.zones import PLACES, findings, write_zones, zones_text
    from tnuos.reports.writing.output import Output
    from tnuos.reports.writing.text import as_text
    from tnuos.studies.notes import announce
    from tnuos.studies.zones import Zoning

    report_options.require_output(output, templates=templates)
    report = Output(output, templates) if output else None
    zoning = Zoning(options.open_case(scenario, year, methodology, with_, without, set_))
    remarks = []
    if audit:
        text = as_text(zoning.audit, format_, PLACES)
    elif format_ == "table":
        text = zones_text(zoning)
    else:
        text, remarks = as_text(zoning.nodes, format_), findings(zoning.summary)
    if report:
        write_zones(zoning, report)
        report_options.wrote(report.path)
    announce(zoning.case, [*zoning.notes, *remarks])
    print(text, end="")
