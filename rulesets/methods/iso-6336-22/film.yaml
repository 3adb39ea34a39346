section: Oil film
on_demand: true

rules:
  eta_thetaB:
    title: Dynamic viscosity at the contact temperature
    symbol: eta_θB
    unit: mPa*s
    formula: >-
      (exp(ln(viscosity_40 + 0.7) * ((theta_BY + 273) / 313) ** A_nu) - 0.7) * (rho_15 - 0.7 * (theta_BY - 15)) / 1000
    empirical: {viscosity_40: mm2/s, theta_BY: degC, rho_15: kg/m^3}
    note: Above 140 °C the viscosity is extrapolated, here as for the test gears.
    source: {astm-d341: viscosity against temperature, iso-6336-22: density and dynamic viscosity}
  alpha_thetaB:
    title: Pressure-viscosity coefficient at the contact temperature
    symbol: alpha_θB
    unit: /MPa
    formula: alpha_38 * (1 + 516 * (1 / (theta_BY + 273) - 1 / 311))
    empirical: {alpha_38: /MPa, theta_BY: degC}
    source: {iso-6336-22: pressure-viscosity coefficient}
  G_M:
    title: Material parameter
    formula: alpha_thetaM * E_r
    source: &film {iso-6336-22: local film thickness}
  U_Y:
    title: Velocity parameter
    formula: eta_thetaM * (v_r.pinion + v_r.gear) / (2 * E_r * rho_nY)
    source: *film
  W_Y:
    title: Load parameter
    formula: 2 * pi * (p_dyn / E_r) ** 2
    source: *film
  S_GF:
    title: Sliding parameter
    formula: alpha_thetaB * eta_thetaB / (alpha_thetaM * eta_thetaM)
    source: *film
  h_Y:
    title: Film thickness
    jump: The pressure-viscosity coefficient, and with it the film, comes to 0 at 510 °C.
    unit: mm
    range: {min: 0}
    curve: {against: g_Y, from: 0 mm, to: g_E, marks: {A: 0 mm, B: g_B, C: g_C, D: p_bt, E: g_E}}
    source: *film
    cases:
      - when: theta_BY < 509 degC
        formula: 1600 * rho_nY * G_M ** 0.6 * U_Y ** 0.7 * W_Y ** -0.13 * S_GF ** 0.22 / 1000
        empirical: {rho_nY: mm}
      - formula: 0 mm
        note: At this temperature the formulas leave no film.
        source: {convention: the limit of the formula as the pressure-viscosity coefficient vanishes}
  h_min:
    title: Minimum film thickness
    unit: mm
    range: {min: 0}
    minimum: {of: h_Y, over: Y, where: X_Y > 0, table: [g_Y, X_Y, p_dyn, theta_BY, h_Y]}
    source: *film
  lambda_GFmin:
    title: Minimum specific film thickness
    range: {min: 0}
    formula: h_min / R_a
    source: {iso-6336-22: specific film thickness}
