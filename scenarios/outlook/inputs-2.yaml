# 'make outlook' writes this file. Put changes in a scenario that extends outlook.
format: 1
extends: inputs-1.yaml
inputs:
  exports_in_reference:
    dated:
    - {years: 2026/27 to 2036/37, source: Implied by NESO's demand tariffs for 2026/27, origin: assumed,
      value: true}
  register_date:
    dated:
    - {years: 2026/27 to 2036/37, source: The register of 2025-09-02, origin: assumed, value: 2025.669}
  last_demand_year:
    dated:
    - {years: 2026/27 to 2036/37, source: ETYS Appendix G, origin: assumed, value: 2031}
  final_year:
    dated:
    - {years: 2026/27 to 2036/37, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 2026}
  offshore_substation_tariff:
    holds: [inflation, offshore_substation_tariff]
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {Barrow: 11.800544, Beatrice: 10.338561, Burbo Bank Extension: 15.078754, Dudgeon: 22.039112,
        East Anglia 1: 13.794649, Galloper: 22.714718, Greater Gabbard: 21.810479, Gunfleet Sands I: 25.74862,
        Gunfleet Sands II: 25.74862, Gwynt y mor: 33.795163, Hornsea 1A: 12.366525, Hornsea 1B: 12.366525,
        Hornsea 1C: 12.366525, Hornsea 2A: 11.581216, Hornsea 2B: 11.581216, Hornsea 2C: 11.581216,
        Humber Gateway: 19.350923, Lincs: 22.854684, London Array: 15.064079, Moray East: 12.496093,
        Ormonde: 36.724993, Race Bank: 13.624728, Rampion: 11.851012, Robin Rigg: -0.798686, Robin Rigg West: -0.798686,
        Seagreen 1: 11.825189, Sheringham Shoal: 34.666415, Thanet: 26.589531, Triton Knoll: 11.584709,
        Walney 1: 31.485699, Walney 2: 32.453015, Walney 3: 14.172132, Walney 4: 14.172132, West of Duddon Sands: 12.191409,
        Westermost Rough: 24.816259}
  offshore_circuit_tariff:
    holds: [inflation, offshore_circuit_tariff]
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {Barrow: 62.353306, Beatrice: 28.173956, Burbo Bank Extension: 29.114438, Dudgeon: 34.557346,
        East Anglia 1: 58.160449, Galloper: 35.821692, Greater Gabbard: 50.495911, Gunfleet Sands I: 23.74506,
        Gunfleet Sands II: 23.74506, Gwynt y mor: 33.246524, Hornsea 1A: 38.66886, Hornsea 1B: 38.66886,
        Hornsea 1C: 38.66886, Hornsea 2A: 39.257213, Hornsea 2B: 39.257213, Hornsea 2C: 39.257213,
        Humber Gateway: 44.076959, Lincs: 86.806805, London Array: 51.706203, Moray East: 31.289336,
        Ormonde: 67.65437, Race Bank: 37.759017, Rampion: 30.795892, Robin Rigg: 44.793291, Robin Rigg West: 44.793291,
        Seagreen 1: 21.449883, Sheringham Shoal: 40.811823, Thanet: 49.78247, Triton Knoll: 34.530373,
        Walney 1: 62.945098, Walney 2: 65.871256, Walney 3: 28.63112, Walney 4: 28.63112, West of Duddon Sands: 60.724975,
        Westermost Rough: 42.215878}
  offshore_etuos_tariff:
    holds: [inflation, offshore_etuos_tariff]
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {Barrow: 1.548318, Beatrice: 0, Burbo Bank Extension: 0, Dudgeon: 0, East Anglia 1: 0,
        Galloper: 0, Greater Gabbard: 0, Gunfleet Sands I: 4.438088, Gunfleet Sands II: 4.438088,
        Gwynt y mor: 0, Hornsea 1A: 0, Hornsea 1B: 0, Hornsea 1C: 0, Hornsea 2A: 0, Hornsea 2B: 0,
        Hornsea 2C: 0, Humber Gateway: 0, Lincs: 0, London Array: 0, Moray East: 0, Ormonde: 0.539149,
        Race Bank: 0, Rampion: 0, Robin Rigg: 14.351485, Robin Rigg West: 14.351485, Seagreen 1: 0,
        Sheringham Shoal: 0.887129, Thanet: 1.198439, Triton Knoll: 0, Walney 1: 0, Walney 2: 0, Walney 3: 0,
        Walney 4: 0, West of Duddon Sands: 0, Westermost Rough: 0}
  triad_demand:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {1: 1382.64981825029, 2: 3171.82230604836, 3: 2331.61751655899, 4: 3717.26311922895,
        5: 3579.43190962411, 6: 2418.43529681259, 7: 4375.78819939483, 8: 3897.82091449899, 9: 5932.28916024701,
        10: 1693.23754879637, 11: 3623.42354538715, 12: 3846.35723783274, 13: 5120.44679397078, 14: 2448.47364886303}
  hh_demand:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {1: 389.649822037822, 2: 1071.25795207362, 3: 903.638079941768, 4: 1278.28710106857,
        5: 1432.00086733438, 6: 891.579449778643, 7: 1558.4014027335, 8: 1320.99741013068, 9: 1785.04053565569,
        10: 695.449998356553, 11: 966.477018533377, 12: 2041.74245179749, 13: 1782.045597178, 14: 597.158223957764}
  nhh_energy:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {1: 0.701231693760095, 2: 1.56889280831529, 3: 1.11040703795567, 4: 1.79432343320034,
        5: 1.63473791294174, 6: 1.15835796455957, 7: 2.05217465807501, 8: 1.89233881067723, 9: 2.86294427032264,
        10: 0.805986720459527, 11: 1.83223289738412, 12: 1.66205215664022, 13: 2.43533529590906, 14: 1.26307459751022}
  embedded_export:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {1: 1045.40984416867, 2: 682.967557398963, 3: 305.523811345847, 4: 396.215585944802,
        5: 872.032124518625, 6: 519.112099254613, 7: 503.542588517821, 8: 302.264904411453, 9: 638.214973752294,
        10: 339.238080643724, 11: 336.985650261853, 12: 120.882216012188, 13: 389.31709618806, 14: 261.388871861923}
  band_consumption:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {Domestic: 94568.3867423541, LV_NoMIC_1: 2981.8517391485, LV_NoMIC_2: 5488.2740145344,
        LV_NoMIC_3: 5805.1537929811, LV_NoMIC_4: 16171.4885639766, LV1: 7101.1974470318, LV2: 10575.5861656283,
        LV3: 6605.8709174104, LV4: 17537.4641373174, HV1: 3945.2435499963, HV2: 10887.4865683858,
        HV3: 8615.8490986474, HV4: 24576.9906671977, EHV1: 1675.5376418415, EHV2: 4476.330100051,
        EHV3: 4851.167122568, EHV4: 11000.6322961736, T-Demand1: 597.759672, T-Demand2: 874.866924,
        T-Demand3: 1725.160444, T-Demand4: 1480.186154}
  band_sites:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {Domestic: 29896095.1477541, LV_NoMIC_1: 876682.374225128, LV_NoMIC_2: 657511.780668846,
        LV_NoMIC_3: 328755.890334423, LV_NoMIC_4: 328755.890334423, LV1: 86183.7641540015, LV2: 64637.8231155011,
        LV3: 32318.9115577506, LV4: 32318.9115577506, HV1: 8718.47974390772, HV2: 6538.85980793079,
        HV3: 3269.4299039654, HV4: 3269.4299039654, EHV1: 362.210893150685, EHV2: 271.658169863014,
        EHV3: 135.829084931507, EHV4: 135.829084931507, T-Demand1: 30, T-Demand2: 21, T-Demand3: 16,
        T-Demand4: 5}
  unmetered_consumption:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 2414.30649474999}
  generation_output:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 199.27782}
  exchange_rate:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 1.1925245}
  error_margin:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 0.303}
  pre_existing_revenue:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 7.10945265698374}
  connection_point_tariff:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {Aberarder: 1.781281, Aberdeen Bay: 1.979201, Achruach: -1.688946, Aigas: 0.914658, An Suidhe: -1.080984,
        Arecleoch: 1.979201, Arecleoch Extension: 1.560493, Ayrshire Grid Collector: 0.175914, Beinneun Wind Farm: 1.755575,
        Benbrack: 0.947818, Bhlaraidh Wind Farm: 0.79278, Black Hill: 1.986337, Blackcraig: 7.205463,
        Blacklaw: 2.177122, Blacklaw Extension: 4.735809, Broken Cross: 1.384436, Chirmorie: 1.657364,
        Clyde (North): 0.13776, Clyde (South): 0.16072, Coalburn BESS: 0.488649, Corriegarth: 3.166722,
        Corriemoillie: 2.054961, Coryton: 0.050744, Creag Riabhach: 4.354243, Cruachan: 2.291529,
        Culligran: 2.249748, Cumberhead Collector: 0.906035, Cumberhead West: 4.80152, Deanie: 3.696014,
        Dersalloch: 2.917798, Dinorwig: 3.235969, Dorenell: 3.105306, Douglas North: 0.791681, Dunhill: 1.853914,
        Dunlaw Extension: 0.5523, Dunmaglass: 1.131444, Edinbane: 8.906166, Enoch Hill: 0.791681,
        Ewe Hill: 1.956469, Fallago: -0.070115, Farr: 4.499496, Fernoch: 5.576958, Ffestiniog: 0.281261,
        Fife Grid Services: 0.197495, Finlarig: 0.39584, Foyers: 0.361621, Galawhistle: 1.359052,
        Glen Kyllachy: 1.297708, Glen Ullinish windfarm: 8.962794, Glendoe: 2.595416, Glenglass: 5.923395,
        Gordonbush: -0.114377, Griffin Wind: 12.573856, Hadyard Hill: 3.562563, Harestanes: 2.968802,
        Hartlepool: 0.041262, Hopsrig collector: 3.14399, Invergarry: 0.39584, Kergord: 63.624132,
        Kilgallioch: 0.2296, Kilmarnock BESS: 0.508195, Kilmorack: 0.160696, Kype Muir: 1.925324,
        Lairg South: 1.070147, Langage: -0.415421, Limekilns: 0.944259, Lochay: 0.39584, Luichart: 0.730641,
        Marchwood: 0.484012, Marston Vale: -0.634131, Middle Muir: 2.747132, Middleton: 0.198287,
        Millennium Wind: 2.07489, Mossford: 3.936831, Nant: -1.618164, Pont Abraham: -0.149034, Rhigos: 0.129859,
        Rocksavage: 0.019158, Saltend: -0.020052, Sandy Knowe: 5.957759, Sanquhar II: 5.115075, Shepherds Rig: 0.089438,
        South Humber Bank: -0.229171, Spalding: 0.348099, St Fergus Mobil: 1.319433, Stranoch: 2.765717,
        Strathbrora: -0.239253, Strathy Wind: 1.359052, Strathy Wood: 3.521899, Stronelairg: 1.389843,
        Tangy IV: 2.548223, Wester Dod: 0.453017, Whitelee: 0.13776, Whitelee Extension: 0.390321,
        Yaxley: 0.145488}
  multi_dno_first_zone:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {Amersham: 9, Axminster: 13, Barking: 9, Beddington: 11, Brimsdown: 9, Carrington: 4,
        Cellarhead: 6, East Claydon: 7, Grendon: 9, Iron Acton: 8, Kirkby: 6, Laleham: 11, Lea Marston: 7,
        Littlebrook: 11, Melksham: 13, Walpole: 7, Willesden: 13}
  multi_dno_second_zone:
    dated:
    - years: 2026/27 to 2036/37
      source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: assumed
      value: {Amersham: 13, Axminster: 14, Barking: 12, Beddington: 12, Brimsdown: 12, Carrington: 6,
        Cellarhead: 8, East Claydon: 13, Grendon: 7, Iron Acton: 10, Kirkby: 4, Laleham: 13, Lea Marston: 8,
        Littlebrook: 12, Melksham: 14, Walpole: 9, Willesden: 12}
  onshore_revenue:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 6453.01805101308}
  final_onshore_revenue:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 6453.01805101308}
  final_offshore_revenue:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 1135.53618893773}
  interconnector_adjustment:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: -18.3988242299999}
  pass_through_revenue:
    dated:
    - {years: 2026/27 to 2036/37, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
        2026), origin: assumed, value: 39.895445204}
