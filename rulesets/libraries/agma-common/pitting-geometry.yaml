section: Geometry factor for pitting
on_demand: true

rules:
  regime:
    title: Regime of contact
    choices: [spur, low-overlap, conventional]
    source: {agma-908: axial contact ratio}
    valid:
      - when: tooth_system != "composite"
        else: The geometry factors are for involute teeth, which composite teeth are not. Give the factors.
      - when: eps_alpha >= 1 and (eps_alpha < 2 or eps_beta > 1)
        else: >-
          The geometry factors need a transverse contact ratio of 1 or more, and below 2 unless the overlap ratio is
          over 1. It is {eps_alpha}. Change the teeth, or give the factors.
        source: {pancholi: AGMA Gear Stress Formula}
    cases:
      - {when: gear_type == "spur", choice: spur}
      - {when: eps_beta <= 1, choice: low-overlap}
      - choice: conventional

  n_r:
    title: Fractional part of the transverse contact ratio
    range: {min: 0, below: 1}
    formula: eps_alpha - floor(eps_alpha)
    source: &lines {agma-908: minimum length of the lines of contact}
  n_a:
    title: Fractional part of the overlap ratio
    range: {min: 0, below: 1}
    formula: eps_beta - floor(eps_beta)
    source: *lines
  n_h:
    title: Number of helices
    source: {convention: each helix of a double helical gear has its own lines of contact}
    cases: [{when: pair_type == "double-helical", formula: 2}, {formula: 1}]
  L_min:
    title: Least total length of the lines of contact
    unit: mm
    source: *lines
    cases:
      - when: n_a <= 1 - n_r
        formula: (eps_alpha * b - n_a * n_r * p_x * n_h) / cos(beta_b)
      - formula: (eps_alpha * b - (1 - n_a) * (1 - n_r) * p_x * n_h) / cos(beta_b)
  m_N:
    title: Load sharing ratio
    source: {agma-908: load sharing ratio}
    cases:
      - {when: regime == "conventional", formula: b / L_min}
      - formula: 1

  R_m:
    title: Mean radius of the pinion's working profile
    unit: mm
    formula: (d_a.pinion / 2 + a - d_a.gear / 2) / 2
    source: &radii {agma-908: radii of curvature}
  rho_m.pinion:
    title: Radius of curvature at the mean radius
    unit: mm
    formula: sqrt(R_m ** 2 - (d_b.pinion / 2) ** 2)
    source: *radii
  rho_m.gear:
    title: Radius of curvature at the mean radius
    unit: mm
    formula: g_T - rho_m.pinion
    source: *radii
  rho.pinion:
    title: Radius of curvature where the stress is taken
    unit: mm
    source: *radii
    cases:
      - {when: regime == "conventional", formula: rho_m.pinion}
      - formula: rho_B.pinion
  rho.gear:
    title: Radius of curvature where the stress is taken
    unit: mm
    formula: g_T - rho.pinion
    source: *radii

  C_psi:
    title: Helical overlap factor
    source: {agma-908: helical overlap factor}
    cases:
      - when: regime == "low-overlap"
        formula: >-
          sqrt(1 - eps_beta * (1 - rho_m.pinion * rho_m.gear * eps_alpha / (rho.pinion * rho.gear * cos(beta_b))))
      - formula: 1

  I_908:
    title: Geometry factor for pitting, by AGMA 908
    range: {below: 1}
    formula: cos(alpha_wt) * C_psi ** 2 / ((1 / rho.pinion + 1 / rho.gear) * d_w.pinion * m_N)
    source: {agma-908: pitting resistance geometry factor}
