format: 1
title: Allowed revenue
source: Five-Year View of TNUoS Tariffs, August 2020, section 18

rules:
  allowed_revenue:
    title: Total revenue to collect from TNUoS
    evidence: stated
    unit: £m
    headline: 10
