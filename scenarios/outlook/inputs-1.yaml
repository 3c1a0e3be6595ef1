# 'make outlook' writes this file. Put changes in a scenario that extends outlook.
format: 1
tables:
- over: planned_link
  years: 2026/27 to 2036/37
  columns: [link_year]
  rows:
    Eastern Green Link 2: [null]
    Eastern HVDC Link 1: [null]
    PSDC HVDC Link: [null]
    Western Isles HVDC Link: [null]
    Offshore HVDC - SCD1 (Sealink): [null]
    Eastern Green Link 3: [null]
    Eastern HVDC Link 4: [null]
- over: offshore_project
  years: 2026/27 to 2036/37
  columns: [offshore_etuos_tariff]
  rows:
    Barrow: [null]
    Beatrice: [null]
    Burbo Bank Extension: [null]
    Dudgeon: [null]
    East Anglia 1: [null]
    Galloper: [null]
    Greater Gabbard: [null]
    Gunfleet Sands I: [null]
    Gunfleet Sands II: [null]
    Gwynt y mor: [null]
    Hornsea 1A: [null]
    Hornsea 1B: [null]
    Hornsea 1C: [null]
    Hornsea 2A: [null]
    Hornsea 2B: [null]
    Hornsea 2C: [null]
    Humber Gateway: [null]
    Lincs: [null]
    London Array: [null]
    Moray East: [null]
    Ormonde: [null]
    Race Bank: [null]
    Rampion: [null]
    Robin Rigg: [null]
    Robin Rigg West: [null]
    Seagreen 1: [null]
    Sheringham Shoal: [null]
    Thanet: [null]
    Triton Knoll: [null]
    Walney 1: [null]
    Walney 2: [null]
    Walney 3: [null]
    Walney 4: [null]
    West of Duddon Sands: [null]
    Westermost Rough: [null]
- over: connection_point
  years: 2026/27 to 2036/37
  columns: [connection_point_tariff]
  rows:
    Aberarder: [null]
    Aberdeen Bay: [null]
    Achruach: [null]
    Aigas: [null]
    An Suidhe: [null]
    Arecleoch: [null]
    Arecleoch Extension: [null]
    Ayrshire Grid Collector: [null]
    Beinneun Wind Farm: [null]
    Benbrack: [null]
    Bhlaraidh Wind Farm: [null]
    Black Hill: [null]
    Blackcraig: [null]
    Blacklaw: [null]
    Blacklaw Extension: [null]
    Broken Cross: [null]
    Chirmorie: [null]
    Clyde (North): [null]
    Clyde (South): [null]
    Coalburn BESS: [null]
    Corriegarth: [null]
    Corriemoillie: [null]
    Coryton: [null]
    Creag Riabhach: [null]
    Cruachan: [null]
    Culligran: [null]
    Cumberhead Collector: [null]
    Cumberhead West: [null]
    Deanie: [null]
    Dersalloch: [null]
    Dinorwig: [null]
    Dorenell: [null]
    Douglas North: [null]
    Dunhill: [null]
    Dunlaw Extension: [null]
    Dunmaglass: [null]
    Edinbane: [null]
    Enoch Hill: [null]
    Ewe Hill: [null]
    Fallago: [null]
    Farr: [null]
    Fernoch: [null]
    Ffestiniog: [null]
    Fife Grid Services: [null]
    Finlarig: [null]
    Foyers: [null]
    Galawhistle: [null]
    Glen Kyllachy: [null]
    Glen Ullinish windfarm: [null]
    Glendoe: [null]
    Glenglass: [null]
    Gordonbush: [null]
    Griffin Wind: [null]
    Hadyard Hill: [null]
    Harestanes: [null]
    Hartlepool: [null]
    Hopsrig collector: [null]
    Invergarry: [null]
    Kergord: [null]
    Kilgallioch: [null]
    Kilmarnock BESS: [null]
    Kilmorack: [null]
    Kype Muir: [null]
    Lairg South: [null]
    Langage: [null]
    Limekilns: [null]
    Lochay: [null]
    Luichart: [null]
    Marchwood: [null]
    Marston Vale: [null]
    Middle Muir: [null]
    Middleton: [null]
    Millennium Wind: [null]
    Mossford: [null]
    Nant: [null]
    Pont Abraham: [null]
    Rhigos: [null]
    Rocksavage: [null]
    Saltend: [null]
    Sandy Knowe: [null]
    Sanquhar II: [null]
    Shepherds Rig: [null]
    South Humber Bank: [null]
    Spalding: [null]
    St Fergus Mobil: [null]
    Stranoch: [null]
    Strathbrora: [null]
    Strathy Wind: [null]
    Strathy Wood: [null]
    Stronelairg: [null]
    Tangy IV: [null]
    Wester Dod: [null]
    Whitelee: [null]
    Whitelee Extension: [null]
    Yaxley: [null]
- over: multi_dno_site
  years: 2026/27 to 2036/37
  columns: [multi_dno_second_zone]
  rows:
    Amersham: [null]
    Axminster: [null]
    Barking: [null]
    Beddington: [null]
    Brimsdown: [null]
    Carrington: [null]
    Cellarhead: [null]
    East Claydon: [null]
    Grendon: [null]
    Iron Acton: [null]
    Kirkby: [null]
    Laleham: [null]
    Lea Marston: [null]
    Littlebrook: [null]
    Melksham: [null]
    Walpole: [null]
    Willesden: [null]
