only: [planetary]

rules:
  P_max:
    replaces: true
    title: Allowable input power of the stage at a safety factor of 1
    when: v > 0
    result: true
    unit: kW
    formula: P * F_allow / F_design
    source: {derived: the tooth force is in proportion to the input power}
