format: 1
title: Collect the demand residual as a charge for each site, in bands
status: implemented
start: 2023/24
source: Five-Year View of TNUoS Tariffs, August 2020, section 22; Final Tariffs 2026/27, Table B
follows: [cmp264-265]
include: [cmp343/*.yaml]

dimensions:
  band:
    title: Residual charging band
    members: [Domestic, LV_NoMIC_1, LV_NoMIC_2, LV_NoMIC_3, LV_NoMIC_4, LV1, LV2, LV3, LV4,
              HV1, HV2, HV3, HV4, EHV1, EHV2, EHV3, EHV4,
              T-Demand1, T-Demand2, T-Demand3, T-Demand4]
    aliases: {LVN1: LV_NoMIC_1, LVN2: LV_NoMIC_2, LVN3: LV_NoMIC_3, LVN4: LV_NoMIC_4}

add:
  demand_tariffs_floored:
    title: Whether locational demand tariffs are floored at zero
    evidence: stated
    type: boolean
    value: true

  band_consumption:
    {title: Final demand consumed in the band, evidence: stated, over: band, unit: GWh,
     range: 0 to 1000000}

  band_sites: {title: Sites in the band, evidence: stated, over: band, unit: site, range: from 0}

  unmetered_consumption: {title: Consumption of unmetered supplies, evidence: stated, unit: GWh}

  final_demand:
    title: Consumption that pays the residual
    evidence: stated
    unit: GWh
    formula: sum(band_consumption) + unmetered_consumption

  residual_rate:
    title: Demand residual for each unit of final demand
    evidence: reproduced
    unit: £/MWh
    formula: demand_residual_revenue / final_demand

  band_proportion:
    title: Band's share of final demand
    evidence: stated
    over: band
    formula: band_consumption / final_demand

  band_merged:
    title: Whether the band is one of those that an alternative merges
    evidence: stated
    over: band
    type: boolean
    value: false

  band_revenue:
    title: Demand residual that the band pays
    evidence: reproduced
    over: band
    unit: £m
    formula: >
      demand_residual_revenue * (
      band_sites * sum(band_proportion, where=band_merged, over=band)
      / sum(band_sites, where=band_merged, over=band)
      if band_merged else band_proportion)

  band_annual_tariff:
    title: Residual charge for each site, for the whole year
    evidence: reproduced
    over: band
    unit: £/site
    formula: band_revenue / band_sites

  band_tariff:
    title: Residual charge for each site
    evidence: reproduced
    over: band
    unit: £/site/day
    headline: 310
    formula: band_annual_tariff / days_in_year
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table B, Domestic
        year: 2026/27
        given: {demand_residual_revenue: 6265.169, band_proportion: 0.387644, band_sites: 29896095}
        expect: 0.222566

  band_yearly_charge:
    title: What each site pays in residual charges over the year
    evidence: stated
    over: band
    unit: £/site
    formula: band_tariff * days_in_year

  collected_by_residual:
    title: Collected by the residual tariffs
    evidence: stated
    unit: £m
    formula: sum(band_yearly_charge * band_sites) + unmetered_tariff * unmetered_consumption

  unmetered_tariff:
    title: Residual charge for unmetered supplies
    evidence: reproduced
    unit: p/kWh
    headline: 70
    formula: residual_rate

replace:
  demand_locational_tariff:
    formula: max(0, demand_transport_tariff) if demand_tariffs_floored else demand_transport_tariff

  hh_tariff:
    formula: demand_locational_tariff

  collected_from_demand:
    formula: unmodified + collected_by_residual

  multi_dno_hh_tariff:
    formula: >
      max(0, multi_dno_transport_tariff) if demand_tariffs_floored else multi_dno_transport_tariff

remove: [demand_residual]
