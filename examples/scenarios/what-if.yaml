format: 1
title: More wind in the north, an eastern link, and more demand in London
extends: gb-reduced
what_if:
  generator:
    add:
      Buchan Wind: {technology: Wind Onshore, node: Peterhead, tec_mw: 1500}
    change:
      Humber CCGT: {tec_mw: 4000}
    remove: [Lothian Nuclear]
  circuit:
    add:
      Eastern Link:
        {from_node: Peterhead, to_node: Yorkshire, hvdc: true, rating_mva: 2000, reactance_pct: 0,
         ohl_km: 0, cable_km: 500, specific_expansion_factor: 4.7, voltage_kv: 400, owner: NGET}
    change:
      Clydesdale-Solway 1: {rating_mva: 3300}
    remove: [Solway-Tyneside 1]
  scale:
    demand_mw: {by: 1.1, where: demand_zone == 12}
