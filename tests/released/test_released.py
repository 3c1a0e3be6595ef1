"""What has been released keeps working. Add to these files, but never remove from them."""

import inspect
from pathlib import Path

import pytest
import typer
import yaml

import tnuos
from tests.support import values
from tnuos.cli import app
from tnuos.inputs.bundled import METHODOLOGY, bundled_scenarios, methodology
from tnuos.rules.methodology import codes

HERE = Path(__file__).parent


def public_names():
    names = {"scenarios": list(bundled_scenarios())}
    for code in codes(METHODOLOGY):
        rules = methodology(str(code))
        files = (*rules.base, *rules.modifications.values())
        names[f"{code} modifications"] = list(rules.modifications)
        names[f"{code} rules"] = [rule.name for file in files for rule in file.add]
    for name, command in typer.main.get_command(app).commands.items():
        flags = (flag for each in command.params for flag in each.opts)
        names[f"tnuos {name}"] = [flag for flag in flags if flag.startswith("-")]
    for name in tnuos.__all__:
        if inspect.isfunction(function := getattr(tnuos, name)):
            names[f"tnuos.{name}"] = list(inspect.signature(function).parameters)
    return names


@pytest.mark.parametrize("file", ["names.yaml", "0.2/names.yaml", "0.2.1/names.yaml"])
def test_every_released_name_is_still_there(file):
    released = yaml.safe_load((HERE / file).read_text(encoding="utf-8"))
    now = public_names()
    lost = {group: set(names) - set(now.get(group, ())) for group, names in released.items()}
    assert not {group: names for group, names in lost.items() if names}


def test_a_scenario_and_modification_of_format_1_open_whole():
    scenario = HERE / "format-1/scenario.yaml"
    assert values(scenario, "total_demand") == pytest.approx(1100)
    assert values(scenario, "tec_mw") == {"Gas": 2000, "H2": 500, "Wind": 1000}
    assert values(scenario, "price_per_km") == pytest.approx(20 * 1.5 * 1.1 / 1000)
    assert values(scenario, "load_factor")["H2"] == 0.2
