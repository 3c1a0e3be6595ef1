format: 1
title: What a generator pays in a year
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

rules:
  locational_charge:
    title: Wider charge of the generator, before the residual
    evidence: stated
    over: generator
    unit: £
    formula: tec_mw * locational_tariff
    examples:
      - source: 100 MW at £2.50/kW
        given: {tec_mw: {A: 100}, locational_tariff: {A: 2.5}}
        expect: {A: 250000}

  wider_charge:
    title: Wider charge of the generator
    note: A negative charge is taken to be paid on the whole of TEC.
    evidence: stated
    over: generator
    unit: £
    formula: tec_mw * wider_tariff
