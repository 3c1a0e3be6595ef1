# The words by which half-hourly files say what they hold. Case, spacing and punctuation are set
# aside. A word of six letters or more is also found inside another, as in SETTLEMENTDATE.
format: 1

# Average kW over a half hour in which one of the unit is read.
kilowatts: {kWh: 2, MWh: 2000, GWh: 2000000, Wh: 0.002, kW: 1, MW: 1000, GW: 1000000,
            W: 0.001}
unstated_unit: {site: kWh, bm_unit: MWh, bm_unit_curve: MW, national: MW}

# Numbers that loggers write in place of a missing reading.
placeholders: [-999, -999.9, -999.99, -9999, -9999.9, -99999, -999999]

channels:
  reactive: [reactive, apparent, RI, RE, kVArh, kVAr, MVArh, MVAr, kVA, kVAh, MVAh, lag, lead,
             lagging, leading, Q1, Q2, Q3, Q4]
  export: [export, exports, exported, exp, AE, outgoing, spill]
  import: [import, imports, imported, imp, AI, incoming]
  output: [output, generation, generated, production]
# These name a channel only in a column that is known to hold channels: E is also "estimated".
channel_codes:
  import: [I, in, C, consumption, demand, A+, active, kWh]
  export: [E, X, out, A-]
  reactive: [R, R+, R-]

clocks:
  utc: [UTC, GMT, Z, Zulu, Greenwich Mean, Universal Time]
  # The last two are the names that Windows gives to the UK's clock, summer time included.
  local: [local, clock, BST, CLK, Europe/London, UK time, DST, daylight saving, summer time,
          GMT Standard Time, Dublin Edinburgh]
  foreign: [CET, CEST, EET]

# The industry's flows of half-hourly advances, with the clock that each is taken to keep unless a
# day on which the clocks change shows it. D0036 goes into settlement, whose days are on the clock.
flows: {D0036: local, D0275: either}

# Patterns of the words of a title or a heading, in lower case with one space between each.
phrases:
  denied_clock:
    - "(not|no|non|never|without|unadjusted|rather than|instead of|ignor(es|ing)|exclud(es|ing))\
      ( (been|adjust\\w+|correct\\w+|convert\\w+|shifted|allowance|made|for|to|in|the|uk|british))*
      (utc|gmt|bst|dst|local|clock|daylight savings?|summer time)"
    - "(bst|dst|daylight savings?( time)?|summer time|clock changes?)\
      ( (adjust\\w+|correct\\w+|applied|is|are|has))*
      ((no|off|false|none)$|not( been)? (applied|observed|used)|ignored)"
  start:
    - (period|hh|hour|interval|time(stamp)?)s? (start(ing)?|beginning|commencing)
    - (start|beginning) of (the |each )?(settlement )?(period|hh|half hour|interval)
  end:
    - (period|hh|hour|interval|time(stamp)?)s? end(ing)?
    - end of (the |each )?(settlement )?(period|hh|half hour|interval)

# Words that a heading has.
words:
  date: [date, day, dt, timestamp, datetime]
  time: [time, timestamp, datetime, start, end, from, to, ending, beginning, interval, epoch]
  moment: [date, time, timestamp, datetime, dt]
  period: [period, SP, HH, half hour, interval, slot]
  start: [start, starts, starting, from, begin, beginning, commencing]
  end: [end, ends, ending, ended, to, until, finish]
  paperwork: [created, creation, publish, updated, modified, received, loaded, extract, exported,
              run, issued, invoice, contract, installed, printed, generated, produced, download]
  reading: [reading, read, demand, consumption, energy, value, quantity, volume, usage, advance,
            metered, units, net, load, power]
  not_reading: [cost, price, charge, rate, tariff, £, p, pence, GBP, carbon, co, temperature,
                factor, PF, max, maximum, min, minimum, capacity, MIC, TEC, notified, forecast,
                cumulative, daily, annual, EAC, count, id, LLF, loss, losses, voltage, year, month,
                week, code, number, version, duration, multiplier]
  duration: [duration, length]
  multiplier: [multiplier, CT ratio, scaling factor, scale factor, meter constant]
  total: [total]
  register: [register, read, reading, index]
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
  summary: [average, avg, mean, max, maximum, min, minimum, peak, count]
  # Rows or sheets that hold something other than electrical energy, beside those that hold it.
  electricity: [electricity, electric, elec, power]
  other_measure: [gas, water, heat, power factor, PF, cost, costs, CO2, carbon, voltage, current]
  utility: [utility, utility type, commodity]
  # Headings of columns that say yes or no, and of a quality code beside each reading.
  summer_flag: [BST, DST, is BST, is DST, BST flag, DST flag, daylight saving, summer time]
  export_flag: [export, is export, export flag]
  agrees: ["yes", "y", "true", "1"]
  denies: ["no", "n", "false", "0"]
  flag_letter: [Q, QF, F, S, St]
  no_reading: ["-", "--", n/a, na, "null", nan, none, missing, no data]
  missing_flag: [M, missing, no data, invalid]
  # Each settlement run replaces those before it, and a main meter its check meter.
  precedence: [II, SF, R1, R2, R3, RF, DF, check, main]
  # Elexon's older output by BM unit has this column, and is in MW.
  curve: [curve type]
  national_demand: [demand, ND, national demand]
  past_output: [metered, output]
