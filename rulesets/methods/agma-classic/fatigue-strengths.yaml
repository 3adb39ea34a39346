section: Allowable stress numbers

rules:
  S_fb0:
    title: Bending fatigue strength at 1e7 cycles
    symbol: S'_fb
    role: material
    each: member
    unit: MPa
    cases:
      - when: &by-hardness kind in ["through-hardened-steel", "untreated-steel", "cast-steel"]
        source: {norton: bending fatigue strength of through-hardened steel}
        valid: &range
          - when: 180 HB <= H_B <= 400 HB
            else: The curves cover 180 to 400 HB, and <member>.material.hardness is {H_B}.
            source: {recalled: range of the curves}
        cases:
          - when: steel_grade == "1"
            formula: (-274 + 167 * H_B / 1 HB - 0.152 * (H_B / 1 HB) ** 2) * 1 psi
          - when: steel_grade == "2"
            formula: (6235 + 174 * H_B / 1 HB - 0.126 * (H_B / 1 HB) ** 2) * 1 psi
          - &no-grade-3 {refuse: This steel has no grade 3. State <member>.material.grade as 1 or 2.}
      - when: kind == "grey-iron" and iron_class == "40"
        formula: 13 ksi
        source: {pancholi: Fatigue Bending Strength for Example}
      - formula: sigma_FP
        assumed: &later The source does not print its table of strengths, so the number is that of AGMA 2101.
        source: {agma-2101: allowable bending stress numbers}

  S_fc0:
    title: Surface fatigue strength at 1e7 cycles
    symbol: S'_fc
    role: material
    each: member
    unit: MPa
    cases:
      - when: *by-hardness
        source: {norton: surface fatigue strength of through-hardened steel}
        valid: *range
        cases:
          - {when: steel_grade == "1", formula: (26000 + 327 * H_B / 1 HB) * 1 psi}
          - {when: steel_grade == "2", formula: (27000 + 364 * H_B / 1 HB) * 1 psi}
          - *no-grade-3
      - formula: sigma_HP
        assumed: *later
        source: {agma-2101: allowable contact stress numbers}
