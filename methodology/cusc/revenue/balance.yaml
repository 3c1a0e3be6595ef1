format: 1
title: What the final tariffs collect
note: Tariffs times volumes, and never the targets from which the tariffs were set.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  collected_from_generation:
    title: Collected from generation
    note: >
      Where a scenario supplies a revenue or the charging base, that stands for volumes which no
      table lists. The stations then add only what their final charges depart from those totals.
    evidence: stated
    unit: £m
    formula: >
      sum(station_charge) + unset_offshore_revenue
      if not (supplied(wider_revenue) or supplied(chargeable_tec) or supplied(local_revenue)
      or supplied(offshore_local_revenue) or supplied(local_substation_revenue)
      or supplied(local_circuit_revenue)) and available(station_charge)
      else wider_revenue + local_revenue + generation_residual * chargeable_tec
      + (sum(station_charge - tec_mw * (locational_tariff + generation_residual
      + local_circuit_tariff + local_substation_tariff + given_or(offshore_local_tariff, 0)),
      where=chargeable) if available(station_charge) else 0)

  collected_by_zone:
    title: Collected by the zone's HH and NHH tariffs, less any export payments
    evidence: stated
    over: demand_zone
    unit: £m
    formula: >
      (hh_tariff * hh_demand if hh_demand != 0 else 0)
      + (nhh_tariff * nhh_energy if nhh_energy != 0 else 0)

  collected_by_other_items:
    title: Collected by items that a modification adds to demand bills
    note: Replace it with their tariffs times volumes. Else it is what the residual leaves to them.
    evidence: assumed
    unit: £m
    formula: 0 if all(item_in_balance) else residual_requirement - demand_residual_revenue

  collected_from_demand:
    title: Collected from demand
    evidence: stated
    unit: £m
    formula: sum(collected_by_zone) + collected_by_other_items

  paid_by_generation:
    title: Paid by generation
    note: The target stands in only where the scenario has no tariffs or volumes to multiply.
    evidence: stated
    unit: £m
    formula: collected_from_generation if available(collected_from_generation) else generation_revenue

  paid_by_demand:
    title: Paid by demand
    note: The target stands in only where the scenario has no tariffs or volumes to multiply.
    evidence: stated
    unit: £m
    formula: collected_from_demand if available(collected_from_demand) else demand_revenue

  balance_tolerance:
    title: Difference from allowed revenue that rounding can explain
    evidence: assumed
    source: Band tariffs are published to six decimals, which on 30 million sites is £6,000 a year
    unit: £m
    value: 0.01

  revenue_gap:
    title: Size of the difference from allowed revenue
    evidence: stated
    unit: £m
    places: 2
    formula: abs(paid_by_generation + paid_by_demand - allowed_revenue)

  revenue_balance:
    title: What generation and demand pay, less allowed revenue
    evidence: stated
    unit: £m
    always_checked: true
    formula: paid_by_generation + paid_by_demand - allowed_revenue
    checks:
      - require: revenue_balance >= -balance_tolerance
        warning: true
        message: the final tariffs leave {revenue_gap} of allowed revenue uncollected
      - require: revenue_balance <= balance_tolerance
        warning: true
        message: the final tariffs collect {revenue_gap} more than allowed revenue
