"""Installs the product as a user would, and runs its main commands outside the checkout.

    python -m tests.installed

It installs a wheel with the lowest version of each dependency that pyproject.toml allows, and then
the last commit from a git URL.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import urllib.request
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / "build" / "lowest-versions"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")

# Each command, and something that it must print.
FROM_EITHER = {
    "--version": "tnuos ",
    "forecast --show generation_residual --format csv": "year,rule,key,central,p10,p50,p90,unit",
    "quote --technology Battery --tec 100 --at 1 --from 2028/29": "Total",
    "report final-2026 -o live.xlsx --live": "Wrote",
    "run live.xlsx --show generation_residual": "-2.476760",
}
ON_LOWEST_VERSIONS = {
    "--help": "forecast",
    "run --help": "--methodology",
    "list": "final-2026",
    "run final-2026 -o tariffs.csv": "Wrote",
    "run gb-reduced": "hh_tariff",
    "explain final-2026 hh_tariff[14]": "14.13020909",
    "compare final-2026 --with cmp432 -o impact.html": "Wrote",
    "bill final-2026 examples/bills/portfolio.csv": "2,713,752.20",
    "bill final-2026 markup.csv -o bill.xlsx": "Wrote",
    "report gb-reduced -o report.xlsx": "Wrote",
    "sweep gb-reduced --scale demand_mw=normal(1,0.05) --draws 20 --workers 2": "hh_tariff",
    "sensitivity final-2026 generation_residual": "exchange_rate",
    "zones gb-reduced": "zone",
    "gda examples/gda/substations.csv --set generation_growth=0.1": "High",
    "validate final-2026": "Table",
}
MARKUP = "name,technology,zone,tec_mw\n<r>A & B</r>,CCGT,1,100\n"


def lowest_versions():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [requirement.replace(">=", "==") for requirement in project["dependencies"]]


def pip(*arguments):
    command = [BIN / "python", "-m", "pip", "--disable-pip-version-check", "--quiet", *arguments]
    subprocess.run(command, check=True)


def check_commands(commands, folder):
    for command, expected in commands.items():
        done = subprocess.run(
            [BIN / "tnuos", *command.split()], cwd=folder, capture_output=True, encoding="utf-8"
        )
        printed = done.stdout + done.stderr
        assert done.returncode == 0 and expected in printed, f"tnuos {command}\n{printed}"
        print(f"ok  tnuos {command}", flush=True)


def check_serve(folder):
    command = [BIN / "tnuos", "serve", "--no-browser", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=folder, **pipes) as server:
        try:
            addresses = (re.search(r"http://127\.0\.0\.1:\d+\S*", line) for line in server.stdout)
            address = next(filter(None, addresses))[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(address, timeout=120) as page:
                assert b"tnuos" in page.read()
        finally:
            server.terminate()
    print("ok  tnuos serve", flush=True)


def main():
    subprocess.run([sys.executable, "-m", "venv", "--clear", VENV], check=True)
    os.environ.pop("PYTHONPATH", None)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copytree(ROOT / "examples", folder / "examples")
        (folder / "markup.csv").write_text(MARKUP, encoding="utf-8")
        pip("wheel", "--no-deps", "--wheel-dir", folder, ROOT)
        pip("install", *folder.glob("*.whl"), *lowest_versions())
        check_commands(FROM_EITHER | ON_LOWEST_VERSIONS, folder)
        with zipfile.ZipFile(folder / "bill.xlsx") as workbook:
            assert b"&lt;r&gt;A &amp; B" in workbook.read("xl/sharedStrings.xml")
        check_serve(folder)
        pip("install", "--no-deps", "--force-reinstall", f"git+{ROOT.as_uri()}")
        check_commands(FROM_EITHER, folder)
        check_serve(folder)


if __name__ == "__main__":
    main()
