examples:
  - title: Steel, for comparison
    source: &source Separate calculation from AGMA 2101, Pancholi's Table 11-18 and Norton's recalled figures
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 5 kW, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 25, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {Z_E: 190.200 MPa^0.5}}

  - title: Grey iron, classes 40 and 30
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: grey-iron, grade: 40}}, gear: {teeth: 60,
      material: {kind: grey-iron, grade: 30}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 90.0000 MPa, sigma_FP.gear: 59.0000 MPa, sigma_HP.pinion: 520.000 MPa,
      sigma_HP.gear: 450.000 MPa, Z_E: 162.877 MPa^0.5}}

  - title: Grey iron, classes 40 and 30, upper ends
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: grey-iron, grade: 40}}, gear: {teeth: 60,
      material: {kind: grey-iron, grade: 30}}, methods: {agma-2101: {stress_range: upper}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 90.0000 MPa, sigma_FP.gear: 59.0000 MPa, sigma_HP.pinion: 585.000 MPa,
      sigma_HP.gear: 520.000 MPa}}

  - title: Ductile iron 60-40-18 on grey iron class 20
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 60-40-18}}, gear: {teeth: 60,
      material: {kind: grey-iron, grade: 20}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 150.000 MPa, sigma_FP.gear: 34.5000 MPa, sigma_HP.pinion: 530.000 MPa,
      sigma_HP.gear: 345.000 MPa, Z_E: 166.380 MPa^0.5}}

  - title: Ductile iron 60-40-18 on grey iron class 20, upper ends
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 60-40-18}}, gear: {teeth: 60,
      material: {kind: grey-iron, grade: 20}}, methods: {agma-2101: {stress_range: upper}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 230.000 MPa, sigma_FP.gear: 34.5000 MPa, sigma_HP.pinion: 635.000 MPa,
      sigma_HP.gear: 415.000 MPa}}

  - title: Ductile iron 120-90-02 and 100-70-03
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 120-90-02}}, gear: {teeth: 60,
      material: {kind: ductile-iron, grade: 100-70-03}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 215.000 MPa, sigma_FP.gear: 185.000 MPa, sigma_HP.pinion: 710.000 MPa,
      sigma_HP.gear: 635.000 MPa, Z_E: 170.120 MPa^0.5}}

  - title: Ductile iron 120-90-02 and 100-70-03, upper ends
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 120-90-02}}, gear: {teeth: 60,
      material: {kind: ductile-iron, grade: 100-70-03}}, methods: {agma-2101: {stress_range: upper}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 305.000 MPa, sigma_FP.gear: 275.000 MPa, sigma_HP.pinion: 870.000 MPa,
      sigma_HP.gear: 770.000 MPa}}

  - title: Ductile iron 80-55-06 on sand-cast bronze
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 80-55-06}}, gear: {teeth: 60,
      material: {kind: sand-cast-bronze}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 150.000 MPa, sigma_FP.gear: 39.5000 MPa, sigma_HP.pinion: 530.000 MPa,
      sigma_HP.gear: 205.000 MPa, Z_E: 152.160 MPa^0.5, Y_N.pinion: 1.00000, Y_N.gear: 1.00000, Z_N.pinion: 1.00000,
      Z_N.gear: 1.00000}}

  - title: Ductile iron 80-55-06 on sand-cast bronze, upper ends
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: ductile-iron, grade: 80-55-06}}, gear: {teeth: 60,
      material: {kind: sand-cast-bronze}}, methods: {agma-2101: {stress_range: upper}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 230.000 MPa, sigma_FP.gear: 39.5000 MPa, sigma_HP.pinion: 635.000 MPa,
      sigma_HP.gear: 205.000 MPa}}

  - title: Malleable iron 50005 and 45007
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: malleable-iron, grade: 50005}}, gear: {teeth: 60,
      material: {kind: malleable-iron, grade: 45007}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 89.6318 MPa, sigma_FP.gear: 68.9476 MPa, sigma_HP.pinion: 537.791 MPa,
      sigma_HP.gear: 496.423 MPa, Z_E: 173.628 MPa^0.5}}

  - title: Malleable iron 80002 and 53007
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: malleable-iron, grade: 80002}}, gear: {teeth: 60,
      material: {kind: malleable-iron, grade: 53007}}}
    recomputed: {agma-2101: {sigma_FP.pinion: 144.790 MPa, sigma_FP.gear: 110.316 MPa, sigma_HP.pinion: 648.107 MPa,
      sigma_HP.gear: 572.265 MPa}}

  - title: Aluminium bronze with stated elastic constants
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, gear: {teeth: 60, material: {kind: aluminium-bronze, elastic_modulus: 110000 MPa,
      poisson_ratio: 0.34}}}
    recomputed: {agma-2101: {sigma_FP.gear: 165.000 MPa, sigma_HP.gear: 450.000 MPa, Z_E: 159.965 MPa^0.5}}

  - title: An iron with no class, and a plastic
    source: *source
    design: {<<: *pair, pinion: {teeth: 25, material: {kind: grey-iron}}, gear: {teeth: 60, material: {kind: bakelite,
      elastic_modulus: 8000 MPa}}}
    verdicts: {agma-2101: {bending.pinion: incomplete, bending.gear: incomplete, pitting.pinion: incomplete,
      pitting.gear: incomplete}}
