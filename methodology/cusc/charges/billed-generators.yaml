format: 1
title: The generators in a portfolio
note: >
  Every rule for a generator applies to these too. They take the scenario's tariffs and do not move
  them. One that the network lists takes from there whatever its row leaves blank. This file names
  the rules as billed, and adds what only a portfolio knows. Tariffs are taken as published, to six
  decimals, and charges to the penny.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  billed_generator:
    title: Generator in a portfolio
    like: generator
    suffix: as billed
    word: generator
    optional: true
  tec_holding:
    title: Level of TEC that a generator holds for part of the year
    word: generator
    optional: true

rules:
  is_matched: {is: in_network, over: billed_generator, value: false}
  billed_zone: {is: station_zone, over: billed_generator, column: zone, optional: true}
  billed_class: {is: station_class, over: billed_generator}
  billed_embedded: {is: embedded, over: billed_generator, column: embedded}
  billed_voltage_class: {is: substation_voltage_class, over: billed_generator}
  billed_substation_size: {is: generator_substation_size, over: billed_generator}
  billed_offshore_project:
    {is: generator_offshore_project, over: billed_generator, column: offshore_project}
  liable_tec: {is: station_wider_tec, over: billed_generator}
  locally_liable_tec: {is: station_local_tec, over: billed_generator}
  billed_residual: {is: station_residual, over: billed_generator, places: 6}
  billed_wider_tariff: {is: wider_tariff, over: billed_generator, places: 6, when: liable}
  local_circuit_charge: {is: station_circuit_charge, over: billed_generator, places: 2}
  local_substation_charge: {is: station_substation_charge, over: billed_generator, places: 2}
  offshore_charge: {is: station_offshore_charge, over: billed_generator, places: 2}

  billed_wider_charge:
    is: wider_charge
    over: billed_generator
    places: 2
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 2, zone 1, for 100 MW
        year: 2026/27
        given: {peak_tariff: 3.628060, shared_tariff: 26.532717, not_shared_tariff: 17.674559,
                generation_residual: -2.476760, billed_zone: 1, billed_technology: Wind Onshore,
                billed_load_factor: 0.45, highest_tec: 100}
        expect: 2713752.20

  billed_technology:
    is: generator_technology
    over: billed_generator
    column: technology
    optional: true
    checks: [{require: given(billed_technology), message: "'technology' is blank. Give one"}]

  matched_generator:
    title: The generator of the same name in the network
    evidence: assumed
    over: billed_generator
    link: generator
    optional: true

  holding_generator:
    {title: Generator that holds the TEC, evidence: stated, over: tec_holding, link: billed_generator}

  tec_is_expected:
    title: Whether the generator's TEC is what a forecast expects, and not what is contracted
    evidence: stated
    over: generator
    type: boolean
    value: false

  held_tec:
    title: TEC held
    evidence: stated
    over: tec_holding
    column: tec_mw
    unit: MW
    optional: true
    formula: tec_mw[matched_generator] if is_matched else blank
    checks:
      - {require: given(held_tec), message: "'tec_mw' is blank. Give the TEC"}
      - {require: held_tec >= 0, message: TEC cannot be negative}
      - require: >
          not (is_matched and tec_is_expected[matched_generator]
          and held_tec == tec_mw[matched_generator])
        warning: true
        message: >
          the TEC billed is the forecast's, which allows for delay and closure and may be nothing
          in a draw. To bill what is contracted, give 'tec_mw'

  highest_tec:
    is: tec_mw
    title: Highest TEC held in the year, on which the whole year is charged
    over: billed_generator
    formula: >
      unmodified if is_matched and all(held_tec == tec_mw[matched_generator]) else largest(held_tec)
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A, Billing
        given:
          holding_generator: {April: example, February: example}
          held_tec: {April: 100, February: 350}
        expect: 350

  liable:
    is: chargeable
    over: billed_generator
    checks:
      - require: given(billed_zone) or not liable
        message: "'zone' is blank. Give a generation zone's number or name"
      - require: liable or not billed_embedded
        warning: true
        message: >
          embedded plant under {embedded_liability_floor} pays no generation charges. For its export
          credit, list it as a demand site with 'export_kw'. Nothing is billed
