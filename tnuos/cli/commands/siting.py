from typing import Annotated

from typer import Option

from tnuos.cli import options
from tnuos.cli.sharing import Scheduler, WorkerCount, progress


def command(
    scenario: options.Scenario,
    technology: Annotated[
        str, Option("--technology", metavar="NAME", help="Such as 'Wind Onshore' or CCGT.")
    ],
    tec: Annotated[float, Option("--tec", metavar="MW", help="The plant's size.")],
    load_factor: Annotated[
        str | None,
        Option("--load-factor", metavar="ALF", help="By default, the technology's generic one."),
    ] = None,
    at: Annotated[
        options.Texts, Option("--at", metavar="SITE", help="Just this site or node. Repeatable.")
    ] = None,
    show: Annotated[
        options.Texts, Option("--show", metavar="RULE", help="A further rule over generators.")
    ] = None,
    workers: WorkerCount = None,
    scheduler: Scheduler = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Rank sites by the tariff, in £/kW, that a new plant would pay there."""
    with progress("sites") as update:
        from tnuos.reports.writing.text import as_text
        from tnuos.studies.siting import Plant, siting
        from tnuos.studies.sweep.workers import Workers

        plant, sharing = Plant(technology, tec, load_factor), Workers(workers, scheduler, update)
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        table = siting(case, plant, at or (), show or (), sharing)
    print(as_text(table, format_, {"voltage_kv": 0}), end="")
