format: 1
title: Every form of the language, under names that a spreadsheet would misread
follows: [cmp224]
dimensions:
  tier: {title: Tier, members: ['=1+1', 'say "when"', '@top']}
  wild: {title: Labels that are wildcards, members: ['a*', 'a?', 'ab']}
add:
  r: {title: '=HYPERLINK("x","y")', value: 1.02, source: '=cmd|x'}
  tec1: {title: A name that is an address, unit: £/kW, value: 5}
  R1C1: {title: Another, value: 2}
  E: {title: Upper case, value: 3}
  e: {title: Lower case, value: 0.5}
  switch: {title: A switch, type: boolean, value: true}
  tier_floor: {title: Floor, over: tier, unit: £/kW, value: {'=1+1': 6, 'say "when"': 2, '@top': -3}}
  tier_rate: {title: Rate, over: tier, unit: £/kW, value: {'=1+1': 1, 'say "when"': 2, '@top': 4}}
  zone_tier:
    title: Tier of the zone
    over: demand_zone
    link: tier
    optional: true
    formula: first(tier, where=demand_transport_tariff >= tier_floor)
  zone_rate:
    title: Rate of the zone
    over: demand_zone
    unit: £/kW
    optional: true
    headline: 900
    formula: tier_rate * (2 if zone_tier < "@top" else 1)
  high_tariff:
    title: Tariff where it is high
    over: demand_zone
    unit: £/kW
    when: demand_transport_tariff > tec1
    formula: demand_transport_tariff
  flagged:
    title: Logic with blanks
    over: demand_zone
    type: boolean
    optional: true
    headline: 901
    formula: (high_tariff > 1.4 * tec1 or zone_tier == "@top") and (switch == true or not given(zone_rate))
  weight: {title: Weight, over: wild, value: {'a*': 1, 'a?': 2, 'ab': 4}}
  pick: {title: A label that cannot be matched, link: wild, formula: '"a*" if pick_level > 1 else "ab"'}
  pick_level: {title: Level, value: 2}
  gathered:
    title: Aggregates
    unit: £/kW
    headline: 902
    formula: >
      given_or(largest(high_tariff, where=given(high_tariff)), 0) + smallest(hh_tariff)
      + given_or(mean(zone_rate, where=given(zone_rate)), 0) + weighted_mean(hh_tariff, triad_demand)
      + tec1 * (count(hh_tariff > 0) + (1 if any(hh_tariff > tec1) else 0) - (1 if all(hh_tariff > 0) else 0))
  arithmetic:
    title: Functions
    headline: 903
    places: 4
    formula: >
      -r ** 2 + (-e) ** 2 - (E - e) - -R1C1 + floor(-E * r) + ceil(-E * r) + mod(-E, R1C1) + sign(e - E)
      + abs(e - E) / (E / e) / r + r ** e + given_or(E / (e - e), 7) + weight[pick] + 1 / r
      + ceil(0.1 * E * 10) + floor(0.7 / 0.1 * R1C1) + mod(0.1 * E, 0.1)
  indexed:
    title: Indexed from year to year
    unit: £/kW
    headline: 904
    by_year: {to 2021/22: 10, 2026/27: 12}
    formula: previous(indexed) * r
replace:
  exchange_rate: {formula: unmodified * r}
  demand_peak_tariff: {formula: unmodified * r}
  example_load_factor: {formula: 'unmodified / 2 + mean(unmodified, over=tariff_class) / 2'}
