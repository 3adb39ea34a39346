# These numbers go with this method's size factors, and cannot be swapped with those of AGMA 2101.
section: Allowable stress numbers

tables:
  carburized_numbers:
    title: Allowable stress numbers of carburized bevel gears
    source: &numbers {agma-2003: allowable stress numbers}
    unit: ksi
    rows: {title: Grade}
    columns: {title: Stress, keys: [bending, contact]}
    cells: {1: [30, 200], 2: [35, 225], 3: [40, 250]}

rules:
  sigma_FP:
    title: Allowable bending stress number
    role: material
    each: member
    unit: MPa
    source: *numbers
    cases:
      - when: kind == "carburized-steel"
        lookup: {table: carburized_numbers, row: steel_grade, pick: bending}
        valid: &case
          - when: H_case >= 55 HRC
            else: The numbers are for a case of 55 HRC or more, and this is {H_case}.
            source: {recalled: least hardness of a carburized case}
      - when: kind == "through-hardened-steel"
        valid: &range
          - when: 160 HB <= H_B <= 400 HB
            else: The fits cover 160 to 400 HB, and <member>.material.hardness is {H_B}.
            source: {recalled: range of the charts}
        cases:
          - {when: steel_grade == "1", formula: (44 * H_B / 1 HB + 2100) * 1 psi}
          - {when: steel_grade == "2", formula: (48 * H_B / 1 HB + 5980) * 1 psi}
          - refuse: Through-hardened steel has the grades 1 and 2.
      - refuse: The numbers at hand are for carburized and through-hardened steel, not for {kind}.
  sigma_HP:
    title: Allowable contact stress number
    role: material
    each: member
    unit: MPa
    source: *numbers
    cases:
      - when: kind == "carburized-steel"
        lookup: {table: carburized_numbers, row: steel_grade, pick: contact}
        valid: *case
      - when: kind == "through-hardened-steel"
        valid: *range
        cases:
          - {when: steel_grade == "1", formula: (341 * H_B / 1 HB + 23620) * 1 psi}
          - {when: steel_grade == "2", formula: (363.6 * H_B / 1 HB + 29560) * 1 psi}
          - refuse: Through-hardened steel has the grades 1 and 2.
      - refuse: The numbers at hand are for carburized and through-hardened steel, not for {kind}.
