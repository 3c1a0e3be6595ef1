format: 1
title: CMP343 with two bands for transmission-connected demand
note: >
  The source does not say where the two divide. The top band is assumed to stay as it is. The other
  three keep their names, and every site in them pays the same.
status: alternative
source: Five-Year View of TNUoS Tariffs, August 2020, section 7
requires: [cmp343]
excludes: [cmp343-one-band]

replace:
  band_merged:
    evidence: assumed
    value: {T-Demand1: true, T-Demand2: true, T-Demand3: true}
