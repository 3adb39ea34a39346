section: Yield strength at the peak load
on_demand: true

options:
  yield_practice:
    title: Practice for the yield strength factor
    choices: [industrial, conservative]
    default: industrial
    reason: Industrial practice is assumed, in which the peak stress may reach three quarters of the yield strength.
    hint: For half, set the option yield_practice to conservative.

rules:
  K_y:
    title: Yield strength factor
    role: required-safety
    range: {max: 1}
    source: &yield {recalled: the yield check of AGMA 2101}
    cases: [{when: yield_practice == "industrial", formula: 0.75}, {formula: 0.5}]
  K_Hs:
    title: Load distribution factor at the peak load
    us_symbol: K_my
    role: load-distribution
    range: {min: 1}
    source: *yield
    jump: The formula is for enclosed units.
    cases:
      - when: stated(enclosure) and enclosure == "open"
        formula: max(K_H, 1.07 + b * 0.000567 / 1 mm)
        source: {<<: *yield, convention: open gearing takes no less than its factor for fatigue}
      - formula: 1.07 + b * 0.000567 / 1 mm
  H_By:
    title: Hardness at the tooth root, below any case
    symbol: H_B_y
    each: member
    unit: HB
    source: *yield
    cases:
      - when: kind not in ["carburized-steel", "nitrided-steel", "induction-hardened-steel"]
        formula: H_B
      - when: kind == "carburized-steel" and not (stated(core_HB) or stated(core_HRC))
        formula: 230 HB
        assumed: A core of 21 HRC is assumed, the softest that is usual for a carburized gear.
        hint: State <member>.material.core_hardness to set it.
      - formula: H_B_core
  sigma_s:
    title: Allowable yield strength number
    us_symbol: s_ay
    role: material
    each: member
    unit: MPa
    source: *yield
    valid:
      - when: family == "steel"
        else: The yield check covers steel only, and the <member> is of {kind}. Move the peak into duty.spectrum, as a bin.
    cases:
      - when: >-
          kind in ["untreated-steel", "cast-steel"]
          or (kind == "induction-hardened-steel" and not (stated(core_HB) or stated(core_HRC)))
        formula: min(0.014 * H_By ** 2 - 2.069 * H_By + 213.8, 3.324 * H_By - 226.2)
        empirical: &brinell {H_By: HB}
        note: This is the curve for annealed or normalized steel. It is held below that for tempered steel.
      - {formula: 3.324 * H_By - 226.2, empirical: *brinell}
  sigma_sG:
    title: Stress limit at the peak load
    us_symbol: s_y_lim
    each: member
    unit: MPa
    formula: K_y * sigma_s
    source: *yield
  K_fy:
    title: Stress correction factor, for the yield check
    symbol: K_f_y
    role: geometry
    each: member
    formula: K_f
    source: *yield
  sigma_Fpeak:
    title: Bending stress at the peak load
    symbol: sigma_F_peak
    us_symbol: s_t_peak
    each: member
    unit: MPa
    formula: k_peak * F_wt * K_Hs / (b * m_t * Y_J * K_fy)
    note: The stress correction factor divides, since a ductile root does not feel the notch.
    source: *yield

checks:
  yield:
    title: Yield of the root (unverified)
    when: stated(peak_torque) or stated(peak_factor)
    each: member
    mode: bending at the peak
    demand: sigma_Fpeak
    capacity: sigma_sG
    safety: S_y
    required: "1"
    assesses: [yielding under peak loads]
    note: >-
      These formulas are recalled, and no published example was found for them. They hold for fewer than 100 peaks in the
      life, and for a core with an elongation of 10 % or more. The flanks are not checked at the peak.
    source: *yield
