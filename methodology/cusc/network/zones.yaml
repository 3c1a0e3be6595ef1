format: 1
title: Charging zones
source: Five-Year View of TNUoS Tariffs, August 2020, Tables 3 and 19

dimensions:
  generation_zone:
    title: Generation zone
    members: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14,
              15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27]
  demand_zone:
    title: Demand zone, one for each GSP group
    members: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]

rules:
  generation_zone_name:
    title: Zone name
    evidence: stated
    over: generation_zone
    type: text
    optional: true
    value:
      1: North Scotland
      2: East Aberdeenshire
      3: Western Highlands
      4: Skye and Lochalsh
      5: Eastern Grampian and Tayside
      6: Central Grampian
      7: Argyll
      8: The Trossachs
      9: Stirlingshire and Fife
      10: South West Scotland
      11: Lothian and Borders
      12: Solway and Cheviot
      13: North East England
      14: North Lancashire and The Lakes
      15: South Lancashire, Yorkshire and Humber
      16: North Midlands and North Wales
      17: South Lincolnshire and North Norfolk
      18: Mid Wales and The Midlands
      19: Anglesey and Snowdon
      20: Pembrokeshire
      21: South Wales & Gloucester
      22: Cotswold
      23: Central London
      24: Essex and Kent
      25: Oxfordshire, Surrey and Sussex
      26: Somerset and Wessex
      27: West Devon and Cornwall

  demand_zone_name:
    title: Zone name
    clause: CUSC 14.14.5(vii)
    evidence: stated
    over: demand_zone
    type: text
    value:
      1: Northern Scotland
      2: Southern Scotland
      3: Northern
      4: North West
      5: Yorkshire
      6: N Wales & Mersey
      7: East Midlands
      8: Midlands
      9: Eastern
      10: South Wales
      11: South East
      12: London
      13: Southern
      14: South Western
