only: [bevel]

rules:
  d_m.pinion:
    replaces: true
    title: Mean pitch diameter of the effective face width
    role: geometry
    on_demand: true
    unit: mm
    formula: z * m_n
    source: &rated {convention: only the outer part of a wide face is rated}
  rho_red:
    replaces: true
    title: Relative radius of curvature at the middle of the effective face width
    on_demand: true
    unit: mm
    formula: geometry.rho_red * m_n / m_m
    source: *rated
  sigma_H:
    replaces: true
    title: Contact stress
    unit: MPa
    formula: Z_H * Z_M * Z_eps * sqrt(F_t * K_H * (cos(delta.pinion) + cos(delta.gear) / u) / (b * d_m.pinion))
    source: {gears-slides: "Hertz (contact) stress, with the radius of curvature of bevel gears"}
  d_req:
    replaces: true
    title: Mean pinion diameter required for contact strength
    unit: mm
    formula: >-
      (2 * T.pinion * K_H * (Z_H * Z_M * Z_eps) ** 2 * (cos(delta.pinion) + cos(delta.gear) / u)
      / (psi_bd * min(sigma_HP.pinion, sigma_HP.gear) ** 2)) ** (1 / 3)
    note: >-
      Calculated with the present factors and ratio of face width to diameter. The pair must be rated again at the new
      size.
    source: &design {gears-slides: Design calculation}
  m_req:
    replaces: true
    title: Mean module required for contact strength
    result: true
    unit: mm
    formula: d_req / z.pinion
    source: *design
  m_F_req:
    replaces: true
    title: Mean module required for bending strength
    result: true
    each: member
    unit: mm
    formula: F_wt * Y_b * Y_B * K_b / (b * sigma_FP)
    note: Calculated with the present diameters, face width and form factor.
    source: {gears-slides: Calculation of straight spur gears for bending strength}
  psi_bd:
    replaces: true
    title: Ratio of face width to mean pinion diameter
    formula: b / d_m.pinion
    source: {gears-slides: Face load factor for Contact stress}
  z_n:
    replaces: true
    title: Virtual number of teeth used
    each: member
    on_demand: true
    formula: z_v
    source: {gears-slides: Equivalent straight spur gear}

alternatives:
  bevel_tool:
    input: tool_tip_radius
    each: member
    when: not stated(basic_rack) and rho_a0 > 0.12
    assumed: {formula: rho_a0}
    worse: [0.12]
