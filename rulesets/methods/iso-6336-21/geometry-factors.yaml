section: Geometry factors

rules:
  rho_E.pinion:
    title: Radius of curvature at the tip of the pinion
    unit: mm
    formula: rho_C.pinion + eps_a.pinion * p_bt
    source: &involute {derived: involute geometry}
  rho_E.gear:
    title: Radius of curvature at the tip of the pinion
    unit: mm
    formula: g_T - rho_E.pinion
    source: *involute
  X_BE:
    title: Geometry factor at the tip of the pinion
    formula: >-
      0.51 * sqrt(u + 1) * (sqrt(rho_E.pinion) - sqrt(rho_E.gear / u)) / (rho_E.pinion * rho_E.gear) ** 0.25
    valid:
      - &pitch-point-inside
        when: eps_a.pinion > 0 and eps_a.gear > 0
        else: The method does not cover a pair whose pitch point lies outside the path of contact.
        source: {convention: the contact ratio factor is derived for an approach and a recess}
    source: {iso-6336-21: geometry factor}
  X_alphabeta:
    title: Pressure angle factor
    symbol: X_αβ
    formula: 1.22 * (sin(alpha_wt) * cos(alpha_n) * cos(beta)) ** 0.25 / sqrt(cos(alpha_wt) * cos(alpha_t))
    source: {iso-6336-21: pressure angle factor}
  X_Q:
    title: Approach factor
    valid: [*pitch-point-inside]
    source: {iso-6336-21: approach factor}
    cases:
      - when: driving_member == "pinion"
        formula: min(max(1.4 - 4 * eps_a.gear / (15 * eps_a.pinion), 0.6), 1)
      - formula: min(max(1.4 - 4 * eps_a.pinion / (15 * eps_a.gear), 0.6), 1)

  eps_max:
    title: Larger addendum contact ratio
    on_demand: true
    formula: max(eps_a.pinion, eps_a.gear)
    source: &relief {iso-6336-21: tip relief factor}
  eps_min:
    title: Smaller addendum contact ratio
    on_demand: true
    formula: min(eps_a.pinion, eps_a.gear)
    source: &ratio {iso-6336-21: contact ratio factor}
  q_Ca:
    title: Tip relief relative to the effective one
    jump: The relief of the other gear counts.
    on_demand: true
    range: {min: 0}
    source: *relief
    cases:
      - when: >-
          (driving_member == "pinion" and eps_a.pinion > 1.5 * eps_a.gear)
          or (driving_member == "gear" and 1.5 * eps_a.pinion > eps_a.gear)
        formula: min(C_a.pinion / C_eff, 1)
      - formula: min(C_a.gear / C_eff, 1)
  X_Ca:
    title: Tip relief factor
    jump: A relief counts only in grade 6 or finer.
    range: {min: 1}
    source: *relief
    cases:
      - {when: iso_6336.A_taken > 6, formula: 1}
      - formula: 1 + (0.06 + 0.18 * q_Ca) * eps_max + (0.02 + 0.69 * q_Ca) * eps_max ** 2
  X_eps:
    title: Contact ratio factor
    jump: The published formulas assume another sharing of the load in each range.
    valid:
      - *pitch-point-inside
      - when: eps_alpha_F <= 2.5
        else: The method covers a transverse contact ratio up to 2.5, and this is {eps_alpha_F}.
    source: *ratio
    cases:
      - when: eps_alpha_F < 1
        formula: (eps_max ** 2 + eps_min ** 2) / (2 * eps_alpha_F * eps_a.pinion)
      - when: eps_max < 1
        formula: >-
          (0.7 * (eps_max ** 2 + eps_min ** 2) - 0.22 * eps_alpha_F + 0.52 - 0.6 * eps_max * eps_min)
          / (2 * eps_alpha_F * eps_a.pinion)
      - when: eps_alpha_F < 2
        formula: >-
          (0.18 * eps_max ** 2 + 0.7 * eps_min ** 2 + 0.82 * eps_max - 0.52 * eps_min - 0.3 * eps_max * eps_min)
          / (2 * eps_alpha_F * eps_a.pinion)
      - formula: >-
          (0.44 * eps_max ** 2 + 0.59 * eps_min ** 2 + 0.3 * eps_max - 0.3 * eps_min - 0.15 * eps_max * eps_min)
          / (2 * eps_alpha_F * eps_a.pinion)
