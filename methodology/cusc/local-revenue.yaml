format: 1
title: Revenue from local tariffs
source: Forecast TNUoS tariffs, January 2015, section 7

rules:
  offshore_local_revenue:
    title: Revenue from offshore local tariffs
    evidence: stated
    unit: £m

  local_substation_revenue:
    title: Revenue from onshore local substation tariffs
    evidence: stated
    unit: £m

  local_circuit_revenue:
    title: Revenue from onshore local circuit tariffs
    evidence: stated
    unit: £m
