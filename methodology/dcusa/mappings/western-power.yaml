format: 1
title: Western Power Distribution's network capacity map
note: Generation is what is connected, without offers or accepted schemes. It gives no minimum demand.
id: Network Reference ID
only: {heading: Asset Type, values: [Primary]}
columns:
  substation: Substation Name
  firm_capacity_mw: Firm Capacity of Substation (MVA)
  max_demand_mw: Measured Peak Demand (MVA)
  # The text tests installed generation. 'Total Inferred Generation' mostly adds accepted schemes.
  generation_mw: {heading: Generation Connected (kVA), scale: 0.001}
