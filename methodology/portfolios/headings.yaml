# How portfolios and their companion files are headed. A rule's own `column` always works. Case,
# spacing and punctuation are set aside.
format: 1

# Columns that say what a row is and when it applies. Messages use the first spelling.
row:
  name: [name, site, generator, station, site_name, power_station, site_id]
  mpan: [mpan, mpans, mpan_core, core_mpan, full_mpan, import_mpan, mpxn, supply_number, supply_no,
         mpan_number, meter_point]
  top_line: [top_line, mpan_top_line, mpan_top]
  export_mpan: [export_mpan]
  bm_unit: [bm_unit, bm_units, bm_unit_id, bmu, bmu_id]
  llfc: [llfc, llf, llf_class, llfc_id, line_loss_factor_class, line_loss_factor, duos_tariff_id]
  year: [year, charging_year]
  from: [from, from_date, start, start_date, supply_start, supply_start_date, supply_from, ssd,
         effective_from, effective_from_date, efd, date_from, contract_start, contract_start_date]
  to: [to, to_date, end, end_date, supply_end, supply_end_date, supply_to, sed, effective_to,
       effective_to_date, etd, date_to, contract_end, contract_end_date]
  peaks: [peak_1_mw, peak_2_mw, peak_3_mw]
  # These belong to meter data and lists of Triads.
  date: [date, settlement_date, day, reading_date]
  period: [period, settlement_period, sp, half_hour]

# Other spellings of a rule's column.
spellings:
  zone: [generation_zone, demand_zone, gsp_group, gsp_group_id, tnuos_zone]
  alf: [load_factor, annual_load_factor]
  technology: [plant_type, fuel]
  voltage: [voltage_kv, voltage_level, supply, supply_voltage, connection_voltage]
  offshore_tariff: [offshore_local_tariff]
  band: [residual_band, tdr_band, tcr_band]
  capacity_kva: [mic_kva, agreed_capacity_kva, import_capacity_kva, maximum_import_capacity_kva,
                 available_capacity_kva, asc_kva, mic, asc, kva, agreed_capacity, import_capacity,
                 maximum_import_capacity, available_capacity, supply_capacity, supply_capacity_kva,
                 agreed_supply_capacity, agreed_supply_capacity_kva, authorised_supply_capacity,
                 authorised_supply_capacity_kva]
  annual_kwh: [annual_consumption_kwh, consumption_kwh, eac_kwh, estimated_annual_consumption_kwh,
               eac, annual_consumption, estimated_annual_consumption]
  metering: [hh_nhh, nhh_hh, hh_or_nhh]
  import_export: [imp_exp, energy_direction, import_export_flag, import_or_export]
  triad_kw: [triad_demand_kw]
  export_kw: [triad_export_kw, embedded_export_kw]
  profile_class: [pc, profile, profile_class_id]
  measurement_class: [mc, measurement_class_id]
  multi_dno_site: [multi_dno]

only_for:
  billed_generator: [generation_zone]
  billed_site: [demand_zone, gsp_group, gsp_group_id]

# A row that gives any of these rules is a generator.
marks_a_generator: [billed_technology, held_tec]

# Rules whose text may stand for a zone's number.
zone_names:
  generation_zone: [generation_zone_name]
  demand_zone: [demand_zone_name, gsp_group]

# With no unit, these are volts. Of other numbers, those under 1000 are kV.
bare_volts: [220, 230, 240, 250, 380, 415, 433, 440, 460, 480]

labels:
  # What a row's last day may say in place of being blank.
  no_end: [ongoing, open, open ended, current, live, present]
  # Words that an invoice or a DUoS tariff adds to the name of a band.
  band_words: [band, site specific, aggregated, sub, residual, non-domestic]

history:
  tec: [tec_mw]
  metered: [metered_mwh, output_mwh]
  notified: [notified_mwh]

# A DNO's schedule of charges.
schedule:
  tariff: [Tariff name]
  llfcs: [Open LLFCs, Closed LLFCs, Open LLFC, Closed LLFC, Open LLFCs/DUoS Tariff IDs,
          Closed LLFCs/DUoS Tariff IDs]
  mapped_tariff: [DUoS Tariff name]
  mapped_band: [TNUoS Site Charging Band]
  site_llfc: [LLFC, LLFC/DUoS Tariff ID]
  site_mpans: [Import MPANs/MSIDs, Import MPAN/MSID]
  site_band: [Residual Charging Band]
  # The tariff of a site that has its own charges, by its band.
  site_tariff: Designated EHV Site Specific Band {}
  unbanded_site_tariff: Designated EHV Site Specific No Residual
  # Words in a tariff's band or name.
  non_final: [Non-Final]
  unmetered: [p/kWh, Unmetered]
  export: [Generation]
