section: Permissible stresses and safety factors

tables:
  reliability_factors:
    title: Reliability factor
    source: {pancholi: Table 11-19}
    rows: {title: Probability of failure, match: log-linear, holds: [above]}
    cells: {0.0001: 1.50, 0.001: 1.25, 0.01: 1.00, 0.1: 0.85}

rules:
  K_R:
    title: Reliability factor
    role: reliability
    lookup: {table: reliability_factors, row: 1 - reliability, else: duty.reliability may be 99.99 % at most.}
  K_T:
    title: Temperature factor
    jump: The formula gives 1.145 at the 250 °F from which it applies.
    role: temperature
    range: {min: 1}
    source: {pancholi: Temperature & Reliability Factors}
    cases:
      - when: not (stated(temperature) or stated(lubricant_temperature))
        formula: 1
        assumed: The oil and gear temperatures stay below 120 °C (250 °F).
      - {when: theta_op <= 250 degF, formula: 1}
      - formula: (460 + theta_op) / 620
        empirical: {theta_op: degF}
        source: {norton: temperature factor}
  C_H:
    title: Hardness ratio factor
    role: surface
    each: member
    range: {min: 1}
    formula: Z_W
    source: {pancholi: Hardness Ratio}

  S_fb:
    title: Corrected bending fatigue strength
    each: member
    unit: MPa
    formula: K_L / (K_T * K_R) * S_fb0
    source: {pancholi: Compared to What}
  S_fc:
    title: Corrected surface fatigue strength
    each: member
    unit: MPa
    formula: C_L * C_H / (K_T * K_R) * S_fc0
    source: {pancholi: Surface-Fatigue Strengths}

checks:
  bending:
    title: Bending fatigue
    each: member
    mode: bending
    demand: sigma_F
    capacity: S_fb
    safety: S_F
    required: required_bending
    source: {pancholi: Safety Factor}
  pitting:
    title: Pitting
    each: member
    mode: pitting
    demand: sigma_H
    capacity: S_fc
    safety: S_H
    required: required_pitting
    note: The safety factor is a ratio of stresses. The source's N_c is its square.
    source: {pancholi: Safety Factor for Loading}
