format: 1
title: A folder of format 1
years: 2026/27
with: change.yaml
inputs:
  expansion_constant: {by_year: {2026/27: 20}, source: Invented}
  security_factor: 1.5
tables:
  - {over: generator, columns: [technology, node, tec_mw], rows: {H2: [Hydrogen, B, 500]}}
what_if:
  generator: {change: {Gas: {tec_mw: 2000}}}
  scale: {demand_mw: 1.1}
