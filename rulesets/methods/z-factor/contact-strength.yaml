section: Contact strength

options:
  life_factor:
    title: Source of the life factor
    choices: [table, formula]
    default: table
    reason: The lower of the source's two.
  base_cycles:
    title: Cycles at which the endurance limit is reached, for the formula
    symbol: N_H0
    unit: cycles
    range: {max: 2e8}
    default: 1e7 cycles
    reason: Where the source's table reaches 1.
  required_pitting:
    key: required.pitting
    title: Required safety against pitting
    role: required-safety
    symbol: S_H_min
    default: 1.15
    reason: The source's least safety against pitting.
    source: &allowable {gears-slides: Allowable hertz stress}

tables:
  life_factors:
    title: Life factor
    source: &life {gears-slides: Life Factor}
    rows: {title: Load cycles, unit: cycles, match: log-linear, holds: [below, above]}
    cells: {1e4: 1.5, 1e5: 1.3, 1e6: 1.15, 1e7: 1.0}
    erratum: >-
      The slides give the life factor by a table and by a sixth root, which disagree: 1.15 and 1.47 at 1e6 cycles.
      The table is the default.

rules:
  K_HL0:
    title: Life factor of the source
    each: member
    range: {min: 1}
    cases:
      - when: life_factor == "table"
        lookup: {table: life_factors, row: N}
      - formula: min(max(1, (base_cycles / N) ** (1 / 6)), 1.5)
        note: It is held between the ends of the table.
        source: *life
  K_HL:
    title: Life factor
    role: life
    curve: {against: N, from: 1e2, to: 1e10, logarithmic: true}
    each: member
    source: *life
    cases:
      - when: K_HL0 > 1 and group in ["nitrided", "nitrocarburized", "cast-iron"]
        formula: min(K_HL0, Z_NT0, max(1, Z_NT0 ** (ln(2e6 / N) / ln(2e6 / 1e5))))
        assumed: The endurance limit is ISO's, and so is the most that this material gains from a short life.
        source: {iso-6336: life factor for pitting}
      - formula: K_HL0
  sigma_HG:
    title: Contact strength in service
    each: member
    unit: MPa
    formula: sigma_Hlim * K_HL * Z_R * Z_v
    assumed: The source prints no endurance limit, Z_R or Z_V, so they are taken from ISO 6336.
    source: *allowable
  sigma_HP:
    title: Allowable contact stress
    each: member
    unit: MPa
    formula: sigma_HG / required_pitting
    source: *allowable

checks:
  pitting:
    title: Contact strength, with ISO 6336's limit
    each: member
    mode: pitting
    demand: sigma_H
    capacity: sigma_HG
    safety: S_H
    required: required_pitting
    source: *allowable
