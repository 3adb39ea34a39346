section: Friction

options:
  friction_formula:
    key: friction
    title: Formula for the friction
    choices: [schlenk, niemann]
    default: schlenk
    reason: This is the formula of ISO/TR 14179-2. Niemann's gives up to a quarter less.

rules:
  R_a_usual:
    title: Roughness Ra by accuracy grade
    each: member
    on_demand: true
    unit: mm
    jump: The finish goes by classes of grades.
    source: {convention: "ground, finely cut or cut flanks"}
    cases:
      - {when: stated(iso_grade) and iso_grade <= 6, formula: 0.8 um}
      - {when: stated(iso_grade) and iso_grade >= 9, formula: 3.2 um}
      - formula: 1.6 um
  K_A:
    title: Application factor
    on_demand: true
    range: {min: 1}
    cases:
      - {when: stated(application_factor), formula: application_factor, source: {design: as stated}}
      - formula: 1
        assumed: The friction is taken at the nominal load.
        hint: State duty.application_factor.
        source: {convention: shocks hardly change the mean friction}
  K_gamma:
    title: Mesh load factor
    help: Give a larger factor where several meshes share the load.
    on_demand: true
    range: {min: 1}
    formula: 1
    source: {iso-6336: mesh load factor}
  w_z:
    title: Unit load, for the friction
    unit: N/mm
    source: &limits {recalled: the limits of load and velocity in the friction formulas}
    cases:
      - {when: friction_formula == "schlenk", formula: "max(F_t / (b * cos(alpha_t)), 150 N/mm)"}
      - formula: max(K_A * K_gamma * F_t / (b * cos(alpha_wt)), 150 N/mm)
  v_Sigma:
    title: Sum of the rolling velocities, for the friction
    symbol: v_Σ
    unit: m/s
    formula: min(v_SigmaC, 2 * 50 m/s * sin(alpha_wt))
    valid:
      - when: v_SigmaC > 0
        else: The friction formulas do not cover gears at rest.
    source: *limits
  mu_mz:
    title: Mean coefficient of friction
    range: {below: 1}
    cases:
      - when: friction_formula == "schlenk"
        formula: 0.048 * (w_z / (v_Sigma * rho_nC)) ** 0.2 * eta_oil ** -0.05 * R_a ** 0.25 * X_L
        empirical: {w_z: N/mm, v_Sigma: m/s, rho_nC: mm, eta_oil: mPa*s, R_a: um}
        source: {iso-14179: "mean coefficient of friction, after Schlenk"}
      - formula: 0.045 * (w_z / (v_Sigma * rho_nC)) ** 0.2 * eta_oil ** -0.05 * 3.8 * (R_a / d.pinion) ** 0.25 * X_L
        empirical: {w_z: N/mm, v_Sigma: m/s, rho_nC: mm, eta_oil: mPa*s, R_a: um, d.pinion: mm}
        note: The form of this formula was found by matching printed losses.
        source: {kisssoft-2017: "power loss, after Niemann", recalled: the lubricant factor in it}

advisories:
  slow_mesh:
    title: Friction at low speed
    holds: v >= 1 m/s
    else: The friction formula is extrapolated below 1 m/s, to {v}.
    source: *limits

alternatives:
  other_formula: {input: friction_formula, better: [niemann]}
