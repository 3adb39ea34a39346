section: Allowable static stress

options:
  material_class:
    title: Row of the table of allowable static stresses
    symbol: stated_class
    each: member
    choices: &classes [cast-iron-ordinary, cast-iron-medium, cast-iron-highest, cast-steel-untreated,
      cast-steel-heat-treated, carbon-steel-case-hardened, carbon-steel-untreated, carbon-steel-heat-treated,
      alloy-steel-case-hardened, alloy-steel-heat-treated, phosphor-bronze, rawhide, fabroil, bakelite, micarta,
      celoron]
  stress_range:
    title: End taken where a static stress is a range
    choices: [lower, upper]
    default: lower
    reason: The safe end.

tables:
  static_stresses:
    title: Allowable static stress
    source: {khurmi: Table 28.4}
    unit: MPa
    rows: {title: Material}
    columns: {title: End of the range, keys: [lower, upper]}
    cells:
      cast-iron-ordinary: [56, 56]
      cast-iron-medium: [70, 70]
      cast-iron-highest: [105, 105]
      cast-steel-untreated: [140, 140]
      cast-steel-heat-treated: [196, 196]
      carbon-steel-case-hardened: [126, 126]
      carbon-steel-untreated: [140, 210]
      carbon-steel-heat-treated: [210, 245]
      alloy-steel-case-hardened: [350, 350]
      alloy-steel-heat-treated: [455, 472]
      phosphor-bronze: [84, 84]
      rawhide: [42, 42]
      fabroil: [42, 42]
      bakelite: [56, 56]
      micarta: [56, 56]
      celoron: [56, 56]

  class_by_kind:
    title: Row of the static stress table for each kind of material
    source: {convention: the lowest row of Khurmi's Table 28.4 that fits the kind}
    gives: choice
    rows: {title: Kind}
    blanks: {none: the source has no row for this material}
    cells:
      through-hardened-steel: carbon-steel-heat-treated
      carburized-steel: carbon-steel-case-hardened
      nitrided-steel: carbon-steel-heat-treated
      induction-hardened-steel: carbon-steel-untreated
      untreated-steel: carbon-steel-untreated
      cast-steel: cast-steel-untreated
      grey-iron: cast-iron-ordinary
      ductile-iron: none
      malleable-iron: none
      semi-steel: cast-iron-ordinary
      phosphor-bronze: phosphor-bronze
      sand-cast-bronze: phosphor-bronze
      chill-cast-bronze: phosphor-bronze
      centrifugal-cast-bronze: phosphor-bronze
      aluminium-bronze: none
      rawhide: rawhide
      fabroil: fabroil
      bakelite: bakelite
      micarta: micarta
      celoron: celoron

rules:
  table_row:
    title: Row of the static stress table
    each: member
    on_demand: true
    choices: *classes
    cases:
      - when: kind == "carburized-steel" and stated(steel_type) and steel_type == "alloy"
        choice: alloy-steel-case-hardened
        source: {khurmi: Table 28.4}
      - lookup: {table: class_by_kind, row: kind, else: Choose a row by the option material_class.<member>.}
    assumed: The lowest row that fits this kind of material. Set it by the option material_class.

  class_family:
    title: Family of the stated row
    each: member
    on_demand: true
    choices: [steel, iron, bronze, non-metallic]
    source: {khurmi: Table 28.4}
    cases:
      - {when: 'material_class in ["cast-iron-ordinary", "cast-iron-medium", "cast-iron-highest"]', choice: iron}
      - {when: material_class == "phosphor-bronze", choice: bronze}
      - {when: 'material_class in ["rawhide", "fabroil", "bakelite", "micarta", "celoron"]', choice: non-metallic}
      - choice: steel

  sigma_0:
    title: Allowable static stress
    role: material
    each: member
    unit: MPa
    cases:
      - when: stated(material_class)
        lookup: {table: static_stresses, row: material_class, column: stress_range}
      - when: >-
          (kind in ["through-hardened-steel", "untreated-steel"] and hardness_scale != "none")
          or (family == "steel" and (stated(tensile_strength) or stated(core_HB) or stated(core_HRC)))
        formula: min(sigma_u / 3, 472 MPa)
        note: It is held to the highest stress of Table 28.4.
        source: {khurmi: note to Table 28.4}
      - lookup: {table: static_stresses, row: table_row, column: stress_range}

conflicts:
  class_of_another_family:
    each: member
    when: class_family != family
    inputs: [material_class, kind]
    cause: is a row for {class_family}, and the <member> is of {kind}
    remedy: Choose a row for {family}, or correct the material.
