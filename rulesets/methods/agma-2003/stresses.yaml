section: Stress numbers

rules:
  b:
    title: Effective face width
    symbol: b_e
    us_symbol: F_e
    replaces: true
    role: geometry
    on_demand: true
    unit: mm
    formula: b_e
    source: {convention: only the outer part of a wide face is rated}
  K_s:
    title: Size factor for bending strength
    role: size
    source: {agma-2003: size factor for bending}
    cases:
      - {when: m_e < 1 in / 16, formula: 0.5}
      - {formula: 0.4867 + 0.2132 * m_e, empirical: {m_e: in}}
  K_x:
    title: Lengthwise curvature factor
    role: geometry
    formula: 1
    source: {agma-2003: lengthwise curvature factor of straight teeth}
  sigma_F:
    title: Bending stress number
    us_symbol: s_t
    each: member
    unit: MPa
    formula: F_et * K_o * K_v * K_s * K_H / (b * m_e * K_x * Y_J)
    source: {agma-2003: bending stress}

  Z_x:
    title: Size factor for pitting resistance
    us_symbol: C_s
    role: size
    source: {agma-2003: size factor for pitting}
    cases:
      - {when: b < 0.5 in, formula: 0.5}
      - {when: b <= 4.5 in, formula: 0.125 * b + 0.4375, empirical: {b: in}}
      - {formula: 1, note: Edition D19 limits the factor to 0.83. The higher value of edition B97 is used.}
  Z_xc:
    title: Crowning factor
    us_symbol: C_xc
    role: load-distribution
    source: {agma-2003: crowning factor}
    cases: [{when: crowning == "crowned", formula: 1.5}, {formula: 2}]
  sigma_H:
    title: Contact stress number
    us_symbol: s_c
    unit: MPa
    formula: Z_E * sqrt(F_et * K_o * K_v * K_H * Z_x * Z_xc / (b * d.pinion * Z_I))
    source: {agma-2003: contact stress}
