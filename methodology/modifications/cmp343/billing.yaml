format: 1
source: Final TNUoS Tariffs 2026/27, Table B

dimensions:
  bill_item: {add: [Residual, Unmetered residual]}
  band_group:
    title: Sites that are banded by one measure
    members: [Domestic, LV without capacity, LV, HV, EHV, Transmission]
  band_step:
    title: Position of a band in its group, from the smallest
    members: [1, 2, 3, 4]

add:
  group_of_band: {title: Group of the band, evidence: stated, over: band, link: band_group}
  step_of_band: {title: Position in its group, evidence: stated, over: band, link: band_step}

  band_capacity_limit:
    title: Greatest capacity in the band
    evidence: stated
    over: band
    unit: kVA
    optional: true
    dated:
      - years: to 2025/26
        source: NESO's band limits for 2023/24 to 2025/26
        value: {LV1: 80, LV2: 150, LV3: 231, HV1: 422, HV2: 1000, HV3: 1800,
                EHV1: 5000, EHV2: 12000, EHV3: 21500}
      - years: from 2026/27
        value: {LV1: 90, LV2: 150, LV3: 250, HV1: 500, HV2: 1100, HV3: 2000,
                EHV1: 3500, EHV2: 11000, EHV3: 20000}

  band_consumption_limit:
    title: Greatest annual consumption in the band
    evidence: stated
    over: band
    unit: kWh
    optional: true
    dated:
      - years: to 2025/26
        source: NESO's band limits for 2023/24 to 2025/26
        value: {LV_NoMIC_1: 3571, LV_NoMIC_2: 12553, LV_NoMIC_3: 25279,
                T-Demand1: 33548000, T-Demand2: 73936000, T-Demand3: 189873000}
      - years: from 2026/27
        value: {LV_NoMIC_1: 3986, LV_NoMIC_2: 13677, LV_NoMIC_3: 27543,
                T-Demand1: 25131000, T-Demand2: 64451000, T-Demand3: 163880000}

  band_at_step:
    title: Band at each position of a group
    evidence: stated
    over: [band_group, band_step]
    link: band
    optional: true
    formula: first(band, by=(group_of_band, step_of_band))

  group_uses_capacity:
    title: Whether the group is banded by capacity, rather than by consumption
    evidence: stated
    over: band_group
    type: boolean
    formula: any(given(band_capacity_limit))

  step_limit:
    title: Greatest size at each position of a group, in kVA or kWh
    evidence: stated
    over: [band_group, band_step]
    optional: true
    formula: >
      band_capacity_limit[band_at_step] / unit("kVA") if group_uses_capacity
      else band_consumption_limit[band_at_step] / unit("kWh")

  supply_band_group:
    title: Group in which a class of supply is banded
    evidence: stated
    over: supply_class
    link: band_group
    optional: true
    value: {Domestic: Domestic, LV: LV, HV: HV, EHV: EHV, Transmission: Transmission}

  site_band_group:
    title: Group in which the site is banded
    note: A capacity of 0 is how many billing systems say that none is agreed.
    evidence: stated
    over: billed_site
    link: band_group
    optional: true
    formula: >
      "LV without capacity"
      if site_supply == "LV" and given_or(site_capacity, 0) == 0
      else supply_band_group[site_supply]

  site_size:
    title: Capacity or consumption by which the site is banded, in kVA or kWh
    evidence: stated
    over: billed_site
    optional: true
    formula: >
      site_capacity / unit("kVA") if group_uses_capacity[site_band_group]
      else site_consumption / unit("kWh")

  site_band_step:
    title: Position of the site's band in its group
    note: A site on a limit is in the lower band.
    evidence: stated
    over: billed_site
    link: band_step
    optional: true
    formula: >
      first(band_step, where=site_size <= step_limit[site_band_group, band_step]
      if given(step_limit[site_band_group, band_step]) else true)

  site_is_unmetered:
    title: Whether the site is an unmetered supply
    evidence: stated
    over: billed_site
    type: boolean
    formula: given_or(site_supply == "Unmetered", false)

  site_band:
    title: Residual band of the site
    evidence: stated
    over: billed_site
    column: band
    link: band
    optional: true
    formula: band_at_step[site_band_group, site_band_step]
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table B
        year: 2026/27
        given:
          site_supply: {at: HV, over: HV, shop: LV, home: Domestic}
          site_capacity: {at: 500, over: 501}
          site_consumption: {shop: 27544}
        expect: {at: HV1, over: HV2, shop: LV_NoMIC_4, home: Domestic}

  residual_site_days:
    title: Site days on which the residual is paid
    evidence: stated
    over: billed_site
    unit: site day
    optional: true
    when: not site_is_unmetered
    formula: site_count * site_days if site_is_final_demand and not site_shares_residual else 0
    checks:
      - require: given(site_band) or given(site_supply) or not site_is_final_demand
        message: >
          the residual needs 'band', or a 'voltage' of Domestic, LV, HV, EHV, Transmission or
          Unmetered. Give one, or an 'llfc' and its DNO's --schedule, or 'final_demand' as no.
          A generator that the scenario does not list needs 'technology' and 'tec_mw'. Look
      - require: given(site_band) or site_is_unmetered or not site_is_final_demand
        message: >
          the band needs 'capacity_kva' at HV and EHV, 'annual_kwh' at Transmission, and either at
          LV. Give it
      - require: not (given(site_band) and site_is_unmetered)
        message: an unmetered supply has no band. Clear 'band'

  site_band_tariff:
    title: Residual tariff of the site
    evidence: stated
    over: billed_site
    unit: £/site/day
    optional: true
    when: residual_site_days > 0
    formula: round(band_tariff[site_band], 6)

  residual_charge:
    title: Residual charge
    evidence: stated
    over: billed_site
    unit: £
    optional: true
    formula: round(residual_site_days * site_band_tariff, 2) if residual_site_days > 0 else 0
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 10, HV1, for 365 days
        year: 2026/27
        given: {site_band: HV1, band_tariff: 31.839048}
        expect: 11621.25

  site_unmetered_energy:
    title: Energy of an unmetered supply on the days billed
    evidence: assumed
    over: billed_site
    unit: kWh
    optional: true
    when: site_is_unmetered
    formula: >
      site_consumption * site_count / unit("site") * site_days / days_in_year
      if site_is_final_demand else 0
    checks:
      - require: given(site_unmetered_energy) or not site_is_unmetered
        message: an unmetered supply pays on its consumption. Give 'annual_kwh'

  site_unmetered_tariff:
    title: Residual tariff of an unmetered supply
    evidence: stated
    over: billed_site
    unit: p/kWh
    optional: true
    when: site_is_unmetered
    formula: round(unmetered_tariff, 6)

  unmetered_charge:
    title: Residual charge of an unmetered supply
    evidence: stated
    over: billed_site
    unit: £
    optional: true
    formula: round(site_unmetered_energy * site_unmetered_tariff, 2)

