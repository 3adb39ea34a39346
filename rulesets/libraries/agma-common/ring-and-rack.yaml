only: [internal, rack]
without: [undercut.gear]
on_demand: true

rules:
  t_W.pinion:
    replaces: true
    title: Tangent of the pressure angle at the load point
    source: {agma-908: load angle and load radius}
    cases:
      - when: regime == "spur" and load_point != "tip" and eps_alpha < 2
        formula: (rho_Nf + g_lost + p_bt) / (m_n * r_nb)
      - when: regime == "spur" and load_point != "tip"
        formula: (rho_Nf + g_lost + n_W * p_bt) / (m_n * r_nb)
        source: {convention: the whole load acts one base pitch below the tip}
      - formula: sqrt((r_na / r_nb) ** 2 - 1)
        note: The load is applied at the tip for low overlap ratios too, since the virtual pair is an external one.
  loaded_at.gear:
    title: Load point
    choices: [single-contact, tip]
    source: {agma-908: load angle and load radius}
    cases:
      - {when: regime == "spur" and load_point != "tip" and eps_alpha >= 1, choice: single-contact}
      - choice: tip
  g_L.gear:
    title: Path of contact from the tip to the load point
    unit: mm
    range: {min: 0}
    cases:
      - when: eps_alpha < 2
        formula: g_lost.pinion + (eps_alpha - 1) * p_bt
        source: {derived: single contact ends one base pitch after contact starts}
      - formula: g_lost.pinion + (eps_alpha - n_W) * p_bt
        source: {convention: the whole load acts one base pitch below the tip}
  J_908.gear:
    replaces: true
    title: Geometry factor J by the construction of AGMA 908
    range: {max: 2}
    note: >-
      AGMA 908 does not cover rings and racks, and no published value was found for either. The result tends to that of
      an external gear as the teeth grow in number.
    source: {derived: "the construction of AGMA 908, applied to the tooth of a ring or a rack"}
    cases:
      - {when: regime == "low-overlap", formula: "min(J_mesh, J_limit)"}
      - formula: J_mesh
