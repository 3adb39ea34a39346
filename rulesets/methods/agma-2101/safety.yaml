section: Permissible stresses and safety factors

rules:
  sigma_FG:
    title: Bending stress limit
    us_symbol: s_t_lim
    each: member
    unit: MPa
    formula: sigma_FP * Y_N * Y_M / (Y_theta * Y_Z)
    source: &bending {agma-2101: allowable bending stress, ou: AGMA allowable bending stress}
  sigma_F_all:
    title: Permissible bending stress number
    us_symbol: s_wt
    result: true
    each: member
    unit: MPa
    formula: sigma_FG / required_bending
    source: *bending
  sigma_HG:
    title: Contact stress limit
    us_symbol: s_c_lim
    each: member
    unit: MPa
    formula: sigma_HP * Z_N * Z_W / (Y_theta * Y_Z)
    source: &contact {agma-2101: allowable contact stress, ou: AGMA allowable contact stress}
  sigma_H_all:
    title: Permissible contact stress number
    us_symbol: s_wc
    result: true
    each: member
    unit: MPa
    formula: sigma_HG / required_pitting
    source: *contact

checks:
  bending:
    title: Bending fatigue
    each: member
    when: not stated(spectrum) or load_basis != "spectrum"
    mode: bending
    demand: sigma_F
    capacity: sigma_FG
    safety: S_F
    required: required_bending
    source: *bending
  pitting:
    title: Pitting
    each: member
    when: not stated(spectrum) or load_basis != "spectrum"
    mode: pitting
    demand: sigma_H
    capacity: sigma_HG
    safety: S_H
    required: required_pitting
    source: *contact
