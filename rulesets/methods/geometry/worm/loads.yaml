section: Friction, efficiency and forces, with the worm driving
only: [worm]
without: [n.gear, v_w, speed_class, T.gear, F_t, F_wt, F_r, F_a, F_a_helix, F_n]

tables:
  oil_friction_factors:
    title: Lubricant factor for friction
    source: {agma-6134: lubricant factors}
    rows: {title: Type of oil}
    cells: {pao: 0.85, polyglycol: 0.65, pag: 0.65, polyglycol-water-soluble: 0.65}

rules:
  n.gear: {title: Speed, unit: rpm, range: {min: 0}, formula: n.pinion / u, source: {derived: ratio of the numbers of teeth}}
  v_s:
    title: Sliding velocity
    unit: m/s
    range: {min: 0}
    formula: v / cos(gamma)
    source: {agma-6034: sliding velocity}
  mu_0:
    title: Static coefficient of friction
    formula: 0.15
    source: &friction {agma-6034: coefficient of friction}
  Z_mu:
    title: Lubricant factor for friction
    on_demand: true
    lookup: {table: oil_friction_factors, row: oil_type, else: State mesh.friction_coefficient.}
  mu:
    title: Coefficient of friction
    jump: The published fits do not quite meet.
    curve: {against: v_s, from: 0.01 m/s, to: 30 m/s, logarithmic: true}
    range: {min: 0, below: 1}
    source: *friction
    cases:
      - {when: stated(friction), formula: friction, source: {design: as stated}}
      - assumed: A well-lubricated, hardened steel worm on a bronze wheel is assumed.
        hint: State mesh.friction_coefficient for other materials.
        cases:
          - when: oil_type not in ["mineral", "grease"]
            formula: Z_mu * (0.01087 + 0.13528 * exp(-1.43941 * v_s ** 0.3475))
            empirical: {v_s: m/s}
            source: {agma-6134: coefficient of friction}
          - when: v_s <= 10 ft/min
            formula: 0.124 * exp(-0.074 * v_s ** 0.645)
            empirical: &feet {v_s: ft/min}
          - formula: 0.103 * exp(-0.110 * v_s ** 0.450) + 0.012
            empirical: *feet
  eta:
    title: Efficiency with the worm driving
    range: any
    formula: (cos(alpha_n) - mu * tan(gamma)) / (cos(alpha_n) + mu / tan(gamma))
    source: &efficiency {agma-6034: efficiency}
    erratum: The Gears slides put a worm's efficiency at 30 to 50 %, and NASA at 50 to 90 %. It is computed here.
  eta_back:
    title: Efficiency with the wheel driving
    range: any
    formula: (cos(alpha_n) - mu / tan(gamma)) / (cos(alpha_n) + mu * tan(gamma))
    source: *efficiency
  T_for_output:
    replaces: true
    title: Input torque required for the output torque
    symbol: T_in_req
    on_demand: true
    unit: N*m
    formula: output_torque / (u * eta)
    source: *efficiency
  self_locking:
    title: Self-locking
    choices: [running, at-rest, never]
    source: *efficiency
    cases:
      - {when: eta_back <= 0, choice: running}
      - {when: cos(alpha_n) * tan(gamma) <= mu_0, choice: at-rest}
      - choice: never

  F_t.pinion:
    title: Tangential force
    us_symbol: W_t
    unit: N
    formula: 2 * T.pinion / d.pinion
    source: &forces {derived: equilibrium of forces}
  F_n:
    title: Normal force
    us_symbol: W_n
    unit: N
    formula: F_t.pinion / (cos(alpha_n) * sin(gamma) + mu * cos(gamma))
    source: &with-friction {agma-6034: forces with friction}
  F_t.gear:
    title: Tangential force
    us_symbol: W_t
    role: geometry
    per: T.pinion
    unit: N
    formula: F_n * (cos(alpha_n) * cos(gamma) - mu * sin(gamma))
    source: *with-friction
  F_a: {title: Axial force, us_symbol: W_a, each: member, unit: N, formula: F_t.mate, source: *forces, result: true}
  F_r:
    title: Radial force
    us_symbol: W_r
    result: true
    unit: N
    formula: F_n * sin(alpha_n)
    note: Without friction, and at a small lead angle, this equals F_t2 tan α.
    source: *with-friction
  F_f: {title: Friction force, us_symbol: W_f, unit: N, range: {min: 0}, formula: mu * F_n, source: *with-friction}
  T.gear: {title: Torque, unit: N*m, formula: F_t * d / 2, source: *forces}
  P_loss: {title: Mesh power loss, unit: kW, range: {min: 0}, formula: F_f * v_s, source: *with-friction}
  P_out:
    title: Output power
    result: true
    unit: kW
    range: {min: 0}
    formula: P - P_loss
    source: *with-friction
