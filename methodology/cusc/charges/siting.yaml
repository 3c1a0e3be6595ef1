format: 1
title: What a generator pays in all, and the part that its site decides
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  siting_tariff:
    title: Part of the generator's tariff that depends on where it joins the onshore network
    evidence: stated
    over: generator
    unit: £/kW
    formula: locational_tariff + local_circuit_tariff + local_substation_tariff

  total_generator_tariff:
    title: Wider and local tariffs of the generator
    note: Blank for an offshore generator whose offshore local tariff is not given.
    evidence: stated
    over: generator
    unit: £/kW
    optional: true
    formula: wider_tariff + local_tariff
