format: 1
title: The generators in a portfolio
note: A generator that the scenario's network also lists takes from there whatever its row leaves blank.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  billed_generator: {title: Generator in a portfolio, optional: true}
  tec_holding: {title: Level of TEC that a generator holds for part of the year, optional: true}

rules:
  is_matched:
    title: Whether the scenario's network has a generator of the same name
    evidence: assumed
    over: billed_generator
    type: boolean
    value: false

  matched_generator:
    title: The generator of the same name in the network
    evidence: assumed
    over: billed_generator
    link: generator
    optional: true

  matched_zone:
    title: Generation zone in the network
    evidence: assumed
    over: billed_generator
    link: generation_zone
    optional: true
    when: is_matched
    formula: node_generation_zone[generator_node[matched_generator]]

  matched_technology:
    title: Technology in the network
    evidence: assumed
    over: billed_generator
    link: technology
    optional: true
    when: is_matched
    formula: generator_technology[matched_generator]

  matched_tec:
    title: TEC in the network
    evidence: assumed
    over: billed_generator
    unit: MW
    optional: true
    when: is_matched
    formula: tec_mw[matched_generator]

  matched_embedded:
    title: Whether the network has the generator as embedded
    evidence: assumed
    over: billed_generator
    type: boolean
    optional: true
    when: is_matched
    formula: embedded[matched_generator]

  matched_chargeable:
    title: Whether the network has the generator as paying generation charges
    evidence: assumed
    over: billed_generator
    type: boolean
    optional: true
    when: is_matched
    formula: chargeable[matched_generator]

  billed_zone:
    title: Generation zone of the billed generator
    evidence: stated
    over: billed_generator
    column: zone
    link: generation_zone
    optional: true
    formula: matched_zone

  billed_technology:
    title: Technology of the billed generator
    evidence: stated
    over: billed_generator
    column: technology
    link: technology
    optional: true
    formula: matched_technology
    checks:
      - {require: given(billed_technology), message: "'technology' is blank. Give one"}

  billed_embedded:
    title: Whether the billed generator connects to a distribution network
    evidence: stated
    over: billed_generator
    column: embedded
    type: boolean
    formula: matched_embedded if is_matched else false

  holding_generator:
    title: Generator that holds the TEC
    evidence: stated
    over: tec_holding
    link: billed_generator

  held_tec:
    title: TEC held
    evidence: stated
    over: tec_holding
    column: tec_mw
    unit: MW
    optional: true
    formula: matched_tec
    checks:
      - {require: given(held_tec), message: "'tec_mw' is blank. Give the TEC"}
      - {require: held_tec >= 0, message: TEC cannot be negative}

  highest_tec:
    title: Highest TEC held in the year, on which the whole year is charged
    evidence: stated
    over: billed_generator
    unit: MW
    formula: largest(held_tec)
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A, Billing
        given:
          holding_generator: {April: example, February: example}
          held_tec: {April: 100, February: 350}
        expect: 350

  embedded_liability_floor:
    title: Least TEC at which an embedded generator pays generation charges
    evidence: stated
    unit: MW
    value: 100

  liable:
    title: Whether the billed generator pays generation charges
    evidence: stated
    over: billed_generator
    type: boolean
    formula: >
      (matched_chargeable if is_matched else charged[billed_technology])
      and (highest_tec >= embedded_liability_floor or not billed_embedded)
    checks:
      - require: given(billed_zone) or not liable
        message: "'zone' is blank. Give a generation zone's number or name"
      - require: liable or not billed_embedded
        warning: true
        message: >
          embedded plant under {embedded_liability_floor} pays no generation charges. For its export
          credit, list it as a demand site with 'export_kw'. Nothing is billed

  liable_tec:
    title: TEC on which the billed generator pays
    evidence: stated
    over: billed_generator
    unit: MW
    formula: highest_tec if liable else 0
