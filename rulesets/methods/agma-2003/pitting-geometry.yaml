section: Pitting resistance geometry factor (lengths in outer modules)
on_demand: true

rules:
  rho_L.pinion: &curvature
    title: Radius of curvature at the lowest point of single contact
    formula: r_N * sin(alpha_n) + g_am - p_N
    source: &pitting {agma-2003: "annex C, pitting resistance geometry factor"}
  rho_L.gear: {<<: *curvature, formula: (r_N.pinion + r_N) * sin(alpha_n) - rho_L.pinion}
  Z_I:
    title: Pitting resistance geometry factor
    on_demand: false
    us_symbol: I
    role: geometry
    range: {below: 1}
    formula: k_m * g_c * m_e * cos(alpha_n) / ((1 / rho_L.pinion + 1 / rho_L.gear) * b * z.pinion * Z_i)
    note: The formulas give up to 5 % more than Shigley's figure 15-6, and up to 3 % from 20 pinion teeth.
    source: *pitting
