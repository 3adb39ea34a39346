section: Bulk temperature

tables:
  pressure_viscosity_constants:
    title: Constants of the pressure-viscosity coefficient
    source: &alpha {iso-6336-22: pressure-viscosity coefficient}
    rows: {title: Type of oil}
    columns: {title: Constant, keys: [factor, exponent]}
    cells:
      mineral: [0.02657, 0.1348]
      pao: [0.01466, 0.0507]
      polyglycol: [0.01392, 0.1572]
      pag: [0.01392, 0.1572]
      polyglycol-water-soluble: [0.01392, 0.1572]

rules:
  X_R:
    title: Roughness factor
    formula: 2.2 * (R_a / rho_nC) ** 0.25
    empirical: {R_a: um, rho_nC: mm}
    source: &friction {iso-6336-22: mean coefficient of friction}
  mu_m:
    title: Mean coefficient of friction
    formula: 0.045 * (w_Bt * K_Bgamma / (cos(alpha_t) * v_SigmaC * rho_nC)) ** 0.2 * eta_oil ** -0.05 * X_R * X_L
    empirical: {w_Bt: N/mm, v_SigmaC: m/s, rho_nC: mm, eta_oil: mPa*s}
    valid:
      - when: v_SigmaC > 0
        else: Gears at rest have no oil film.
    source: *friction
  X_Ca:
    title: Tip relief factor
    jump: A relief counts only in grade 6 or finer.
    range: {min: 1}
    source: {iso-6336-22: tip relief factor}
    cases:
      - when: relief == "for-this-load" and iso_6336.A_taken <= 6
        formula: 1 + 0.24 * max(eps_a.pinion, eps_a.gear) + 0.71 * max(eps_a.pinion, eps_a.gear) ** 2
      - formula: 1
  theta_M:
    title: Bulk temperature
    unit: degC
    formula: theta_oil + 7400 * (K_gamma * P * mu_m * H_V_mesh / (a * b)) ** 0.72 * X_S / (1.2 * X_Ca)
    empirical: {theta_oil: degC, P: kW, a: mm, b: mm}
    note: The power is that of the most heavily loaded mesh. Heat from a gear's other meshes is not counted.
    source: {iso-6336-22: bulk temperature}

  eta_38:
    title: Dynamic viscosity at 38 °C
    on_demand: true
    unit: mPa*s
    formula: (exp(ln(viscosity_40 + 0.7) * (311 / 313) ** A_nu) - 0.7) * (rho_15 - 0.7 * (38 - 15)) / 1000
    empirical: {viscosity_40: mm2/s, rho_15: kg/m^3}
    source: &viscosity {astm-d341: viscosity against temperature, iso-6336-22: density and dynamic viscosity}
  k_alpha:
    title: Factor of the pressure-viscosity coefficient
    on_demand: true
    lookup: &constant
      table: pressure_viscosity_constants
      row: oil_type
      pick: factor
      else: Give the oil's own alpha_38 under methods.iso-6336-22.given.
  s_alpha:
    title: Exponent of the pressure-viscosity coefficient
    on_demand: true
    lookup: {<<: *constant, pick: exponent}
  alpha_38:
    title: Pressure-viscosity coefficient at 38 °C
    unit: /MPa
    range: {max: 0.1}
    formula: k_alpha * (eta_38 / 1000) ** s_alpha
    empirical: {eta_38: mPa*s}
    source: *alpha
  eta_thetaM:
    title: Dynamic viscosity at the bulk temperature
    symbol: eta_θM
    unit: mPa*s
    formula: >-
      (exp(ln(viscosity_40 + 0.7) * ((theta_M + 273) / 313) ** A_nu) - 0.7) * (rho_15 - 0.7 * (theta_M - 15)) / 1000
    empirical: {viscosity_40: mm2/s, theta_M: degC, rho_15: kg/m^3}
    source: *viscosity
  alpha_thetaM:
    title: Pressure-viscosity coefficient at the bulk temperature
    symbol: alpha_θM
    unit: /MPa
    formula: alpha_38 * (1 + 516 * (1 / (theta_M + 273) - 1 / 311))
    empirical: {alpha_38: /MPa, theta_M: degC}
    source: *alpha
