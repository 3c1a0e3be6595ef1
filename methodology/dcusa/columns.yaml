format: 1
title: The tables of an assessment
note: A modification adds a column by adding a member. It shows the rule of that name, or the one named here.
source: This project's presentation of DCP137

dimensions:
  substation_column:
    title: Column of the table of substations
    members: [years, category, reduction_pct, test_1_margin_mw, test_2_margin_mw, tipping_growth,
              reduction_tipping_growth, generation_growth, firm_capacity_mw, generation_mw,
              max_demand_mw, min_demand_mw]
  substation_note_column:
    title: What the notes on a substation are made from
    members: [assessed, measured, fault, caution]
  test_column:
    title: Column of the table of tests, which has a row for each substation and horizon
    members: [years, dominated, test_1_margin_mw, test_2_margin_mw, tipping_growth, net_export_mw,
              net_import_mw, summer_firm_capacity_mw]
  tariff_column:
    title: Column of the table of tariffs, as they are today
    members: [covered, fault, "{time_band}_rate", fixed_charge, reactive_charge]
  gda_tariff_column:
    title: Column of the table of tariffs that differs in each GDA version
    members: [suffix, reduction_pct, "{time_band}_rate"]
  generator_column:
    title: Column of the table of generators
    members: [substation, years, category, reduction_pct, treatment, tariff, suffix,
              "{time_band}_rate", fixed_charge, reactive_charge, current_credit_gbp, new_credit_gbp,
              credit_lost_gbp, fault, export_caution]
  category_column: {title: Column of the report's key to the categories, members: [reduction_pct]}
  horizon_column: {title: Column of the report's key to the horizons, members: [years, category]}

rules:
  substation_column_rule:
    title: &title Rule that the column shows
    evidence: stated
    over: substation_column
    type: text
    optional: true
    value:
      years: years_to_dominance
      category: substation_category
      reduction_pct: substation_reduction
      test_1_margin_mw: deciding_test_1_margin
      test_2_margin_mw: deciding_test_2_margin
      generation_growth: substation_generation_growth
      generation_mw: generation_capacity
      min_demand_mw: minimum_demand

  substation_note_column_rule:
    title: *title
    evidence: stated
    over: substation_note_column
    type: text
    optional: true
    value: {assessed: assessable, measured: min_demand_is_measured, fault: substation_fault,
            caution: substation_caution}

  test_column_rule:
    title: *title
    evidence: stated
    over: test_column
    type: text
    optional: true
    value:
      years: horizon_years
      test_1_margin_mw: test_1_margin
      test_2_margin_mw: test_2_margin
      tipping_growth: horizon_tipping_growth
      net_export_mw: net_export
      net_import_mw: net_import
      summer_firm_capacity_mw: summer_firm_capacity

  tariff_column_rule:
    title: *title
    evidence: stated
    over: tariff_column
    type: text
    optional: true
    value: {covered: tariff_covered, fault: tariff_fault, "{time_band}_rate": current_rate}

  gda_tariff_column_rule:
    title: *title
    evidence: stated
    over: gda_tariff_column
    type: text
    optional: true
    value: {suffix: tariff_suffix, reduction_pct: category_reduction, "{time_band}_rate": gda_rate}

  generator_column_rule:
    title: *title
    evidence: stated
    over: generator_column
    type: text
    optional: true
    value:
      substation: primary_substation
      years: generator_years_to_dominance
      category: generator_gda_category
      reduction_pct: generator_reduction
      treatment: generator_treatment
      tariff: current_tariff
      suffix: generator_tariff_suffix
      "{time_band}_rate": generator_rate
      fixed_charge: generator_fixed_charge
      reactive_charge: generator_reactive_charge
      current_credit_gbp: current_credit
      new_credit_gbp: new_credit
      credit_lost_gbp: credit_lost
      fault: generator_fault
      export_caution: export_fault

  category_column_rule:
    title: *title
    evidence: stated
    over: category_column
    type: text
    optional: true
    value: {reduction_pct: category_reduction}

  horizon_column_rule:
    title: *title
    evidence: stated
    over: horizon_column
    type: text
    optional: true
    value: {years: horizon_years, category: horizon_category}
