# The limits of AGMA 908's formulas as the teeth grow in number. The fillet is then the tool's own tip rounding.
section: Critical section of the rack's tooth (lengths in normal modules)
only: [rack]
on_demand: true

rules:
  y_L.gear:
    title: Height of the load point above the tool's datum line
    range: any
    source: &construction {derived: "the construction of AGMA 908, applied to the tooth of a rack"}
    cases:
      - {when: loaded_at == "tip", formula: (h_a - h_K) / m_n - x_E}
      - formula: (h_a - h_K - g_L * sin(alpha_n)) / m_n - x_E
  alpha_L.gear: {replaces: true, title: Load angle, us_symbol: phi_nL, unit: deg, formula: alpha_n, source: *construction}
  beta_F.gear:
    replaces: true
    title: Angle between fillet tangent and tooth centre line
    unit: deg
    root: {solve: 4 * h_F * tan(beta_F) == s_F, from: 3 deg, to: 80 deg}
    source: *construction
  h_F.gear:
    replaces: true
    title: Height of the Lewis parabola
    range: any
    formula: y_L - (pi / 4 - y_L * tan(alpha_n)) * tan(alpha_n) + h_a0 - rho_a0 * (1 - sin(beta_F))
    source: *construction
  s_F.gear:
    replaces: true
    title: Tooth thickness at the critical section
    formula: >-
      2 * (pi / 4 + (h_a0 - rho_a0) * tan(alpha_n) + (rho_a0 - tool_protuberance) / cos(alpha_n) - rho_a0 * cos(beta_F))
    source: *construction
  rho_F.gear: {replaces: true, title: Minimum radius of curvature of the fillet, formula: rho_a0, source: *construction}
