section: Safety, and the sizes that would just do

rules:
  d_req:
    title: Pinion diameter required for contact strength
    unit: mm
    formula: >-
      (2 * T.pinion * K_H * (Z_H * Z_M * Z_eps) ** 2 * (u + 1)
      / (psi_bd * min(sigma_HP.pinion, sigma_HP.gear) ** 2 * u)) ** (1 / 3)
    note: At the present factors and ratio of width to diameter. Rate the pair again at the new size.
    source: &design {gears-slides: Design calculation}
  m_req:
    title: Normal module required for contact strength
    result: true
    unit: mm
    formula: d_req * cos(beta) / z.pinion
    source: *design
  m_F_req:
    title: Normal module required for bending strength
    result: true
    each: member
    unit: mm
    formula: 2 * T.gear * Y_b * Y_B * K_b / (d_w.gear * b * sigma_FP)
    note: At the present diameters, width and form factor.
    source: &bending {gears-slides: Calculation of straight spur gears for bending strength}

checks:
  bending:
    title: Bending strength, with ISO 6336's limit
    each: member
    mode: bending
    demand: sigma_F
    capacity: sigma_FG
    safety: S_F
    required: required_bending
    note: The source prints no allowable bending stress, so it is taken from ISO 6336.
    source: *bending
