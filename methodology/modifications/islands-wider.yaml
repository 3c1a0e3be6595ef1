format: 1
title: Remote island links are wider circuits, and the islands stay in their mainland zone
note: As if a grid supply point put the far end of each link on the MITS.
status: sensitivity
source: Five-Year View of TNUoS Tariffs, August 2020, section 26 and Table S7

replace:
  on_wider_network:
    formula: >
      unmodified or (given(node_island)
      and (any(island_link, by=from_node) or any(island_link, by=to_node)))
