materials:
  C45-induction-hardened:
    title: Carbon steel, quenched and tempered, then induction hardened to 50 HRC or more
    is: {kind: induction-hardened-steel, steel_type: carbon}
    source: {en-10083: C45, convention: the hardening is ordered with the gear}
    has:
      - hardness: 50 HRC
        source:
          roloff-matek: surface-hardened chromium-molybdenum steels
          convention: C45 has as much carbon, and is taken to harden as much
      - core_hardness: 185 HB
        tensile_strength: 630 MPa
        yield_strength: 370 MPa
        source:
          en-10083: C45 +QT, 40 to 100 mm
          convention: &derived hardness derived from the tensile strength, at 3.4 MPa per HB
    note: &order The drawing must ask for 50 HRC, since some makers supply 45 HRC; the core holds up to 100 mm.

  42CrMo4-induction-hardened:
    title: Chromium-molybdenum steel, quenched and tempered, then induction hardened to 50 HRC or more
    is: {kind: induction-hardened-steel, steel_type: alloy}
    source: {roloff-matek: surface-hardened chromium-molybdenum steels}
    has:
      - {hardness: 50 HRC}
      - core_hardness: 264 HB
        tensile_strength: 900 MPa
        yield_strength: 650 MPa
        source: {en-10083: "42CrMo4 +QT, 40 to 100 mm", convention: *derived}
    note: *order
