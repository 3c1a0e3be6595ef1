import shutil

import pytest

from tnuos.inputs.bundled import METHODOLOGY
from tnuos.kernels import catalogue
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import Layer
from tnuos.rules.run import Run

ORCHARD = """\
format: 1
title: Orchard
source: Invented
units: {"%": 0.01, kg: base, t: 1000 kg, £: base, p: 0.01 £}
dimensions:
  tree: {title: Tree, members: [a, b, c]}
  field: {title: Field, members: ["14.10", NO, "010"]}
  grade: {title: Grade, members: [low, high]}
rules:
  tree_field: {title: t, evidence: stated, over: tree, link: field, value: {a: NO, b: NO, c: 010}}
  crop: {title: t, evidence: stated, over: tree, unit: kg, value: {a: 100, b: 300, c: 600}}
  rent: {title: t, evidence: stated, over: field, unit: £, value: {14.10: 1, NO: 2, 010: 3}}
  price: {title: t, evidence: stated, unit: p/kg, value: 50}
  limit: {title: t, evidence: stated, over: grade, unit: t, value: {low: 0.3, high: 1}}
  bonus: {title: t, evidence: stated, over: tree, optional: true, value: {a: 2}}
"""


@pytest.fixture
def orchard(tmp_path, write):
    """A run of a small methodology that has nothing to do with electricity, plus extra rules."""

    def run(*rules, modifications=None, year=2020):
        shutil.copytree(METHODOLOGY / "schemas", tmp_path / "m/schemas", dirs_exist_ok=True)
        write(
            "m/timeline.yaml",
            "format: 1\ncodes:\n"
            "  farm: {title: t, first_year: 2018/19, rules: base.yaml, modifications: mods/*}",
        )
        extra = [rule.replace("{", "{title: t, evidence: stated, ", 1) for rule in rules]
        write("m/base.yaml", ORCHARD + "".join(f"  {rule}\n" for rule in extra))
        for name, text in (modifications or {}).items():
            write(f"m/mods/{name}.yaml", f"format: 1\nstatus: implemented\n{text}")
        return Run(Methodology(tmp_path / "m", "farm", catalogue()), year, [Layer("test")])

    return run
