format: 1
title: The worked example of the desired flow on an HVDC link
source: Forecast TNUoS tariffs, January 2015, Appendix A
origin: published
years: 2017/18

rules:
  add:
    boundary_desired_flow:
      title: Flow that the link should carry for the boundary
      evidence: stated
      over: [circuit, boundary]
      unit: MW
      formula: boundary_share * year_round_boundary_flow

inputs:
  crossing: 1

tables:
  - over: circuit
    columns: [rating_mva, controlled_link]
    rows:
      Western: [2000, true]

  - over: boundary
    columns: [boundary_capacity, year_round_boundary_flow]
    rows:
      B6:  [10000,  6000]
      B7:  [14000,  7000]
      B11: [25000, 10000]
      B16: [30000, 15000]
