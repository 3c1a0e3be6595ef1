# What the explorer shows besides the headline rules. Titles, units and ranges come from the rules,
# and a rule is left out wherever the scenario cannot give it.
format: 1

first_scenario: outlook

# Inputs that have a slider from the start, where they move a headline. The page can add any other.
sliders: [allowed_revenue, expansion_constant, security_factor, cap_rate, generation_output]

balance: [paid_by_generation, paid_by_demand, revenue_balance]

# The rules that are charted first, in the tables that have them.
first: [example_wider_tariff, hh_tariff]

# The rule that gives each member's name.
names:
  generation_zone: generation_zone_name
  demand_zone: demand_zone_name
  node: node_site_name

# Decimal places on the page, by unit. Downloads and derivations have more.
places: {£m: 1, £: 0, km: 1, MW: 1, otherwise: 3}

map:
  # A schematic is drawn where a zone lacks coordinates. Any other set of zones is drawn in order.
  zones:
    generation_zone:
      north: generation_zone_latitude
      east: generation_zone_longitude
      schematic:
        - ".  .  1  .  ."
        - "4  3  5  2  ."
        - "7  8  6  9  ."
        - ".  10 11 .  ."
        - ".  .  12 13 ."
        - ".  .  14 15 ."
        - ".  19 16 17 ."
        - "20 21 18 23 24"
        - "27 26 22 25 ."
    demand_zone:
      north: demand_zone_latitude
      east: demand_zone_longitude
      schematic:
        - ".  1  .  ."
        - ".  2  .  ."
        - ".  4  3  ."
        - "6  8  5  ."
        - "10 13 7  9"
        - "14 .  12 11"
  nodes:
    over: node
    north: latitude
    east: longitude
    rules: [nodal_year_round_km, nodal_peak_km]
  circuits:
    over: circuit
    ends: [from_node, to_node]
    rules: [year_round_flow, peak_flow, circuit_background]

# The form for a new project. Each of `columns` is a portfolio's. `from` is a dimension in `lists`.
project:
  technology: Wind Onshore
  tec: "100"
  zones: generation_zone
  lists: [technology, voltage_class]
  columns:
    voltage: {title: Voltage (kV), from: voltage_class}
    redundancy: {title: Redundancy (double busbar), choices: ["yes", "no"]}
    embedded: {title: Embedded, choices: ["yes", "no"]}
    substation: {title: Published substation}
    offshore_project: {title: Published offshore project}
    local_circuit_tariff: {title: Local circuit tariff (£/kW)}
    local_substation_tariff: {title: Local substation tariff (£/kW)}
    offshore_tariff: {title: Offshore tariff (£/kW)}

portfolio:
  example: |
    name,zone,technology,tec_mw,alf,voltage,redundancy,substation_tec_mw,capacity_kva,triad_kw
    Highland Wind,1,Onshore Wind,100,45%,132,no,100,,
    Bakery,London,,,,HV,,,500,320
    Cold Store,Southern,,,,HV,,,501,410
  # What meter data may leave unsaid, as --mapping takes it.
  readings:
    clock: {title: Clock, choices: [local, utc]}
    unit: {title: Unit, choices: [kWh, MWh, kW, MW]}
    times: {title: A time marks a period's, choices: [start, end]}
    channel: {title: Readings are of, choices: [import, export]}
