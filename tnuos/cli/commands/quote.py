from typing import Annotated

from typer import Argument, Option

from tnuos.cli import options, report_options
from tnuos.cli.sharing import Scheduler, WorkerCount, progress

_LOCAL = "Local charges"
_Text = str | None


def _local(name: str, metavar: str, about: str) -> object:
    return Option(name, metavar=metavar, help=about, rich_help_panel=_LOCAL)


def command(
    technology: Annotated[
        str, Option("--technology", metavar="NAME", help="Such as 'Wind Onshore' or Battery.")
    ],
    tec: Annotated[float, Option("--tec", metavar="MW", help="The plant's size.")],
    at: Annotated[
        str,
        Option(
            "--at",
            metavar="PLACE",
            help="A zone's number or name. With a network, also a substation or '57.5,-4.5'.",
        ),
    ],
    from_: Annotated[str, Option("--from", metavar="YEAR", help="Its first year, as 2029/30.")],
    scenario: Annotated[
        str, Argument(metavar="[SCENARIO]", help="A bundled name, a YAML file or a folder.")
    ] = "outlook",
    to: Annotated[
        _Text, Option("--to", metavar="YEAR", help="Its last year. By default, the scenario's.")
    ] = None,
    load_factor: Annotated[
        _Text,
        Option("--load-factor", metavar="ALF", help="By default, the technology's generic one."),
    ] = None,
    discount_rate: Annotated[
        _Text, Option("--discount-rate", metavar="RATE", help="Nominal, as 8% or 0.08.")
    ] = None,
    embedded: Annotated[
        bool, Option("--embedded", help="It connects to a distribution network.")
    ] = False,
    voltage: Annotated[_Text, _local("--voltage", "KV", "That of its substation.")] = None,
    redundancy: Annotated[
        bool | None,
        Option(
            "--redundancy/--no-redundancy",
            help="Whether its substation has a double busbar.",
            rich_help_panel=_LOCAL,
        ),
    ] = None,
    substation: Annotated[
        _Text, _local("--substation", "NAME", "Pay this one's published local circuit tariff.")
    ] = None,
    offshore_project: Annotated[
        _Text, _local("--offshore-project", "NAME", "Pay this one's offshore tariffs.")
    ] = None,
    circuit_tariff: Annotated[
        _Text, _local("--local-circuit-tariff", "£/KW", "In the first year.")
    ] = None,
    substation_tariff: Annotated[
        _Text, _local("--local-substation-tariff", "£/KW", "In the first year.")
    ] = None,
    offshore_tariff: Annotated[
        _Text, _local("--offshore-tariff", "£/KW", "In the first year.")
    ] = None,
    column: Annotated[
        options.Texts,
        Option("--column", metavar="NAME=VALUE", help="Any other column of a portfolio."),
    ] = None,
    draws: Annotated[int | None, Option("--draws", metavar="N", help="How many draws.")] = None,
    seed: Annotated[int | None, Option("--seed", metavar="S", help="Which draws.")] = None,
    workers: WorkerCount = None,
    scheduler: Scheduler = None,
    output: report_options.Output = None,
    templates: report_options.Templates = None,
    year: options.Year = None,
    methodology: options.Methodology = None,
    with_: options.With = None,
    without: options.Without = None,
    set_: options.Set = None,
    format_: options.Format = options.Formats.TABLE,
) -> None:
    """Quote a new plant's yearly charges, with ranges and a present value."""
    with progress("draws") as update:
        from tnuos.reports.subjects.quote import quote_text, write_quote
        from tnuos.reports.writing.output import Output
        from tnuos.studies.plant import Plant
        from tnuos.studies.quote.request import Request
        from tnuos.studies.quote.study import quote
        from tnuos.studies.sweep.workers import Workers

        report_options.require_output(output, templates=templates)
        report = Output(output, templates) if output else None
        given = {
            "embedded": embedded or None,
            "voltage": voltage,
            "redundancy": redundancy,
            "substation": substation,
            "offshore_project": offshore_project,
            "local_circuit_tariff": circuit_tariff,
            "local_substation_tariff": substation_tariff,
            "offshore_tariff": offshore_tariff,
        }
        texts = [f"{name}={value}" for name, value in given.items() if value is not None]
        columns = options.assignments([*texts, *(column or ())], "--column")
        plant = Plant(technology, tec, load_factor)
        request = Request(plant, at, from_, to, discount_rate, columns)
        case = options.open_case(scenario, year, methodology, with_, without, set_)
        found = quote(case, request, draws, seed, Workers(workers, scheduler, update))
    if report:
        write_quote(found, report)
        report_options.wrote(report.path)
    else:
        print(quote_text(found, format_), end="")
