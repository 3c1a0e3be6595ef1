format: 1
title: What a supply's MPAN, classes and voltage say about it
source: General knowledge of the Balancing and Settlement Code and of DCUSA

dimensions:
  supply_class:
    title: How a demand site is supplied
    word: voltage
    members: [Domestic, LV, HV, EHV, Transmission, Unmetered]
    aliases: {Low Voltage: LV, LV Sub: LV, LVS: LV, LVN: LV, LV Substation: LV, LV Network: LV,
              High Voltage: HV, HV Sub: HV, HVS: HV, HV Substation: HV, HV Network: HV,
              Extra High Voltage: EHV, T: Transmission, T-Demand: Transmission, UMS: Unmetered}
  metering:
    title: How a site's demand is charged
    members: [HH, NHH]
    aliases: {Half-hourly: HH, Half hourly: HH, Non-half-hourly: NHH, Non half hourly: NHH}
  supply_direction:
    title: Which way an MPAN measures
    members: [Import, Export, Both]
    aliases: {I: Import, Imp: Import, AI: Import, E: Export, Exp: Export, AE: Export,
              Import/Export: Both}
  mpan_distributor:
    title: Distribution network that the first two digits of an MPAN name
    members: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23]
  profile_class:
    title: Profile class
    members: [0, 1, 2, 3, 4, 5, 6, 7, 8]
    aliases: {00: 0, 01: 1, 02: 2, 03: 3, 04: 4, 05: 5, 06: 6, 07: 7, 08: 8, PC0: 0, PC1: 1, PC2: 2,
              PC3: 3, PC4: 4, PC5: 5, PC6: 6, PC7: 7, PC8: 8}
  measurement_class:
    title: Measurement class
    members: [A, B, C, D, E, F, G]

rules:
  distributor_zone:
    title: Demand zone of the distribution network
    note: An independent network, from 24 up, may lie in any zone.
    evidence: assumed
    over: mpan_distributor
    link: demand_zone
    value: {10: 9, 11: 7, 12: 12, 13: 6, 14: 8, 15: 3, 16: 4, 17: 1, 18: 2, 19: 11, 20: 13, 21: 10,
            22: 14, 23: 5}

  site_distributor:
    title: Distribution network of the site's MPAN
    evidence: assumed
    over: billed_site
    link: mpan_distributor
    optional: true

  site_zone:
    title: Demand zone of the site
    evidence: stated
    over: billed_site
    column: zone
    link: demand_zone
    optional: true
    formula: distributor_zone[site_distributor]

  site_profile_class:
    title: Profile class of the supply
    evidence: assumed
    over: billed_site
    column: profile_class
    link: profile_class
    optional: true

  site_measurement_class:
    title: Measurement class of the supply
    evidence: assumed
    over: billed_site
    column: measurement_class
    link: measurement_class
    optional: true

  profile_class_metering:
    title: How a supply of the profile class is charged
    evidence: assumed
    over: profile_class
    link: metering
    formula: '"HH" if profile_class == "0" else "NHH"'

  profile_class_supply:
    title: Class of supply that the profile class implies
    evidence: assumed
    over: profile_class
    link: supply_class
    optional: true
    value: {1: Domestic, 2: Domestic, 3: LV, 4: LV, 5: LV, 6: LV, 7: LV, 8: LV}

  measurement_class_metering:
    title: How a supply of the measurement class is charged
    note: F and G are settled half-hourly, but pay the NHH tariff.
    evidence: assumed
    over: measurement_class
    link: metering
    value: {A: NHH, B: NHH, C: HH, D: HH, E: HH, F: NHH, G: NHH}

  measurement_class_supply:
    title: Class of supply that the measurement class implies
    evidence: assumed
    over: measurement_class
    link: supply_class
    optional: true
    value: {B: Unmetered, D: Unmetered, F: Domestic, G: LV}

  site_metering:
    title: Whether the site is charged as HH or NHH
    evidence: assumed
    over: billed_site
    column: metering
    link: metering
    optional: true
    formula: >
      given_or(measurement_class_metering[site_measurement_class],
      profile_class_metering[site_profile_class])

  lowest_high_voltage: {title: Least voltage of an HV supply, evidence: assumed, unit: kV, value: 1}

  lowest_extra_high_voltage:
    {title: Least voltage of an EHV supply, evidence: assumed, unit: kV, value: 22}

  highest_distribution_voltage:
    {title: Greatest voltage of an EHV supply, evidence: assumed, unit: kV, value: 132}

  highest_voltage_is_transmission:
    title: Whether that voltage belongs to the transmission system, as it does in Scotland
    evidence: assumed
    over: demand_zone
    type: boolean
    formula: demand_zone <= "2"

  site_kilovolts:
    title: Voltage of the supply, where the row gives a number
    evidence: stated
    over: billed_site
    unit: kV
    optional: true
    checks:
      - require: 0 < site_kilovolts <= 400 * unit("kV")
        message: a voltage of {site_kilovolts} is not that of any supply. Write it like 11kV or 400V

  site_stated_supply:
    title: Class of supply that the row's voltage gives
    evidence: assumed
    over: billed_site
    column: voltage
    link: supply_class
    optional: true
    when: given(site_kilovolts)
    formula: >
      "LV" if site_kilovolts < lowest_high_voltage
      else "HV" if site_kilovolts < lowest_extra_high_voltage
      else "EHV" if site_kilovolts < highest_distribution_voltage
      else "Transmission" if site_kilovolts > highest_distribution_voltage
      else "Transmission" if highest_voltage_is_transmission[site_zone] else "EHV"

  site_implied_supply:
    title: Class of supply that the supply's classes imply
    evidence: assumed
    over: billed_site
    link: supply_class
    optional: true
    formula: >
      given_or(measurement_class_supply[site_measurement_class],
      profile_class_supply[site_profile_class])

  site_supply:
    title: How the site is supplied
    note: Homes and unmetered supplies are at LV too, so their classes come before that voltage.
    evidence: assumed
    over: billed_site
    link: supply_class
    optional: true
    formula: >
      given_or(site_implied_supply, site_stated_supply)
      if given_or(site_stated_supply == "LV", true) else site_stated_supply

  site_shares_residual:
    title: Whether another MPAN of the same site pays its residual
    evidence: assumed
    over: billed_site
    type: boolean
    value: false

  site_direction:
    title: Which way the supply's MPAN measures
    evidence: stated
    over: billed_site
    column: import_export
    link: supply_direction
    optional: true

  site_only_exports:
    title: Whether the supply is an export MPAN
    evidence: stated
    over: billed_site
    type: boolean
    formula: given_or(site_direction == "Export", false)
