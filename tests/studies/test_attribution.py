from itertools import permutations

import numpy as np
import pytest

import tnuos
from tests.support import values
from tnuos.studies.attribution.shapley import shapley


def parts(table):
    return dict(zip(table.cause, table.change, strict=True))


def assert_no_remainder(scenario, **options):
    causes = tnuos.compare(scenario, attribute=True, **options)
    whole = tnuos.compare(scenario, **options).dropna(subset="change")
    summed = causes.groupby(["year", "rule", "key"], sort=False).change.sum()
    assert summed.tolist() == pytest.approx(whole.change.tolist(), abs=1e-9)
    return causes


def test_each_cause_gets_its_mean_effect_over_every_order():
    settings = {"cap_rate": 2, "error_margin": 0.1, "exchange_rate": 1.5}
    published = {"cap_rate": 2.5, "error_margin": 0.303, "exchange_rate": 1.1925245}

    def cap(changed):
        rate, margin, euro = (settings[n] if n in changed else published[n] for n in settings)
        return rate * (1 - margin) * 199.27782 / euro

    expected = {
        f"{name} = {value}": np.mean(
            [cap(o[: o.index(name) + 1]) - cap(o[: o.index(name)]) for o in permutations(settings)]
        )
        for name, value in settings.items()
    }
    found = tnuos.compare("final-2026", "generation_cap", overrides=settings, attribute=True)
    assert parts(found) == pytest.approx(expected)


def test_the_order_of_the_options_does_not_matter():
    mods, overrides = ["cmp432", "cmp440"], {"allowed_revenue": 8000}
    first = assert_no_remainder("final-2026", with_=mods, overrides=overrides)
    second = tnuos.compare("final-2026", with_=mods[::-1], overrides=overrides, attribute=True)
    assert first.equals(second)
    assert set(first.cause) == {"CMP432", "CMP440", "allowed_revenue = 8000"}


def test_an_order_that_cannot_be_run_is_left_out():
    outcomes = np.array([[0, 0], [1, np.nan], [np.nan, np.nan], [5, 5]])
    np.testing.assert_array_equal(shapley(outcomes), [[1, np.nan], [4, np.nan]])


def test_a_modifications_own_inputs_are_part_of_it():
    elements = ("peak", "shared", "not_shared")
    levels = {f"{e}_tariff_{end}": v for e in elements for end, v in (("cap", 9), ("floor", -2))}
    causes = assert_no_remainder("final-2026", with_=["cmp444", "cmp440"], overrides=levels)
    assert set(causes.cause) == {"CMP444", "CMP440"}


def test_many_overrides_of_one_rule_become_one_cause():
    overrides = {f"triad_demand[{zone}]": 4000 for zone in range(1, 15)} | {"cap_rate": 2}
    causes = assert_no_remainder("final-2026", overrides=overrides)
    assert set(causes.cause) == {"triad_demand", "cap_rate"}


@pytest.mark.parametrize("scenario", ["five-year-view-2020", "forecast-2015"])
def test_each_year_against_the_last_has_no_remainder(scenario):
    causes = assert_no_remainder(scenario, against="previous")
    assert "Changes that only work together" not in set(causes.cause)


def test_between_years_a_rise_in_allowed_revenue_falls_wholly_on_demand():
    options = {"year": "2022/23", "against": "2021/22", "attribute": True}
    demand = parts(tnuos.compare("five-year-view-2020", "demand_revenue", **options))
    generation = parts(tnuos.compare("five-year-view-2020", "generation_revenue", **options))
    # Five-Year View, Table 27: 3,158.8 less 3,048.6.
    assert (demand["Allowed revenue"], generation["Allowed revenue"]) == pytest.approx((110.2, 0))
    assert demand["Local charges"] == pytest.approx(-generation["Local charges"])


def test_a_household_pays_its_band_and_its_evening_energy():
    # Final TNUoS Tariffs 2026/27: the Domestic band, and the NHH tariff of zone 14.
    expected = 0.222566 * 365 + 2.071095 / 100 * 2700 * 0.2
    assert values("final-2026", "household_charge")["14"] == pytest.approx(expected, abs=1e-3)
