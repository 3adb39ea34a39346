section: Allowable static stress

options:
  material_class:
    title: Material in the table of allowable static stresses
    symbol: material_class
    each: member
    choices: &classes [cast-iron-ordinary, cast-iron-medium, cast-iron-highest, cast-steel-untreated,
      cast-steel-heat-treated, carbon-steel-case-hardened, carbon-steel-untreated, carbon-steel-heat-treated,
      alloy-steel-case-hardened, alloy-steel-heat-treated, phosphor-bronze, rawhide, fabroil, bakelite, micarta,
      celoron]
  stress_range:
    title: End of the static stress range
    choices: [lower, upper]
    default: lower
    reason: The lower end is conservative.
  strength:
    title: Strength basis
    symbol: strength_basis
    choices: [allowable, yield]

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
    title: Table entry for each material type
    source: {convention: the lowest entry of Khurmi's Table 28.4 for the material type}
    gives: choice
    rows: {title: Material type}
    cells:
      through-hardened-steel: carbon-steel-heat-treated
      carburized-steel: carbon-steel-case-hardened
      nitrided-steel: carbon-steel-heat-treated
      induction-hardened-steel: carbon-steel-untreated
      untreated-steel: carbon-steel-untreated
      cast-steel: cast-steel-untreated
      grey-iron: cast-iron-ordinary
      semi-steel: cast-iron-ordinary
      phosphor-bronze: phosphor-bronze
      sand-cast-bronze: phosphor-bronze
      chill-cast-bronze: phosphor-bronze
      centrifugal-cast-bronze: phosphor-bronze
      rawhide: rawhide
      fabroil: fabroil
      bakelite: bakelite
      micarta: micarta
      celoron: celoron

rules:
  table_row:
    title: Entry in the table of allowable static stresses
    each: member
    on_demand: true
    choices: *classes
    cases:
      - when: kind == "carburized-steel" and stated(steel_type) and steel_type == "alloy"
        choice: alloy-steel-case-hardened
        source: {khurmi: Table 28.4}
      - lookup: {table: class_by_kind, row: kind}
    assumed: The lowest entry for this material type.
    hint: Set the option material_class to choose another.

  class_family:
    title: Material family of the specified entry
    each: member
    on_demand: true
    choices: [steel, iron, bronze, non-metallic]
    source: {khurmi: Table 28.4}
    cases:
      - {when: 'material_class in ["cast-iron-ordinary", "cast-iron-medium", "cast-iron-highest"]', choice: iron}
      - {when: material_class == "phosphor-bronze", choice: bronze}
      - {when: 'material_class in ["rawhide", "fabroil", "bakelite", "micarta", "celoron"]', choice: non-metallic}
      - choice: steel

  sigma_third:
    title: One third of the tensile strength
    symbol: sigma_u3
    each: member
    on_demand: true
    unit: MPa
    source: {khurmi: note to Table 28.4, convention: "the note is for steel, and is applied to unlisted materials"}
    cases:
      - when: stated(yield_strength) and stated(tensile_strength)
        formula: min(sigma_u / 3, 2 * yield_strength / 3)
        note: It is limited to two thirds of the yield strength, which is low in an annealed metal.
      - when: stated(yield_strength)
        formula: yield_strength / 3
        assumed: The tensile strength equals the yield strength, which is conservative.
        hint: State <member>.material.tensile_strength.
      - formula: sigma_u / 3

  sigma_row:
    title: Tabulated allowable static stress
    us_symbol: s_0_table
    symbol: sigma_0_table
    each: member
    on_demand: true
    unit: MPa
    lookup: {table: static_stresses, row: table_row, column: stress_range}

  sigma_0:
    title: Allowable static stress
    us_symbol: s_0
    role: material
    each: member
    unit: MPa
    valid:
      - when: >-
          not stated(kind) or kind != "thermoplastic" or not (stated(temperature) or stated(lubricant_temperature))
          or theta_op <= 50 degC or (stated(allowable_stress) and not stated(tensile_strength))
        else: >-
          A thermoplastic is much weaker at {theta_op} than at room temperature. State the manufacturer's value for
          that temperature as <member>.material.allowable_stress, in place of its strengths.
        source: {convention: the strengths of plastics are those at room temperature}
    cases:
      - when: stated(allowable_stress) and not (stated(strength) and strength == "yield" and stated(yield_strength))
        formula: allowable_stress
        source: {design: as stated}
      # Grey iron breaks before it yields, and so keeps its allowable stress.
      - when: >-
          stated(strength) and strength == "yield"
          and (stated(yield_strength) or not stated(kind) or kind not in ["grey-iron", "semi-steel"])
        source: {convention: a peak or stall load may be compared with the yield strength}
        cases:
          - {when: stated(yield_strength), formula: yield_strength}
          - when: stated(kind) and family == "steel"
            formula: 0.55 * sigma_u
            assumed: The yield strength is estimated as for an untreated steel.
            hint: State <member>.material.yield_strength.
            source: {recalled: ratios of yield to tensile strength}
          - needs: [yield_strength]
      - when: stated(material_class)
        lookup: {table: static_stresses, row: material_class, column: stress_range}
      - when: >-
          (not stated(kind) and (stated(tensile_strength) or stated(yield_strength))) or family == "other"
          or kind in ["ductile-iron", "malleable-iron", "aluminium-bronze", "thermoplastic"]
        formula: min(sigma_third, 472 MPa)
        note: &held It is limited to the highest stress in Khurmi's Table 28.4.
        source: {khurmi: note to Table 28.4}
      - when: family == "non-metallic" and stated(tensile_strength)
        formula: min(sigma_third, sigma_row)
        source: {convention: the table does not apply to a material specified as weaker}
      - when: >-
          (kind in ["through-hardened-steel", "untreated-steel"] and hardness_scale != "none")
          or (family == "steel" and (stated(tensile_strength) or stated(core_HB) or stated(core_HRC)))
        formula: min(sigma_u / 3, 472 MPa)
        note: *held
        source: {khurmi: note to Table 28.4}
      - lookup: {table: static_stresses, row: table_row, column: stress_range}

conflicts:
  class_of_another_family:
    each: member
    when: family != class_family
    inputs: [material_class, kind]
    cause: is a row for {class_family}, and the <member> is of {kind}
    remedy: Choose a row that fits it or leave the option out, or correct the material.
  class_beside_allowable_stress:
    each: member
    when: stated(material_class) and stated(allowable_stress)
    inputs: [material_class, allowable_stress]
    cause: is a second allowable stress for the <member>, whose material has {allowable_stress}
    remedy: Keep one of them.
  class_beside_yield:
    each: member
    when: stated(material_class) and stated(strength) and strength == "yield"
    inputs: [material_class, strength]
    cause: is a row of allowable stresses, and the rating is on the yield strength
    remedy: Keep one of them.

advisories:
  warm_thermoplastic:
    title: Temperature of a thermoplastic
    each: member
    when: (stated(temperature) or stated(lubricant_temperature)) and stated(kind) and kind == "thermoplastic"
    holds: theta_op <= 50 degC
    else: The allowable stress is used as entered. It must be the manufacturer's value for {theta_op}.
    source: {convention: the strengths of plastics are those at room temperature}
  thermoplastic:
    title: Thermoplastic teeth
    each: member
    when: stated(kind) and kind == "thermoplastic"
    holds: kind != "thermoplastic"
    else: >-
      Heat, creep, moisture and wear are not assessed, and often limit a plastic gear first. The tooth temperature and
      the life should be checked against the manufacturer's data.
    source: {convention: the strengths of plastics are those of short tests at room temperature}
  soft_flanks:
    title: Pitting and wear not rated
    each: member
    when: stated(kind) and family == "other"
    holds: family != "other"
    else: >-
      None of the available methods rates pitting or wear of {kind}. In continuous operation these may govern before
      bending.
    source: {convention: Lewis's method rates bending only}
  yield_has_no_margin:
    title: Rating on the yield strength
    when: stated(strength) and strength == "yield"
    holds: stated(required_bending) and required_bending > 1
    else: A rating on the yield strength suits a peak or stall load. It ignores fatigue and includes no margin.
    hint: State required.bending.
    source: {convention: a peak or stall load may be compared with the yield strength}
  weaker_than_its_row:
    title: Tensile strength and allowable stress
    each: member
    when: >-
      stated(tensile_strength) and stated(kind) and not stated(allowable_stress) and not stated(strength)
      and family in ["iron", "bronze"] and sigma_0 > tensile_strength / 2
    holds: sigma_0 <= tensile_strength / 2
    else: The table allows {sigma_0}, but the tensile strength is only {tensile_strength}.
    hint: State <member>.material.allowable_stress.
    source: {khurmi: note to Table 28.4}
