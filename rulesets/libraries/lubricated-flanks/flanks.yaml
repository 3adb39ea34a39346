section: Contact of the flanks
on_demand: true

inputs:
  retained_austenite:
    key: <member>.material.retained_austenite
    each: member
    title: Retained austenite
    help: In a carburized case. High is over some 25 %.
    choices: [low, normal, high]
    default: normal
    reason: The usual content of a carburized case is assumed.

tables:
  supply_factors:
    title: Lubrication factor
    source: {iso-6336-21: bulk temperature}
    rows: {title: Oil supply}
    cells: {spray: 1.2, dip: 1, submerged: 0.2}

rules:
  R_a_usual:
    title: Roughness Ra by accuracy grade
    each: member
    unit: mm
    formula: iso_6336.R_zH / 6
    source: {iso-6336: "Rz = 6 Ra, as in the examples of ISO/TR 6336-30"}
  E_r:
    title: Reduced modulus of elasticity
    unit: MPa
    formula: 2 / ((1 - nu.pinion ** 2) / iso_6336.E.pinion + (1 - nu.gear ** 2) / iso_6336.E.gear)
    source: {iso-6336-22: reduced modulus of elasticity}
  X_S:
    title: Lubrication factor
    lookup: {table: supply_factors, row: lubricant_supply}

alternatives:
  dip_lubrication: {input: lubricant_supply, better: [dip]}
  other_austenite:
    input: retained_austenite
    each: member
    when: kind == "carburized-steel"
    better: [low]
    worse: [high]
