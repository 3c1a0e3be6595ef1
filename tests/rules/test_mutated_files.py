"""Damaged YAML and formulas give a result or an InputError, and nothing else."""

import faulthandler
import random
import re
from contextlib import contextmanager

import pytest

import tnuos
from tests.support import ROOT

SEEDS = range(12)
HANG_SECONDS = 120

PIECES = [
    *"[]{}:,-#&*!|>'\"%@`\t\n\\\0£€",
    *(
        "~",
        "null",
        "true",
        "-1",
        "0",
        "1e999",
        "nan",
        "9" * 400,
        "2026/27",
        "from 2026/27",
        "[]",
        "{}",
    ),
    *("unmodified", "figure", "blank", "year", "background", "generator", "billed_generator"),
    *(", each: background", ", is: tec_mw", ", was: liable", ", range: 1 to 0", ", places: 2"),
]
WORDS = [
    *("hh_tariff", "tec_mw", "circuit_flow", "network", "demand_zone_name", "station_zone", "band"),
    *("security_factor", "unmodified", "blank", "year", "0", "1e308", "-1", "'peak'", "true", "()"),
]
FORMS = [
    *(
        "{} + {}",
        "{} / {}",
        "{} ** {}",
        "{} < {}",
        "{} and {}",
        "{} if {} else {}",
        "not {}",
        "{}[{}]",
    ),
    *(f"{name}({{}})" for name in ("sum", "first", "given", "previous", "available", "supplied")),
    *(f"{name}({{}})" for name in ("by_label", "unit", "floor", "baseline", "on_main_system")),
    *(f"{name}({{}}, {{}})" for name in ("round", "mod", "given_or", "weighted_mean", "dc_flow")),
    *("sum({}, over={})", "largest({}, by={})", "mean({}, where={})", "{}[{}, {}]"),
]


@contextmanager
def ending_soon():
    """A hang stops the whole run and shows where it was. It is no measure of speed."""
    faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()


def outcome(*arguments, **options):
    with ending_soon():
        try:
            table = tnuos.run(*arguments, **options)
        except tnuos.InputError as error:
            return bool(str(error))
    return not table.value.isin([float("inf"), float("-inf")]).any()


def mutated(text, chance):
    tokens = re.findall(r"\w+|\s+|.", text)
    for _ in range(chance.randint(1, 2)):
        at = chance.randrange(len(tokens))
        tokens[at] = chance.choice(["", chance.choice(tokens), chance.choice(PIECES)])
    return "".join(tokens)


def formula(chance, depth=3):
    if not depth or chance.random() < 0.3:
        return chance.choice(WORDS)
    form = chance.choice(FORMS)
    return f"({form.format(*(formula(chance, depth - 1) for _ in range(form.count('{}'))))})"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mutated_modification(write, seed):
    chance = random.Random(seed)
    for path in sorted((ROOT / "examples/modifications").glob("*.yaml")):
        text = mutated(path.read_text(encoding="utf-8"), chance)
        assert outcome("final-2026", with_=write("m.yaml", text)), text


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mutated_scenario(write, seed):
    chance = random.Random(seed)
    for name in (
        "examples/scenarios/what-if.yaml",
        "tests/released/former-names/scenario.yaml",
    ) * 2:
        text = mutated((ROOT / name).read_text(encoding="utf-8"), chance)
        assert outcome(write("s.yaml", text), "wider_revenue"), text


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_formula(write, seed):
    chance = random.Random(seed)
    for rule in ("security_factor", "load_factor", "counted_km", "chargeable", "station_zone") * 2:
        text = f'format: 1\nreplace: {{{rule}: {{formula: "{formula(chance)}"}}}}'
        assert outcome("gb-reduced", rule, with_=write("m.yaml", text)), text
