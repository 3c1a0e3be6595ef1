format: 1
title: The wider tariff of a generator
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  pays_peak:
    title: Whether the class pays the System Peak tariff
    evidence: stated
    over: tariff_class
    type: boolean
    value: {Conventional Carbon: true, Conventional Low Carbon: true, Intermittent: false}

  not_shared_follows_load:
    title: Whether the class scales the Not Shared tariff by its load factor
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 2.1
    over: tariff_class
    type: boolean
    value: false

  capacity_tariff:
    title: Locational tariff that is paid whatever the load factor
    evidence: stated
    over: [generation_zone, tariff_class]
    unit: £/kW
    optional: true
    formula: >
      (peak_tariff if pays_peak else 0) + (0 if not_shared_follows_load else not_shared_tariff)

  load_tariff:
    title: Locational tariff that is scaled by the load factor
    evidence: stated
    over: [generation_zone, tariff_class]
    unit: £/kW
    optional: true
    formula: shared_tariff + (not_shared_tariff if not_shared_follows_load else 0)

  example_load_factor:
    title: Load factor of the example generator in published tables
    evidence: stated
    over: tariff_class
    range: 0 to 1
    dated:
      - years: to 2019/20
        source: Forecast TNUoS tariffs, January 2015, section 2.1
        value: {Conventional Carbon: 0.7, Conventional Low Carbon: 0.7, Intermittent: 0.3}
      - years: 2020/21 to 2025/26
        source: Five-Year View of TNUoS Tariffs, August 2020, section 2
        value: {Conventional Carbon: 0.8, Conventional Low Carbon: 0.8, Intermittent: 0.4}
      - years: from 2026/27
        source: Final TNUoS Tariffs 2026/27, Table 2
        value: {Conventional Carbon: 0.4, Conventional Low Carbon: 0.75, Intermittent: 0.45}

  example_wider_tariff:
    title: Wider tariff of the example generator
    note: Published tables add the residual as printed, to six decimals.
    evidence: stated
    over: [generation_zone, tariff_class]
    unit: £/kW
    optional: true
    headline: 150
    formula: capacity_tariff + example_load_factor * load_tariff + round(generation_residual, 6)
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 2, zone 1
        year: 2026/27
        given: {peak_tariff: 3.628060, shared_tariff: 26.532717, not_shared_tariff: 17.674559,
                generation_residual: -2.476760}
        expect: {1: {Conventional Low Carbon: 38.725397, Intermittent: 27.137522}}

  station_zone:
    title: Generation zone of the generator
    evidence: stated
    over: generator
    link: generation_zone
    when: in_network
    formula: node_generation_zone

  station_class:
    title: Tariff class of the generator
    evidence: stated
    over: generator
    link: tariff_class
    optional: true
    formula: technology_class

  load_factor:
    title: Annual load factor (ALF) of the generator
    evidence: stated
    over: generator
    column: alf
    formula: generic_load_factor
    checks:
      - require: 0 <= load_factor <= 1
        message: "a load factor runs from 0 to 1, as in 0.45 or 45%, but is {load_factor}"

  embedded_liability_floor:
    title: Least TEC at which an embedded generator pays generation charges
    evidence: stated
    unit: MW
    value: 100
    held: true

  chargeable:
    title: Whether the generator pays generation charges
    evidence: stated
    over: generator
    type: boolean
    formula: charged and (not embedded or tec_mw >= embedded_liability_floor)

  locational_tariff:
    title: Wider tariff of the generator, before the residual
    evidence: stated
    over: generator
    unit: £/kW
    formula: capacity_tariff + load_factor * load_tariff if chargeable else 0

  station_residual:
    title: Residual that the generator pays
    evidence: stated
    over: generator
    unit: £/kW
    formula: generation_residual if chargeable else 0

  wider_tariff:
    title: Wider tariff of the generator
    evidence: stated
    over: generator
    unit: £/kW
    formula: locational_tariff + station_residual
