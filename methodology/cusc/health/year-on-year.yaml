format: 1
title: Sharp changes from the year before
note: These need a scenario that holds the network of both years.
source: The project's own check

rules:
  sharp_change:
    title: Share by which a total must move in a year to be reported
    evidence: assumed
    range: 0 to 1
    value: 0.25

  sharp_tariff_change:
    title: Amount by which a locational tariff must move in a year to be reported
    evidence: assumed
    unit: £/kW
    value: 15

  network_tec:
    title: All the TEC in the network
    evidence: stated
    unit: MW
    formula: sum(tec_mw)

  network_km:
    title: Length of all the circuits in the network
    evidence: stated
    unit: km
    formula: sum(ohl_km + cable_km)

  priced_offshore_tec:
    title: TEC that pays offshore tariffs
    evidence: stated
    unit: MW
    formula: sum(tec_mw, where=given_or(offshore_local_tariff, 0) != 0)

  network_has_changed:
    title: Whether the scenario has a different network for the year before
    evidence: assumed
    type: boolean
    always_checked: true
    formula: >
      available(previous(network_km)) and available(previous(network_tec))
      and (network_km != previous(network_km) or network_tec != previous(network_tec)
      or total_demand != previous(total_demand))
    checks:
      - require: >
          not network_has_changed
          or abs(network_tec - previous(network_tec)) <= sharp_change * previous(network_tec)
        warning: true
        message: >
          TEC is {network_tec}, a sharp change from the year before. Check both years' generators
      - require: >
          not network_has_changed
          or abs(total_demand - previous(total_demand)) <= sharp_change * previous(total_demand)
        warning: true
        message: >
          demand is {total_demand}, a sharp change from the year before. Check both years' nodes

  lost_offshore_tec:
    title: Fall since the year before in the TEC that pays offshore tariffs
    evidence: assumed
    unit: MW
    always_checked: true
    formula: previous(priced_offshore_tec) - priced_offshore_tec if network_has_changed else 0
    checks:
      - require: >
          lost_offshore_tec <= 0
          or lost_offshore_tec <= sharp_change * previous(priced_offshore_tec)
        warning: true
        message: >
          {lost_offshore_tec} that paid offshore tariffs the year before now pays none. Check each
          generator's 'offshore_project'

  lost_boundary_capacity:
    title: Fall in the boundary's capacity since the year before
    evidence: assumed
    over: boundary
    unit: MVA
    always_checked: true
    formula: given_or(previous(rated_capacity) - rated_capacity, 0) if network_has_changed else 0
    checks:
      - require: >
          lost_boundary_capacity <= 0
          or lost_boundary_capacity <= sharp_change * (rated_capacity + lost_boundary_capacity)
        warning: true
        message: >
          a boundary has lost {lost_boundary_capacity} since the year before. Put back any circuit
          that was removed before its replacement,

  zonal_network_km:
    title: Marginal km of the generation zone in both backgrounds
    evidence: stated
    over: generation_zone
    unit: km
    optional: true
    formula: zonal_peak_km + zonal_year_round_km

  zonal_tariff_move:
    title: Move in the zone's locational tariffs that the network has caused since the year before
    evidence: assumed
    over: generation_zone
    unit: £/kW
    places: 2
    always_checked: true
    formula: >
      given_or(zonal_network_km - previous(zonal_network_km), 0) * price_per_km
      if network_has_changed else 0
    checks:
      - require: abs(zonal_tariff_move) <= sharp_tariff_change
        warning: true
        message: >
          locational tariffs move by {zonal_tariff_move} from the year before. Check the dates of
          new links and plant

  local_tariff_move:
    title: Move in the generator's local circuit tariff since the year before
    evidence: assumed
    over: generator
    unit: £/kW
    places: 2
    always_checked: true
    formula: >
      given_or(local_circuit_tariff - previous(local_circuit_tariff), 0)
      if network_has_changed and tec_mw > 0 and given_or(previous(tec_mw), 0) > 0 else 0
    checks:
      - require: abs(local_tariff_move) <= sharp_tariff_change
        warning: true
        message: >
          a local circuit tariff moves by {local_tariff_move} from the year before. Check whether
          its site has joined or left the MITS, which 'mits' can settle,
