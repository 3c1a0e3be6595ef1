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
  band_consumption:
    {title: Final demand consumed in the band, evidence: stated, over: band, unit: GWh}

  band_sites: {title: Sites in the band, evidence: stated, over: band, unit: site}

  unmetered_consumption: {title: Consumption of unmetered supplies, evidence: stated, unit: GWh}

  residual_rate:
    title: Demand residual for each unit of final demand
    evidence: reproduced
    unit: £/MWh
    formula: demand_residual_revenue / (sum(band_consumption) + unmetered_consumption)

  band_revenue:
    title: Demand residual that the band pays
    evidence: reproduced
    over: band
    unit: £m
    formula: residual_rate * band_consumption

  band_tariff:
    title: Residual charge for each site
    evidence: reproduced
    over: band
    unit: £/site/day
    headline: 310
    formula: band_revenue / band_sites / days_in_year
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table B, Domestic
        year: 2026/27
        given: {residual_rate: 25.68147, band_consumption: 94568.39, band_sites: 29896095}
        expect: 0.222566

  unmetered_tariff:
    title: Residual charge for unmetered supplies
    evidence: reproduced
    unit: p/kWh
    headline: 70
    formula: residual_rate

replace:
  demand_locational_tariff:
    formula: max(0, demand_peak_tariff + demand_year_round_tariff)

  hh_tariff:
    formula: demand_locational_tariff

remove: [demand_residual]
