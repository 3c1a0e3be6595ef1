format: 1
title: Uncertainty in the contracted generation
source: Contracted projects are taken to be built unless a scenario says otherwise

rules:
  build_probability:
    title: Probability that the generator is built
    note: No tariff reads it. A sweep draws from it with 'tec_mw=bernoulli(build_probability)'.
    evidence: assumed
    over: generator
    value: 1
    checks:
      - require: 0 <= build_probability <= 1
        message: "a probability runs from 0 to 1, as in 0.6 or 60%, but is {build_probability}"
