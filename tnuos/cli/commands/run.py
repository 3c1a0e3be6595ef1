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
    """Work out a scenario's tariffs, or any other rules."""
    from tnuos.reports.writing.text import as_text, results_text
    from tnuos.studies.results import results

    case = options.open_case(scenario, year, methodology, with_, without, set_)
    table = results(case, show or ())
    print(results_text(table) if format_ == "table" else as_text(table, format_), end="")
