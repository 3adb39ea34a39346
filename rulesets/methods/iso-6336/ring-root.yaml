# In a ring the critical section is where the fillet's tangent makes 60° with the tooth's centre line.
section: Tooth root geometry of the ring (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  z_r.gear:
    title: Number of teeth of the virtual spur ring
    formula: z_n
    source: &virtual {iso-6336: virtual spur gear}
  d_an.gear:
    replaces: true
    title: Tip diameter of the virtual spur gear
    formula: z_n + (d_Fa - d) / m_n
    source: *virtual
  d_en.gear:
    replaces: true
    title: Diameter at the outer point of single pair contact
    formula: >-
      sqrt((sqrt(d_an ** 2 - d_bn ** 2) + 2 * g_lost.pinion / (m_n * cos(beta_b))
      + 2 * pi * cos(alpha_n) * (eps_alpha_n - 1)) ** 2 + d_bn ** 2)
    source: &form {iso-6336: tooth form factor}
  gamma_e.gear:
    replaces: true
    title: Half tooth thickness angle at the load point
    unit: deg
    formula: (pi / 2 + 2 * x_E * tan(alpha_n)) / z_n - inv(alpha_n) + inv(alpha_en)
    source: *form
  alpha_Fen.gear: {replaces: true, title: Load direction angle, unit: deg, formula: alpha_en + gamma_e, source: *form}
  r_L.gear:
    title: Load radius on the tooth centre line
    formula: d_bn / (2 * cos(alpha_Fen))
    source: *form

  nu_F.gear:
    title: Angle of the fillet normal at the 60° tangent
    unit: deg
    root: {solve: nu_F - theta_c == 30 deg, from: 0 deg, to: 90 deg - alpha_w0n}
    note: >-
      The standard's own equations were not at hand. These describe the same fillet, and reproduce example 6 of ISO/TR
      6336-30.
    source: &generated {derived: "the 60° tangent of ISO 6336-3:2019, on the fillet that the cutter generates"}
  s_Fn.gear: {replaces: true, title: Tooth root chord at the critical section, formula: 2 * X_F, source: *generated}
  h_Fe.gear: {replaces: true, title: Bending moment arm, formula: R_F - r_L, source: *generated}
  rho_F.gear:
    replaces: true
    title: Root fillet radius at the critical section
    formula: rho_c + K_M ** 2 / (K_M + r_wn * r_w0n * cos(nu_F) / (r_wn - r_w0n))
    source: *generated

  Y_delta.gear:
    replaces: true
    title: Relative notch sensitivity factor, reference stress
    symbol: Y_delta_ref
    source: {iso-6336: relative notch sensitivity factor}
    cases:
      - when: given(Y_S) and not given(q_s)
        formula: 1
        assumed: The notch behind the given stress correction factor is not known, so no credit is taken for it.
      - formula: (1 + sqrt(rho_slip * (1 + 2 * q_s) / 5)) / (1 + sqrt(1.2 * rho_slip))
        empirical: {rho_slip: mm}
