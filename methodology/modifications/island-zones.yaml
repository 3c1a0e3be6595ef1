format: 1
title: Remote island links are wider circuits, and each island is a generation zone
status: sensitivity
source: Five-Year View of TNUoS Tariffs, August 2020, section 26 and Table S8
excludes: [islands-wider]

dimensions:
  generation_zone: {add: [Orkney, Shetland, Western Isles]}

add:
  island_zone:
    title: Generation zone of the island
    evidence: stated
    over: island
    link: generation_zone
    value: {Orkney: Orkney, Shetland: Shetland, Western Isles: Western Isles}

replace:
  on_wider_network:
    formula: >
      unmodified or (given(node_island)
      and (any(island_link, by=from_node) or any(island_link, by=to_node)))

  node_generation_zone:
    formula: island_zone[node_island] if given(node_island) else unmodified

tables:
  - over: generation_zone
    evidence: reproduced
    columns: [generation_zone_name, next_zone]
    rows:
      Orkney: [Orkney, 1]
      Shetland: [Shetland, 1]
      Western Isles: [Western Isles, 1]
