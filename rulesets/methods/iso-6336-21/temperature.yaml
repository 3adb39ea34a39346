section: Integral temperature

rules:
  theta_flaE:
    title: Flash temperature at the tip of the pinion, without load sharing
    unit: delta_K
    formula: >-
      mu_mC * X_M * X_BE * X_alphabeta * (K_Bgamma * w_Bt) ** 0.75 * sqrt(v) * X_E / (a ** 0.25 * X_Q * X_Ca)
    empirical: {w_Bt: N/mm, v: m/s, a: mm}
    source: &flash {iso-6336-21: flash temperature}
  theta_flaint:
    title: Mean flash temperature
    unit: delta_K
    formula: theta_flaE * X_eps
    source: *flash
  theta_M:
    title: Bulk temperature
    unit: degC
    formula: theta_oil + 0.7 * X_mp * X_S * theta_flaint
    source: {iso-6336-21: bulk temperature}
  theta_int:
    title: Integral temperature
    unit: degC
    formula: theta_M + 1.5 * theta_flaint
    source: {iso-6336-21: integral temperature}
