format: 1
title: Revenue from generation
source: Forecast TNUoS tariffs, January 2015, sections 6 and 7

rules:
  generation_share:
    title: Share of revenue that generation should pay
    evidence: stated
    range: 0 to 1
    value: 0.27

  generation_target:
    title: Revenue that the generation residual aims for
    evidence: stated
    unit: £m
    formula: generation_share * allowed_revenue

  modelled_tec:
    title: TEC in the transport model
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 3.3
    unit: GW
    formula: sum(tec_mw)

  uncharged_tec:
    title: TEC of interconnectors, and of anything else that pays no generation charges
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 3.7.3
    unit: MW
    formula: sum(tec_mw, where=not chargeable)

  chargeable_tec:
    title: Generation charging base
    evidence: stated
    unit: GW
    range: 0 to 2000
    formula: modelled_tec - uncharged_tec
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Tables 10 and 15, 2016/17
        given: {modelled_tec: 82.9, uncharged_tec: 4995}
        expect: 77.9

  wider_revenue:
    title: Revenue from the locational elements of wider tariffs
    note: >
      NESO does not publish chargeable TEC by station, so a published scenario supplies this
      figure. It then moves in proportion to an estimate made from TEC by zone and class.
      Over a borrowed network, the charging base is that network's, scaled to give the figure.
    evidence: stated
    unit: £m
    formula: sum(tec_mw * locational_tariff)
    if_given: figure * (indicative_wider_revenue / baseline(indicative_wider_revenue))
    anchor: figure * (modelled / baseline(modelled)) if baseline(modelled) != 0 else figure + modelled

  indicative_tec:
    title: TEC by zone and class, to estimate how a published wider revenue moves
    evidence: assumed
    over: [generation_zone, tariff_class]
    unit: MW
    formula: sum(tec_mw, where=chargeable)

  indicative_load_factor:
    title: Mean load factor by zone and class, to estimate how a published wider revenue moves
    evidence: assumed
    over: [generation_zone, tariff_class]
    formula: weighted_mean(load_factor, tec_mw, where=chargeable) if indicative_tec > 0 else 0

  indicative_wider_revenue:
    title: Wider revenue as estimated from TEC by zone and class
    evidence: assumed
    unit: £m
    formula: >
      sum(indicative_tec * (capacity_tariff + indicative_load_factor * load_tariff),
      where=indicative_tec > 0)

  local_revenue:
    title: Revenue from local tariffs
    evidence: stated
    unit: £m
    formula: offshore_local_revenue + local_substation_revenue + local_circuit_revenue

  generation_residual:
    title: Generation residual
    evidence: stated
    unit: £/kW
    headline: 40
    formula: (generation_target - wider_revenue - local_revenue) / chargeable_tec
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Tables 19 and 20, 2016/17
        given: {generation_target: 596.6, wider_revenue: 254.27, offshore_local_revenue: 201.81,
                local_circuit_revenue: 16.90, local_substation_revenue: 21.62,
                chargeable_tec: 77.92}
        expect: 1.31

  generation_residual_revenue:
    title: Revenue from the generation residual
    evidence: stated
    unit: £m
    formula: generation_residual * chargeable_tec

  generation_revenue:
    title: Revenue from generation
    evidence: stated
    unit: £m
    headline: 20
    formula: wider_revenue + local_revenue + generation_residual_revenue
