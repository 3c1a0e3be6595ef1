format: 1
title: The volumes on which a demand site pays
note: Each is the row's own figure, else its meter's, else an estimate from its annual consumption.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  triad_reading: {title: A site's meter reading at one Triad, word: reading, optional: true}

rules:
  stated_triad_demand:
    title: Mean import at the Triads, as the row gives it
    evidence: stated
    over: billed_site
    column: triad_kw
    unit: kW
    optional: true
    checks:
      - require: stated_triad_demand >= 0
        message: Triad demand cannot be negative. Put an export under 'export_kw'

  stated_triad_export:
    title: Mean export at the Triads, as the row gives it
    evidence: stated
    over: billed_site
    column: export_kw
    unit: kW
    optional: true
    checks: [{require: stated_triad_export >= 0, message: write an export as a positive number}]

  stated_nhh_energy:
    title: Energy from 16:00 to 19:00 on the days billed, as the row gives it
    evidence: stated
    over: billed_site
    column: nhh_kwh
    unit: kWh
    optional: true
    checks:
      - {require: stated_nhh_energy >= 0, message: consumption cannot be negative}
      - require: site_days == days_in_year or not given(stated_nhh_energy)
        warning: true
        message: "'nhh_kwh' is taken as the energy of the days billed, not of a whole year,"

  site_states_volume:
    title: Whether the row gives a volume of its own, which comes before any meter data
    evidence: assumed
    over: billed_site
    type: boolean
    formula: given(stated_triad_demand) or given(stated_triad_export) or given(stated_nhh_energy)

  reading_site:
    {title: Site whose reading it is, evidence: stated, over: triad_reading, link: billed_site}

  triad_import: {title: Import at the Triad, evidence: stated, over: triad_reading, unit: kW}
  triad_export: {title: Export at the Triad, evidence: stated, over: triad_reading, unit: kW}

  metered_triad_demand:
    title: Mean import at the Triads, from meter data
    note: A Triad outside the site's dates counts as 0.
    evidence: stated
    over: billed_site
    unit: kW
    optional: true
    formula: mean(triad_import)
    checks:
      - require: >
          given_or(site_capacity, 0) == 0
          or metered_triad_demand / unit("kW") <= 1.5 * site_capacity / unit("kVA")
        warning: true
        message: the meter data is far above 'capacity_kva', so check its unit,

  metered_nhh_energy:
    title: Energy from 16:00 to 19:00 on the days billed, from meter data
    evidence: stated
    over: billed_site
    unit: kWh
    optional: true

  site_triads_supplied:
    title: Triads within the site's dates, where it is billed for part of a year that has them
    evidence: stated
    over: billed_site
    optional: true

  site_season_share:
    title: Share of the Triad season that lies within the site's dates
    evidence: stated
    over: billed_site
    value: 1

  site_triad_share:
    title: Share of the Triads at which the site is supplied
    note: Until the Triads are known, each day of the season is taken to be as likely as another.
    evidence: assumed
    over: billed_site
    formula: given_or(site_triads_supplied / sum(1, over=triad), site_season_share)

  site_is_estimated:
    title: Whether the site's volume is estimated from its annual consumption
    note: Storage and generation choose when to import, so a year's total says little of a peak.
    evidence: assumed
    over: billed_site
    type: boolean
    formula: >
      not (site_states_volume or given(metered_triad_demand) or given(metered_nhh_energy))
      and given(site_consumption) and given(site_metering) and given(site_zone)
      and site_is_final_demand and not site_only_exports
    checks:
      - require: not site_is_estimated
        warning: true
        message: >
          with no 'triad_kw', 'nhh_kwh' or meter data, the HH or NHH charge is an estimate from
          'annual_kwh'

  triad_to_mean_demand:
    title: An HH site's demand at the Triads, as a multiple of its mean over the year
    evidence: assumed
    source: A round figure for a winter weekday's early evening, fitted to no data
    range: 0 to 10
    value: 1.2

  business_evening_share:
    title: Share of a business's use that falls from 16:00 to 19:00
    evidence: assumed
    source: A little over the eighth that an even load would give, fitted to no data
    range: 0 to 1
    value: 13%

  estimated_triad_demand:
    title: Mean import at the Triads, estimated from annual consumption
    evidence: assumed
    over: billed_site
    unit: kW
    optional: true
    when: site_is_estimated and site_metering == "HH"
    formula: triad_to_mean_demand * site_consumption * site_count / unit("site") / days_in_year
    examples:
      - source: 876,000 kWh is a mean of 100 kW
        year: 2026/27
        given: {site_consumption: 876000, site_metering: HH, site_is_estimated: true}
        expect: 120.0

  estimated_nhh_energy:
    title: Energy from 16:00 to 19:00 on the days billed, estimated from annual consumption
    evidence: assumed
    over: billed_site
    unit: kWh
    optional: true
    when: site_is_estimated and site_metering == "NHH"
    formula: >
      (household_peak_share if given_or(site_supply == "Domestic", false)
      else business_evening_share)
      * site_consumption * site_count / unit("site") * site_days / days_in_year

  site_triad_demand:
    title: Mean import at the Triads
    evidence: stated
    over: billed_site
    unit: kW
    optional: true
    formula: >
      given_or(metered_triad_demand,
      given_or(stated_triad_demand, estimated_triad_demand) * site_triad_share)
    checks:
      - require: >
          site_triad_share == 1 or given(metered_triad_demand)
          or not (given(site_triad_demand) or given(stated_triad_export))
        warning: true
        message: >
          Triad demand and export count only for the share of the Triads, or until they are known
          of November to February, that lies within the row's dates,

  site_triad_export:
    title: Mean export at the Triads
    evidence: stated
    over: billed_site
    unit: kW
    optional: true
    formula: >
      given_or(stated_triad_export * site_triad_share,
      mean(triad_export) if sum(triad_export) > 0 else blank)

  site_nhh_energy:
    title: Energy taken from 16:00 to 19:00 on the days billed
    evidence: stated
    over: billed_site
    unit: kWh
    optional: true
    formula: given_or(stated_nhh_energy, given_or(metered_nhh_energy, estimated_nhh_energy))

  site_has_volume:
    title: Whether the site has anything on which a zone's tariffs are paid
    evidence: stated
    over: billed_site
    type: boolean
    formula: given(site_triad_demand) or given(site_triad_export) or given(site_nhh_energy)
    checks:
      - require: >
          given(site_zone) or not site_has_volume
          or (given(site_multi_dno) and not given(site_nhh_energy))
        message: "'zone' is blank. Give a demand zone's number, name or GSP group letter"
      - require: site_has_volume
        warning: true
        message: >
          with no 'triad_kw', 'nhh_kwh' or meter data, nor 'annual_kwh' with a zone and 'metering'
          for an estimate of final demand, no HH or NHH charge is billed
      - require: site_zone == distributor_zone[site_distributor]
        warning: true
        message: "'zone' is used, although the MPAN's first two digits give another,"
