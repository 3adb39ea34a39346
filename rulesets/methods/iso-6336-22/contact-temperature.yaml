section: Contact temperature

rules:
  X_0:
    title: Load sharing factor at the ends of the path of contact
    on_demand: true
    formula: (Q - 2) / 15
    source: {iso-6336-22: load sharing factor}
  Y:
    title: Point on the path of contact
    symbol: point
    choices: [A, AB, B, C, D, DE, E]
    index: {smallest: h_Y, where: X_Y > 0}
    source: {iso-6336-22: points on the path of contact}
  rho_nY:
    title: Normal relative radius of curvature
    unit: mm
    formula: rho_tY / cos(beta_b)
    source: {derived: involute geometry}
  v_r:
    title: Rolling velocity
    each: member
    unit: m/s
    formula: 2 * pi * n * rho_Y
    source: {derived: each flank rolls at its angular speed times its radius of curvature}
  p_dyn:
    title: Hertzian contact stress, with the load factors
    unit: MPa
    formula: sqrt(E_r * w_Bt * X_Y / (2 * pi * rho_nY * cos(alpha_t)))
    source: {iso-6336-22: "local Hertzian contact stress, method B"}
  B_M:
    title: Thermal contact coefficient of steel, in N/(mm·√s·K)
    formula: 12.427
    note: It follows from 7800 kg/m³, 440 J/(kg·K) and 45 W/(m·K).
    source: &flash {iso-6336-22: flash temperature}
  theta_flaY:
    title: Flash temperature
    unit: delta_K
    range: {min: 0}
    formula: >-
      sqrt(pi) * mu_m * p_dyn * 1000 * abs(v_r.pinion - v_r.gear) / (2 * B_M * (sqrt(v_r.pinion) + sqrt(v_r.gear)))
      * sqrt(8 * rho_nY * p_dyn / (1000 * E_r))
    empirical: {p_dyn: MPa, v_r.pinion: m/s, v_r.gear: m/s, rho_nY: mm, E_r: MPa}
    source: *flash
  theta_BY:
    title: Contact temperature
    unit: degC
    formula: theta_M + theta_flaY
    curve: {against: g_Y, from: 0 mm, to: g_E, marks: {A: 0 mm, B: g_B, C: g_C, D: p_bt, E: g_E}}
    source: {iso-6336-22: contact temperature}
