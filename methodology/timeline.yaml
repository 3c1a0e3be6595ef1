# A modification whose status is "implemented" is in force from its start year.
format: 1
codes:
  cusc:
    title: TNUoS charging methodology (CUSC Section 14), from CMP213 WACM2
    first_year: 2016/17
    rules: [units.yaml, cusc/network/*.yaml, cusc/generation/*.yaml, cusc/demand/*.yaml,
            cusc/revenue/*.yaml, cusc/charges/*.yaml, cusc/zoning/*.yaml, cusc/health/*.yaml,
            cusc/forecast/*.yaml, cusc/*.yaml]
    modifications: [modifications/*.yaml]
  dcusa:
    title: Generation dominated areas (DCUSA Schedule 16), as DCP137 proposed them
    # The legal text names no start. This is the first charging year after its date.
    first_year: 2015/16
    rules: [units.yaml, dcusa/*.yaml]
