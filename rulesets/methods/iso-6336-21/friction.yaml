section: Friction

options:
  run_in:
    title: Flanks run in
    help: False if new flanks meet the full load at once.
    flag: true
    default: true
    reason: The flanks are assumed to be run in before they carry the full load. New flanks scuff far more easily.

rules:
  v_Sigma:
    title: Sum of the rolling velocities, for the friction
    symbol: v_Σ
    unit: m/s
    formula: 2 * min(v, 50 m/s) * tan(alpha_wt) * cos(alpha_t)
    source: &friction {iso-6336-21: mean coefficient of friction}
  X_R:
    title: Roughness factor
    formula: 2.2 * (R_a / rho_nC) ** 0.25
    empirical: {R_a: um, rho_nC: mm}
    source: *friction
  mu_mC:
    title: Mean coefficient of friction
    formula: 0.045 * (max(w_Bt, 150) * K_Bgamma / (v_Sigma * rho_nC)) ** 0.2 * eta_oil ** -0.05 * X_R * X_L
    empirical: {w_Bt: N/mm, v_Sigma: m/s, rho_nC: mm, eta_oil: mPa*s}
    source: *friction
  X_E:
    title: Run-in factor
    range: {min: 1}
    source: {iso-6336-21: run-in factor}
    cases:
      - {when: run_in, formula: 1}
      - {formula: 1 + 30 * R_a / rho_nC, empirical: {R_a: um, rho_nC: mm}}

alternatives:
  new_flanks: {input: run_in, worse: ["false"]}
