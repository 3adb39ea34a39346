section: Reliability, temperature and reverse loading

rules:
  Y_Z:
    title: Reliability factor for bending strength
    us_symbol: K_R
    role: reliability
    source: &reliability {agma-2003: reliability factors}
    valid:
      - when: 0.9 <= reliability <= 0.9999
        else: The factors cover 90 to 99.99 %, and duty.reliability is {reliability}.
        source: {recalled: range of the reliability factors}
    cases:
      - {when: reliability >= 0.99, formula: 0.50 - 0.25 * log10(1 - reliability)}
      - formula: 0.70 - 0.15 * log10(1 - reliability)
  Z_Z:
    title: Reliability factor for pitting resistance
    us_symbol: C_R
    role: reliability
    formula: sqrt(Y_Z)
    source: *reliability
  Y_theta:
    title: Temperature factor
    us_symbol: K_T
    role: temperature
    range: {min: 1}
    source: {agma-2003: temperature factor}
    cases:
      - when: not (stated(temperature) or stated(lubricant_temperature))
        formula: 1
        assumed: The oil and gear temperatures stay below 120 °C (250 °F).
      - {when: theta_op <= 250 degF, formula: 1}
      - formula: (460 + theta_op) / 710
        empirical: {theta_op: degF}
        valid:
          - when: theta_op <= 350 degF
            else: At {theta_op} hardened steel starts to temper, which the factor does not cover.
            source: {convention: the tempering range of case-hardened steel}
  Y_M:
    title: Reverse loading factor
    role: reversal
    each: member
    range: {max: 1}
    source: {shigley: reversed loading}
    cases: [{when: reversed_bending, formula: 0.7}, {formula: 1}]
