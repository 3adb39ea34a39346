examples:
  - title: Long life
    source: &source Separate calculation from Pancholi, Table 11-19, with the life curves of AGMA 2101
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 48 mm}
      accuracy: {agma_qv: 8}
      duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles}
      mounting: {support: balanced}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      methods: [agma-classic]
    recomputed: {agma-classic: {K_L.pinion: 0.976777, K_L.gear: 0.996067, C_L.pinion: 0.948437, C_L.gear: 0.972707}}

  - title: Short life
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 1e5 cycles}}
    recomputed: {agma-classic: {K_L.pinion: 1.55541, K_L.gear: 1.77138, C_L.pinion: 1.29418, C_L.gear: 1.37630}}

  - title: Critical service in hours, two meshes a turn
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 20000 h}, pinion: {teeth: 24,
      contacts_per_revolution: 2, material: *steel}, gear: {teeth: 72, material: *steel},
      methods: {agma-classic: {life_curve: critical}}}
    recomputed: {agma-classic: {K_L.pinion: 0.838884, K_L.gear: 0.888865, C_L.pinion: 0.737385, C_L.gear: 0.815212}}

  - title: Iron gains nothing from a short life
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 1e5 cycles}, pinion: {teeth: 24,
      material: {kind: grey-iron, grade: 30}}}
    recomputed: {agma-classic: {K_L.pinion: 1.00000, C_L.pinion: 1.00000}}

  - title: Hot, at a reliability between two rows
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles, reliability: 99.5 %,
      temperature: 140 degC}}
    recomputed: {agma-classic: {K_R: 1.07526, K_T: 1.20000, S_fb.pinion: 188.661 MPa, S_fc.pinion: 628.935 MPa}}

  - title: More reliable than the table
    source: *source
    design: {<<: *pair, duty: {power: 11 kW, speed: 960 rpm, life: 1e8 cycles, reliability: 99.999 %}}
    verdicts: {agma-classic: {pitting.pinion: incomplete, pitting.gear: incomplete, bending.pinion: incomplete,
      bending.gear: incomplete}}
