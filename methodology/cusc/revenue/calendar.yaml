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
    note: The index was RPI, and by 2026/27 is CPIH, as the Final tariffs for that year state.
    evidence: stated
    source: Five-Year View of TNUoS Tariffs, August 2020, sections 14 and 16
    range: -50% to 50%
    dated:
      - years: 2017/18
        value: 2.2%
        evidence: assumed
        source: &about Approximate rise in the final expansion constant
      - {years: 2018/19, value: 3.7%, evidence: assumed, source: *about}
      - {years: 2019/20, value: 3.3%, evidence: assumed, source: *about}
      - {years: 2020/21, value: 2.7%, evidence: assumed, source: *about}
      - {years: 2021/22, value: 1.3%, evidence: assumed, source: *about}
      - {years: 2022/23, value: 2.2%, evidence: assumed, source: *about}
      - {years: 2023/24, value: 8.3%, evidence: assumed, source: *about}
      - {years: 2024/25, value: 6.8%, evidence: assumed, source: *about}
      - {years: 2025/26, value: 2.9%, evidence: assumed, source: *about}
      - {years: 2026/27, value: 4.1%, evidence: assumed, source: *about}
