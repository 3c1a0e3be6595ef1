format: 1
title: The items of a bill, and a generator's monthly instalments
note: A modification adds an item by adding a member and a row that names its rules.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  bill_item:
    title: Line of a bill
    members: [Wider, Local circuit, Local substation, Offshore local, Other,
              Small generator discount, Wider reconciliation, Local circuit reconciliation,
              HH demand, NHH demand, Small generator HH surcharge, Small generator NHH surcharge]
  billing_month:
    title: Month of the charging year
    members: &months [April, May, June, July, August, September, October, November, December,
                      January, February, March]
  change_month: {title: Month in which a generator's highest TEC rises, members: *months}
  generator_bill_column:
    title: Column of a bill report's table of generators
    members: [Technology, Zone, Highest TEC, Annual load factor, Class, Mean winter peak]

rules:
  generator_bill_column_rule:
    title: Rule that the column shows
    evidence: stated
    over: generator_bill_column
    type: text
    optional: true
    value: {Technology: billed_technology, Zone: billed_zone, Highest TEC: highest_tec,
            Annual load factor: billed_load_factor, Class: billed_class,
            Mean winter peak: proven_tec}

  item_charge:
    title: Rule that gives the item in pounds. Where that is blank, the bill has no such line
    evidence: stated
    over: bill_item
    type: text

  item_quantity:
    {title: Rule that gives the quantity charged, evidence: stated, over: bill_item, type: text}

  item_tariff: {title: Rule that gives the tariff, evidence: stated, over: bill_item, type: text}

  item_key:
    title: Rule that gives the zone, band or place for which the tariff is set
    evidence: stated
    over: bill_item
    type: text
    optional: true

  item_own_key:
    title: Rule that gives a place with a tariff of its own, which is shown instead
    evidence: stated
    over: bill_item
    type: text
    optional: true
    value: {HH demand: site_multi_dno}

  item_estimated:
    title: Rule that says whether the quantity is an estimate
    evidence: assumed
    over: bill_item
    type: text
    optional: true
    value: {HH demand: site_is_estimated, NHH demand: site_is_estimated,
            Small generator HH surcharge: site_is_estimated,
            Small generator NHH surcharge: site_is_estimated}

  item_in_instalments:
    title: Whether a generator pays the item month by month, rather than after the year
    evidence: stated
    over: bill_item
    type: boolean
    value: true

  item_in_balance:
    title: Whether the revenue balance counts the item from its own tariff
    evidence: stated
    over: bill_item
    type: boolean
    formula: bill_item <= "Small generator NHH surcharge"

  billing_month_number:
    title: Position of the month in the charging year
    evidence: stated
    over: billing_month
    value: &numbers {April: 1, May: 2, June: 3, July: 4, August: 5, September: 6, October: 7,
                     November: 8, December: 9, January: 10, February: 11, March: 12}

  change_month_number:
    title: Position of the month in the charging year
    evidence: stated
    over: change_month
    value: *numbers

  holding_first_month:
    title: Position of the first month in which the TEC is held, if only for a day
    evidence: assumed
    over: tec_holding
    value: 1

  annual_liability:
    title: Sum of the items that the generator pays month by month
    evidence: stated
    over: billed_generator
    unit: £

  tec_to_date:
    title: Highest TEC held so far in the year
    evidence: stated
    over: [billed_generator, billing_month]
    unit: MW
    formula: largest(held_tec if holding_first_month <= billing_month_number else 0)

  instalment_rise:
    title: What a rise in TEC adds to each instalment that remains
    note: >
      Each instalment is the liability on the TEC to date, less what has been paid, over the months
      that remain. So each rise in liability is spread evenly from its month to March.
    evidence: stated
    over: [billed_generator, change_month]
    unit: £
    formula: >
      annual_liability / largest(held_tec)
      * (largest(held_tec if holding_first_month <= change_month_number else 0)
      - largest(held_tec if holding_first_month < change_month_number else 0))
      / (13 - change_month_number)
      if largest(held_tec) > 0 else 0

  instalment:
    title: Monthly instalment
    note: The running total is what is rounded, so that the year adds up to the penny.
    evidence: stated
    over: [billed_generator, billing_month]
    unit: £
    formula: >
      round(
      round(sum(instalment_rise * max(0, billing_month_number - change_month_number + 1)), 2)
      - round(sum(instalment_rise * max(0, billing_month_number - change_month_number)), 2), 2)
    examples:
      - source: Appendix A's 100 MW that becomes 350 MW on 1 February, at £12/kW
        given:
          holding_generator: {first: example, second: example}
          held_tec: {first: 100, second: 350}
          holding_first_month: {first: 1, second: 11}
          annual_liability: 4200000
        expect: {example: {January: 100000.00, February: 1600000.00, March: 1600000.00}}

tables:
  - over: bill_item
    evidence: stated
    columns: [item_charge, item_quantity, item_tariff, item_key, item_in_instalments]
    rows:
      Wider: [billed_wider_charge, liable_tec, billed_wider_tariff, billed_zone, true]
      Local circuit:
        [local_circuit_charge, liable_tec, billed_circuit_tariff, billed_connection_point, true]
      Local substation: [local_substation_charge, liable_tec, billed_substation_tariff, ~, true]
      Offshore local:
        [offshore_charge, liable_tec, billed_offshore_tariff, billed_offshore_project, true]
      Other: [unitemised_charge, liable_tec, unitemised_tariff, ~, true]
      Small generator discount: [discount_charge, liable_tec, billed_discount_tariff, ~, true]
      Wider reconciliation:
        [wider_reconciliation, unproven_tec, negative_wider_tariff, billed_zone, false]
      Local circuit reconciliation:
        [circuit_reconciliation, unproven_tec, negative_circuit_tariff, billed_connection_point,
         false]
      HH demand: [hh_charge, site_hh_demand, site_hh_tariff, site_zone, ~]
      NHH demand: [nhh_charge, site_nhh_energy, site_nhh_tariff, site_zone, ~]
      Small generator HH surcharge: [hh_surcharge, site_hh_demand, site_hh_surcharge_tariff, ~, ~]
      Small generator NHH surcharge:
        [nhh_surcharge, site_nhh_energy, site_nhh_surcharge_tariff, ~, ~]