- over: fes_pathway
  years: 2023/24 to 2036/37
  columns: [fes_output]
  rows:
    Hydrogen Evolution: [null]
    Electric Engagement: [null]
    Falling Behind: [null]
    Holistic Transition: [null]
    Ten Year Forecast: [null]
rules:
  replace:
    tec_mw: {formula: forecast_tec}
    tec_is_expected: {formula: tec_mw == forecast_tec and tec_mw != contracted_station_tec}
    demand_mw: {formula: forecast_demand}
    uncharged_tec: {formula: 'unmodified + sum(late_tec, where=chargeable)'}
    wider_revenue: {formula: unmodified - sum(late_tec * locational_tariff)}
    inflation: {formula: expected_inflation + inflation_error if years_ahead > 0 else unmodified}
    offshore_revenue: {formula: forecast_offshore_revenue}
    offshore_local_tariff: {formula: 'given_or(unmodified, new_offshore_tariff if has_offshore_link
        else blank)'}
    offshore_local_revenue:
      formula: sum((tec_mw - untransferred_tec) * offshore_local_tariff)
      if_given: figure * (price_level / baseline(price_level))
      holds: []
    generation_zone_km: {formula: 'unmodified * generation_km_multiple + generation_km_error[generation_zone,
        background]'}
    demand_zone_km: {formula: 'unmodified * demand_km_multiple + demand_km_error[demand_zone, background]'}
    local_substation_revenue:
      if_given: figure * (price_level / baseline(price_level))
      holds: []
  add:
    demand_peak_km_divided_by_security_factor:
      title: Part of 'demand_peak_km' that is divided by 'security_factor'
      evidence: assumed
      value: 0
      over: [demand_zone]
      unit: km
      optional: true
    demand_year_round_km_divided_by_security_factor:
      title: Part of 'demand_year_round_km' that is divided by 'security_factor'
      evidence: assumed
      value: 0
      over: [demand_zone]
      unit: km
      optional: true
    zonal_peak_km_divided_by_security_factor:
      title: Part of 'zonal_peak_km' that is divided by 'security_factor'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
    shared_km_divided_by_security_factor:
      title: Part of 'shared_km' that is divided by 'security_factor'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
    not_shared_km_divided_by_security_factor:
      title: Part of 'not_shared_km' that is divided by 'security_factor'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
    demand_peak_km_divided_by_expansion_constant:
      title: Part of 'demand_peak_km' that is divided by 'expansion_constant'
      evidence: assumed
      value: 0
      over: [demand_zone]
      unit: km
      optional: true
    demand_year_round_km_divided_by_expansion_constant:
      title: Part of 'demand_year_round_km' that is divided by 'expansion_constant'
      evidence: assumed
      value: 0
      over: [demand_zone]
      unit: km
      optional: true
    zonal_peak_km_divided_by_expansion_constant:
      title: Part of 'zonal_peak_km' that is divided by 'expansion_constant'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
    shared_km_divided_by_expansion_constant:
      title: Part of 'shared_km' that is divided by 'expansion_constant'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
    not_shared_km_divided_by_expansion_constant:
      title: Part of 'not_shared_km' that is divided by 'expansion_constant'
      evidence: assumed
      value: 0
      over: [generation_zone]
      unit: km
      optional: true
inputs:
  link_year:
    dated:
    - years: 2026/27 to 2036/37
      source: ETYS Appendix B, with later dates from Ofgem
      origin: assumed
      value: {Eastern Green Link 2: 2029, Eastern HVDC Link 1: 2029, PSDC HVDC Link: 2030, Western Isles HVDC Link: 2030,
        Offshore HVDC - SCD1 (Sealink): 2032, Eastern Green Link 3: 2034, Eastern HVDC Link 4: 2034}
  link_km:
    dated:
    - years: 2026/27 to 2036/37
      source: ETYS Appendix B, with later dates from Ofgem
      origin: assumed
      value: {Eastern Green Link 2: 505, Eastern HVDC Link 1: 193, PSDC HVDC Link: 145, Western Isles HVDC Link: 170,
        Offshore HVDC - SCD1 (Sealink): 138, Eastern Green Link 3: 650, Eastern HVDC Link 4: 525}
  link_mw:
    dated:
    - years: 2026/27 to 2036/37
      source: ETYS Appendix B, with later dates from Ofgem
      origin: assumed
      value: {Eastern Green Link 2: 2000, Eastern HVDC Link 1: 2000, PSDC HVDC Link: 2000, Western Isles HVDC Link: 1800,
        Offshore HVDC - SCD1 (Sealink): 2000, Eastern Green Link 3: 2000, Eastern HVDC Link 4: 2000}
  link_cost:
    dated:
    - years: 2026/27 to 2036/37
      source: Assumed, as spent. Ofgem allowed £2.0bn for Eastern Green Link 1 and £3.4bn for Eastern
        Green Link 2, in earlier prices
      origin: assumed
      value: {Eastern Green Link 2: 4300, Eastern HVDC Link 1: 2500}
