only: [internal, rack]

rules:
  Y_J.gear:
    replaces: true
    title: Bending strength geometry factor
    us_symbol: J
    range: {max: 2}
    formula: J_908
    source: {derived: "the construction of AGMA 908, applied to the tooth of a ring or a rack"}
  K_B.gear:
    replaces: true
    title: Rim thickness factor
    range: {min: 1}
    source: {agma-2101: rim thickness factor}
    cases:
      - when: not stated(rim_outer_diameter)
        formula: 1
        assumed: The rim is at least 1.2 tooth depths thick.
        hint: State gear.rim_outer_diameter.
      - {when: m_B >= 1.2, formula: 1}
      - refuse: The rim thickness is {m_B} times the tooth depth, and no factor is available for so thin a ring.
  Z_I:
    replaces: true
    title: Pitting resistance geometry factor
    us_symbol: I
    range: {below: 5}
    cases:
      - {when: contact_geometry == "agma-908", formula: I_908, source: {agma-908: pitting resistance geometry factor}}
      - formula: cos(alpha_wt) * rho_red / (d_w.pinion * m_N_book)
        note: For an internal gear this equals the textbook formula with u − 1.
        source: {shigley: surface strength geometry factor}
