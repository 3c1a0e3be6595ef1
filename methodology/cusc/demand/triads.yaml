format: 1
title: Triads, and the other half hours on which charges rest
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  triad:
    title: One of the three peaks of a winter, in date order
    members: [1, 2, 3]

rules:
  winter_first_month:
    title: Calendar month in which the Triad season starts
    evidence: stated
    value: 11
    checks:
      - require: 1 <= winter_first_month <= 12 and mod(winter_first_month, 1) == 0
        message: a month is a whole number from 1 to 12

  winter_last_month:
    title: Calendar month with which the Triad season ends
    evidence: stated
    value: 2
    checks:
      - require: 1 <= winter_last_month <= 12 and mod(winter_last_month, 1) == 0
        message: a month is a whole number from 1 to 12

  clear_days:
    title: Whole days that must lie between two peaks
    note: Ten clear days puts the dates at least 11 apart.
    evidence: stated
    unit: day
    value: 10

  nhh_window_start:
    title: Clock time from which non-half-hourly energy is charged
    evidence: stated
    unit: h
    value: 16

  nhh_window_end:
    title: Clock time until which non-half-hourly energy is charged
    evidence: stated
    unit: h
    value: 19

  triad_date:
    title: Date of the official Triad
    note: Official Triads rest on settlement data, which national demand only approximates.
    evidence: stated
    source: NESO's Triad data
    over: triad
    type: text
    optional: true
    by_year:
      2022/23: {1: 2022-12-02, 2: 2022-12-15, 3: 2023-01-17}
      2023/24: {1: 2023-12-05, 2: 2024-01-04, 3: 2024-01-17}
      2024/25: {1: 2024-11-20, 2: 2025-01-09, 3: 2025-02-10}
      2025/26: {1: 2025-11-20, 2: 2026-01-05, 3: 2026-02-03}

  triad_period:
    title: Settlement period of the official Triad
    evidence: stated
    source: NESO's Triad data
    over: triad
    optional: true
    by_year:
      2022/23: {1: 36, 2: 35, 3: 35}
      2023/24: {1: 35, 2: 35, 3: 36}
      2024/25: {1: 37, 2: 36, 3: 36}
      2025/26: {1: 34, 2: 35, 3: 37}
