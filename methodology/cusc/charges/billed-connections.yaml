format: 1
title: How a portfolio describes a generator's connection
note: Each local tariff is the row's own figure, else the published one it names, else the network's.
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
    title: Published local circuit tariff of that substation
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    when: given(billed_connection_point)
    formula: connection_point_tariff

  billed_circuit_tariff:
    is: local_circuit_tariff
    over: billed_generator
    column: local_circuit_tariff
    optional: true
    places: 6
    formula: published_circuit_tariff if given(billed_connection_point) else unmodified
    checks:
      - require: given(billed_circuit_tariff) or not given(billed_connection_point)
        message: >
          {billed_connection_point} has no local circuit tariff in this year. Give
          'local_circuit_tariff', or a 'from' date,

  billed_voltage:
    is: substation_voltage
    over: billed_generator
    column: voltage
    checks:
      - require: is_matched or 0 < billed_voltage <= 400 * unit("kV")
        message: "a voltage is in kV, as in 132, but is {billed_voltage}"

  billed_redundancy:
    title: Whether the generator's substation has a double busbar
    evidence: stated
    over: billed_generator
    column: redundancy
    type: boolean
    optional: true

  billed_busbar:
    is: substation_redundancy
    over: billed_generator
    optional: true
    formula: >
      ("Redundancy" if billed_redundancy else "No redundancy") if given(billed_redundancy)
      else unmodified

  billed_substation_tec:
    is: station_substation_tec
    over: billed_generator
    column: substation_tec_mw
    checks:
      - require: is_matched or billed_substation_tec >= highest_tec
        message: "'substation_tec_mw' includes the generator's own {highest_tec}, so it is too low"

  published_substation_tariff:
    is: station_table_tariff
    over: billed_generator
    checks:
      - require: >
          not given(published_substation_tariff) or given(billed_substation_tec)
          or billed_substation_size == "Large"
        warning: true
        message: with no 'substation_tec_mw', the generator is taken to be alone at its substation

  billed_substation_tariff:
    is: local_substation_tariff
    over: billed_generator
    column: local_substation_tariff
    optional: true
    places: 6
    checks:
      - require: >
          given(billed_substation_tariff) or not pays_local_tariffs or has_offshore_link
          or given(billed_voltage) == given(billed_redundancy)
        message: the substation tariff needs both 'voltage' and 'redundancy'. Give the other
      - require: >
          given(billed_substation_tariff) or not pays_local_tariffs or has_offshore_link
          or given(billed_offshore_tariff)
        warning: true
        message: with no 'voltage' and 'redundancy', no local substation charge is billed

  published_offshore_tariff:
    is: station_project_tariff
    note: Each of the three is published to six decimals.
    over: billed_generator
    optional: true
    formula: >
      unmodified + round(offshore_substation_tariff, 6) - offshore_substation_tariff
      + round(offshore_circuit_tariff, 6) - offshore_circuit_tariff
      + round(offshore_etuos_tariff, 6) - offshore_etuos_tariff
      if given(billed_offshore_project) and not is_matched else unmodified

  billed_offshore_tariff:
    is: offshore_local_tariff
    over: billed_generator
    column: offshore_tariff
    places: 6
    checks:
      - require: given(billed_offshore_tariff) or not (liable and has_offshore_link)
        warning: true
        message: with no 'offshore_project' or 'offshore_tariff', no offshore charge is billed
