# AGMA 908 has no formulas for a ring. This is its construction, on the fillet that the ring's cutter leaves.
section: Critical section of the ring's tooth (lengths in normal modules)
only: [internal]
on_demand: true

rules:
  z_r.gear:
    title: Number of teeth of the virtual spur ring
    formula: z_v
    source: &construction {derived: "the construction of AGMA 908, applied to the tooth of a ring"}
  r_na.gear:
    replaces: true
    title: Tip radius of the virtual spur gear
    formula: r_n - (h_a - h_K) / m_n
    source: *construction
  t_W.gear:
    replaces: true
    title: Tangent of the pressure angle at the load point
    source: *construction
    cases:
      - {when: loaded_at == "tip", formula: sqrt((r_na / r_nb) ** 2 - 1)}
      - formula: (rho_a + g_L) / (m_n * r_nb)
  alpha_L.gear:
    replaces: true
    title: Load angle
    us_symbol: phi_nL
    unit: deg
    formula: t_W - inv(alpha_n) + s_n / (m_n * z_v)
    source: *construction
  nu_F.gear:
    title: Angle of the fillet normal at the critical section
    unit: deg
    root:
      solve: min(2 * h_F * cos(nu_F - theta_c) - X_F * sin(nu_F - theta_c), 90 deg - alpha_w0n - nu_F) == 0
      from: 0 deg
      to: 90.001 deg - alpha_w0n
    note: Lewis's parabola touches the fillet here. If it touches none of it, the end of the fillet is taken.
    source: *construction
  h_F.gear: {replaces: true, title: Height of the Lewis parabola, range: any, formula: R_F - r_L, source: *construction}
  s_F.gear: {replaces: true, title: Tooth thickness at the critical section, formula: 2 * X_F, source: *construction}
  rho_F.gear:
    replaces: true
    title: Minimum radius of curvature of the fillet
    formula: rho_c + (r_M - r_w0n) ** 2 / (r_M - r_w0n + r_wn * r_w0n / (r_wn - r_w0n))
    source: *construction
