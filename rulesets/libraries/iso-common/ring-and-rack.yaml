# The limits of the root form as the teeth grow in number. ISO 6336 itself has another form for a ring.
section: Tooth root geometry (lengths in normal modules)
only: [internal, rack]
on_demand: true

rules:
  x_q.gear:
    title: Profile shift coefficient used for the stiffness
    jump: Beyond the first case the sum of the shifts is out of range, and the stiffness has no value.
    range: any
    source: &stiffness {iso-6336: "single stiffness, for an infinite number of gear teeth"}
    cases:
      - when: -1.5 <= x.pinion + x < -0.5 and x < 0 and x.pinion > -0.5
        formula: -0.5 - x.pinion
        assumed: >-
          The stiffness formula ends at a sum of profile shift coefficients of −0.5. The ring's shift is raised to that
          limit, which overrates the stiffness of its teeth.
        source: {convention: stiffer teeth have the higher load factors}
      - formula: x
  q_th:
    replaces: true
    title: Minimum flexibility of a tooth pair (mm·µm/N)
    symbol: q'
    formula: >-
      0.04723 + 0.15551 / z_n.pinion - 0.00635 * x.pinion - 0.11654 * x.pinion / z_n.pinion - 0.00193 * x_q.gear
      + 0.00529 * x.pinion ** 2 + 0.00182 * x_q.gear ** 2
    valid:
      - when: -0.5 <= x.pinion + x_q.gear <= 2
        else: >-
          The formula covers a sum of profile shift coefficients from −0.5 to 2, and these are {x.pinion} and {x.gear}.
    source: *stiffness
  y_e:
    title: Height of the load point above the tool's datum line
    range: any
    formula: >-
      (h_a.gear - h_K.gear - g_lost.pinion * sin(alpha_t)) / m_n - x_E.gear
      - pi * cos(alpha_n) * sin(alpha_n) * (eps_alpha_n - 1)
    source: &rack {iso-6336: "tooth form factor, in the limit of a rack"}
  s_Fn.gear:
    replaces: true
    title: Tooth root chord at the critical section
    formula: >-
      pi / 2 + 2 * h_a0 * tan(alpha_n) + 2 * ((1 - sin(alpha_n)) * rho_a0 - tool_protuberance) / cos(alpha_n)
      - sqrt(3) * rho_a0
    source: *rack
  rho_F.gear: {replaces: true, title: Root fillet radius at the critical section, formula: rho_a0, source: *rack}
  alpha_Fen.gear: {replaces: true, title: Load direction angle, unit: deg, formula: alpha_n, source: *rack}
  h_Fe.gear:
    replaces: true
    title: Bending moment arm
    formula: y_e + h_a0 - rho_a0 / 2 - (pi / 4 - y_e * tan(alpha_n)) * tan(alpha_n)
    source: *rack
  Y_B.gear:
    replaces: true
    title: Rim thickness factor
    range: {min: 1}
    source: {iso-6336: rim thickness factor}
    cases:
      - {when: not stated(rim_outer_diameter), formula: 1, assumed: The rim is at least 3.5 modules thick.}
      - {when: rim_outer_diameter - d_f >= 2 * 3.5 * m_n, formula: 1}
      - formula: max(1, 1.15 * ln(8.324 * m_n / ((rim_outer_diameter - d_f) / 2)))
        valid:
          - when: rim_outer_diameter - d_f > 2 * 1.75 * m_n
            else: The ring's rim must be over 1.75 modules thick. Make gear.rim_outer_diameter larger.
