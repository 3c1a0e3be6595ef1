format: 1
title: The cost to a household
note: Suppliers pay TNUoS. This is the cost of a typical home, if they pass it on in full.
source: General knowledge

rules:
  household_consumption:
    title: Electricity that a typical household uses in a year
    evidence: assumed
    source: General knowledge of Ofgem's typical domestic consumption value
    unit: kWh
    value: 2700

  household_peak_share:
    title: Share of a household's use that falls from 16:00 to 19:00
    evidence: assumed
    value: 20%
    checks:
      - require: 0 <= household_peak_share <= 1
        message: "the share runs from 0 to 1, as in 0.2 or 20%, but is {household_peak_share}"

  household_charge:
    title: Cost to a typical household for the year
    evidence: assumed
    over: demand_zone
    unit: £
    optional: true
    formula: nhh_tariff * household_consumption * household_peak_share
    examples:
      - source: 540 kWh at 5p
        given: {nhh_tariff: 5}
        expect: 27

  average_household_charge:
    title: Average cost to a typical household for the year
    evidence: assumed
    unit: £
    formula: weighted_mean(household_charge, nhh_energy, where=nhh_energy != 0)
