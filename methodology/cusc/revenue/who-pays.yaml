format: 1
title: Who pays
note: Totals for assessing a change. A negative tariff is taken to be paid on the whole of TEC.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  revenue_balance:
    title: What generation and demand pay, less allowed revenue
    note: Zero, unless a scenario supplies figures that do not agree.
    evidence: stated
    unit: £m
    formula: generation_revenue + demand_revenue - allowed_revenue

  station_zone:
    title: Generation zone of the generator
    evidence: stated
    over: generator
    link: generation_zone
    formula: node_generation_zone

  station_locational_charge:
    title: Wider and local charges of the generator, before the residual
    note: An offshore tariff that is not yet set is left out.
    evidence: stated
    over: generator
    unit: £
    formula: >
      tec_mw * (locational_tariff + local_circuit_tariff + local_substation_tariff
      + (offshore_local_tariff if given(offshore_local_tariff) else 0))

  station_charge:
    title: Wider and local charges of the generator
    evidence: stated
    over: generator
    unit: £
    formula: station_locational_charge + tec_mw * (wider_tariff - locational_tariff)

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
