"""An open, declarative engine for Great Britain's transmission charging methodology.

The names in `__all__` are the public API. Everything in the subpackages may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from tnuos.rules.errors import InputError
from tnuos.version import __version__ as __version__

if TYPE_CHECKING:
    from tnuos.api.backtest import backtest
    from tnuos.api.bills import bill, compare_bills, triads
    from tnuos.api.fetching import fetch
    from tnuos.api.gda import gda
    from tnuos.api.importing import import_files
    from tnuos.api.quotes import quote
    from tnuos.api.reporting import compare, explain, report, rulebook
    from tnuos.api.results import catalogue, check, run
    from tnuos.api.uncertainty import forecast, seek, sensitivity, siting, sweep
    from tnuos.api.validation import validate
    from tnuos.api.zoning import zones

__all__ = [
    "InputError",
    "backtest",
    "bill",
    "catalogue",
    "check",
    "compare",
    "compare_bills",
    "explain",
    "fetch",
    "forecast",
    "gda",
    "import_files",
    "quote",
    "report",
    "rulebook",
    "run",
    "seek",
    "sensitivity",
    "siting",
    "sweep",
    "triads",
    "validate",
    "zones",
]

# Imported on first use, so that `tnuos --help` loads nothing numeric.
_MODULES = {
    "backtest": ("backtest",),
    "bills": ("bill", "compare_bills", "triads"),
    "fetching": ("fetch",),
    "gda": ("gda",),
    "importing": ("import_files",),
    "quotes": ("quote",),
    "reporting": ("compare", "explain", "report", "rulebook"),
    "results": ("catalogue", "check", "run"),
    "uncertainty": ("forecast", "seek", "sensitivity", "siting", "sweep"),
    "validation": ("validate",),
    "zoning": ("zones",),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            function = getattr(import_module(f"tnuos.api.{module}"), name)
            globals()[name] = import_module("tnuos.api.calling").public(function)
            return globals()[name]
    raise AttributeError(f"module 'tnuos' has no attribute '{name}'")
