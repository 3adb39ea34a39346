section: Friction

options:
  run_in_roughness:
    title: Roughness after running-in
    help: True to take 0.6 times the roughness as made, as KISSsoft does.
    flag: true
    default: false
    reason: No credit is taken for the smoothing of the flanks as they run in.

rules:
  v_Sigma:
    title: Sum of the rolling velocities, for the friction
    symbol: v_Σ
    unit: m/s
    formula: 2 * min(v_w, 50 m/s) * sin(alpha_wt)
    source: &friction {iso-6336-20: mean coefficient of friction}
  X_R:
    title: Roughness factor
    source: *friction
    cases:
      - when: run_in_roughness
        formula: (0.6 * R_a) ** 0.25
        empirical: {R_a: um}
        source: {kisssoft-2017: roughness of run-in flanks}
      - {formula: R_a ** 0.25, empirical: {R_a: um}}
  mu_m:
    title: Mean coefficient of friction
    formula: 0.06 * (w_Bt / (v_Sigma * rho_red)) ** 0.2 * X_L * eta_oil ** -0.05 * X_R
    empirical: {w_Bt: N/mm, v_Sigma: m/s, rho_red: mm, eta_oil: mPa*s}
    source: *friction

alternatives:
  smoother_after_running_in: {input: run_in_roughness, better: ["true"]}
