"""Each view's report, CSV and live workbook, written by what the commands call."""

import base64
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from tnuos.api.reporting import write_comparison, write_report
from tnuos.explorer.views import charges
from tnuos.explorer.views.address import Address
from tnuos.explorer.views.data import audit_table
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.maps import network_rules
from tnuos.explorer.views.showing import Answer
from tnuos.explorer.views.tariffs import headline_table
from tnuos.reports.live.subjects import write_live_bill_changes, write_live_bills, write_live_report
from tnuos.reports.subjects.bills import write_bills, write_changes
from tnuos.reports.subjects.quote import write_quote
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.text import as_text
from tnuos.rules.errors import InputError
from tnuos.studies.bill import bills, compared_bills
from tnuos.studies.compare import compare
from tnuos.studies.proposals import proposals
from tnuos.studies.results import results

_REPORT, _CSV, _LIVE, _FILES = ".html", ".csv", ".xlsx", ".zip"
_SUFFIXES = {"report": _REPORT, "csv": _CSV, "live": _LIVE, "files": _FILES}


def download(desk: Desk, address: Address) -> Answer:
    subject, suffix = address.text("subject"), _SUFFIXES.get(address.text("kind"))
    if subject not in _SUBJECTS or suffix is None:
        raise InputError("There is no such download.")
    desk.base(address)
    desk.progress("Writing", 0, None)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"{address.text('scenario')}-{subject}{suffix}"
        (_files if suffix == _FILES else _SUBJECTS[subject])(desk, address, path)
        return {"name": path.name, "content": base64.b64encode(path.read_bytes()).decode()}


def _csv(table: pd.DataFrame, path: Path) -> None:
    path.write_text(as_text(table, "csv"), encoding="utf-8-sig", newline="")


def _tariffs(desk: Desk, address: Address, path: Path) -> None:
    case = desk.case(address)
    if path.suffix == _CSV:
        _csv(headline_table(case), path)
    elif case.differs:
        write_comparison(proposals(case), Output(path, None), (), path.suffix == _LIVE)
    else:
        live = path.suffix == _LIVE
        case = desk.case(address, every_year=not live)
        write_report(case, Output(path, None), live, None, None, desk.workers)


def _network(desk: Desk, address: Address, path: Path) -> None:
    if path.suffix != _CSV:
        return _tariffs(desk, address, path)
    case = desk.case(address)
    show = network_rules(case.run(case.only_year()))
    return _csv(compare(proposals(case), show) if case.differs else results(case, show), path)


def _quote(desk: Desk, address: Address, path: Path) -> None:
    """A quote has no live workbook of its own, so it gets that of the tariffs in its years."""
    found = charges.quoted(desk, address)
    if path.suffix == _CSV:
        _csv(found.table, path)
    elif path.suffix == _LIVE:
        write_live_report(Output(path, None), found.forecast.case)
    else:
        write_quote(found, Output(path, None))


def _bills(desk: Desk, address: Address, path: Path) -> None:
    case, portfolio = charges.portfolio_case(desk, address), charges.open_portfolio(desk, address)
    if path.suffix == _CSV:
        _csv(charges.bill_table(case, portfolio), path)
    elif case.differs:
        pairs = compared_bills(case, portfolio)
        if path.suffix == _LIVE:
            write_live_bill_changes(Output(path, None), case, portfolio, pairs)
        else:
            write_changes(Output(path, None), case, portfolio, pairs)
    elif path.suffix == _LIVE:
        write_live_bills(Output(path, None), case, portfolio, bills(case, portfolio))
    else:
        write_bills(Output(path, None), case, portfolio, bills(case, portfolio))


def _audit(desk: Desk, address: Address, path: Path) -> None:
    if path.suffix == _CSV and (table := audit_table(desk, address)) is not None:
        _csv(table, path)
    else:
        _tariffs(desk, address, path)


def _files(desk: Desk, address: Address, path: Path) -> None:
    if (folder := desk.workspace.added().get(address.text("scenario"))) is None:
        raise InputError("Only a scenario that was added on this page can be downloaded.")
    with tempfile.TemporaryDirectory() as holder:
        shutil.copytree(folder, Path(holder) / folder.name, ignore=shutil.ignore_patterns(".*"))
        shutil.make_archive(str(path.with_suffix("")), "zip", holder)


_SUBJECTS: dict[str, Callable[[Desk, Address, Path], None]] = {
    "tariffs": _tariffs,
    "network": _network,
    "quote": _quote,
    "bills": _bills,
    "data": _audit,
}
