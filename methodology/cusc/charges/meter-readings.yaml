format: 1
title: The meter readings that a bill rests on
note: >
  A modification changes which half hours count by replacing their rule. It reads something new
  from meter data by adding a member to meter_measure, with a row that names its rules.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  meter_measure:
    title: What is read from a site's meter data
    members: [Triad import, Triad export, NHH energy]
  meter_channel: {title: Direction of a meter's readings, members: [import, export]}

rules:
  measure_rule:
    title: Rule that takes the readings
    note: >
      One over triad_reading takes each of them. One for a site takes their sum if it is in kWh or
      MWh, and their mean if it is in kW or MW.
    evidence: stated
    over: meter_measure
    type: text

  measure_half_hours:
    title: Rule that says which half hours are read
    evidence: stated
    over: meter_measure
    type: text

  measure_channel:
    {title: Channel that is read, evidence: stated, over: meter_measure, link: meter_channel}

  measure_metering:
    title: The sites that are read, or blank for all
    evidence: stated
    over: meter_measure
    link: metering
    optional: true

tables:
  - over: meter_measure
    evidence: stated
    columns: [measure_rule, measure_half_hours, measure_channel, measure_metering]
    rows:
      Triad import: [triad_import, in_hh_window, import, HH]
      Triad export: [triad_export, in_hh_window, export, HH]
      NHH energy: [metered_nhh_energy, in_nhh_window, import, NHH]
