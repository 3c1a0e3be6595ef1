"""LibreOffice recalculates each workbook from nothing, and again after random edits."""

from functools import cache

import pytest

from tests.full_networks import full_network
from tests.live.calc import libreoffice, recalculated
from tests.live.trials import Trial
from tests.support import ROOT
from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Options
from tnuos.reports.live.printing.blocks import Role

EXAMPLES = ROOT / "examples"
PORTFOLIO = EXAMPLES / "bills" / "portfolio.csv"
HALVED = str(ROOT / "tests" / "live" / "halved.yaml")
AWKWARD = str(ROOT / "tests" / "live" / "awkward.yaml")

# Where each modification has something to act on, and what it needs. Any other goes on final-2026.
ON_NETWORK = ("gb-reduced", {})
ON_BILLS = ("storage-credit",)
LEVELS = {
    f"{element}_tariff_{limit}": level
    for element in ("peak", "shared", "not_shared")
    for limit, level in (("cap", "12"), ("floor", "-3"))
}
SETTINGS = {
    "cmp423": ON_NETWORK,
    "cmp444": ("final-2026", {"overrides": LEVELS}),
    "congestion-in-cap": ("view-2020-congestion", {"with_": ()}),
    "cpih": ("view-2020-cpih", {"with_": (), "years": ("2022/23",)}),
    "phased-residual": ("view-2020-phased-residual", {"with_": (), "years": ("to 2022/23",)}),
    "island-zones": ON_NETWORK,
    "islands-wider": ON_NETWORK,
    "rezone": ON_NETWORK,
    "rezone-gsp-groups": ON_NETWORK,
    "rezone-indexed": ON_NETWORK,
    "fixed-tariffs": ("gb-reduced", {"overrides": {"fixed_tariff[Humber CCGT]": "3"}}),
    "hydrogen": ON_NETWORK,
    "movement-cap": ("five-year-view-2020", {"years": ("to 2023/24",)}),
    "storage-net-load-factor": ON_NETWORK,
}


def modification_trials():
    """Those in force are in the scenarios' own workbooks, from 2016/17 on."""
    proposed = [
        id_ for id_, each in methodology().modifications.items() if each.status != "implemented"
    ]
    files = {path.stem: str(path) for path in sorted((EXAMPLES / "modifications").glob("*.yaml"))}
    for name, given in (dict(zip(proposed, proposed, strict=True)) | files).items():
        scenario, options = SETTINGS.get(name, ("final-2026", {}))
        billed = PORTFOLIO if name in ON_BILLS else None
        yield (
            name,
            Trial(
                scenario, Options(**{"with_": (given,)} | options), portfolio=billed, thorough=False
            ),
        )


@cache
def trials():
    return {
        "final-2026": Trial("final-2026"),
        "view-2020": Trial("five-year-view-2020"),
        "forecast-2015": Trial("forecast-2015"),
        "network": Trial("gb-reduced"),
        "anchored": Trial(EXAMPLES / "scenarios" / "anchored.yaml"),
        "anchored-years": Trial(
            ROOT / "tests" / "live" / "anchored-view.yaml",
            Options(years=("to 2022/23",)),
            thorough=False,
        ),
        "overridden": Trial("final-2026", Options(overrides={"wider_revenue": "600", "agic": "4"})),
        "awkward": Trial(
            "five-year-view-2020", Options(years=("2021/22", "2023/24"), with_=(AWKWARD,))
        ),
        "compare": Trial("final-2026", Options(with_=("cmp432",), overrides={"agic": "4"}), True),
        "compare-awkward": Trial(
            "final-2026", Options(with_=(AWKWARD,), set_both={"agic": "4"}), True
        ),
        "bill": Trial("final-2026", portfolio=PORTFOLIO),
        "generator-bills": Trial(
            "final-2026", portfolio=PORTFOLIO.with_stem("generators"), thorough=False
        ),
        "adjusted-bill": Trial("final-2026", Options(with_=(HALVED,)), False, PORTFOLIO, False),
        "compare-bills": Trial("final-2026", Options(with_=("cmp440",)), True, PORTFOLIO),
        **dict(modification_trials()),
    }


def outcomes(chosen, folder):
    """By name, each round with the workbook that LibreOffice saved, or else what went wrong."""
    libreoffice()
    rounds = {}
    for name, trial in chosen.items():
        try:
            rounds[name] = list(trial.write(folder / f"{name}.xlsx").rounds())
        except Exception as error:
            rounds[name] = error
    made = [each for found in rounds.values() if isinstance(found, list) for each in found]
    saved = dict(zip(made, recalculated([each.path for each in made], folder), strict=True))
    return {
        name: [(each, saved[each]) for each in found] if isinstance(found, list) else found
        for name, found in rounds.items()
    }


def assert_agreement(found):
    if isinstance(found, Exception):
        raise found
    assert [bool(each.edits) for each, _ in found] == [False, *[True] * max(1, len(found) - 1)]
    for each, saved in found:
        assert each.expected
        assert each.faults(saved)[:10] == []
    each, saved = found[1]
    assert not each.trial.thorough or each.misread(saved) == []


@pytest.fixture(scope="module")
def recalculations(tmp_path_factory, request):
    """Only the workbooks of the tests that were selected are made."""
    asked = {getattr(item, "callspec", None) and item.callspec.id for item in request.session.items}
    chosen = {name: trial for name, trial in trials().items() if name in asked}
    return outcomes(chosen, tmp_path_factory.mktemp("live"))


@pytest.mark.parametrize("name", trials())
def test_every_cell_follows_the_engine(recalculations, name):
    assert_agreement(recalculations[name])


@pytest.mark.parametrize("name", ["final-2026"])
def test_the_random_edits_cross_the_cap_and_the_floors(recalculations, name):
    def values(rule):
        found = (each.expected.values() for each, _ in recalculations[name])
        return [[value for own, value in cells if own.name == rule] for cells in found]

    assert {adjustment < 0 for (adjustment,) in values("generation_residual")} == {True, False}
    for rule in ("hh_tariff", "embedded_export_tariff"):
        assert any(min(zone) == 0 < max(zone) for zone in zip(*values(rule), strict=True))


def test_an_imported_network_follows_the_engine(data, tmp_path):
    libreoffice()
    trial = Trial(full_network("imported", data, tmp_path))
    assert_agreement(outcomes({"imported": trial}, tmp_path)["imported"])


def test_the_outlook_follows_the_engine(tmp_path):
    found = outcomes({"outlook": Trial("outlook", thorough=False)}, tmp_path)["outlook"]
    assert_agreement(found)
    blocks = found[0][0].trial.plan.gathered
    inputs = {block.rule.name for block in blocks.blocks if blocks.role(block) is Role.INPUT}
    assert {"allowed_revenue", "exchange_rate", "security_factor"} <= inputs
