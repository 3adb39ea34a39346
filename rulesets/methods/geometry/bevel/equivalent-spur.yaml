section: The equivalent spur gears, on the back cone at mid-face
only: [bevel]

rules:
  z_v:
    replaces: true
    title: Teeth of the equivalent spur gear
    each: member
    formula: z / cos(delta)
    valid:
      - when: delta < 90 deg
        else: A pitch angle of {delta} makes a crown gear or an internal bevel gear, whose teeth are not rated.
    source: &equivalent {gears-slides: Equivalent straight spur gear}
  u_v: {title: Ratio of the equivalent spur gears, role: geometry, formula: z_v.gear / z_v.pinion, source: *equivalent}
  d_ve:
    title: Pitch diameter of the equivalent spur gear, at the outer end
    each: member
    unit: mm
    formula: z_v * m_e
    source: *equivalent
  d_v:
    title: Pitch diameter of the equivalent spur gear
    role: geometry
    each: member
    unit: mm
    formula: z_v * m_m
    source: *equivalent
  d_va:
    title: Tip diameter of the equivalent spur gear
    each: member
    unit: mm
    formula: d_v + 2 * m_m * (h_aP + x)
    source: *equivalent
  d_vb:
    title: Base diameter of the equivalent spur gear
    each: member
    unit: mm
    formula: d_v * cos(alpha_n)
    source: *equivalent
  p_bt:
    replaces: true
    title: Base pitch at mid-face
    unit: mm
    formula: pi * m_m * cos(alpha_n)
    source: {nasa: eq. 3}
  alpha_wt: &angle {title: Operating pressure angle, on_demand: true, unit: deg, formula: alpha_n, source: *equivalent}
  alpha_wn: *angle
  alpha_va:
    title: Pressure angle at the tip of the equivalent spur gear
    each: member
    unit: deg
    formula: acos(d_vb / d_va)
    source: &tip {recalled: thickness of an involute tooth at its tip}
  s_an:
    title: Tooth thickness at the tip, at the outer end
    each: member
    unit: mm
    range: any
    formula: (d_ve + 2 * h_a) * (s_n / d_ve + inv(alpha_n) - inv(alpha_va))
    source: *tip
