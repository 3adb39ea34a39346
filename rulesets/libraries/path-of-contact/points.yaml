# The path runs from A, at the root of the pinion, to E, at its tip. One pair of teeth is in contact from B to D.
section: Path of contact
on_demand: true

rules:
  g_E:
    title: Distance from A to E, the length of the path of contact
    unit: mm
    formula: eps_alpha_F * p_bt
    valid:
      - when: 1 <= eps_alpha_F <= 2
        else: The load sharing is known for a transverse contact ratio of 1 to 2, and this is {eps_alpha_F}.
        source: {iso-6336-22: load sharing factor}
    source: &points {iso-6336-22: points on the path of contact}
  g_B:
    title: Distance from A to B, where single pair contact starts
    unit: mm
    range: {min: 0}
    formula: g_E - p_bt
    source: *points
  g_C:
    title: Distance from A to the pitch point C
    unit: mm
    range: any
    formula: eps_a.gear * p_bt
    source: *points
  g_Y:
    title: Distance along the path of contact
    unit: mm
    range: {min: 0}
    source: *points
    cases:
      - {when: Y == "A", formula: 0 mm}
      - {when: Y == "AB", formula: g_B / 2}
      - {when: Y == "B", formula: g_B}
      # A pitch point that lies off the path is moved to its nearer end.
      - {when: Y == "C", formula: "min(max(g_C, 0 mm), g_E)"}
      - {when: Y == "D", formula: p_bt}
      - {when: Y == "DE", formula: p_bt + g_B / 2}
      - formula: g_E
  rho_Y.pinion: &radius
    title: Radius of curvature
    unit: mm
    formula: rho_C.pinion - g_C + g_Y
    source: &involute {derived: involute geometry}
  rho_Y.gear: {<<: *radius, formula: g_T - rho_Y.pinion}
  rho_tY:
    title: Transverse relative radius of curvature
    unit: mm
    formula: rho_Y.pinion * rho_Y.gear / g_T
    source: *involute
