only: [internal, rack]

rules:
  J_by:
    replaces: true
    title: Source of the geometry factor J
    symbol: source_of_J
    on_demand: true
    choices: [table, computed]
    choice: computed
    source: {pancholi: "Table 11-9, which is for external pairs"}
  J.gear:
    replaces: true
    title: Bending strength geometry factor
    range: {max: 2}
    formula: J_908
    source: {derived: "the construction of AGMA 908, applied to the tooth of a ring or a rack"}
  K_B.gear:
    replaces: true
    title: Rim thickness factor
    range: {min: 1}
    source: {pancholi: Other Factors}
    cases:
      - when: not stated(rim_outer_diameter)
        formula: 1
        assumed: The rim is at least 1.2 tooth depths thick.
        hint: State gear.rim_outer_diameter.
      - {when: m_B >= 1.2, formula: 1}
      - refuse: The rim thickness is {m_B} times the tooth depth, and no factor is available for so thin a ring.
  I:
    replaces: true
    title: Pitting resistance geometry factor
    range: {below: 5}
    formula: I_908
    source: {pancholi: Geometry Factor I}
