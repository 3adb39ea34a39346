# The surface-hardened 3 % nickel steel is left out: its case of 300 HB is evidently misprinted.
materials:
  carbon-steel-0.4C-surface-hardened:
    title: Steel with 0.4 % carbon, surface hardened
    is: {kind: induction-hardened-steel, steel_type: carbon}
    source: &surface {khurmi: Table 28.3, convention: surface hardened is read as flame or induction hardened}
    has:
      - {hardness: 460 HB, source: &table {khurmi: Table 28.3}}
      - {core_hardness: 145 HB, tensile_strength: 551 MPa, source: *table}

  carbon-steel-0.55C-surface-hardened:
    title: Steel with 0.55 % carbon, surface hardened
    is: {kind: induction-hardened-steel, steel_type: carbon}
    source: *surface
    has:
      - {hardness: 520 HB, source: *table}
      - {core_hardness: 200 HB, tensile_strength: 708 MPa, source: *table}

  chromium-steel-0.55C-surface-hardened:
    title: Chromium steel with 0.55 % carbon, surface hardened
    is: {kind: induction-hardened-steel, steel_type: alloy}
    source: *surface
    has:
      - {hardness: 500 HB, source: *table}
      - {core_hardness: 250 HB, tensile_strength: 866 MPa, source: *table}

  chromium-steel-1Cr-surface-hardened:
    title: Steel with 1 % chromium, surface hardened
    is: {kind: induction-hardened-steel, steel_type: alloy}
    source: *surface
    has:
      - {hardness: 500 HB, source: *table}
      - core_hardness: 200 HB
        tensile_strength: 708 MPa
        source: {khurmi: Table 28.3, convention: core hardness taken from the table's other rows of 708 MPa}

  # Without a core hardness of its own, Buckingham's method would assume 200 HB, which is too much for this steel.
  carbon-steel-case-hardened:
    title: Steel with 0.12 to 0.22 % carbon, case hardened
    is: {kind: carburized-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 650 HB}
      - core_hardness: 148 HB
        tensile_strength: 504 MPa
        source:
          khurmi: Table 28.3
          convention: hardness derived from the tensile strength, at 3.4 MPa per HB

  nickel-steel-3Ni-case-hardened:
    title: Steel with 3 % nickel, case hardened
    is: {kind: carburized-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 600 HB}
      - {core_hardness: 200 HB, tensile_strength: 708 MPa}

  nickel-steel-5Ni-case-hardened:
    title: Steel with 5 % nickel, case hardened
    is: {kind: carburized-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 600 HB}
      - {core_hardness: 250 HB, tensile_strength: 866 MPa}
