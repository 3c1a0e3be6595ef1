format: 1
title: What a demand site pays
note: Tariffs are taken as published, to six decimals, and each charge is rounded to the penny.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  billed_site: {title: Demand site in a portfolio, word: site, optional: true}

rules:
  gsp_group:
    title: Letter of the zone's GSP group
    evidence: stated
    source: NESO's look-up of grid supply points and regions
    over: demand_zone
    type: text
    optional: true
    value: {1: P, 2: N, 3: F, 4: G, 5: M, 6: D, 7: B, 8: E, 9: A, 10: K, 11: J, 12: C, 13: H, 14: L}

  site_multi_dno:
    title: Site between demand zones at which a transmission-connected user is supplied
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Table 12
    over: billed_site
    column: multi_dno_site
    link: multi_dno_site
    optional: true
    checks:
      - require: site_supply == "Transmission" or not given(site_multi_dno)
        message: only a transmission-connected user pays a 'multi_dno_site' tariff. Clear it

  site_days:
    title: Days of the year for which the site is billed
    evidence: stated
    over: billed_site
    unit: day
    formula: days_in_year

  site_count:
    title: Like sites that the row stands for
    evidence: assumed
    over: billed_site
    column: sites
    unit: site
    value: 1
    checks: [{require: site_count >= 0, message: a number of sites cannot be negative}]

  site_capacity:
    title: Maximum import capacity of each site
    evidence: stated
    over: billed_site
    column: capacity_kva
    unit: kVA
    optional: true
    checks: [{require: site_capacity >= 0, message: a capacity cannot be negative}]

  site_consumption:
    title: Consumption of each site in a whole year
    evidence: stated
    over: billed_site
    column: annual_kwh
    unit: kWh
    optional: true
    checks: [{require: site_consumption >= 0, message: consumption cannot be negative}]

  site_is_final_demand:
    title: Whether the site uses power other than to generate or to store and export
    evidence: stated
    over: billed_site
    column: final_demand
    type: boolean
    formula: not site_only_exports

  site_hh_demand:
    title: Triad demand on which the HH tariff is paid
    note: Net of exports before CMP264 and CMP265, and gross after.
    evidence: stated
    over: billed_site
    unit: kW
    optional: true
    when: given(site_triad_demand) or given(site_triad_export)
    formula: given_or(site_triad_demand, 0) - given_or(site_triad_export, 0)

  site_hh_tariff:
    title: HH tariff of the site
    evidence: stated
    over: billed_site
    unit: £/kW
    optional: true
    when: site_has_volume and given(site_hh_demand)
    formula: round(multi_dno_hh_tariff[site_multi_dno] if given(site_multi_dno) else hh_tariff, 6)
    checks:
      - require: given(site_hh_tariff) or not given(site_hh_demand)
        message: the scenario has no HH tariff for zone {site_zone}

  hh_charge:
    title: HH demand charge
    evidence: stated
    over: billed_site
    unit: £
    optional: true
    formula: round(site_hh_demand * site_hh_tariff, 2)

  site_nhh_tariff:
    title: NHH tariff of the site
    evidence: stated
    over: billed_site
    unit: p/kWh
    optional: true
    when: site_has_volume and given(site_nhh_energy)
    formula: round(nhh_tariff, 6)
    checks:
      - require: given(site_nhh_tariff) or not given(site_nhh_energy)
        message: the scenario has no NHH tariff for zone {site_zone}

  nhh_charge:
    title: NHH demand charge
    evidence: stated
    over: billed_site
    unit: £
    optional: true
    formula: round(site_nhh_energy * site_nhh_tariff, 2)

  demand_is_surcharged:
    title: Whether demand bills carry the cost of the small generator discount
    evidence: assumed
    type: boolean
    formula: small_generator_share > 0 and available(small_generator_tec)
    checks:
      - require: demand_is_surcharged or small_generator_share == 0
        warning: true
        message: >
          the small generator surcharge is not billed, since the scenario does not say how much
          plant has the discount. Give it, as in --set small_generator_tec=3 for 3 GW

  site_hh_surcharge_tariff:
    title: Small generator surcharge on the site's HH demand
    evidence: assumed
    over: billed_site
    unit: £/kW
    optional: true
    when: demand_is_surcharged and given(site_hh_demand)
    formula: round(small_generator_hh_surcharge, 6)

  site_nhh_surcharge_tariff:
    title: Small generator surcharge on the site's NHH energy
    evidence: assumed
    over: billed_site
    unit: p/kWh
    optional: true
    when: demand_is_surcharged and given(site_nhh_energy)
    formula: round(small_generator_nhh_surcharge, 6)

  hh_surcharge:
    title: Small generator surcharge on HH demand
    evidence: assumed
    over: billed_site
    unit: £
    optional: true
    when: demand_is_surcharged
    formula: round(site_hh_demand * site_hh_surcharge_tariff, 2)

  nhh_surcharge:
    title: Small generator surcharge on NHH demand
    evidence: assumed
    over: billed_site
    unit: £
    optional: true
    when: demand_is_surcharged
    formula: round(site_nhh_energy * site_nhh_surcharge_tariff, 2)
