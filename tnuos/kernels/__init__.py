"""Numeric kernels: arrays in, arrays out, and no charging policy.

A module here offers kernels to formulas by listing them in `KERNELS`, as
name: (function, the signature of each argument, the signature of the result).
docs/architecture.md gives the notation.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any


@cache
def catalogue() -> dict[str, Any]:
    modules = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
    return {name: entry for m in modules for name, entry in getattr(m, "KERNELS", {}).items()}
