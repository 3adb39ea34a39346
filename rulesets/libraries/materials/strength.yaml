section: Materials
on_demand: true

rules:
  sigma_u:
    title: Tensile strength
    each: member
    unit: MPa
    source: {shigley: tensile strength of steel from its hardness}
    cases:
      - {when: stated(tensile_strength), formula: tensile_strength, source: {design: as stated}}
      - when: kind in ["through-hardened-steel", "untreated-steel", "cast-steel"]
        formula: 3.4 * H_B
        empirical: {H_B: HB}
        assumed: Estimated from the hardness. State material.tensile_strength to set it.
      - formula: 3.4 * H_B_core
        empirical: {H_B_core: HB}
        assumed: Estimated from the core hardness. State material.tensile_strength to set it.

  R_e:
    title: Yield or proof strength
    each: member
    unit: MPa
    source: {recalled: ratios of yield to tensile strength}
    cases:
      - {when: stated(yield_strength), formula: yield_strength, source: {design: as stated}}
      - assumed: Estimated from the tensile strength or the hardness. State material.yield_strength to set it.
        cases:
          - {when: kind == "through-hardened-steel", formula: 0.75 * sigma_u}
          - {when: family == "steel", formula: 0.55 * sigma_u}
          - {formula: 2 * H_B, empirical: {H_B: HB}}
