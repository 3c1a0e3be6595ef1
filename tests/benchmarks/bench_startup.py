"""A whole command against the import of just those libraries that it loads."""

import compileall
from statistics import median

from tests.benchmarks.harness import Figure, python
from tests.support import ROOT

NUMERIC = {"numpy", "scipy", "pandas", "sympy", "matplotlib"}

_LOADED = """
import contextlib, io, sys
from tnuos.cli import main
with contextlib.redirect_stdout(io.StringIO()), contextlib.suppress(SystemExit):
    main(sys.argv[1:])
print(*sys.modules)
"""
_LIBRARIES = ("numpy", "pandas", "scipy.sparse", "sympy", "yaml", "jsonschema", "typer", "jinja2")


def loaded(*arguments):
    return set(python("-c", _LOADED, *arguments).out.split())


def measure(data):
    # As pip does on installing, and has done for the libraries.
    compileall.compile_dir(ROOT / "tnuos", quiet=1)
    numeric = NUMERIC & loaded("--help")
    yield Figure("`tnuos --help`: numeric libraries imported", len(numeric), "", at_most=0)
    used = loaded("run", "final-2026")
    imports = f"import {', '.join(name for name in _LIBRARIES if name in used)}"
    pairs = [(python("-m", "tnuos", "run", "final-2026"), python("-c", imports)) for _ in range(7)]
    run, libraries = (
        median(each.cpu_seconds for each in side) for side in zip(*pairs, strict=True)
    )
    yield Figure("`tnuos run final-2026`", run, "s")
    yield Figure(f"`{imports}`", libraries, "s")
    yield Figure("`tnuos run final-2026` against those imports", run / libraries, "×", at_most=2)
