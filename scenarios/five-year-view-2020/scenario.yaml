format: 1
title: Five-Year View of TNUoS Tariffs for 2021/22 to 2025/26 (August 2020)
years: 2021/22 to 2025/26
caveat: >
  From 2022/23 the 2020 view gives demand volumes only in total and no site counts, so the volumes
  by zone and band, and the demand Peak and Year Round elements, are assumed.
include: [inputs.yaml, wider-tariffs.yaml]
sensitivities:
  - view-2020-phased-residual
  - view-2020-congestion
  - view-2020-cpih
  - view-2020-14-zones
  - view-2020-48-zones
  - view-2020-islands-in-zone-1
  - view-2020-island-zones
