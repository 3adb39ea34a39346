section: Face load factors
only: [sun-planet]

rules:
  m_red:
    replaces: true
    on_demand: true
    title: Reduced mass per unit face width
    unit: kg/mm
    formula: m_star.planet * m_star.sun / (planets * m_star.planet + m_star.sun)
    source: {iso-6336: reduced mass of a planetary stage}
  B_star:
    title: Torsion term of the sun
    symbol: B*
    on_demand: true
    formula: 2 * planets - 1
    source: &twist {recalled: "the constant B* of method C, for a pinion that passes its torque to several meshes"}
  f_sh:
    replaces: true
    on_demand: true
    title: Mesh misalignment due to deflection
    unit: mm
    note: The sun twists and does not bend. A planet that is much smaller than the sun governs instead.
    source: *twist
    cases:
      - when: pair_type == "double-helical"
        formula: 0.046 * w_m * max((B_star + 0.5) * (b / 2 / d.sun) ** 2, 1.5 * (b / 2 / d.planet) ** 2) / 1000
        empirical: &sizes {w_m: N/mm, b: mm, d.sun: mm, d.planet: mm}
      - formula: 0.023 * w_m * max(B_star * (b / d.sun) ** 2, (b / d.planet) ** 2) / 1000
        empirical: *sizes
  F_pin_max:
    title: Force on the most heavily loaded pin, with the application factor
    result: true
    unit: N
    formula: sqrt((K_A * K_gamma * F_pin_t) ** 2 + (K_A * K_gamma * (F_pin_r - F_c) + F_c) ** 2)
    source: {derived: equilibrium of the planet}

sheets:
  rating:
    Pin of a planet: [F_pin_max]