tables:
  - over: bill_item
    evidence: stated
    columns: [item_charge, item_quantity, item_tariff, item_key, item_in_balance]
    rows:
      Residual: [residual_charge, residual_site_days, site_band_tariff, site_band, true]
      Unmetered residual: [unmetered_charge, site_unmetered_energy, site_unmetered_tariff, ~, true]

  - over: band
    evidence: stated
    columns: [group_of_band, step_of_band]
    rows:
      Domestic: [Domestic, 1]
      LV_NoMIC_1: [LV without capacity, 1]
      LV_NoMIC_2: [LV without capacity, 2]
      LV_NoMIC_3: [LV without capacity, 3]
      LV_NoMIC_4: [LV without capacity, 4]
      LV1: [LV, 1]
      LV2: [LV, 2]
      LV3: [LV, 3]
      LV4: [LV, 4]
      HV1: [HV, 1]
      HV2: [HV, 2]
      HV3: [HV, 3]
      HV4: [HV, 4]
      EHV1: [EHV, 1]
      EHV2: [EHV, 2]
      EHV3: [EHV, 3]
      EHV4: [EHV, 4]
      T-Demand1: [Transmission, 1]
      T-Demand2: [Transmission, 2]
      T-Demand3: [Transmission, 3]
      T-Demand4: [Transmission, 4]
