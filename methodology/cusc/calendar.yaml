format: 1
title: The charging year

rules:
  days_in_year:
    title: Days from 1 April to 31 March
    evidence: stated
    unit: day
    formula: (366 if mod(year + 1, 4) == 0 else 365) * unit("day")
    examples:
      - {source: 29 February 2024, year: 2023/24, expect: 366}
      - {source: No leap day, year: 2024/25, expect: 365}

  inflation:
    title: Rise in the May to October price index since the year before
    evidence: stated
    source: Five-Year View of TNUoS Tariffs, August 2020, sections 14 and 16
