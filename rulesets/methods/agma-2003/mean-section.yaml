# Annex C works on the virtual spur gears at the middle of the face, whose tips are lower than a plain taper makes them.
section: Mean section of the teeth (lengths in outer modules)
on_demand: true

rules:
  rho_T:
    title: Edge radius coefficient of the bevel tool
    symbol: ρ*_T
    each: member
    range: {min: 0}
    cases:
      - when: stated(tool_tip_radius) or stated(tool_tip_length) or stated(basic_rack)
        formula: rho_a0
        source: {design: as stated}
      - formula: min(0.12, rho_max)
        assumed: >-
          A bevel gear tool is assumed, with the edge radius that reproduces AGMA's charts. The rounder tip of a hob would
          make J a fifth higher.
        hint: State <member>.tool.tip_radius to set it.
        source: {convention: the tool of Shigley's figures 15-6 and 15-7}
  k_m:
    title: Ratio of mean to outer cone distance
    formula: 1 - b / (2 * geometry.R_e)
    source: &mean {agma-2003: "annex C, mean section"}
  r_N: {title: Mean virtual pitch radius, each: member, formula: k_m * z_v / 2, source: *mean}
  r_bN: {title: Mean virtual base radius, each: member, formula: r_N * cos(alpha_n), source: *mean}
  p_N: {title: Mean base pitch, formula: k_m * pi * cos(alpha_n), source: *mean}
  s_m: {title: Mean circular tooth thickness, each: member, formula: k_m * s_n / m_e, source: *mean}
  h_fm: {title: Mean dedendum, each: member, range: any, formula: k_m * h_f / m_e, source: *mean}
  h_am:
    title: Mean addendum
    each: member
    range: any
    formula: (k_m * h_a - (1 - k_m) * c) / m_e
    note: The face cone is taken as parallel to the root cone of the mating gear, which gives the lower factors.
    source: *mean

  rho_0m:
    title: Radius of curvature at the generated root form point
    help: A negative value means undercut.
    each: member
    range: any
    formula: r_N * sin(alpha_n) - (h_fm - rho_T * (1 - sin(alpha_n))) / sin(alpha_n)
    source: {iso-21771: root form diameter}
  g_am:
    title: Addendum path of contact
    each: member
    range: any
    formula: >-
      min(sqrt((r_N + h_am) ** 2 - r_bN ** 2) - r_N * sin(alpha_n),
      r_N.mate * sin(alpha_n) - max(rho_0m.mate, -rho_0m.mate / 2))
    note: >-
      Contact below the mate's involute does not count. An undercut ends no higher than at half the distance by which the
      tool passes the base circle.
    source: {<<: *mean, derived: the end of the involute}
  eps_m:
    title: Contact ratio in the mean section
    us_symbol: m_p
    formula: (g_am.pinion + g_am.gear) / p_N
    valid:
      - when: mate_tip.pinion == "clears" and mate_tip.gear == "clears"
        else: The teeth interfere, so part of the path of contact does not exist. Remove the interference.
      - when: g_am.pinion + g_am.gear > p_N
        else: >-
          In the mean section, one tooth pair leaves contact before the next engages. Use more teeth, or a positive
          profile shift on the pinion.
    source: *mean
  eps_r:
    title: Contact ratio that is credited
    us_symbol: m_pr
    source: *mean
    cases:
      - {when: eps_m <= 2, formula: eps_m}
      - formula: 2
        assumed: The formulas cover contact ratios up to 2. No credit is taken for contact beyond that.
        source: {convention: one pair carries the whole load as if either tip were shortened to a ratio of 2}
  Z_i:
    title: Inertia factor
    symbol: C_i
    formula: 2 / eps_r
    source: {agma-2003: "annex C, inertia factor"}
  g_c:
    title: Length of the line of contact
    us_symbol: s
    formula: 2 * b / m_e * sqrt(eps_r - 1) / eps_r
    source: {agma-2003: "annex C, length of the line of contact"}
