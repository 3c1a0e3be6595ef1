format: 1
title: Fix the 27 generation zones
note: >
  The zones are no longer reviewed at each price control. No tariff changes, since the published
  zones were the same 27 before. The alternatives are rezone, rezone-indexed and rezone-gsp-groups.
status: implemented
start: 2021/22
source: CMP324 and CMP325, Generation Re-zoning

replace:
  zones_are_fixed: {value: true}
