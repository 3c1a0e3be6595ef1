format: 1
title: What a demand site pays
note: Tariffs are taken as published, to six decimals, and each charge is rounded to the penny.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  billed_site: {title: Demand site in a portfolio, word: site, optional: true}
  triad_reading: {title: A site's meter reading at one Triad, optional: true}
  supply_class:
    title: How a demand site is supplied
    members: [Domestic, LV, HV, EHV, Transmission, Unmetered]
    aliases: {Low Voltage: LV, LV Sub: LV, LVS: LV, 230V: LV, 400V: LV, 415V: LV, 0.4kV: LV,
              High Voltage: HV, 6.6kV: HV, 11kV: HV, 20kV: HV,
              Extra High Voltage: EHV, 33kV: EHV, 66kV: EHV,
              T: Transmission, T-Demand: Transmission, 275kV: Transmission, 400kV: Transmission,
              UMS: Unmetered}
  metering:
    title: How a site's demand is charged
    members: [HH, NHH]
    aliases: {Half-hourly: HH, Half hourly: HH, Non-half-hourly: NHH, Non half hourly: NHH}

rules:
  gsp_group:
    title: Letter of the zone's GSP group
    evidence: stated
    source: NESO's look-up of grid supply points and regions
    over: demand_zone
    type: text
    optional: true
    value: {1: P, 2: N, 3: F, 4: G, 5: M, 6: D, 7: B, 8: E, 9: A, 10: K, 11: J, 12: C, 13: H, 14: L}

  site_zone:
    title: Demand zone of the site
    evidence: stated
    over: billed_site
    column: zone
    link: demand_zone
    optional: true

  site_supply:
    title: How the site is supplied
    evidence: stated
    over: billed_site
    column: voltage
    link: supply_class
    optional: true

  site_metering:
    title: Whether the site's meter data is charged as HH or NHH
    evidence: stated
    over: billed_site
    column: metering
    link: metering
    optional: true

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
    value: true

  reading_site:
    title: Site whose reading it is
    evidence: stated
    over: triad_reading
    link: billed_site

  triad_import: {title: Import at the Triad, evidence: stated, over: triad_reading, unit: kW}
  triad_export: {title: Export at the Triad, evidence: stated, over: triad_reading, unit: kW}

  site_triad_demand:
    title: Mean import at the Triads
    evidence: stated
    over: billed_site
    column: triad_kw
    unit: kW
    optional: true
    formula: mean(triad_import)
    checks:
      - require: site_triad_demand >= 0
        message: Triad demand cannot be negative. Put an export under 'export_kw'

  site_triad_export:
    title: Mean export at the Triads
    evidence: stated
    over: billed_site
    column: export_kw
    unit: kW
    optional: true
    formula: mean(triad_export) if sum(triad_export) > 0 else blank
    checks: [{require: site_triad_export >= 0, message: write an export as a positive number}]

  site_nhh_energy:
    title: Energy taken from 16:00 to 19:00 on the days billed
    evidence: stated
    over: billed_site
    column: nhh_kwh
    unit: kWh
    optional: true
    checks: [{require: site_nhh_energy >= 0, message: consumption cannot be negative}]

  site_has_volume:
    title: Whether the site has anything on which a zone's tariffs are paid
    evidence: stated
    over: billed_site
    type: boolean
    formula: given(site_triad_demand) or given(site_triad_export) or given(site_nhh_energy)
    checks:
      - require: given(site_zone) or not site_has_volume
        message: "'zone' is blank. Give a demand zone's number, name or GSP group letter"
      - require: site_has_volume
        warning: true
        message: with no 'triad_kw', 'nhh_kwh' or meter data, no HH or NHH charge is billed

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
    formula: round(hh_tariff, 6)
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
