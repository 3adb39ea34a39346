section: Load sharing
on_demand: true

rules:
  relief:
    title: Profile modification
    symbol: relief
    choices: [for-this-load, no-credit]
    jump: A relief counts only if it reaches the deflection of the teeth.
    source: {convention: "a relief counts if both gears have it, and if any stated amount is 90 % of the effective one"}
    cases:
      - when: >-
          not ((stated(mesh_relief_for_load) and mesh_relief_for_load)
          or (stated(iso_6336.relief_compensates_deflection) and iso_6336.relief_compensates_deflection))
        choice: no-credit
      - {when: not stated(tip_relief.pinion) and not stated(tip_relief.gear), choice: for-this-load}
      - when: >-
          stated(tip_relief.pinion) and stated(tip_relief.gear)
          and min(tip_relief.pinion, tip_relief.gear) >= 0.9 * C_eff
        choice: for-this-load
      - choice: no-credit
  Q:
    title: Accuracy grade, for the load sharing
    formula: min(max(iso_6336.A_taken, 7), 11)
    source: &sharing {iso-6336-22: load sharing factor}
  g_end:
    title: Distance from the nearer end of the path of contact
    unit: mm
    range: {min: 0}
    formula: max(min(g_Y, g_E - g_Y), 0 mm)
    source: {derived: the load sharing is symmetric}
  X_spur:
    title: Load sharing factor of spur teeth
    jump: The second pair leaves the mesh with a third of the load.
    range: {min: 0, max: 1}
    source: *sharing
    cases:
      - {when: g_B <= g_Y <= p_bt, formula: 1}
      - {when: beta == 0 and relief == "for-this-load", formula: g_end / g_B}
      - formula: X_0 + g_end / (3 * g_B)
  X_but:
    title: Buttressing factor
    range: {min: 1}
    formula: 1 + 0.3 * min(eps_beta, 1) * max(1 - g_end / (0.2 * sin(beta_b) * rho_C.pinion), 0)
    source: *sharing
  k_beta:
    title: Weight of the helical load sharing
    range: {min: 0, max: 1}
    formula: min(max((eps_beta - 0.8) / 0.4, 0), 1)
    source: {iso-6336-22: load sharing factor, recalled: the linear blend between overlap ratios of 0.8 and 1.2}
  X_Y:
    title: Load sharing factor
    range: {min: 0}
    source: *sharing
    cases:
      - {when: beta == 0, formula: X_spur}
      - formula: X_but * ((1 - k_beta) * X_spur + k_beta / eps_alpha_F)
        note: Helical teeth are rated as unmodified, which is on the safe side at the ends of the path.
