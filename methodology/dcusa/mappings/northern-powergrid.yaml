format: 1
title: Northern Powergrid's heat map
note: Its demands are flows net of local generation, and its generation omits plant under 72 kVA.
sheets: ["* Generation"]
header_rows: 4
id: Substation ID
only: {heading: Substation Class, values: [Primary]}
columns:
  substation: Substation Name
  firm_capacity_mw: [Firm Capacity, Load (MVA)]
  max_demand_mw: [Demand, Max (MVA)]
  min_demand_mw: [Demand, Min (MVA)]
  # Downstream is the HV and LV generation. Upstream is that on the way to the grid supply point.
  generation_mw: {heading: [Existing Generation, Downstream], scale: -1}
