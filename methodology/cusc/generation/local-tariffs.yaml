format: 1
title: Published tables of local tariffs
source: Five-Year View of TNUoS Tariffs, August 2020, sections 4 to 6, 16 and 17

dimensions:
  substation_size:
    title: Size of a substation, by the TEC connected to it
    members: [Small, Large]
  redundancy:
    title: Whether a substation has a single or a double busbar
    members: [No redundancy, Redundancy]
  offshore_project: {title: Offshore generator with tariffs of its own, optional: true}
  connection_point: {title: Substation that has a local circuit tariff, optional: true}

rules:
  substation_size_floor:
    title: Least TEC at a substation of this size
    evidence: stated
    over: substation_size
    unit: MW
    value: {Small: 0, Large: 1320}

  substation_tariff:
    title: Onshore local substation tariff
    note: >
      Set at the start of each price control, and indexed within it. No tariff is set for a large
      132 kV substation, and the publications print 0.
    evidence: stated
    over: [substation_size, redundancy, voltage_class]
    unit: £/kW
    formula: previous(substation_tariff) * (1 + inflation)
    dated:
      - years: 2016/17
        source: Forecast TNUoS tariffs, January 2015, Table 6
        value:
          Small:
            No redundancy: {132: 0.185859, 275: 0.106323, 400: 0.076608}
            Redundancy:    {132: 0.409433, 275: 0.253318, 400: 0.184235}
          Large:
            No redundancy: {132: 0, 275: 0.333370, 400: 0.241095}
            Redundancy:    {132: 0, 275: 0.547309, 400: 0.399491}
      - years: 2021/22
        source: Five-Year View of TNUoS Tariffs, August 2020, Table 11
        value:
          Small:
            No redundancy: {132: 0.205851, 275: 0.117760, 400: 0.084849}
            Redundancy:    {132: 0.453473, 275: 0.280567, 400: 0.204051}
          Large:
            No redundancy: {132: 0, 275: 0.369230, 400: 0.267028}
            Redundancy:    {132: 0, 275: 0.606181, 400: 0.442462}
      - years: 2026/27
        source: Final TNUoS Tariffs 2026/27, Table 4
        value:
          Small:
            No redundancy: {132: 0.406178, 275: 0.167831, 400: 0.122333}
            Redundancy:    {132: 0.858134, 275: 0.372158, 400: 0.259397}
          Large:
            No redundancy: {132: 0, 275: 0.510552, 400: 0.356053}
            Redundancy:    {132: 0, 275: 0.780813, 400: 0.533526}

  offshore_indexation:
    title: Rise in offshore tariffs since the year before
    note: Each follows its own owner's revenue, which a forecast takes to rise with prices.
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 2.4
    over: offshore_project
    range: -1 to 1
    formula: inflation

  offshore_substation_tariff:
    title: Offshore substation tariff
    evidence: stated
    over: offshore_project
    unit: £/kW
    formula: previous(offshore_substation_tariff) * (1 + offshore_indexation)
    holds: [offshore_indexation, offshore_substation_tariff]

  offshore_circuit_tariff:
    title: Offshore circuit tariff
    evidence: stated
    over: offshore_project
    unit: £/kW
    formula: previous(offshore_circuit_tariff) * (1 + offshore_indexation)
    holds: [offshore_indexation, offshore_circuit_tariff]

  offshore_etuos_tariff:
    title: Embedded transmission use of system (ETUoS) tariff
    evidence: stated
    over: offshore_project
    unit: £/kW
    formula: previous(offshore_etuos_tariff) * (1 + offshore_indexation)
    holds: [offshore_indexation, offshore_etuos_tariff]

  offshore_project_tariff:
    title: All three offshore local tariffs of the project
    evidence: stated
    over: offshore_project
    unit: £/kW
    formula: offshore_substation_tariff + offshore_circuit_tariff + offshore_etuos_tariff

  connection_point_tariff:
    title: Onshore local circuit tariff, as published
    note: >
      Blank before the substation connects. The security factor applies only where the circuits are
      redundant, which the published tables do not say.
    evidence: stated
    over: connection_point
    unit: £/kW
    optional: true
    if_given: >
      figure * ((expansion_constant / carried_price_level)
      / baseline(expansion_constant / carried_price_level))
    holds: [security_factor]
