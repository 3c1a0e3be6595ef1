format: 1
title: The 2020 view with congestion costs inside the cap (Table S2)
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
extends: five-year-view-2020
years: 2021/22
with: congestion-in-cap

inputs:
  congestion_cost: {value: 463.7, source: Section 23}
