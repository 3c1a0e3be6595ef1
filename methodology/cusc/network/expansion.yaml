format: 1
title: The cost of a kilometre
source: Five-Year View of TNUoS Tariffs, August 2020, Table 1 and sections 14 and 15

dimensions:
  voltage_class:
    title: Voltage for which expansion factors are set
    members: [400, 275, 132]

rules:
  expansion_constant:
    title: Annual cost of moving 1 MW over 1 km of 400 kV overhead line
    evidence: stated
    unit: £/MWkm
    range: 0 to 1000
    formula: previous(expansion_constant) * (1 + inflation)
    dated:
      - years: 2016/17
        value: 13.608932
        source: Forecast TNUoS tariffs, January 2015, Table 14
      - {years: 2017/18, value: 13.58, evidence: assumed, source: &about Approximate final value}
      - {years: 2018/19, value: 14.08, evidence: assumed, source: *about}
      - {years: 2019/20, value: 14.55, evidence: assumed, source: *about}
      - {years: 2020/21, value: 14.94, evidence: assumed, source: *about}
      - {years: 2021/22, value: 15.13, evidence: assumed, source: *about}
      - {years: 2022/23, value: 15.46, evidence: assumed, source: *about}
      - {years: 2023/24, value: 16.75, evidence: assumed, source: *about}
      - {years: 2024/25, value: 17.89, evidence: assumed, source: *about}
      - {years: 2025/26, value: 18.41, evidence: assumed, source: *about}
      - {years: 2026/27, value: 19.157575, source: Final TNUoS Tariffs 2026/27}

  security_factor:
    title: Locational onshore security factor
    clause: CUSC 14.15.88
    evidence: stated
    range: 0 to 20
    dated:
      - {years: to 2020/21, value: 1.8}
      - {years: 2021/22 to 2025/26, value: 1.76, evidence: assumed, source: RIIO-2 value}
      - {years: from 2026/27, value: 1.75, source: Final TNUoS Tariffs 2026/27}

  price_per_km:
    title: Tariff for each marginal km
    evidence: stated
    unit: £/kW/km
    formula: expansion_constant * security_factor
    examples:
      - source: 15 £/MWkm × 1.8 is 27 £/MW for each km
        given: {expansion_constant: 15, security_factor: 1.8}
        expect: 0.027000

  voltage_class_floor:
    title: Lowest voltage that takes the factors of a class
    evidence: assumed
    over: voltage_class
    unit: kV
    source: A circuit at any other voltage takes the nearest class
    value: {400: 340, 275: 200, 132: 0}

  circuit_voltage_class:
    title: Voltage class of the circuit
    evidence: assumed
    over: circuit
    link: voltage_class
    formula: first(voltage_class, where=circuit_voltage >= voltage_class_floor)

  line_factor:
    title: Cost of overhead line, relative to 400 kV line
    evidence: assumed
    over: [owner, voltage_class]
    source: General knowledge of the RIIO-1 factors, which Final TNUoS Tariffs 2026/27 leaves unchanged
    value:
      NGET: {400: 1.00, 275: 1.20, 132: 2.87}
      SPT:  {400: 1.00, 275: 1.20, 132: 2.87}
      SHET: {400: 1.00, 275: 1.20, 132: 2.59}

  cable_factor:
    title: Cost of cable, relative to 400 kV line
    evidence: assumed
    over: [owner, voltage_class]
    source: General knowledge of the RIIO-1 factors, which Final TNUoS Tariffs 2026/27 leaves unchanged
    value:
      NGET: {400: 10.20, 275: 11.45, 132: 22.58}
      SPT:  {400: 10.20, 275: 11.45, 132: 22.58}
      SHET: {400: 10.20, 275: 11.45, 132: 20.77}

  specific_expansion_factor:
    title: Factor for the whole length of an HVDC or subsea circuit
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, Appendix A
    over: circuit
    optional: true

  one_off_payment:
    title: Whether a generator has paid up front for the extra cost of the circuit's cable
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Table 6 (CMP203)
    over: circuit
    type: boolean
    value: false

  charged_line_km:
    title: Length that is charged as overhead line
    evidence: stated
    over: circuit
    unit: km
    formula: ohl_km + (cable_km if one_off_payment else 0)

  charged_cable_km:
    title: Length that is charged as cable
    evidence: stated
    over: circuit
    unit: km
    formula: 0 if one_off_payment else cable_km

  expanded_km:
    title: Length of 400 kV line that would cost as much as the circuit
    evidence: stated
    over: circuit
    unit: km
    formula: >
      (ohl_km + cable_km) * specific_expansion_factor * specific_factor_scale
      if given(specific_expansion_factor)
      else charged_line_km * line_factor + charged_cable_km * cable_factor
