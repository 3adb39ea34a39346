section: Contact of the flanks
on_demand: true

rules:
  z_rec:
    title: Sum of the reciprocal numbers of teeth
    symbol: Σ1/z
    formula: 1 / z.pinion + 1 / z.gear
    source: &loss {iso-14179: gear loss factor}
  H_V_mesh:
    title: Gear loss factor
    symbol: H_V
    jump: The two published forms do not meet at a contact ratio of 2.
    source: *loss
    cases:
      - when: eps_alpha_F < 2
        formula: pi * z_rec * (1 - eps_alpha_F + eps_a.pinion ** 2 + eps_a.gear ** 2) / cos(beta_b)
      - formula: pi * z_rec * eps_alpha_F / (2 * cos(beta_b))
        source: {iso-6336-22: gear loss factor}
