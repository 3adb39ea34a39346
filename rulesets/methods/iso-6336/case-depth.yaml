# Advice for carburized teeth, and no check of strength. The depth is that to 550 HV, after grinding.
section: Case depth

rules:
  CHD_Hopt:
    title: Case depth that is best for the flank
    symbol: CHD_Hopt
    when: &either kind.pinion == "carburized-steel" or kind.gear == "carburized-steel"
    unit: mm
    source: &depth {iso-6336: "part 5, case depth of carburized gears"}
    cases:
      - {when: m_n <= 10 mm, formula: 0.15 * m_n}
      - formula: 0.083 * m_n + 0.67 mm
  CHD_c:
    title: Case depth against crushing
    each: member
    when: &carburized kind == "carburized-steel"
    unit: mm
    source: *depth
    cases:
      - {when: material_quality == "ML", formula: 2 * sigma_H * rho_red / (44000 MPa * cos(beta_b))}
      - formula: 2 * sigma_H * rho_red / (66000 MPa * cos(beta_b))
  CHD_max:
    title: Maximum case depth
    when: *either
    unit: mm
    formula: min(0.4 * m_n, 6 mm)
    source: *depth
  CHD_least:
    title: Recommended minimum case depth
    symbol: CHD_min
    each: member
    on_demand: true
    when: *carburized
    unit: mm
    formula: max(CHD_Hopt, CHD_c, 0.3 mm)
    source: *depth
  CHD_most:
    title: Recommended maximum case depth
    symbol: CHD_max
    each: member
    on_demand: true
    when: *carburized
    unit: mm
    formula: CHD_max
    source: *depth

sheets:
  manufacture:
    Heat treatment and finish: [CHD_least, CHD_most]
