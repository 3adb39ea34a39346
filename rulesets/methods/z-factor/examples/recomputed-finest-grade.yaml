examples:
  - title: JIS grade 0 at 10 m/s, which earns no more than grade 1
    source: &source >-
      Read from the table of dynamic factors of the Gears slides, in the row of a normal profile of grade 1
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, face_width: 48 mm}
      pinion: {teeth: 24, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 72, material: *steel}
      duty: {power: 11 kW, speed: 2000 rpm, life: 1e8 cycles}
      accuracy: {jis_grade: 0}
      mounting: {support: balanced}
      methods: [z-factor]
    recomputed: {z-factor: {A_row: 1.00000, K_Hv: 1.20000}}
