section: Allowable stress numbers
on_demand: true

tables:
  contact_carburized:
    title: Allowable contact stress number, carburized steel
    source: &numbers {agma-2101: allowable contact stress numbers}
    unit: MPa
    rows: {title: Grade}
    cells: {1: 1240, 2: 1550, 3: 1895}

  contact_induction:
    title: Allowable contact stress number, flame or induction hardened steel
    source: *numbers
    unit: MPa
    rows: {title: Least surface hardness, unit: HRC, match: from}
    columns: {title: Grade, keys: [1, 2]}
    cells:
      50: [1170, 1310]
      54: [1205, 1345]

  contact_nitrided: &nitrided
    title: Allowable contact stress number, nitrided through-hardened steel
    source: *numbers
    unit: MPa
    rows: {title: Least surface hardness, unit: HR15N, match: from}
    columns: {title: Grade, keys: [1, 2, 3]}
    cells:
      83.5: [1035, 1125, 1205]
      84.5: [1070, 1160, 1240]
  contact_chrome:
    <<: *nitrided
    title: Allowable contact stress number, nitrided 2.5 % chrome steel
    cells:
      87.5: [1070, 1185, 1305]
      90: [1215, 1350, 1490]
  contact_nitralloy:
    <<: *nitrided
    title: Allowable contact stress number, nitrided Nitralloy
    rows: {title: Alloy}
    cells:
      nitralloy-135m: [1170, 1260, 1345]
      nitralloy-n: [1185, 1300, 1415]

  contact_grey_iron: &iron
    title: Allowable contact stress number, grey iron
    source: *numbers
    unit: MPa
    rows: {title: Class}
    columns: {title: End of the range, keys: [lower, upper]}
    cells:
      20: [345, 415]
      30: [450, 520]
      40: [520, 585]
  contact_ductile_iron:
    <<: *iron
    title: Allowable contact stress number, ductile iron
    rows: {title: Grade}
    cells:
      60-40-18: [530, 635]
      80-55-06: [530, 635]
      100-70-03: [635, 770]
      120-90-02: [710, 870]

  contact_malleable_iron:
    title: Allowable contact stress number, malleable iron
    source: {recalled: surface strengths of Norton's textbook}
    unit: ksi
    rows: {title: Grade}
    cells: {45007: 72, 50005: 78, 53007: 83, 80002: 94}

  contact_bronze:
    title: Allowable contact stress number, bronze
    source: *numbers
    unit: MPa
    rows: {title: Kind}
    cells: {sand-cast-bronze: 205, aluminium-bronze: 450}

rules:
  H_nitrided:
    title: Hardness of the nitrided surface
    each: member
    unit: HR15N
    source: *numbers
    valid:
      - when: H_B_core >= 250 HB
        else: The numbers are for a hardened and tempered core, and the <member>'s counts as {H_B_core}.
        source: {convention: a nitrided case needs the support of its core}
    cases:
      - when: hardness_of == "surface"
        formula: H_15N
      - assumed: No surface hardness is stated, so the lowest that the table allows is taken.
        cases:
          - {when: nitriding_alloy == "chrome-2.5", formula: 87.5 HR15N}
          - when: nitriding_alloy in ["aisi-4140", "aisi-4340"]
            formula: 83.5 HR15N
          - {formula: 90 HR15N, source: &nitralloy {recalled: least surface hardness of Nitralloy}}

  sigma_HP:
    title: Allowable contact stress number
    role: material
    each: member
    unit: MPa
    cases:
      - when: kind in ["through-hardened-steel", "untreated-steel", "cast-steel"]
        source: {ou: AGMA allowable contact stress}
        valid:
          - when: 180 HB <= H_B <= 400 HB
            else: The fit covers 180 to 400 HB, and <member>.material.hardness is {H_B}.
            source: *numbers
        cases:
          - {when: steel_grade == "1", formula: 2.22 * H_B + 200, empirical: {H_B: HB}}
          - {when: steel_grade == "2", formula: 2.41 * H_B + 237, empirical: {H_B: HB}}
          - refuse: This steel has no grade 3. State <member>.material.grade as 1 or 2.

      - when: kind == "carburized-steel"
        lookup: {table: contact_carburized, row: steel_grade}
        valid:
          - when: H_case >= 55 HRC
            else: The numbers are for a case of 55 HRC or more, and <member>.material.hardness is {H_case}.
            source: {recalled: least hardness of a carburized case}

      - when: kind == "induction-hardened-steel"
        lookup: {table: contact_induction, row: H_RC, column: steel_grade}

      - when: kind == "nitrided-steel"
        cases:
          - when: nitriding_alloy in ["aisi-4140", "aisi-4340"]
            lookup: {table: contact_nitrided, row: H_nitrided, column: steel_grade}
          - when: nitriding_alloy == "chrome-2.5"
            lookup: {table: contact_chrome, row: H_nitrided, column: steel_grade}
          - lookup: {table: contact_nitralloy, row: nitriding_alloy, column: steel_grade}
            valid:
              - when: H_nitrided >= 90 HR15N
                else: The numbers are for 90 HR15N or more, and <member>.material.hardness is {H_nitrided}.
                source: *nitralloy

      - when: kind == "grey-iron"
        lookup: {table: contact_grey_iron, row: iron_class, column: stress_range}
      - when: kind == "ductile-iron"
        lookup: {table: contact_ductile_iron, row: grade, column: stress_range}
      - when: kind == "malleable-iron"
        lookup: {table: contact_malleable_iron, row: grade}
      - when: kind in ["sand-cast-bronze", "aluminium-bronze"]
        lookup: {table: contact_bronze, row: kind}
      - refuse: None is published for {kind}.
