from tnuos.cli import options


def command(
    scenario: options.Scenario,
    show: options.Show = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Compare a scenario as it stands with the same under the options."""
    from tnuos.reports.text import as_text
    from tnuos.studies.compare import compare

    case = options.open_case(scenario, year, methodology, with_, without, set_)
    print(as_text(compare(case, show or ()), format_), end="")
