# Advice, and no check of strength. The depth is that to 50 HRC, after grinding.
section: Case depth

rules:
  h_emin:
    title: Minimum effective case depth
    symbol: h_e_min
    each: member
    when: &hardened kind in ["carburized-steel", "induction-hardened-steel"]
    unit: mm
    source: &depth {recalled: effective case depth by AGMA 2101}
    cases:
      - {when: kind == "carburized-steel", formula: 2 * sigma_H * rho_red / (44000 MPa * cos(beta_b))}
      - formula: 2 * sigma_H * rho_red / (30000 MPa * cos(beta_b))
        note: The constant is that for teeth which are hardened one by one.
  h_emax:
    title: Maximum effective case depth
    symbol: h_e_max
    each: member
    when: *hardened
    unit: mm
    formula: min(0.4 * m_n, 0.56 * s_an)
    source: *depth
  CHD_least: &range
    title: Recommended minimum case depth
    symbol: h_e_min
    each: member
    on_demand: true
    unit: mm
    formula: h_emin
    source: *depth
  CHD_most: {<<: *range, title: Recommended maximum case depth, symbol: h_e_max, formula: h_emax}

sheets:
  manufacture:
    Heat treatment and finish: [CHD_least, CHD_most]
