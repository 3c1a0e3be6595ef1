format: 1
title: Which half hours of a year count
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  half_hour: {title: Settlement period of a year of meter data, word: half hour, optional: true}

rules:
  half_hour_start:
    {title: Time on the clock at which it starts, evidence: stated, over: half_hour, unit: h}

  half_hour_month: {title: "Calendar month, from 1 to 12", evidence: stated, over: half_hour}

  half_hour_weekday:
    {title: "Day of the week, from 1 for Monday to 7", evidence: stated, over: half_hour}

  half_hour_is_triad:
    {title: Whether it is a Triad, evidence: stated, over: half_hour, type: boolean}

  in_triad_season:
    title: Whether it may be a Triad, or one of a generator's winter peaks
    evidence: stated
    over: half_hour
    type: boolean
    formula: >
      mod(half_hour_month - winter_first_month, 12)
      <= mod(winter_last_month - winter_first_month, 12)

  in_hh_window:
    title: Whether an HH site is charged on it
    evidence: stated
    over: half_hour
    type: boolean
    formula: half_hour_is_triad

  in_nhh_window:
    title: Whether an NHH site is charged on it
    evidence: stated
    over: half_hour
    type: boolean
    formula: >
      half_hour_start >= nhh_window_start and half_hour_start + 0.5 * unit("h") <= nhh_window_end
