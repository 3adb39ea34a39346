examples:
  - title: Tempered steel, long life
    source: &source Separate calculation from the Gears slides, Allowable hertz stress, with the limits of ISO 6336
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {jis_grade: 3}
      duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      methods: [z-factor]
    recomputed: {z-factor: {sigma_Hlim.gear: 603.805 MPa, K_HL.gear: 1.00000, Z_R: 0.848682, Z_v: 0.960049,
      sigma_HP.gear: 427.796 MPa, sigma_FG.pinion: 419.399 MPa}}

  - title: Short life by the table
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 2e4 cycles}}
    recomputed: {z-factor: {K_HL.pinion: 1.43979, K_HL.gear: 1.50000, sigma_HG.pinion: 708.329 MPa,
      sigma_FG.pinion: 903.931 MPa, sigma_FG.gear: 1074.31 MPa}}

  - title: Short life by the sixth root, held at 1.5
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 2e6 cycles},
      methods: {z-factor: {life_factor: formula}}}
    recomputed: {z-factor: {K_HL.pinion: 1.30766, K_HL.gear: 1.50000}}

  - title: Nitrided steels gain 1.3 at most
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 1e4 cycles}, pinion: {teeth: 24,
      material: {kind: nitrided-steel, alloy: nitralloy-135m, hardness: 800 HV}}, gear: {teeth: 72,
      material: {kind: nitrided-steel, hardness: 550 HV}}}
    recomputed: {z-factor: {sigma_Hlim.pinion: 1125.00 MPa, sigma_Hlim.gear: 788.000 MPa, K_HL.pinion: 1.30000,
      sigma_FG.gear: 734.703 MPa}}

  - title: Carburized steel of grade 2 on induction-hardened steel
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 24, flank_ra: 0.5 um, material: {kind: carburized-steel, grade: 2,
      hardness: 60 HRC}}, gear: {teeth: 72, material: {kind: induction-hardened-steel, hardness: 52 HRC,
      hardening_pattern: a}}}
    recomputed: {z-factor: {sigma_Hlim.pinion: 1500.00 MPa, sigma_Hlim.gear: 1005.89 MPa, Z_R: 0.923192, Z_v: 0.969535,
      sigma_FG.pinion: 752.557 MPa, sigma_FG.gear: 441.156 MPa}}

  - title: Untreated on cast steel, large teeth
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 8 mm, face_width: 96 mm}, duty: {power: 11 kW, speed: 400 rpm, life: 1e8 cycles},
      pinion: {teeth: 24, material: {kind: untreated-steel, hardness: 190 HB}}, gear: {teeth: 72,
      material: {kind: cast-steel, hardness: 170 HB}}}
    recomputed: {z-factor: {sigma_HG.pinion: 317.637 MPa, sigma_HG.gear: 249.613 MPa, sigma_FG.pinion: 269.330 MPa,
      sigma_FG.gear: 207.956 MPa}}

  - title: Bronze has no limits
    source: *source
    design: {<<: *pair, gear: {teeth: 72, material: {kind: sand-cast-bronze}}}
    verdicts: {z-factor: {pitting.gear: incomplete, bending.gear: incomplete}}
