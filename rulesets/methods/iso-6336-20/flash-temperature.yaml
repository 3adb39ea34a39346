section: Flash temperature

rules:
  C_eff:
    replaces: true
    title: Effective tip relief
    help: The relief that makes up for the deflection of the teeth under the load.
    on_demand: true
    unit: mm
    formula: K_A * K_gamma * F_t / (b * c_gamma_alpha * cos(alpha_t))
    source: &approach {iso-6336-20: approach factor}
  X_0:
    title: Load sharing factor at the ends of the path of contact
    on_demand: true
    formula: (Q - 3) / 12
    source: {iso-6336-20: load sharing factor}
  Y:
    title: Point on the path of contact
    symbol: point
    choices: [A, A-AB, AB, AB-B, B, C, D, D-DE, DE, DE-E, E]
    index: {largest: theta_flaY}
    source: &points {convention: the seven named points and four midway between them stand for the path}
  g_Y:
    replaces: true
    title: Distance along the path of contact
    unit: mm
    source: *points
    cases:
      - {when: Y == "A-AB", formula: g_B / 4}
      - {when: Y == "AB-B", formula: 3 * g_B / 4}
      - {when: Y == "D-DE", formula: p_bt + g_B / 4}
      - {when: Y == "DE-E", formula: p_bt + 3 * g_B / 4}
      - formula: inherited
  Gamma_A:
    title: Position of the start of the path of contact
    symbol: Γ_A
    range: any
    formula: -g_C / rho_C.pinion
    source: &position {iso-6336-20: parameter on the line of action}
  Gamma_E:
    title: Position of the end of the path of contact
    symbol: Γ_E
    range: any
    formula: (g_E - g_C) / rho_C.pinion
    source: *position
  Gamma_Y:
    title: Position on the line of action
    symbol: Γ_Y
    range: any
    formula: (g_Y - g_C) / rho_C.pinion
    source: *position
  X_J:
    title: Approach factor
    range: {min: 1}
    source: *approach
    cases:
      - when: driving_member == "pinion" and Gamma_Y < 0
        formula: max(1 + (C_eff - C_a.gear) / 50 um * (abs(Gamma_Y) / (Gamma_E - Gamma_A)) ** 3, 1)
      - when: driving_member == "gear" and Gamma_Y > 0
        formula: max(1 + (C_eff - C_a.pinion) / 50 um * (Gamma_Y / (Gamma_E - Gamma_A)) ** 3, 1)
      - formula: 1
  X_G:
    title: Geometry term of the flash temperature
    range: {min: 0}
    formula: abs(sqrt(rho_Y.pinion) - sqrt(rho_Y.gear / u)) / rho_tY ** 0.25
    empirical: {rho_Y.pinion: mm, rho_Y.gear: mm, rho_tY: mm}
    source: &flash {iso-6336-20: flash temperature}
  theta_flaY:
    title: Flash temperature
    unit: delta_K
    range: {min: 0}
    formula: 2.52 * mu_m * X_M / 50 * X_J * (X_Y * w_Bt) ** 0.75 * sqrt(n.pinion / 60) * X_G
    empirical: {w_Bt: N/mm, n.pinion: rpm}
    valid:
      - when: eps_alpha_F < 2
        else: The method is reproduced for a transverse contact ratio below 2, and this is {eps_alpha_F}.
        source: {convention: the load sharing of two to three pairs is not known}
    source: *flash
  theta_flamax:
    title: Maximum flash temperature
    unit: delta_K
    maximum: {of: theta_flaY, over: Y, table: [g_Y, Gamma_Y, X_Y, X_J, X_G, theta_flaY]}
    source: *flash
