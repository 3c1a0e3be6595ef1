format: 1
title: Allowed revenue
note: >
  A scenario may start at any level: the total, each owner's revenue, or the licence terms. A term
  that is blank for an owner leaves that owner's revenue to be supplied.
source: Forecast TNUoS tariffs, January 2015, Appendix C; Final Tariffs 2026/27, Tables 29 to 33

dimensions:
  licence_term:
    title: Term that a licence adds to base revenue
    members: [Business rates, Licence fee, Embedded offshore, Pass-through,
              Reliability, Stakeholder satisfaction, SF6 emissions, Output incentives,
              Environmental rewards, Innovation allowance, Renewable investment, Legacy]
  ofto:
    title: Offshore transmission owner, or a group that is yet to be appointed
  pass_through_item:
    title: Item that the system operator collects for others

rules:
  price_index:
    title: Forecast price index for the year (RPIF or PI)
    evidence: stated

  base_price_index:
    title: Price index of the year in whose prices the licence is written
    evidence: stated
    over: owner
    optional: true

  opening_base_revenue:
    title: Opening base revenue allowance, in the prices of the licence (PU or R)
    evidence: stated
    over: owner
    unit: £m
    optional: true

  base_revenue_change:
    title: Financial model iteration and index true-up, in the prices of the licence (MOD and TRU)
    evidence: stated
    over: owner
    unit: £m
    optional: true

  base_revenue:
    title: Base revenue (BR or ADJR)
    evidence: stated
    over: owner
    unit: £m
    optional: true
    formula: (opening_base_revenue + base_revenue_change) * price_index / base_price_index
    if_given: figure * (price_index / baseline(price_index))
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Appendix C, 2016/17
        given: {opening_base_revenue: {NGET: 1571.4}, base_revenue_change: -100.0,
                price_index: 1.2763, base_price_index: 1}
        expect: 1877.9

  onshore_base_revenue:
    title: Base revenue of the three onshore owners
    evidence: stated
    unit: £m
    optional: true
    formula: sum(base_revenue)

  licence_adjustment:
    title: Amount that a term adds to base revenue
    note: Blank where the owner's licence has no such term.
    evidence: stated
    over: [owner, licence_term]
    unit: £m
    optional: true

  earlier_allowed_revenue:
    title: Revenue that the owner was allowed in the year being corrected
    evidence: stated
    over: owner
    unit: £m
    optional: true

  earlier_recovered_revenue:
    title: Revenue that the owner recovered in the year being corrected
    evidence: stated
    over: owner
    unit: £m
    optional: true

  correction_interest:
    title: Interest rate on a correction (SONIA)
    range: -50% to 50%
    evidence: stated
    over: owner
    optional: true

  correction_margin:
    title: Margin over the interest rate on a correction
    evidence: stated
    range: -50% to 50%
    value: 1.15%

  revenue_correction:
    title: Correction for earlier under-recovery (K)
    evidence: stated
    over: owner
    unit: £m
    optional: true
    formula: >
      (earlier_allowed_revenue - earlier_recovered_revenue)
      * (1 + correction_interest + correction_margin)
    examples:
      - source: Final TNUoS Tariffs 2026/27, Tables 29 to 32, SHE Transmission
        given: {earlier_allowed_revenue: 1183.422407, earlier_recovered_revenue: 1191.617746,
                correction_interest: 0.040258746}
        expect: -8.61952

  maximum_revenue:
    title: Revenue that the price control allows the owner
    evidence: stated
    over: owner
    unit: £m
    optional: true
    formula: >
      base_revenue + sum(licence_adjustment, where=given(licence_adjustment)) + revenue_correction

  connection_income:
    title: Part of the owner's revenue that connection charges collect
    evidence: stated
    over: owner
    unit: £m
    optional: true

  owner_revenue:
    title: Owner's income from TNUoS
    evidence: stated
    over: owner
    unit: £m
    usually_given: true
    formula: maximum_revenue - connection_income

  onshore_revenue:
    title: Income of the onshore owners from TNUoS
    evidence: stated
    unit: £m
    formula: sum(owner_revenue)

  ofto_revenue:
    title: Revenue of the offshore owner
    evidence: stated
    over: ofto
    unit: £m

  offshore_revenue:
    title: Revenue of the offshore owners
    evidence: stated
    unit: £m
    usually_given: true
    formula: sum(ofto_revenue)

  offshore_local_share:
    title: Share of offshore revenue that offshore local tariffs typically collect
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 7
    range: 0 to 1
    value: 0.75

  typical_offshore_local_revenue:
    title: Revenue that offshore local tariffs would typically collect
    note: A supplied offshore local revenue moves by as much as this does.
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 7
    unit: £m
    formula: offshore_local_share * offshore_revenue
    examples:
      - source: Forecast TNUoS tariffs, January 2015, section 7
        given: {offshore_revenue: -10}
        expect: -7.5

  interconnector_adjustment:
    title: Cap and floor payments to interconnectors, less their contributions
    evidence: stated
    source: Five-Year View of TNUoS Tariffs, August 2020, Appendix G
    unit: £m

  pass_through:
    title: Amount of the item
    evidence: stated
    over: pass_through_item
    unit: £m

  pass_through_revenue:
    title: Revenue that the system operator collects for others
    evidence: stated
    unit: £m
    usually_given: true
    formula: sum(pass_through)

  allowed_revenue:
    title: Total revenue to collect from TNUoS
    evidence: stated
    unit: £m
    range: 0 to 1000000
    headline: 10
    usually_given: true
    formula: onshore_revenue + offshore_revenue + interconnector_adjustment + pass_through_revenue
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Table 11, 2017/18
        given: {owner_revenue: {NGET: 1769.7, SPT: 357.6, SHET: 344.0}, offshore_revenue: 284.8,
                interconnector_adjustment: 0, pass_through_revenue: 49.7}
        expect: 2805.8
