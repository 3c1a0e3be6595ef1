"""The published scenarios under other inputs, modifications and years."""

from functools import cache

import numpy as np
import pytest

from tnuos import InputError
from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Case, Options
from tnuos.studies.results import results

OLD, VIEW, FINAL = "forecast-2015", "five-year-view-2020", "final-2026"

case = cache(Case)


def run(scenario, year, *with_, without=(), **overrides):
    overrides = {name: str(value) for name, value in overrides.items()}
    options = Options((f"{year}/{year - 1999}",), None, with_, without, overrides)
    return case(scenario).with_options(options).run(year)


def of(run, name):
    return run.value(name).data[0]


def change(changed, name):
    return of(changed, name) - of(changed.parent, name)


def keyed(run, name):
    value = run.value(name)
    return dict(zip(value.keys(), value.cells(), strict=True))


@pytest.mark.parametrize("parent", [OLD, VIEW])
def test_a_forecast_and_each_of_its_sensitivities_give_tariffs_in_every_year(parent):
    assert case(parent).scenario.sensitivities
    for name in (parent, *case(parent).scenario.sensitivities):
        table = results(case(name), ["example_wider_tariff", "nhh_tariff"])
        assert table.year.nunique() == len(case(name).years)
        assert table.value.notna().all()


@pytest.mark.parametrize("year", [*range(2016, 2031), 2050])
def test_every_year_from_2016_has_a_methodology(year):
    ids = {each.id for each in methodology().in_force(year)}
    assert "cmp224" in ids
    assert ("cmp264-265" in ids, "cmp317-327" in ids, "cmp343" in ids) == (
        year >= 2018,
        year >= 2021,
        year >= 2023,
    )


def test_another_years_rules_run_on_the_inputs_at_hand():
    old_rules = case(VIEW).with_options(Options(methodology="2021/22")).run(2023)
    # Table 31 prints 50.10, leaving out £13.4m of embedded export payments over 50.37 GW.
    assert of(old_rules, "demand_residual") == pytest.approx(50.10 + 13.4 / 50.37, abs=0.04)


def test_another_years_rules_name_the_inputs_that_they_lack():
    options = Options(methodology="2023/24", without=("cmp282", "cmp320"))
    with pytest.raises(InputError, match=r"(?s)pre_existing_revenue.*band_consumption"):
        results(case(OLD).with_options(options))


def test_less_offshore_revenue_takes_three_quarters_as_much_from_offshore_tariffs():
    changed = run(OLD, 2016, **{"ofto_revenue[London Array]": 27.6})
    assert change(changed, "allowed_revenue") == pytest.approx(-10)
    assert change(changed, "offshore_local_revenue") == pytest.approx(-7.5)
    assert change(changed, "generation_residual") == pytest.approx(7.5 / 77.92)


def test_a_licence_term_reaches_the_demand_residual():
    changed = run(OLD, 2017, **{"opening_base_revenue[NGET]": 1654.9})
    assert change(changed, "demand_residual") == pytest.approx(100 * 1.3083 / 51.51)


def test_generation_pays_27_percent_when_that_is_within_the_cap():
    assert of(run(OLD, 2016, allowed_revenue=2000), "generation_revenue") == pytest.approx(540)


def test_the_adjustment_is_never_positive():
    assert of(run(FINAL, 2026, generation_output=900), "generation_residual") == 0


def test_inflation_indexes_the_constant_and_the_local_tariffs():
    later = run(OLD, 2018, inflation=0.1)
    assert of(later, "expansion_constant") == pytest.approx(13.608932 * 1.21)
    assert keyed(later, "substation_tariff")["Large|Redundancy|400"] == pytest.approx(
        0.399491 * 1.21
    )
    assert keyed(later, "offshore_circuit_tariff")["Barrow"] == pytest.approx(39.19 * 1.21)
    assert keyed(later, "peak_tariff")["1"] == pytest.approx(1.92 * 1.21 / 1.03**2)


def test_one_offshore_tariff_can_be_changed_alone():
    tariffs = keyed(
        run(FINAL, 2026, **{"offshore_circuit_tariff[Barrow]": 1}), "offshore_circuit_tariff"
    )
    assert (tariffs["Barrow"], tariffs["Beatrice"]) == (1, 28.173956)


def test_undoing_p272_restores_nhh_demand_and_leaves_tariffs_alone():
    before = run(OLD, 2016, half_hourly_shift=0)
    assert of(before.parent, "nhh_energy") == pytest.approx(of(before, "nhh_energy") * (1 - 0.094))
    assert of(before, "hh_charging_base") == pytest.approx(52.34 - 33.64 / 0.906, abs=0.001)
    assert change(before, "nhh_tariff") == pytest.approx(0, abs=1e-12)


def test_the_small_generator_discount_is_a_quarter_of_the_residuals_and_demand_pays_for_it():
    assert of(run(VIEW, 2021), "small_generator_discount") == 0
    extended = run(VIEW, 2021, small_generator_share=0.25, small_generator_tec=3)
    discount = of(extended, "small_generator_discount")
    assert discount == pytest.approx((46.554085 - 0.232751) / 4, abs=0.001)
    from_hh = of(extended, "small_generator_hh_surcharge") * of(extended, "hh_charging_base")
    from_nhh = (
        of(extended, "small_generator_nhh_surcharge") * of(extended, "nhh_charging_base") * 10
    )
    assert from_hh + from_nhh == pytest.approx(3 * discount)


