examples:
  - title: The most heavily loaded planet
    source: &source Recomputed separately from the force on one planet and its speed against the carrier
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3, sun_face_load_factor: 1.4}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC}}
      planet: {teeth: 30, material: {kind: carburized-steel, hardness: 60 HRC}}
      ring: {teeth: 84, material: {kind: carburized-steel, hardness: 60 HRC}}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1000 h}
      methods: [z-factor]
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
    recomputed:
      sun-planet/z-factor: {T.pinion: 82.000 N*m, F_t: 2277.8 N, K_Hbeta: 1.4000}
      planet-ring/z-factor: {K_Hbeta: 1.1500}

  - title: A face as wide as the sun
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 72 mm}
    recomputed:
      sun-planet/z-factor: {K_Hbeta: 1.2000}
