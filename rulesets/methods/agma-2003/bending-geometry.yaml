# The critical section is where Lewis's parabola, with its apex at the load, touches the generated fillet.
section: Bending strength geometry factor (lengths in outer modules)
on_demand: true

rules:
  alpha_L:
    title: Pressure angle at the highest point of single contact
    us_symbol: phi_L
    each: member
    unit: deg
    formula: atan((r_N * sin(alpha_n) + g_am - (eps_r - 1) * p_N) / r_bN)
    source: &load {agma-2003: "annex C, point of load application"}
  alpha_h:
    title: Load angle
    us_symbol: phi_h
    each: member
    unit: deg
    range: any
    formula: tan(alpha_L) - s_m / (2 * r_N) - inv(alpha_n)
    source: *load
  Delta_r:
    title: Height of the load above the pitch circle, on the tooth centre line
    each: member
    range: any
    formula: r_bN / cos(alpha_h) - r_N
    source: *load

  e_T:
    title: Depth of the centre of the tool edge radius
    each: member
    range: any
    formula: h_fm - rho_T
    source: &fillet {agma-2003: "annex C, critical section", derived: the fillet as the envelope of the tool's edge}
  c_T:
    title: Distance of the tool edge centre from the tooth centre line
    each: member
    formula: s_m / 2 + e_T * tan(alpha_n) + (rho_T - tool_protuberance) / cos(alpha_n)
    source: *fillet
  alpha_F:
    title: Generating angle at the critical section
    each: member
    unit: deg
    root:
      solve: s_N * cos(tau_F) == 2 * h_N * sin(tau_F)
      from: 80 deg
      to: 2 deg
      steps: 13
    source: *fillet
  zeta_F:
    title: Rotation angle of the gear
    each: member
    unit: deg
    range: any
    formula: (c_T + e_T / tan(alpha_F)) / r_N
    source: *fillet
  tau_F:
    title: Angle between fillet tangent and tooth centre line
    each: member
    unit: deg
    range: any
    formula: alpha_F - zeta_F
    source: *fillet
  K_F:
    title: Distance from the pitch point to the fillet
    each: member
    range: any
    formula: e_T / sin(alpha_F) + rho_T
    source: *fillet
  s_N:
    title: Half tooth thickness at the critical section
    each: member
    range: any
    formula: r_N * sin(zeta_F) - K_F * cos(tau_F)
    source: *fillet
  h_N:
    title: Height of the Lewis parabola
    each: member
    range: any
    formula: Delta_r + r_N * (1 - cos(zeta_F)) + K_F * sin(tau_F)
    source: *fillet
  Y_form:
    title: Tooth form factor
    symbol: Y
    each: member
    formula: 2 / (3 * h_N / s_N ** 2 - tan(alpha_h) / s_N)
    source: {agma-2003: "annex C, tooth form factor"}

  r_f:
    title: Minimum radius of curvature of the fillet
    each: member
    formula: rho_T + e_T ** 2 / (r_N + e_T)
    source: &correction {agma-2003: "annex C, stress correction factor"}
  K_f:
    title: Stress correction factor
    each: member
    formula: >-
      0.3254545 - 0.0072727 * alpha_n + (2 * s_N / r_f) ** (0.3318182 - 0.0090909 * alpha_n)
      * (2 * s_N / h_N) ** (0.2681818 + 0.0090909 * alpha_n)
    empirical: {alpha_n: deg}
    source: *correction

  g_o:
    title: Offset of the load towards the heel
    range: {min: 0}
    formula: g_c * (z.gear - z.pinion) / (3.2 * z.gear + 4 * z.pinion)
    source: &width {agma-2003: "annex C, effective face width"}
  l_heel:
    title: Unloaded length at the heel
    range: {min: 0}
    formula: max(0, (b / m_e - g_c) / 2 - g_o)
    source: *width
  l_toe: {title: Unloaded length at the toe, range: {min: 0}, formula: "max(0, b / m_e - g_c - l_heel)", source: *width}
  b_J:
    title: Length of the root that carries the load
    us_symbol: F_J
    each: member
    formula: g_c + h_N * (atan(l_toe / h_N) + atan(l_heel / h_N))
    source: *width
  Y_J:
    title: Bending strength geometry factor
    on_demand: false
    us_symbol: J
    role: geometry
    each: member
    range: {below: 1}
    formula: >-
      k_m * Y_form * b_J * m_e / (K_f * Z_i * b) * (1 + g_o * m_e / (k_m * geometry.R_e) + Delta_r / r_N)
    note: >-
      From 20 pinion teeth, the formulas give up to 4 % more than Shigley's figure 15-7 for the pinion, and 7 % for the
      gear.
    source: {agma-2003: "annex C, bending strength geometry factor"}

advisories:
  few_pinion_teeth:
    title: Geometry factors of a small pinion
    when: not given(Y_J.gear)
    holds: z.pinion >= 20
    else: >-
      With fewer than 20 pinion teeth, the calculated J of the gear is up to 15 % above that of AGMA's chart, and I up to
      5 %. Allow for this in the safety factors, or enter the values of the gears' maker.
    source: &charts {shigley: figures 15-6 and 15-7}
  uncharted_teeth:
    title: Geometry factors outside the charts
    when: not (given(Z_I) and given(Y_J.pinion) and given(Y_J.gear))
    holds: abs(alpha_n - 20 deg) < 0.01 deg and abs(Sigma - 90 deg) < 0.01 deg
    else: >-
      The formulas for I and J were compared with published values only at a pressure angle of 20° and a shaft angle of
      90°. This pair has {alpha_n} and {Sigma}.
    source: *charts