def test_a_site_between_three_zones_pays_the_mean_of_them():
    changed = run(FINAL, 2026, **{"multi_dno_third_zone[Amersham]": 14})
    assert keyed(changed, "multi_dno_hh_tariff")["Amersham"] == pytest.approx(
        (0.063093 + 7.354150 + 14.130209) / 3, abs=1e-6
    )


@pytest.mark.parametrize("modification", ["cmp440", "cmp343-no-floor"])
def test_without_the_floor_northern_demand_is_paid_and_the_bands_make_it_up(modification):
    changed = run(FINAL, 2026, modification)
    assert keyed(changed, "hh_tariff")["1"] == pytest.approx(-39.738905)
    assert keyed(changed, "multi_dno_hh_tariff")["Kirkby"] == pytest.approx(-4.604871, abs=1e-6)
    paid = change(changed, "hh_tariff") @ of(changed, "triad_demand") / 1e3
    from_bands = change(changed, "band_revenue").sum()
    from_unmetered = change(changed, "unmetered_tariff") * 2414.306495 / 100
    assert from_bands + from_unmetered == pytest.approx(-paid)


@pytest.mark.parametrize(
    ("modification", "merged"), [("cmp343-one-band", 4), ("cmp343-two-bands", 3)]
)
def test_merged_transmission_bands_pay_the_mean_of_their_charges(modification, merged):
    charges = np.array([1401.949529, 2931.228837, 7586.413858, 20829.236680])
    charges[:merged] = np.average(charges[:merged], weights=[30, 21, 16, 5][:merged])
    changed = run(FINAL, 2026, modification)
    assert of(changed, "band_tariff")[-4:] == pytest.approx(charges)
    assert change(changed, "band_tariff")[:-4] == pytest.approx(0)


def test_cmp432_takes_the_security_factor_out_of_locational_tariffs():
    changed = run(FINAL, 2026, "cmp432")
    assert keyed(changed, "shared_tariff")["1"] == pytest.approx(26.532717 / 1.75)
    assert of(changed, "wider_revenue") == pytest.approx(535.817541 / 1.75)


LIMITS = {f"{element}_tariff_cap": 15 for element in ("peak", "shared", "not_shared")}
LIMITS |= {name.replace("cap", "floor"): -5 for name in LIMITS}


def test_cmp444_limits_each_element_and_the_adjustment_takes_up_the_loss():
    changed = run(FINAL, 2026, "cmp444", **LIMITS)
    shared = keyed(changed, "shared_tariff")
    assert (shared["1"], shared["13"], shared["27"]) == (15, 7.346053, -5)
    assert change(changed, "wider_revenue") < 0
    assert change(changed, "generation_revenue") == pytest.approx(0, abs=1e-9)


def test_cmp444_asks_for_its_levels_and_refuses_a_floor_above_a_cap():
    with pytest.raises(InputError, match="peak_tariff_cap"):
        run(FINAL, 2026, "cmp444").value("peak_tariff")
    with pytest.raises(InputError, match="the floor is above the cap of 15"):
        run(FINAL, 2026, "cmp444", **LIMITS | {"peak_tariff_floor": 16}).value("peak_tariff")


@pytest.mark.parametrize(
    ("scenario", "year", "days"),
    [(OLD, 2018, 0), (VIEW, 2021, 0), (VIEW, 2023, 366), ("draft-2026", 2026, 365)],
)
@pytest.mark.parametrize("overrides", [{}, {"security_factor": 1, "allowed_revenue": 5000}])
def test_demand_tariffs_collect_demand_revenue_on_their_charging_bases(
    scenario, year, days, overrides
):
    found = run(scenario, year, **overrides)
    millions = of(found, "hh_tariff") @ of(found, "hh_demand") / 1e3
    millions += of(found, "nhh_tariff") @ of(found, "nhh_energy") * 10
    if scenario != OLD:
        millions -= of(found, "embedded_export_tariff") @ of(found, "embedded_export") / 1e3
    if days:
        millions += of(found, "band_tariff") @ of(found, "band_sites") * days / 1e6
        millions += of(found, "unmetered_tariff") * of(found, "unmetered_consumption") / 100
    # The zonal volumes assumed for 2015 are written to 0.1 MW: 14 × 0.05 MW × £100/kW.
    assert millions == pytest.approx(
        of(found, "demand_revenue"), abs=0.07 if scenario == OLD else 1e-6
    )


@pytest.mark.parametrize(
    ("variant", "parent", "year"),
    [("forecast-2015-no-caithness-moray", OLD, 2018), ("view-2020-island-zones", VIEW, 2025)],
)
def test_a_case_for_one_late_year_is_indexed_as_its_forecast_is(variant, parent, year):
    for name in ("expansion_constant", "substation_tariff", "offshore_project_tariff"):
        assert keyed(run(variant, year), name) == keyed(run(parent, year), name)
