format: 1
title: Final TNUoS Tariffs for 2026/27 (January 2026)
years: 2026/27 to 2027/28
network: ETYS.yaml
source: Final TNUoS Tariffs for 2026/27 (January 2026)
origin: published
inputs:
  exports_in_reference: {origin: assumed, value: 'true', source: Implied by NESO's demand tariffs
      for 2026/27}
  final_zone_demand:
    origin: assumed
    value: {'1': 0, '2': 0, '3': 0, '4': 0, '5': 100, '6': 0, '7': 250, '8': 0, '9': 0, '10': 500,
      '11': 0, '12': 0, '13': 150, '14': 0}
    source: The imported network
  final_triad_demand:
    origin: assumed
    value: {'1': 1382.64981825029, '2': 3171.82230604836, '3': 2331.61751655899, '4': 3717.26311922895,
      '5': 3579.43190962411, '6': 2418.43529681259, '7': 4375.78819939483, '8': 3897.82091449899,
      '9': 5932.28916024701, '10': 1693.23754879637, '11': 3623.42354538715, '12': 3846.35723783274,
      '13': 5120.44679397078, '14': 2448.47364886303}
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  register_date: {origin: assumed, value: 2026.75, source: The register of 2026-10-01}
  last_demand_year: {origin: assumed, value: 2027, source: ETYS Appendix G}
  final_year: {value: 2026}
  peak_tariff:
    by_year:
      2026/27: {'1': 3.62806, '2': 5.307833, '3': 3.67799, '4': 3.612174, '5': 6.568239, '6': 5.878875,
        '7': 4.946318, '8': 4.213182, '9': 3.459485, '10': 2.724127, '11': 3.972256, '12': 2.267394,
        '13': 5.317903, '14': 2.097904, '15': 5.666724, '16': 3.735152, '17': 0.194059, '18': 0.194313,
        '19': 5.275539, '20': 7.22142, '21': 2.591993, '22': 0.162572, '23': -4.192754, '24': -3.370754,
        '25': -1.33512, '26': -3.581527, '27': -4.327454}
  shared_tariff:
    by_year:
      2026/27: {'1': 26.532717, '2': 14.646253, '3': 26.123017, '4': 26.123017, '5': 20.511538, '6': 20.594053,
        '7': 19.010365, '8': 19.010365, '9': 18.42809, '10': 18.071712, '11': 18.071712, '12': 10.990377,
        '13': 7.346053, '14': 7.346053, '15': 2.322079, '16': 0.965658, '17': 3.127359, '18': 4.707306,
        '19': 0.56244, '20': -8.116578, '21': -9.044134, '22': 4.908322, '23': 4.908322, '24': 4.908322,
        '25': -1.530477, '26': -3.263601, '27': -13.295891}
  not_shared_tariff:
    by_year:
      2026/27: {'1': 17.674559, '2': 17.674559, '3': 17.385831, '4': 24.924783, '5': 12.542262, '6': 12.65022,
        '7': 22.336904, '8': 10.548892, '9': 10.073886, '10': 9.859646, '11': 3.245525, '12': 5.769218,
        '13': 3.552395, '14': 0.18924, '15': 0.171306, '16': 0, '17': 0, '18': 0, '19': 0, '20': 0,
        '21': 0, '22': -13.50666, '23': -6.357476, '24': 0, '25': -0.136243, '26': 0, '27': 0}
  demand_peak_tariff:
    by_year:
      2026/27: {'1': -2.49007305597759, '2': -2.96642942175267, '3': -5.04372934121055, '4': -1.83283026685581,
        '5': -4.09018928613275, '6': -1.99492891406129, '7': -2.09543303587561, '8': -0.725748566264244,
        '9': 1.66053798048031, '10': -3.10188805000436, '11': 4.36138858058531, '12': 5.00424082902039,
        '13': 2.72292682907522, '14': 2.99316686680139}
  demand_year_round_tariff:
    by_year:
      2026/27: {'1': -37.2488319465761, '2': -24.8117257032944, '3': -9.66155342984268, '4': -4.3865300656756,
        '5': -1.94704512287731, '6': -0.995453617365834, '7': 1.30574207450234, '8': 3.35969379866907,
        '9': -1.5974448515464, '10': 9.07159675433983, '11': 0.00668463539200472, '12': 1.448998086841,
        '13': 4.63122269490534, '14': 11.1370422203139}
  chargeable_tec:
    by_year: {2026/27: 101.64288}
  wider_revenue:
    by_year: {2026/27: 535.817541301638}
  offshore_local_revenue:
    by_year: {2026/27: 869.121032317391}
  local_substation_revenue:
    by_year: {2026/27: 28.95071659954}
  local_circuit_revenue:
    by_year: {2026/27: 49.5277959637615}
  offshore_substation_tariff:
    by_year:
      2026/27: {Barrow: 11.800544, Beatrice: 10.338561, Burbo Bank Extension: 15.078754, Dudgeon: 22.039112,
        East Anglia 1: 13.794649, Galloper: 22.714718, Greater Gabbard: 21.810479, Gunfleet Sands I: 25.74862,
        Gunfleet Sands II: 25.74862, Gwynt y mor: 33.795163, Hornsea 1A: 12.366525, Hornsea 1B: 12.366525,
        Hornsea 1C: 12.366525, Hornsea 2A: 11.581216, Hornsea 2B: 11.581216, Hornsea 2C: 11.581216,
        Humber Gateway: 19.350923, Lincs: 22.854684, London Array: 15.064079, Moray East: 12.496093,
        Ormonde: 36.724993, Race Bank: 13.624728, Rampion: 11.851012, Robin Rigg: -0.798686, Robin Rigg West: -0.798686,
        Seagreen 1: 11.825189, Sheringham Shoal: 34.666415, Thanet: 26.589531, Triton Knoll: 11.584709,
        Walney 1: 31.485699, Walney 2: 32.453015, Walney 3: 14.172132, Walney 4: 14.172132, West of Duddon Sands: 12.191409,
        Westermost Rough: 24.816259}
    holds: [inflation, offshore_substation_tariff]
  offshore_circuit_tariff:
    by_year:
      2026/27: {Barrow: 62.353306, Beatrice: 28.173956, Burbo Bank Extension: 29.114438, Dudgeon: 34.557346,
        East Anglia 1: 58.160449, Galloper: 35.821692, Greater Gabbard: 50.495911, Gunfleet Sands I: 23.74506,
        Gunfleet Sands II: 23.74506, Gwynt y mor: 33.246524, Hornsea 1A: 38.66886, Hornsea 1B: 38.66886,
        Hornsea 1C: 38.66886, Hornsea 2A: 39.257213, Hornsea 2B: 39.257213, Hornsea 2C: 39.257213,
        Humber Gateway: 44.076959, Lincs: 86.806805, London Array: 51.706203, Moray East: 31.289336,
        Ormonde: 67.65437, Race Bank: 37.759017, Rampion: 30.795892, Robin Rigg: 44.793291, Robin Rigg West: 44.793291,
        Seagreen 1: 21.449883, Sheringham Shoal: 40.811823, Thanet: 49.78247, Triton Knoll: 34.530373,
        Walney 1: 62.945098, Walney 2: 65.871256, Walney 3: 28.63112, Walney 4: 28.63112, West of Duddon Sands: 60.724975,
        Westermost Rough: 42.215878}
    holds: [inflation, offshore_circuit_tariff]
  offshore_etuos_tariff:
    by_year:
      2026/27: {Barrow: 1.548318, Beatrice: 0, Burbo Bank Extension: 0, Dudgeon: 0, East Anglia 1: 0,
        Galloper: 0, Greater Gabbard: 0, Gunfleet Sands I: 4.438088, Gunfleet Sands II: 4.438088,
        Gwynt y mor: 0, Hornsea 1A: 0, Hornsea 1B: 0, Hornsea 1C: 0, Hornsea 2A: 0, Hornsea 2B: 0,
        Hornsea 2C: 0, Humber Gateway: 0, Lincs: 0, London Array: 0, Moray East: 0, Ormonde: 0.539149,
        Race Bank: 0, Rampion: 0, Robin Rigg: 14.351485, Robin Rigg West: 14.351485, Seagreen 1: 0,
        Sheringham Shoal: 0.887129, Thanet: 1.198439, Triton Knoll: 0, Walney 1: 0, Walney 2: 0, Walney 3: 0,
        Walney 4: 0, West of Duddon Sands: 0, Westermost Rough: 0}
    holds: [inflation, offshore_etuos_tariff]
  triad_demand:
    value: {'1': 1382.64981825029, '2': 3171.82230604836, '3': 2331.61751655899, '4': 3717.26311922895,
      '5': 3579.43190962411, '6': 2418.43529681259, '7': 4375.78819939483, '8': 3897.82091449899,
      '9': 5932.28916024701, '10': 1693.23754879637, '11': 3623.42354538715, '12': 3846.35723783274,
      '13': 5120.44679397078, '14': 2448.47364886303}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  hh_demand:
    value: {'1': 389.649822037822, '2': 1071.25795207362, '3': 903.638079941768, '4': 1278.28710106857,
      '5': 1432.00086733438, '6': 891.579449778643, '7': 1558.4014027335, '8': 1320.99741013068, '9': 1785.04053565569,
      '10': 695.449998356553, '11': 966.477018533377, '12': 2041.74245179749, '13': 1782.045597178,
      '14': 597.158223957764}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  nhh_energy:
    value: {'1': 0.701231693760095, '2': 1.56889280831529, '3': 1.11040703795567, '4': 1.79432343320034,
      '5': 1.63473791294174, '6': 1.15835796455957, '7': 2.05217465807501, '8': 1.89233881067723,
      '9': 2.86294427032264, '10': 0.805986720459527, '11': 1.83223289738412, '12': 1.66205215664022,
      '13': 2.43533529590906, '14': 1.26307459751022}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  embedded_export:
    value: {'1': 1045.40984416867, '2': 682.967557398963, '3': 305.523811345847, '4': 396.215585944802,
      '5': 872.032124518625, '6': 519.112099254613, '7': 503.542588517821, '8': 302.264904411453,
      '9': 638.214973752294, '10': 339.238080643724, '11': 336.985650261853, '12': 120.882216012188,
      '13': 389.31709618806, '14': 261.388871861923}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  band_consumption:
    value: {Domestic: 94568.3867423541, LV_NoMIC_1: 2981.8517391485, LV_NoMIC_2: 5488.2740145344,
      LV_NoMIC_3: 5805.1537929811, LV_NoMIC_4: 16171.4885639766, LV1: 7101.1974470318, LV2: 10575.5861656283,
      LV3: 6605.8709174104, LV4: 17537.4641373174, HV1: 3945.2435499963, HV2: 10887.4865683858, HV3: 8615.8490986474,
      HV4: 24576.9906671977, EHV1: 1675.5376418415, EHV2: 4476.330100051, EHV3: 4851.167122568, EHV4: 11000.6322961736,
      T-Demand1: 597.759672, T-Demand2: 874.866924, T-Demand3: 1725.160444, T-Demand4: 1480.186154}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  band_sites:
    value: {Domestic: 29896095.1477541, LV_NoMIC_1: 876682.374225128, LV_NoMIC_2: 657511.780668846,
      LV_NoMIC_3: 328755.890334423, LV_NoMIC_4: 328755.890334423, LV1: 86183.7641540015, LV2: 64637.8231155011,
      LV3: 32318.9115577506, LV4: 32318.9115577506, HV1: 8718.47974390772, HV2: 6538.85980793079,
      HV3: 3269.4299039654, HV4: 3269.4299039654, EHV1: 362.210893150685, EHV2: 271.658169863014,
      EHV3: 135.829084931507, EHV4: 135.829084931507, T-Demand1: 30, T-Demand2: 21, T-Demand3: 16,
      T-Demand4: 5}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  unmetered_consumption: {value: 2414.30649474999, origin: assumed, source: Carried on from Final
      TNUoS Tariffs for 2026/27 (January 2026)}
  generation_output: {value: 199.27782, origin: assumed, source: Carried on from Final TNUoS Tariffs
      for 2026/27 (January 2026)}
  exchange_rate: {value: 1.1925245, origin: assumed, source: Carried on from Final TNUoS Tariffs for
      2026/27 (January 2026)}
  error_margin: {value: 0.303, origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27
      (January 2026)}
  pre_existing_revenue: {value: 7.10945265698374, origin: assumed, source: Carried on from Final TNUoS
      Tariffs for 2026/27 (January 2026)}
  connection_point_tariff:
    value: {Aberarder: 1.781281, Aberdeen Bay: 1.979201, Achruach: -1.688946, Aigas: 0.914658, An Suidhe: -1.080984,
      Arecleoch: 1.979201, Arecleoch Extension: 1.560493, Ayrshire Grid Collector: 0.175914, Beinneun Wind Farm: 1.755575,
      Benbrack: 0.947818, Bhlaraidh Wind Farm: 0.79278, Black Hill: 1.986337, Blackcraig: 7.205463,
      Blacklaw: 2.177122, Blacklaw Extension: 4.735809, Broken Cross: 1.384436, Chirmorie: 1.657364,
      Clyde (North): 0.13776, Clyde (South): 0.16072, Coalburn BESS: 0.488649, Corriegarth: 3.166722,
      Corriemoillie: 2.054961, Coryton: 0.050744, Creag Riabhach: 4.354243, Cruachan: 2.291529, Culligran: 2.249748,
      Cumberhead Collector: 0.906035, Cumberhead West: 4.80152, Deanie: 3.696014, Dersalloch: 2.917798,
      Dinorwig: 3.235969, Dorenell: 3.105306, Douglas North: 0.791681, Dunhill: 1.853914, Dunlaw Extension: 0.5523,
      Dunmaglass: 1.131444, Edinbane: 8.906166, Enoch Hill: 0.791681, Ewe Hill: 1.956469, Fallago: -0.070115,
      Farr: 4.499496, Fernoch: 5.576958, Ffestiniog: 0.281261, Fife Grid Services: 0.197495, Finlarig: 0.39584,
      Foyers: 0.361621, Galawhistle: 1.359052, Glen Kyllachy: 1.297708, Glen Ullinish windfarm: 8.962794,
      Glendoe: 2.595416, Glenglass: 5.923395, Gordonbush: -0.114377, Griffin Wind: 12.573856, Hadyard Hill: 3.562563,
      Harestanes: 2.968802, Hartlepool: 0.041262, Hopsrig collector: 3.14399, Invergarry: 0.39584,
      Kergord: 63.624132, Kilgallioch: 0.2296, Kilmarnock BESS: 0.508195, Kilmorack: 0.160696, Kype Muir: 1.925324,
      Lairg South: 1.070147, Langage: -0.415421, Limekilns: 0.944259, Lochay: 0.39584, Luichart: 0.730641,
      Marchwood: 0.484012, Marston Vale: -0.634131, Middle Muir: 2.747132, Middleton: 0.198287, Millennium Wind: 2.07489,
      Mossford: 3.936831, Nant: -1.618164, Pont Abraham: -0.149034, Rhigos: 0.129859, Rocksavage: 0.019158,
      Saltend: -0.020052, Sandy Knowe: 5.957759, Sanquhar II: 5.115075, Shepherds Rig: 0.089438, South Humber Bank: -0.229171,
      Spalding: 0.348099, St Fergus Mobil: 1.319433, Stranoch: 2.765717, Strathbrora: -0.239253, Strathy Wind: 1.359052,
      Strathy Wood: 3.521899, Stronelairg: 1.389843, Tangy IV: 2.548223, Wester Dod: 0.453017, Whitelee: 0.13776,
      Whitelee Extension: 0.390321, Yaxley: 0.145488}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  multi_dno_first_zone:
    value: {Amersham: '9', Axminster: '13', Barking: '9', Beddington: '11', Brimsdown: '9', Carrington: '4',
      Cellarhead: '6', East Claydon: '7', Grendon: '9', Iron Acton: '8', Kirkby: '6', Laleham: '11',
      Lea Marston: '7', Littlebrook: '11', Melksham: '13', Walpole: '7', Willesden: '13'}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  multi_dno_second_zone:
    value: {Amersham: '13', Axminster: '14', Barking: '12', Beddington: '12', Brimsdown: '12', Carrington: '6',
      Cellarhead: '8', East Claydon: '13', Grendon: '7', Iron Acton: '10', Kirkby: '4', Laleham: '13',
      Lea Marston: '8', Littlebrook: '12', Melksham: '14', Walpole: '9', Willesden: '12'}
    origin: assumed
    source: Carried on from Final TNUoS Tariffs for 2026/27 (January 2026)
  onshore_revenue: {origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27 (January
      2026), value: 6453.01805101308}
  final_onshore_revenue: {origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27
      (January 2026), value: 6453.01805101308}
  final_offshore_revenue: {origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27
      (January 2026), value: 1135.53618893773}
  interconnector_adjustment: {origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27
      (January 2026), value: -18.3988242299999}
  pass_through_revenue: {origin: assumed, source: Carried on from Final TNUoS Tariffs for 2026/27
      (January 2026), value: 39.895445204}
tables:
- over: offshore_project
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
