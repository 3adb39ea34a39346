examples:
  - title: Carburized, crowned and straddled
    source: &source >-
      Recomputed separately from AGMA 2003 as Shigley has it (second-hand), in inches and pounds. The geometry factors
      are arbitrary
    tolerance: 0.02 %
    design: &first
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm, crowned: true}
      pinion: {teeth: 20, material: {kind: carburized-steel, grade: 1, hardness: 60 HRC}}
      gear: {teeth: 50, material: {kind: carburized-steel, grade: 2, hardness: 60 HRC}}
      duty: {torque: 100 N*m, speed: 900 rpm, life: 1e9 cycles}
      accuracy: {agma_qv: 9}
      mounting: {straddle: both}
      methods: {agma-2003: {given: {Z_I: 0.08, Y_J.pinion: 0.24, Y_J.gear: 0.2}}}
    recomputed: {agma-2003: {K_v: 1.1709, K_H: 1.0050, K_s: 0.52027, Z_x: 0.58514, sigma_H: 697.50 MPa,
      S_F.pinion: 3.6490, S_H.pinion: 1.9772, S_F.gear: 3.6060, S_H.gear: 2.3505}}

  - title: Through-hardened, hot and critical, with the gear bent both ways
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, grade: 2, hardness: 360 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, grade: 1, hardness: 260 HB}, reversed_bending: true}
      duty: {torque: 100 N*m, speed: 900 rpm, life: 1e8 cycles, reliability: 99.9 %, temperature: 300 degF,
        driven: moderate-shock}
      accuracy: {agma_qv: 9}
      mounting: {straddle: one}
      methods: {agma-2003: {life_curve: critical, given: {Z_I: 0.08, Y_J.pinion: 0.24, Y_J.gear: 0.2}}}
    recomputed: {agma-2003: {K_v: 1.1709, K_H: 1.1050, K_s: 0.52027, Z_x: 0.58514, sigma_H: 944.20 MPa,
      S_F.pinion: 1.5234, S_H.pinion: 1.1247, S_F.gear: 0.53283, S_H.gear: 0.83685}}

  - title: Fine, narrow teeth with a short life and a work-hardened gear
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {type: bevel, module: 1.25 mm, face_width: 9 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel, grade: 3, hardness: 60 HRC}, flank_ra: 0.8 um}
      gear: {teeth: 50, material: {kind: through-hardened-steel, grade: 2, hardness: 300 HB}}
      duty: {torque: 3 N*m, speed: 900 rpm, life: 2e5 cycles, reliability: 95 %}
      accuracy: {iso_grade: 5}
      methods: {agma-2003: {given: {Z_I: 0.08, Y_J.pinion: 0.24, Y_J.gear: 0.2}}}
    recomputed: {agma-2003: {K_v: 1.0390, K_H: 1.2505, K_s: 0.50000, Z_x: 0.50000, sigma_H: 791.64 MPa,
      S_F.pinion: 7.6605, S_H.pinion: 3.8434, S_F.gear: 2.3559, S_H.gear: 2.4194}}

  - title: A wide face and very few cycles
    source: *source
    tolerance: 0.02 %
    design:
      mesh: {type: bevel, module: 16 mm, face_width: 120 mm}
      pinion: {teeth: 20, material: {kind: carburized-steel, grade: 1, hardness: 60 HRC}}
      gear: {teeth: 50, material: {kind: carburized-steel, grade: 1, hardness: 60 HRC}}
      duty: {torque: 9000 N*m, speed: 100 rpm, life: 2000 cycles}
      accuracy: {agma_qv: 5}
      methods: {agma-2003: {given: {Z_I: 0.08, Y_J.pinion: 0.24, Y_J.gear: 0.2}}}
    recomputed: {agma-2003: {K_v: 1.2995, K_H: 1.3304, K_s: 0.62100, Z_x: 1, sigma_H: 1513.4 MPa, S_F.pinion: 3.9236,
      S_H.pinion: 1.8223, S_F.gear: 3.5512, S_H.gear: 1.8223}}

  - title: No numbers for grade 3 through-hardened steel, or for iron
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB, grade: 3}}
      gear: {teeth: 50, material: {kind: grey-iron}}
    verdicts: {agma-2003: {bending.pinion: incomplete, bending.gear: incomplete, pitting.pinion: incomplete,
      pitting.gear: incomplete}}

  - title: Too fast for its accuracy
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {torque: 100 N*m, speed: 9000 rpm, life: 1e9 cycles}
    verdicts: {agma-2003: {bending.pinion: incomplete, pitting.gear: incomplete}}
