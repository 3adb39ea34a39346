section: Allowable stress numbers
on_demand: true

options:
  stress_range:
    title: End taken where an iron's stress number is a range
    choices: [lower, upper]
    default: lower
    reason: The safe end.

tables:
  bending_carburized:
    title: Allowable bending stress number, carburized steel
    source: &numbers {agma-2101: allowable bending stress numbers}
    unit: MPa
    rows: {title: Grade}
    cells: {1: 380, 2: 450, 3: 515}

  bending_induction:
    title: Allowable bending stress number, flame or induction hardened steel
    source: *numbers
    unit: MPa
    rows: {title: Pattern}
    columns: {title: Grade, keys: [1, 2]}
    cells:
      a: [310, 380]
      b: [150, 150]

  bending_chrome:
    title: Constant term for nitrided 2.5 % chrome steel
    source: *numbers
    unit: MPa
    rows: {title: Grade}
    cells: {1: 63.98, 2: 153.63, 3: 201.91}

  bending_grey_iron:
    title: Allowable bending stress number, grey iron
    source: *numbers
    unit: MPa
    rows: {title: Class}
    cells: {20: 34.5, 30: 59, 40: 90}

  bending_ductile_iron:
    title: Allowable bending stress number, ductile iron
    source: *numbers
    unit: MPa
    rows: {title: Grade}
    columns: {title: End of the range, keys: [lower, upper]}
    cells:
      60-40-18: [150, 230]
      80-55-06: [150, 230]
      100-70-03: [185, 275]
      120-90-02: [215, 305]

  bending_malleable_iron:
    title: Allowable bending stress number, malleable iron
    source: {recalled: bending strengths of Norton's textbook}
    unit: ksi
    rows: {title: Grade}
    cells: {45007: 10, 50005: 13, 53007: 16, 80002: 21}

  bending_bronze:
    title: Allowable bending stress number, bronze
    source: *numbers
    unit: MPa
    rows: {title: Kind}
    cells: {sand-cast-bronze: 39.5, aluminium-bronze: 165}

rules:
  sigma_chrome:
    title: Constant term of the bending stress number
    each: member
    unit: MPa
    lookup: {table: bending_chrome, row: steel_grade}

  sigma_FP:
    title: Allowable bending stress number
    role: material
    each: member
    unit: MPa
    source: *numbers
    cases:
      - when: kind in ["through-hardened-steel", "untreated-steel", "cast-steel"]
        source: &slide {ou: AGMA allowable bending stress}
        erratum: Ou's slides offer the fits from 160 HB. AGMA's start at 180 HB.
        valid:
          - when: 180 HB <= H_B <= 400 HB
            else: The fit covers 180 to 400 HB, and <member>.material.hardness is {H_B}.
            source: *numbers
        cases:
          - {when: steel_grade == "1", formula: 0.533 * H_B + 88.3, empirical: &surface {H_B: HB}}
          - {when: steel_grade == "2", formula: 0.703 * H_B + 113, empirical: *surface}
          - refuse: &no-grade-3 This steel has no grade 3. State <member>.material.grade as 1 or 2.

      - when: kind == "carburized-steel"
        valid:
          - when: H_case >= 55 HRC
            else: The numbers are for a case of 55 HRC or more, and <member>.material.hardness is {H_case}.
            source: {recalled: least hardness of a carburized case}
        cases:
          - {when: steel_grade == "2" and limited_bainite, formula: 485 MPa}
          - lookup: {table: bending_carburized, row: steel_grade}

      - when: kind == "induction-hardened-steel"
        lookup: {table: bending_induction, row: hardening_pattern, column: steel_grade}
        valid:
          - when: hardening_pattern == "b" or H_RC >= 50 HRC
            else: The numbers are for a surface of 50 HRC or more, and <member>.material.hardness is {H_RC}.

      - when: kind == "nitrided-steel" and nitriding_alloy == "chrome-2.5"
        formula: 0.7255 * H_B_core + sigma_chrome
        empirical: {H_B_core: HB, sigma_chrome: MPa}
        valid:
          - when: 300 HB <= H_B_core <= 340 HB
            else: The fit covers a core of 300 to 340 HB, and <member>.material.core_hardness is {H_B_core}.

      - when: kind == "nitrided-steel"
        valid:
          - when: 270 HB <= H_B_core <= 340 HB
            else: The fit covers a core of 270 to 340 HB, and <member>.material.core_hardness is {H_B_core}.
        cases:
          - {when: steel_grade == "3", refuse: *no-grade-3}
          - when: nitriding_alloy in ["aisi-4140", "aisi-4340"]
            source: *slide
            erratum: Ou's slides give this fit for 160 to 400 HB. It takes the core hardness, from 270 to 340 HB.
            cases:
              - {when: steel_grade == "1", formula: 0.568 * H_B_core + 83.8, empirical: &core {H_B_core: HB}}
              - {formula: 0.749 * H_B_core + 110, empirical: *core}
          - {when: steel_grade == "1", formula: 0.594 * H_B_core + 87.76, empirical: *core}
          - {formula: 0.7848 * H_B_core + 114.81, empirical: *core}

      - when: kind == "grey-iron"
        lookup: {table: bending_grey_iron, row: iron_class}
      - when: kind == "ductile-iron"
        lookup: {table: bending_ductile_iron, row: grade, column: stress_range}
      - when: kind == "malleable-iron"
        lookup: {table: bending_malleable_iron, row: grade}
      - when: kind in ["sand-cast-bronze", "aluminium-bronze"]
        lookup: {table: bending_bronze, row: kind}
      - refuse: None is published for {kind}.
