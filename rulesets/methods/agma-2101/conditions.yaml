section: Reliability, temperature and reverse loading

options:
  reliability_factor:
    title: Source of the reliability factor
    choices: [table, fit]
    default: table
    reason: The table is used, since the textbook's formula deviates from it.
  temperature_factor:
    title: Source of the temperature factor
    help: Needed above 250 °F, where AGMA gives no formula.
    choices: [norton]

tables:
  reliability_factors:
    title: Reliability factor
    source: {agma-2101: reliability factor, ou: AGMA allowable bending stress}
    rows: {title: Probability of failure, match: log-linear}
    cells: {0.0001: 1.50, 0.001: 1.25, 0.01: 1.00, 0.1: 0.85, 0.5: 0.70}

rules:
  Y_Z:
    title: Reliability factor
    us_symbol: K_R
    jump: The published fits do not quite meet.
    role: reliability
    source: {shigley: reliability factor}
    valid:
      - when: 0.5 <= reliability <= 0.9999
        else: The factors cover 50 to 99.99 %, and duty.reliability is {reliability}.
    cases:
      - when: reliability_factor == "table"
        lookup: {table: reliability_factors, row: 1 - reliability}
      - {when: reliability < 0.99, formula: 0.658 - 0.0759 * ln(1 - reliability)}
      - formula: 0.50 - 0.109 * ln(1 - reliability)

  Y_theta:
    title: Temperature factor
    us_symbol: K_T
    role: temperature
    range: {min: 1}
    source: {agma-2101: temperature factor, ou: AGMA allowable bending stress}
    cases:
      - when: not (stated(temperature) or stated(lubricant_temperature))
        formula: 1
        assumed: The oil and gear temperatures stay below 120 °C (250 °F).
      - {when: theta_op <= 250 degF, formula: 1}
      - when: stated(temperature_factor) and temperature_factor == "norton"
        formula: (460 + theta_op) / 620
        empirical: {theta_op: degF}
        valid:
          - when: theta_op <= 350 degF
            else: At {theta_op} hardened steel starts to temper, which the factor does not cover.
            source: {convention: the tempering range of case-hardened steel}
        source: {norton: temperature factor}
      - refuse: >-
          AGMA has no formula above 250 °F (121 °C), and the operating temperature is {theta_op}.
          Set the option temperature_factor to norton for a textbook's.

  Y_M:
    title: Reverse loading factor
    role: reversal
    each: member
    range: {max: 1}
    source: {agma-2101: reverse loading, shigley: reversed loading}
    cases:
      - {when: reversed_bending, formula: 0.7}
      - formula: 1
