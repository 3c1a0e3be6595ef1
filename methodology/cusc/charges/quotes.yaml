format: 1
title: A quote for a new plant
note: Its charges are those of a bill. These rules add a present value, and say what a place can take.
source: This project's assumptions

dimensions:
  quote_fact:
    title: What a quote gives the rules or asks of them, besides the items of a bill
    members: [first_year, rate, factor, prices, reach, takes, checked, left_out, mend, alf,
              zone_name, north, east]

rules:
  quote_first_year:
    title: Calendar year in which the first year of the quote starts
    evidence: stated

  quote_discount_rate:
    title: Discount rate for the present value of a quote
    note: It is nominal, since charges are in the money of each year. Use your own cost of capital.
    evidence: assumed
    source: A round figure for a generator's cost of capital, with no published source
    range: 0 to 50%
    value: 7%

  quote_discount_factor:
    title: Worth in the first year of a pound that is paid in this year
    evidence: assumed
    formula: (1 + quote_discount_rate) ** (quote_first_year - year)
    examples:
      - source: 1 / 1.1 / 1.1
        year: 2029/30
        given: {quote_first_year: 2027, quote_discount_rate: 0.1}
        expect: 0.826446

  quote_price_index:
    title: Prices against those of the first year, which carry on a local tariff that a user gives
    evidence: assumed
    formula: 1 if year <= quote_first_year else previous(quote_price_index) * (1 + inflation)

  quote_reach:
    title: Furthest that a latitude and longitude may lie from the substation that stands for it
    evidence: assumed
    unit: km
    range: from 0
    value: 100

  needs_the_sea:
    title: Whether the technology can only be built at sea
    evidence: assumed
    over: technology
    type: boolean
    formula: offshore or technology == "Wave" or technology == "Tidal"

  zone_is_inland:
    title: Whether the generation zone has no coast
    evidence: assumed
    source: General knowledge of the map. They are Central Grampian, The Trossachs and Central London
    over: generation_zone
    type: boolean
    value: {6: true, 8: true, 23: true}
    formula: false

  generation_zone_count:
    title: Number of generation zones
    evidence: stated
    formula: count(given(zone_is_inland))

  zone_takes_technology:
    title: Whether a plant of the technology can connect in the zone
    note: Any other set of zones than the usual 27 gives their numbers to other places, so takes anything.
    evidence: assumed
    over: [generation_zone, technology]
    type: boolean
    formula: not (generation_zone_count == 27 and needs_the_sea and zone_is_inland)

  quoted_plant_fits:
    title: Whether the plant is small enough for the voltage at which it connects
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Table 4, which sets no tariff for a large 132 kV substation
    over: billed_generator
    type: boolean
    formula: >
      not (pays_local_tariffs and not has_offshore_link and given(billed_voltage_class)
      and billed_voltage_class == "132" and highest_tec >= substation_size_floor["Large"])
    checks:
      - require: quoted_plant_fits
        message: no tariff is set for {highest_tec} at 132 kV. The nearest voltage that has one is 275 kV,
      - require: >
          not (liable and has_offshore_link and given(billed_offshore_tariff))
          or given(billed_offshore_project) or supplied(billed_offshore_tariff)
        warning: true
        message: >
          the offshore tariff is what the scenario assumes for any new project. Yours will follow
          the cost of your own link, so give it with --offshore-tariff

  item_left_out:
    title: Whether the plant would pay the item, but nothing gives its tariff
    evidence: stated
    over: [billed_generator, bill_item]
    type: boolean
    formula: >
      pays_local_tariffs and not given(billed_circuit_tariff) if bill_item == "Local circuit"
      else pays_local_tariffs and not has_offshore_link and not given(billed_substation_tariff)
      if bill_item == "Local substation"
      else bill_item == "Offshore local" and liable and has_offshore_link
      and not given(billed_offshore_tariff)

  item_mend:
    title: How to give a quote the item's tariff
    evidence: stated
    over: bill_item
    type: text
    optional: true
    value:
      Local circuit: >-
        Give --local-circuit-tariff in £/kW (0 on the main system), or --substation for a published one
      Local substation: >-
        Give --voltage with --redundancy or --no-redundancy, or --local-substation-tariff in £/kW
      Offshore local: >-
        It is often the largest item. Give --offshore-tariff in £/kW, or --offshore-project

  quote_fact_rule:
    title: Rule that gives it
    evidence: stated
    over: quote_fact
    type: text
    value: {first_year: quote_first_year, rate: quote_discount_rate, factor: quote_discount_factor,
            prices: quote_price_index, reach: quote_reach, takes: zone_takes_technology,
            checked: quoted_plant_fits, left_out: item_left_out, mend: item_mend,
            alf: billed_load_factor, zone_name: generation_zone_name,
            north: generation_zone_latitude, east: generation_zone_longitude}
