format: 1
title: CMP343 with one band for transmission-connected demand
note: The four bands keep their names, and every site in them pays the same.
status: alternative
source: Five-Year View of TNUoS Tariffs, August 2020, section 7
requires: [cmp343]

replace:
  band_merged:
    evidence: stated
    value: {T-Demand1: true, T-Demand2: true, T-Demand3: true, T-Demand4: true}
