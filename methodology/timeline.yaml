# A modification whose status is "implemented" is in force from its start year.
format: 1
codes:
  cusc:
    title: TNUoS charging methodology (CUSC Section 14), from CMP213 WACM2
    first_year: 2016/17
    rules: [units.yaml, cusc/*.yaml]
    modifications: [modifications/*.yaml]
