# The file gives no firm capacity. Transformer nameplate ratings are not the same thing.
format: 1
title: SSEN's headroom data
id: AssetID
only: {heading: Substation Type, values: [Primary]}
columns:
  substation: Substation
  max_demand_mw: Maximum Observed Gross Demand (MVA)
  min_demand_mw: Minimum Observed Gross Demand (MVA)
  generation_mw: Connected Generation (MW)
