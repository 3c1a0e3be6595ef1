# The words by which half-hourly files say what they hold. Case, spacing and punctuation are set
# aside. A word of six letters or more is also found inside another, as in SETTLEMENTDATE.
format: 1

# Average kW over a half hour in which one of the unit is read.
kilowatts: {kWh: 2, MWh: 2000, GWh: 2000000, Wh: 0.002, kW: 1, MW: 1000, GW: 1000000}
unstated_unit: {site: kWh, bm_unit: MWh, bm_unit_curve: MW, national: MW}

channels:
  reactive: [reactive, apparent, RI, RE, kVArh, kVAr, MVArh, MVAr, kVA, kVAh, MVAh, lag, lead,
             lagging, leading, Q1, Q2, Q3, Q4]
  export: [export, exports, exp, AE, outgoing, spill]
  import: [import, imports, imp, AI, incoming]
  output: [output, generation, generated, production]
# These name a channel only in a column that is known to hold channels: E is also "estimated".
channel_codes:
  import: [I, in, C, consumption, demand, A+, active, kWh]
  export: [E, X, out, A-]
  reactive: [R, R+, R-]

clocks:
  utc: [UTC, GMT, Z, Zulu]
  local: [local, clock, BST, CLK, Europe/London, UK time]
  foreign: [CET, CEST, EET]

# The industry's flows of half-hourly advances, with the clock that each keeps.
flows: {D0036: UTC, D0275: local}

# Words that a heading has.
words:
  date: [date, day, dt, timestamp, datetime]
  time: [time, timestamp, datetime, start, end, from, to, ending, beginning, interval, epoch]
  moment: [date, time, timestamp, datetime, dt]
  period: [period, SP, HH, half hour, interval, slot]
  start: [start, starts, starting, from, begin, beginning, commencing]
  end: [end, ends, ending, ended, to, until, finish]
  paperwork: [created, creation, publish, updated, modified, received, loaded, extract, exported,
              run, issued, invoice, contract, installed]
  reading: [reading, read, demand, consumption, energy, value, quantity, volume, usage, advance,
            metered, units, net, load, power]
  not_reading: [cost, price, charge, rate, tariff, £, p, pence, GBP, carbon, co, temperature,
                factor, PF, max, maximum, min, minimum, capacity, MIC, TEC, notified, forecast,
                cumulative, daily, annual, EAC, count, id, LLF, loss, losses, voltage, year, month,
                week, code, number, version]
  flag: [flag, flags, status, quality, indicator, estimated, actual]
  channel: [MQ, MQID, measurement quantity, channel, direction, import export, imp exp]
  clock: [time zone, TZ, time basis, offset]
  mpan: [MPAN, MPANs, MPAN core, MPxN, supply number]
  bm_unit: [BM unit, BMU, BMUID]
  # These may stand beside a channel, a unit or a clock without changing its meaning.
  filler: [active, energy, power, time, total, net, europe, london, uk, consumption, q, hh, data]

# Whole headings, or whole cells.
exactly:
  name: [name, site, site name, site id, site ref, site reference, generator, station,
         power station, mpan, bm unit, bm unit id, bmu, bmu id, elexon bm unit, ngc bm unit id,
         national grid bm unit, national grid bm unit id, msid]
  serial: [meter, meter id, meter name, meter ref, meter reference, meter number, meter serial,
           meter serial number, serial, serial number, serial no, msn]
  unit: [unit, units, uom, unit of measure, measurement unit]
  date: [date, settlement date, reading date, read date, consumption date, day]
  footer: [total, totals, grand total, sub total, daily total, sum, EOF, FTR, end of report]
  no_reading: ["-", "--", n/a, na, "null", nan, none, missing, no data]
  missing_flag: [M, missing, no data, invalid]
  # Each settlement run replaces those before it, and a main meter its check meter.
  precedence: [II, SF, R1, R2, R3, RF, DF, check, main]
  # Elexon's older output by BM unit has this column, and is in MW.
  curve: [curve type]
  national_demand: [demand, ND, national demand]
  past_output: [metered, output]
