format: 1
title: Tariffs and generators that cannot be assessed
note: Each member is worded as the result gives it.
source: This project's reading of what DCP137's tariffs need

dimensions:
  customer_fault:
    title: Reason why a tariff or a generator cannot be assessed
    members:
      - its row cannot be read
      - it names no substation
      - it names no tariff
      - the tariff's row cannot be read
      - the tariff is not an export tariff that the rules know
      - the tariff has both a unit_rate and rates by time band
      - the tariff needs one unit rate, or red, amber and green rates
      - the tariff has a positive unit rate, but a credit is negative
      - export is negative
      - the credit needs export_mwh, or red_mwh, amber_mwh and green_mwh
      - the credit needs red_mwh, amber_mwh and green_mwh, as the tariff has three rates
      - export_mwh differs from the sum of the time bands by more than 1%

rules:
  tariff_unreadable:
    title: Whether the tariff's row holds something that cannot be read
    evidence: assumed
    over: tariff
    type: boolean
    value: false

  generator_unreadable:
    title: Whether the generator's row holds something that cannot be read
    evidence: assumed
    over: generator
    type: boolean
    value: false

  tariff_fault:
    title: First reason why the tariff cannot be used
    evidence: assumed
    over: tariff
    link: customer_fault
    optional: true
    formula: >
      "the tariff is not an export tariff that the rules know" if not given(kind_of_tariff)
      else "the tariff's row cannot be read" if tariff_unreadable
      else "the tariff has both a unit_rate and rates by time band"
        if given(unit_rate) and (given(red_rate) or given(amber_rate) or given(green_rate))
      else "the tariff needs one unit rate, or red, amber and green rates"
        if not (given(single_rate) or given(red_rate + amber_rate + green_rate))
      else "the tariff has a positive unit rate, but a credit is negative"
        if largest(current_rate, over=time_band, where=given(current_rate)) > 0
      else blank

  generator_fault:
    title: First reason why the generator's tariff cannot be worked out
    evidence: assumed
    over: generator
    link: customer_fault
    optional: true
    formula: >
      "its row cannot be read" if generator_unreadable
      else "it names no substation" if not given(primary_substation)
      else "it names no tariff" if not given(current_tariff)
      else tariff_fault[current_tariff]

  export_fault:
    title: First reason why the generator's credit cannot be worked out
    evidence: assumed
    over: generator
    link: customer_fault
    optional: true
    formula: >
      "the credit needs red_mwh, amber_mwh and green_mwh, as the tariff has three rates"
        if not (given(single_rate[current_tariff]) or given(red_mwh + amber_mwh + green_mwh))
      else "the credit needs export_mwh, or red_mwh, amber_mwh and green_mwh"
        if not given(band_export[generator, "unit"])
      else "export is negative"
        if smallest(band_export, over=time_band, where=given(band_export)) < 0
      else blank if not given(export_mwh + red_mwh + amber_mwh + green_mwh)
      else "export_mwh differs from the sum of the time bands by more than 1%"
        if abs(export_mwh - red_mwh - amber_mwh - green_mwh) > 0.01 * export_mwh
      else blank
