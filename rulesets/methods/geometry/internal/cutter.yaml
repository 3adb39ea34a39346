section: Cutter of the ring
only: [internal]
on_demand: true

rules:
  z_0.gear:
    title: Number of teeth of the cutter
    us_symbol: N_c
    range: {min: 1, whole: true}
    cases:
      - {when: stated(tool_teeth), formula: tool_teeth, source: {design: as stated}}
      - formula: round(z / 2)
        assumed: >-
          The ring is assumed to be shaped by a cutter with half as many teeth. A larger cutter leaves a sharper fillet.
        hint: State gear.tool.teeth to set it.
        source: {convention: "most cutters have a third of the ring's teeth, so half is on the safe side"}
  x_0max.gear:
    title: Profile shift coefficient at which the cutter no longer meshes with the ring
    symbol: x_0_max
    range: any
    formula: (z - z_0) * inv(alpha_t) / (2 * tan(alpha_n)) - x_E
    source: &cutter {derived: the cutter meshes with the ring as a pinion would}
  x_0.gear:
    title: Profile shift coefficient of the cutter
    range: any
    cases:
      - when: stated(tool_teeth) or stated(tool_shift) or x_0max >= 0.1
        formula: tool_shift
        source: *cutter
      - formula: x_0max - 0.1
        assumed: A cutter without profile shift could hardly generate this ring, so one with a negative shift is assumed.
        hint: State gear.tool.teeth and gear.tool.profile_shift.
        source: {convention: the cutter's shift stays 0.1 below its limit}

  alpha_0t.gear:
    replaces: true
    title: Generating transverse pressure angle of the cutter
    unit: deg
    root:
      solve: inv(alpha_0t) == 2 * tan(alpha_n) * (x_0max - x_0) / (z - z_0)
      from: 0 deg
      to: 80 deg
    valid:
      - when: x_0 < x_0max
        else: >-
          A cutter of {z_0} teeth cannot generate this ring unless its profile shift coefficient is below {x_0max}. Check
          gear.tool.teeth and gear.tool.profile_shift.
    source: *cutter
  a_cut.gear:
    title: Generating centre distance
    us_symbol: C_cut
    unit: mm
    formula: (d_b / 2 - r_b0) / cos(alpha_0t)
    source: *cutter
  r_S0.gear:
    replaces: true
    title: Radius to the centre of the cutter tip radius
    unit: mm
    formula: d / 2 + (h_a0 - x_E - rho_a0) * m_n - a_cut
    source: {derived: the cutter's tip reaches the root circle}
  rho_Ff.gear:
    replaces: true
    on_demand: false
    title: Radius of curvature at the root form circle
    unit: mm
    cases:
      - when: stated(tool_teeth)
        formula: a_cut * sin(alpha_0t) + sqrt(r_S0 ** 2 - r_b0 ** 2) + rho_a0 * m_n * cos(beta_b)
        source: {derived: the involute ends where the cutter's tip rounding starts to cut}
      - formula: sqrt((d_f - 2 * m_n * rho_a0 * (1 - sin(alpha_n))) ** 2 - d_b ** 2) / 2
        assumed: The root fillet of the ring is assumed to be as high as that of a rack with the same tool tip radius.
        hint: State gear.tool.teeth to have it follow the cutter.
        source: {convention: the ring's cutter is not known}

alternatives:
  other_cutter:
    input: tool_teeth.gear
    assumed: {formula: z_0.gear}
    better: [{formula: round(z.gear / 3)}]
    worse: [{formula: round(2 * z.gear / 3)}]
