section: Contact of the flanks
on_demand: true

rules:
  B_M:
    title: Thermal contact coefficient of steel, in N/(mm·√s·K)
    formula: 13.78
    source: &flash {iso-6336-21: thermal flash factor}
  X_M:
    title: Thermal flash factor
    formula: sqrt(1000) * E_r ** 0.25 / B_M
    empirical: {E_r: MPa}
    source: *flash
  n_p:
    title: Number of meshes of one gear
    range: {min: 1}
    source: {convention: the gear with the most meshes sets the bulk temperature}
    cases:
      - when: iso_6336.reversed_bending.pinion or iso_6336.reversed_bending.gear
        formula: max(2, contacts.pinion, contacts.gear)
        assumed: A gear that is loaded on both flanks is taken as an idler, which two meshes heat.
      - formula: max(contacts.pinion, contacts.gear)
  X_mp:
    title: Multiple mating factor
    range: {min: 1}
    formula: (1 + n_p) / 2
    source: {iso-6336-21: bulk temperature}
  C_a:
    title: Tip relief
    each: member
    unit: mm
    range: {min: 0}
    cases:
      - {when: stated(tip_relief), formula: tip_relief, source: {design: as stated}}
      - formula: 0 mm
        assumed: No credit is taken for a tip relief whose amount is not specified.
        hint: State <member>.tip_relief.
        source: {convention: no relief is the safe side}

alternatives:
  relieved_tips:
    input: tip_relief
    each: member
    unit: um
    assumed: {formula: C_a}
    better: [{formula: C_eff}]
