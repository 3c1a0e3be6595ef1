format: 1
title: What a generator pays
note: These apply in a network, a siting screen and a portfolio. A negative tariff is paid on full TEC.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  siting_tariff:
    title: Part of the generator's tariff that depends on where it joins the onshore network
    evidence: stated
    over: generator
    unit: £/kW
    formula: >
      locational_tariff + given_or(local_circuit_tariff, 0) + given_or(local_substation_tariff, 0)

  total_generator_tariff:
    title: Wider and local tariffs of the generator
    note: Blank for an offshore generator whose offshore local tariff is not given.
    evidence: stated
    over: generator
    unit: £/kW
    optional: true
    formula: wider_tariff + local_tariff

  locational_charge:
    title: Wider charge of the generator, before the residual
    evidence: stated
    over: generator
    unit: £
    formula: tec_mw * locational_tariff
    examples:
      - source: 100 MW at £2.50/kW
        given: {tec_mw: {A: 100}, locational_tariff: {A: 2.5}}
        expect: {A: 250000}

  station_wider_tec:
    title: TEC on which the generator pays the wider tariff
    evidence: stated
    over: generator
    unit: MW
    formula: tec_mw if chargeable else 0

  station_local_tec:
    title: TEC on which the generator pays local tariffs
    evidence: stated
    over: generator
    unit: MW
    when: chargeable
    formula: tec_mw

  wider_charge:
    title: Wider charge of the generator
    evidence: stated
    over: generator
    unit: £
    formula: station_wider_tec * wider_tariff if chargeable else 0

  station_circuit_charge:
    title: Local circuit charge
    evidence: stated
    over: generator
    unit: £
    optional: true
    formula: station_local_tec * local_circuit_tariff

  station_substation_charge:
    title: Local substation charge
    evidence: stated
    over: generator
    unit: £
    optional: true
    formula: station_local_tec * local_substation_tariff

  station_offshore_charge:
    title: Offshore local charge
    evidence: stated
    over: generator
    unit: £
    optional: true
    formula: station_local_tec * offshore_local_tariff

  station_itemised_charge:
    title: Sum of the generator's wider and local charges
    evidence: stated
    over: generator
    unit: £
    formula: >
      wider_charge + given_or(station_circuit_charge, 0) + given_or(station_substation_charge, 0)
      + given_or(station_offshore_charge, 0)

  station_charge:
    title: Wider and local charges of the generator
    note: It takes in any change to the total or the local tariff, beyond a change to their parts.
    evidence: stated
    over: generator
    unit: £
    formula: >
      station_itemised_charge + (given_or(tec_mw * (total_generator_tariff - wider_tariff
      - given_or(local_circuit_tariff, 0) - given_or(local_substation_tariff, 0)
      - given_or(offshore_local_tariff, 0)), 0) if chargeable else 0)

  station_locational_charge:
    title: Wider and local charges of the generator, before the residual
    note: An offshore tariff that is not yet set is left out.
    evidence: stated
    over: generator
    unit: £
    formula: tec_mw * (siting_tariff + given_or(offshore_local_tariff, 0))

  class_locational_charge:
    title: Wider and local charges of the class, before the residual
    evidence: stated
    over: tariff_class
    unit: £m
    formula: sum(station_locational_charge, where=chargeable)

  class_charge:
    title: Wider and local charges of the class
    evidence: stated
    over: tariff_class
    unit: £m
    formula: sum(station_charge, where=chargeable)
