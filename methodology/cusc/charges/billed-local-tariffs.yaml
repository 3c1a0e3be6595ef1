format: 1
title: The local tariffs of the generators in a portfolio
note: Each is the row's own figure, else the published one that the row names, else the network's.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  billed_connection_point:
    title: Substation under which the generator's local circuit tariff is published
    evidence: stated
    over: billed_generator
    column: substation
    link: connection_point
    optional: true

  published_circuit_tariff:
    title: Published local circuit tariff of the billed generator
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    when: given(billed_connection_point)
    formula: connection_point_tariff[billed_connection_point]

  matched_circuit_tariff:
    title: Local circuit tariff in the network
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    when: is_matched
    formula: local_circuit_tariff[matched_generator]

  billed_circuit_tariff:
    title: Local circuit tariff of the billed generator
    evidence: stated
    over: billed_generator
    column: local_circuit_tariff
    unit: £/kW
    optional: true
    formula: >
      round(published_circuit_tariff if given(billed_connection_point)
      else matched_circuit_tariff, 6)
    checks:
      - require: given(billed_circuit_tariff) or not given(billed_connection_point)
        message: >
          {billed_connection_point} has no local circuit tariff in this year. Give
          'local_circuit_tariff', or a 'from' date,

  billed_voltage:
    title: Voltage of the first onshore transmission substation
    evidence: stated
    over: billed_generator
    column: voltage
    unit: kV
    optional: true
    checks:
      - require: 0 < billed_voltage <= 400 * unit("kV")
        message: "a voltage is in kV, as in 132, but is {billed_voltage}"

  billed_voltage_class:
    title: Voltage class of that substation
    evidence: assumed
    over: billed_generator
    link: voltage_class
    optional: true
    formula: first(voltage_class, where=billed_voltage >= voltage_class_floor)

  billed_redundancy:
    title: Whether that substation has a double busbar
    evidence: stated
    over: billed_generator
    column: redundancy
    type: boolean
    optional: true

  billed_substation_tec:
    title: All the TEC that connects at that substation
    evidence: stated
    over: billed_generator
    column: substation_tec_mw
    unit: MW
    optional: true
    checks:
      - require: billed_substation_tec >= highest_tec
        message: "'substation_tec_mw' includes the generator's own {highest_tec}, so it is too low"

  billed_substation_size:
    title: Size of that substation
    evidence: stated
    over: billed_generator
    link: substation_size
    formula: >
      "Large" if (billed_substation_tec if given(billed_substation_tec) else highest_tec)
      >= substation_size_floor["Large"] else "Small"

  published_substation_tariff:
    title: Published local substation tariff of the billed generator
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    when: given(billed_voltage) and given(billed_redundancy) and not billed_embedded
    formula: >
      substation_tariff[billed_substation_size,
      "Redundancy" if billed_redundancy else "No redundancy", billed_voltage_class]
    checks:
      - require: >
          not given(published_substation_tariff) or given(billed_substation_tec)
          or billed_substation_size == "Large"
        warning: true
        message: with no 'substation_tec_mw', the generator is taken to be alone at its substation

  matched_substation_tariff:
    title: Local substation tariff in the network
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    when: is_matched
    formula: local_substation_tariff[matched_generator]

  billed_offshore_project:
    title: Project under which the generator's offshore tariffs are published
    evidence: stated
    over: billed_generator
    column: offshore_project
    link: offshore_project
    optional: true

  matched_offshore_tariff:
    title: Offshore local tariff in the network
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    when: is_matched
    formula: offshore_local_tariff[matched_generator]

  published_offshore_tariff:
    title: Published offshore substation, circuit and ETUoS tariffs of the billed generator
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    when: given(billed_offshore_project)
    formula: >
      round(offshore_substation_tariff[billed_offshore_project], 6)
      + round(offshore_circuit_tariff[billed_offshore_project], 6)
      + round(offshore_etuos_tariff[billed_offshore_project], 6)

  billed_offshore_tariff:
    title: Offshore local tariff of the billed generator
    evidence: stated
    over: billed_generator
    column: offshore_tariff
    unit: £/kW
    optional: true
    formula: >
      round(published_offshore_tariff if given(billed_offshore_project)
      else matched_offshore_tariff, 6)
    checks:
      - require: given(billed_offshore_tariff) or not (liable and offshore[billed_technology])
        warning: true
        message: with no 'offshore_project' or 'offshore_tariff', no offshore charge is billed

  billed_substation_tariff:
    title: Local substation tariff of the billed generator
    evidence: stated
    over: billed_generator
    column: local_substation_tariff
    unit: £/kW
    optional: true
    formula: >
      round(published_substation_tariff if given(published_substation_tariff)
      else matched_substation_tariff, 6)
    checks:
      - require: >
          given(billed_substation_tariff) or billed_embedded or not liable
          or given(billed_voltage) == given(billed_redundancy)
        message: the substation tariff needs both 'voltage' and 'redundancy'. Give the other
      - require: >
          given(billed_substation_tariff) or given(billed_offshore_tariff) or billed_embedded
          or not liable
        warning: true
        message: with no 'voltage' and 'redundancy', no local substation charge is billed
