format: 1
title: Index the onshore owners' base revenue by CPIH, not RPI
status: sensitivity
start: 2021/22
source: Five-Year View of TNUoS Tariffs, August 2020, section 24

add:
  cpih_gap:
    title: Amount by which CPIH rises less than RPI each year
    evidence: stated
    range: -50% to 50%
    value: 0.01

  cpih_index:
    title: Price index that follows CPIH from the RPI of 2021/22
    evidence: reproduced
    formula: cpih_ratio * price_index

  cpih_ratio:
    title: CPIH index as a share of the RPI index
    evidence: reproduced
    by_year: {to 2021/22: 1}
    formula: previous(cpih_ratio) * (1 - cpih_gap * previous(price_index) / price_index)

replace:
  base_revenue:
    formula: unmodified * cpih_ratio
