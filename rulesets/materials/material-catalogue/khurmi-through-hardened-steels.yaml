# Rows of Table 28.3 that the excerpt gives in two differing readings, or with an evident misprint, are left out.
materials:
  carbon-steel-0.3C-normalized:
    title: Steel with 0.3 % carbon, normalized
    is: {kind: untreated-steel, steel_type: carbon}
    source: &table {khurmi: Table 28.3}
    has:
      - {hardness: 143 HB, tensile_strength: 500 MPa}

  carbon-steel-0.4C-normalized:
    title: Steel with 0.4 % carbon, normalized
    is: {kind: untreated-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 152 HB, tensile_strength: 580 MPa}

  carbon-steel-0.4C-tempered:
    title: Steel with 0.4 % carbon, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 179 HB, tensile_strength: 600 MPa}

  carbon-steel-0.55C-tempered:
    title: Steel with 0.55 % carbon, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 223 HB, tensile_strength: 700 MPa}

  manganese-steel-0.27C-tempered:
    title: Carbon-manganese steel with 0.27 % carbon, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 170 HB, tensile_strength: 600 MPa}

  manganese-steel-0.37C-tempered:
    title: Carbon-manganese steel with 0.37 % carbon, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: carbon}
    source: *table
    has:
      - {hardness: 201 HB, tensile_strength: 700 MPa}

  chromium-steel-0.4C-tempered:
    title: Chromium steel with 0.4 % carbon, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 229 HB, tensile_strength: 800 MPa}

  35Mn2Mo28:
    title: Manganese-molybdenum steel, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 201 HB, tensile_strength: 700 MPa}

  40Cr1Mo28:
    title: Chromium-molybdenum steel, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 201 HB, tensile_strength: 700 MPa}

  40Ni3:
    title: Nickel steel, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 229 HB, tensile_strength: 800 MPa}

  30Ni4Cr1:
    title: Nickel-chromium steel, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 444 HB, tensile_strength: 1540 MPa}

  40Ni2Cr1Mo28:
    title: Nickel-chromium-molybdenum steel, hardened and tempered
    is: {kind: through-hardened-steel, steel_type: alloy}
    source: *table
    has:
      - {hardness: 255 HB, tensile_strength: 900 MPa}
