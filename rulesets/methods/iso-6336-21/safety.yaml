section: Scuffing temperature

options:
  required_scuffing:
    key: required.scuffing
    title: Required safety factor, integral temperature
    symbol: S_S_min
    role: required-safety
    range: {min: 1}
    default: 1.8
    reason: This is the customary minimum of DIN 3990-4. The risk is high below 1, and low only above 2.
    hint: State required.scuffing.
    source: {kisssoft-2017: required safeties}

tables:
  fzg_torques:
    title: Pinion torque of the FZG test A/8.3/90
    source: {iso-6336-21: scuffing integral temperature, gearpie: "stages 1, 2, 13 and 14"}
    unit: N*m
    rows: {title: Load stage, match: exact}
    cells: {1: 3.3, 2: 13.7, 3: 35.3, 4: 60.8, 5: 94.1, 6: 135.3, 7: 183.4, 8: 239.3, 9: 302.0, 10: 372.6, 11: 450.1,
      12: 534.5, 13: 626.9, 14: 714.2}

rules:
  T_1T:
    title: Pinion torque at the failure load stage
    unit: N*m
    lookup: {table: fzg_torques, row: fzg_stage}
  theta_intS:
    title: Scuffing integral temperature
    unit: degC
    formula: 80 + 0.23 * T_1T * X_L + 1.5 * X_W * 0.2 * T_1T * (100 / viscosity_40) ** 0.02 * X_L
    empirical: {T_1T: N*m, viscosity_40: mm2/s}
    source: {iso-6336-21: scuffing integral temperature}
  S_Sl:
    title: Safety on the load
    result: true
    range: any
    formula: (theta_intS - theta_oil) / (theta_int - theta_oil)
    source: &safety {iso-6336-21: scuffing safety factor}
  # Bare numbers, since a report in US units would turn temperatures into °F, whose ratio is another.
  t_int:
    title: Integral temperature in °C
    formula: theta_int
    empirical: {theta_int: degC}
    source: *safety
  t_intS:
    title: Scuffing integral temperature in °C
    formula: theta_intS
    empirical: {theta_intS: degC}
    source: *safety

checks:
  scuffing:
    title: Scuffing, integral temperature in °C
    # Only the highest bin of a spectrum can be slower, and the other bins are then rated without it.
    when: v >= 1 m/s
    mode: scuffing
    assesses: [scuffing]
    demand: t_int
    capacity: t_intS
    safety: S_intS
    required: required_scuffing
    never_met: >-
      The safety factor is a ratio of temperatures in °C, and the oil alone, at {theta_oil}, is too hot for it. Cool the
      oil, or use one of a higher load stage.
    source: *safety
