format: 1
title: Count congestion management costs towards the cap on generation charges
note: Balancing charges collect those costs, so they lower the adjustment and add no TNUoS revenue.
status: sensitivity
start: 2021/22
source: Five-Year View of TNUoS Tariffs, August 2020, section 23
requires: [cmp317-327]

add:
  congestion_cost:
    title: Congestion management costs that count towards the cap
    evidence: stated
    unit: £m

replace:
  capped_revenue:
    formula: unmodified + congestion_cost
