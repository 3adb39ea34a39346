section: Strength and safety

rules:
  sigma_FG:
    title: Bending strength in service
    each: member
    unit: MPa
    formula: sigma_FP * Y_N * Y_M / (Y_theta * Y_Z)
    source: &bending {ou: AGMA allowable bending stress}
  sigma_F_all:
    title: Allowable bending stress at the required safety
    result: true
    each: member
    unit: MPa
    formula: sigma_FG / required_bending
    source: *bending
  sigma_HG:
    title: Contact strength in service
    each: member
    unit: MPa
    formula: sigma_HP * Z_N * Z_W / (Y_theta * Y_Z)
    source: &contact {ou: AGMA allowable contact stress}
  sigma_H_all:
    title: Allowable contact stress at the required safety
    result: true
    each: member
    unit: MPa
    formula: sigma_HG / required_pitting
    source: *contact

checks:
  bending:
    title: Bending fatigue
    each: member
    mode: bending
    demand: sigma_F
    capacity: sigma_FG
    safety: S_F
    required: required_bending
    source: *bending
  pitting:
    title: Pitting
    each: member
    mode: pitting
    demand: sigma_H
    capacity: sigma_HG
    safety: S_H
    required: required_pitting
    source: *contact
