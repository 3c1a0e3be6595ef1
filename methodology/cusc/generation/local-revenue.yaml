format: 1
title: What each generator pays in local tariffs, and the revenue from them
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  highest_voltage:
    title: Highest voltage of the circuits at the node
    evidence: stated
    over: node
    unit: kV
    optional: true
    formula: >
      max(given_or(largest(circuit_voltage, by=from_node), largest(circuit_voltage, by=to_node)),
      given_or(largest(circuit_voltage, by=to_node), largest(circuit_voltage, by=from_node)))

  substation_voltage:
    title: Voltage of the first onshore substation to which the generator connects
    evidence: stated
    over: generator
    unit: kV
    when: in_network
    formula: given_or(node_voltage, given_or(highest_voltage, 0))

  substation_voltage_class:
    title: Voltage class of the generator's substation
    evidence: assumed
    over: generator
    link: voltage_class
    optional: true
    formula: first(voltage_class, where=substation_voltage >= voltage_class_floor)

  substation_redundancy:
    title: Whether the generator's substation has a double busbar
    note: Unless the scenario says, it has one if no single circuit can cut it off from the MITS.
    evidence: assumed
    over: generator
    link: redundancy
    when: in_network
    formula: >
      "Redundancy" if local_redundancy else "No redundancy"

  substation_tec:
    title: TEC that connects at each voltage of the site, held at its first node
    evidence: reproduced
    source: Final TNUoS Tariffs 2026/27, Table C, which leaves out interconnectors
    over: [node, voltage_class]
    unit: MW
    formula: >
      sum(tec_mw, by=(site_node[generator_node], substation_voltage_class), where=pays_local_tariffs)

  station_substation_tec:
    title: All the TEC that connects at the generator's substation
    evidence: stated
    over: generator
    unit: MW
    when: in_network
    formula: substation_tec[site_node[generator_node], substation_voltage_class]

  generator_substation_size:
    title: Size of the generator's substation
    evidence: stated
    over: generator
    link: substation_size
    formula: >
      "Large" if given_or(station_substation_tec, tec_mw) >= substation_size_floor["Large"]
      else "Small"

  station_table_tariff:
    title: Tariff that the table gives the generator's substation
    evidence: stated
    over: generator
    unit: £/kW
    when: >
      pays_local_tariffs and not has_offshore_link
      and given(substation_voltage_class) and given(substation_redundancy)
    formula: substation_tariff

  local_substation_tariff:
    title: Onshore local substation tariff of the generator
    evidence: stated
    over: generator
    unit: £/kW
    formula: given_or(station_table_tariff, 0 if in_network else blank)

  generator_offshore_project:
    title: Row of the offshore tariffs that the generator pays
    evidence: stated
    over: generator
    column: offshore_project
    link: offshore_project
    optional: true

  has_offshore_link:
    title: Whether the generator connects through an offshore transmission owner
    evidence: assumed
    over: generator
    type: boolean
    formula: offshore and not embedded or given(generator_offshore_project)

  station_project_tariff:
    title: Offshore substation, circuit and ETUoS tariffs of the generator's project
    evidence: stated
    over: generator
    unit: £/kW
    when: given(generator_offshore_project)
    formula: offshore_project_tariff

  offshore_local_tariff:
    title: Offshore local tariff of the generator
    note: Blank until the link passes to an offshore transmission owner and has a tariff.
    evidence: stated
    over: generator
    unit: £/kW
    optional: true
    formula: station_project_tariff if chargeable and has_offshore_link else 0 if in_network else blank

  local_tariff:
    title: Local tariffs of the generator, taken together
    evidence: stated
    over: generator
    unit: £/kW
    optional: true
    formula: >
      given_or(local_circuit_tariff, 0) + given_or(local_substation_tariff, 0)
      + (offshore_local_tariff if has_offshore_link else given_or(offshore_local_tariff, 0))

  unset_offshore_revenue:
    title: Revenue expected from offshore generators whose tariffs are not yet set
    evidence: assumed
    unit: £m
    formula: 0

  carried_offshore_revenue:
    title: Revenue from offshore generators that had no tariffs in the last published year
    note: A network for a later year gives it for the published one, and it then rises with prices.
    evidence: assumed
    unit: £m
    formula: previous(carried_offshore_revenue) * (1 + inflation)
    holds: [inflation, carried_offshore_revenue]

  offshore_local_revenue:
    title: Revenue from offshore local tariffs
    evidence: stated
    unit: £m
    usually_given: true
    formula: >
      sum(tec_mw * offshore_local_tariff, where=given(offshore_local_tariff))
      + unset_offshore_revenue
      + (carried_offshore_revenue if available(carried_offshore_revenue) else 0)
    if_given: figure + (typical_offshore_local_revenue - baseline(typical_offshore_local_revenue))
    holds: [inflation]

  local_substation_revenue:
    title: Revenue from onshore local substation tariffs
    evidence: stated
    unit: £m
    usually_given: true
    formula: sum(tec_mw * local_substation_tariff)
    anchor: &same_base >
      figure * (modelled / baseline(modelled)) if baseline(modelled) != 0 else figure + modelled
    holds: [inflation]

  local_circuit_revenue:
    title: Revenue from onshore local circuit tariffs
    note: >
      A published figure moves with the expansion constant. It does not follow the security factor,
      because the share of it that comes from circuits with redundancy is not published.
    evidence: stated
    unit: £m
    usually_given: true
    formula: sum(tec_mw * local_circuit_tariff)
    if_given: figure * (expansion_constant / baseline(expansion_constant))
    anchor: *same_base
    holds: [security_factor, connection_point_tariff]
