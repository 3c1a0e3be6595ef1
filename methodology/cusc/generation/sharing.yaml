format: 1
title: Boundary sharing
note: >
  Zones form a tree that leads to the centre of the system. Each boundary on it is shared to the
  extent that the plant behind it is not all low carbon.
source: Reproduces the 2021/22 tariffs of the August 2020 view, to the difference in TEC

rules:
  next_zone:
    title: Next zone on the way to the centre of the system
    note: Blank for a zone that leads straight to the centre. South of zone 18 the tree is assumed.
    evidence: reproduced
    over: generation_zone
    link: generation_zone
    optional: true
    value: {2: 1, 1: 3, 4: 3, 3: 5, 5: 6, 6: 8, 7: 8, 8: 9, 9: 10, 10: 12, 12: 13, 13: 15,
            15: 16, 19: 16, 16: 17, 17: 18, 18: 22, 20: 21, 27: 26}

  parallel_zone:
    title: Zone with which this one merges, because they lie side by side
    evidence: reproduced
    over: generation_zone
    link: generation_zone
    optional: true
    value: {11: 10, 14: 13, 23: 22, 24: 22}

  lead_zone:
    title: Zone that stands for this one on the tree
    evidence: stated
    over: generation_zone
    link: generation_zone
    formula: given_or(parallel_zone, generation_zone)
    checks:
      - require: lead_zone[lead_zone] == lead_zone
        message: a zone cannot merge with one that itself merges with another,

  merged_km:
    title: Year Round km of parallel zones taken together, which is the greater of theirs
    evidence: stated
    source: CUSC 14.15, on connectivity between zones
    over: generation_zone
    unit: km
    optional: true
    formula: largest(zonal_year_round_km, by=lead_zone, where=given(zonal_year_round_km))

  onward_km:
    title: Year Round km of the nearest zone with nodes, from this one to the centre
    evidence: assumed
    over: generation_zone
    unit: km
    optional: true
    formula: first_along(lead_zone[next_zone], merged_km)

  boundary_km:
    title: Year Round km across the boundary out of the zone
    evidence: reproduced
    over: generation_zone
    unit: km
    formula: given_or(merged_km - given_or(onward_km[lead_zone[next_zone]], 0), 0)

  merged_tec:
    title: TEC of parallel zones taken together
    evidence: reproduced
    over: generation_zone
    unit: MW
    formula: sum(tec_mw, by=lead_zone)

  merged_low_carbon_tec:
    title: Low carbon TEC of parallel zones taken together
    evidence: reproduced
    over: generation_zone
    unit: MW
    formula: sum(tec_mw, by=lead_zone, where=low_carbon)

  tec_behind:
    title: TEC behind the boundary
    evidence: reproduced
    over: generation_zone
    unit: MW
    formula: sum_behind(lead_zone[next_zone], merged_tec)

  low_carbon_tec_behind:
    title: Low carbon TEC behind the boundary
    evidence: reproduced
    over: generation_zone
    unit: MW
    formula: sum_behind(lead_zone[next_zone], merged_low_carbon_tec)

  boundary_sharing_factor:
    title: Share of the boundary that is shared
    evidence: reproduced
    over: generation_zone
    formula: min(1, 2 - 2 * low_carbon_tec_behind / tec_behind) if tec_behind > 0 else 1
    examples:
      - source: Three quarters low carbon shares half
        given: {low_carbon_tec_behind: 750, tec_behind: 1000}
        expect: 0.500
      - source: Up to half low carbon shares all
        given: {low_carbon_tec_behind: 400, tec_behind: 1000}
        expect: 1.000

  path_shared_km:
    title: Shared km of every boundary from the zone to the centre
    evidence: reproduced
    over: generation_zone
    unit: km
    formula: sum_along(lead_zone[next_zone], boundary_km * boundary_sharing_factor)

  shared_km:
    title: Shared Year Round km
    evidence: reproduced
    over: generation_zone
    unit: km
    optional: true
    formula: path_shared_km[lead_zone] if given(zonal_year_round_km) else blank

  not_shared_km:
    title: Year Round km that is not shared
    evidence: reproduced
    over: generation_zone
    unit: km
    optional: true
    formula: zonal_year_round_km - shared_km
