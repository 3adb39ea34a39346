materials:
  C45:
    title: Carbon steel, quenched and tempered
    also: ["1.0503", C45E, Ck45, "1.1191"]
    is: {kind: through-hardened-steel, steel_type: carbon}
    source: {en-10083: "C45 +QT, 40 to 100 mm"}
    has:
      - hardness: 185 HB
        tensile_strength: 630 MPa
        yield_strength: 370 MPa
        source:
          en-10083: C45 +QT, 40 to 100 mm
          convention: &derived hardness derived from the tensile strength, at 3.4 MPa per HB
    note: &medium The values hold for a diameter of up to 100 mm.

  C45-normalized:
    title: Carbon steel, normalized
    also: [C45-normalised, C45+N]
    is: {kind: untreated-steel, steel_type: carbon}
    source: {en-10083: "C45 +N, 16 to 100 mm"}
    has:
      - hardness: 170 HB
        tensile_strength: 580 MPa
        yield_strength: 305 MPa
        source: {en-10083: "C45 +N, 16 to 100 mm", convention: *derived}
    note: *medium

  42CrMo4:
    title: Chromium-molybdenum steel, quenched and tempered
    also: ["1.7225"]
    is: &alloy {kind: through-hardened-steel, steel_type: alloy}
    source: {en-10083: "42CrMo4 +QT, 40 to 100 mm"}
    has:
      - hardness: 264 HB
        tensile_strength: 900 MPa
        yield_strength: 650 MPa
        source: {en-10083: "42CrMo4 +QT, 40 to 100 mm", convention: *derived}
    note: *medium

  34CrNiMo6:
    title: Chromium-nickel-molybdenum steel, quenched and tempered
    also: ["1.6582"]
    is: *alloy
    source: {hagen: 34CrNiMo6}
    has:
      - hardness: 264 HB
        tensile_strength: 900 MPa
        yield_strength: 700 MPa
        source:
          hagen: tensile strength of 34CrNiMo6
          recalled: the yield strength that EN 10083 pairs with it
          convention: *derived
    note: The values are the low end of the usual range, and thin sections reach more.

  AISI-4140:
    title: Chromium-molybdenum steel, quenched and tempered
    also: ["4140", SAE-4140, UNS-G41400]
    is: *alloy
    source: {as-1444: "4140 in condition T, up to 100 mm"}
    has:
      - {hardness: 248 HB, tensile_strength: 850 MPa, yield_strength: 665 MPa}
    note: *medium

  AISI-4340:
    title: Nickel-chromium-molybdenum steel, quenched and tempered
    also: ["4340", SAE-4340, UNS-G43400, "1.6565"]
    is: *alloy
    source: {as-1444: "4340 in condition U, up to 100 mm"}
    has:
      - {hardness: 269 HB, tensile_strength: 930 MPa, yield_strength: 740 MPa}
    note: *medium
