format: 1
title: How a price control revises the expansion factors of HVDC and subsea circuits
source: Final TNUoS Tariffs 2026/27, Charging Methodology Changes

rules:
  specific_factor_revision:
    title: Multiple by which the inputs of RIIO-ET3 would raise specific expansion factors
    note: A network's own factors are taken to be at the levels of RIIO-ET2, which ended in 2025/26.
    evidence: assumed
    range: 0 to 10
    value: 1

  specific_factors_held:
    title: Whether specific expansion factors stay at the levels of RIIO-ET2
    evidence: stated
    type: boolean
    formula: year < 2026

  specific_factor_scale:
    title: Multiple of its own specific expansion factor at which a circuit is charged
    evidence: assumed
    formula: 1 if specific_factors_held else specific_factor_revision
    checks:
      - require: specific_factors_held or specific_factor_revision != 1
        warning: true
        message: >
          without CMP463 the expansion factors of HVDC and subsea circuits would have risen, by an
          amount that is not published. None is applied until you set specific_factor_revision
