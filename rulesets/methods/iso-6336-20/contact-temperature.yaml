section: Contact temperature

rules:
  k_step:
    title: Flash temperature just outside B and D, relative to that at those points
    on_demand: true
    source: &mean {convention: "Simpson's rule from A to B and from D to E, and straight lines between B, C and D"}
    cases:
      - {when: beta == 0 and relief == "for-this-load", formula: 1}
      - formula: >-
          (((1 - k_beta) * (X_0 + 1 / 3) + k_beta / eps_alpha_F) / (1 - k_beta + k_beta / eps_alpha_F)) ** 0.75
  l_Y:
    title: Length of the path that the point stands for
    jump: The flash temperature is 0 at the pitch point, which halves the area between B and D.
    on_demand: true
    unit: mm
    range: {min: 0}
    source: *mean
    cases:
      - {when: 'Y in ["A", "E"]', formula: g_B / 12}
      - {when: 'Y in ["A-AB", "AB-B", "D-DE", "DE-E"]', formula: g_B / 3}
      - {when: 'Y in ["AB", "DE"]', formula: g_B / 6}
      - {when: Y == "C", formula: 0 mm}
      - {when: not g_B <= g_C <= p_bt, formula: k_step * g_B / 12 + (p_bt - g_B) / 2}
      - {when: Y == "B", formula: k_step * g_B / 12 + (g_C - g_B) / 2}
      - formula: k_step * g_B / 12 + (p_bt - g_C) / 2
  theta_flam:
    title: Mean flash temperature
    unit: delta_K
    sum: {of: theta_flaY * l_Y / g_E, over: Y, table: [l_Y, theta_flaY]}
    source: *mean
  theta_M:
    title: Bulk temperature
    unit: degC
    formula: theta_oil + 0.47 * X_S * X_mp * theta_flam
    source: {iso-6336-20: bulk temperature}
  theta_Bmax:
    title: Maximum contact temperature
    unit: degC
    formula: theta_M + theta_flamax
    source: &contact {iso-6336-20: contact temperature}
  theta_BY:
    title: Contact temperature
    result: true
    unit: degC
    formula: theta_M + theta_flaY
    curve: {against: g_Y, from: 0 mm, to: g_E, marks: {A: 0 mm, B: g_B, C: g_C, D: p_bt, E: g_E}}
    source: *contact
