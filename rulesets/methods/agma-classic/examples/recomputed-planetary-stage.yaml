examples:
  - title: The most heavily loaded planet
    source: Recomputed separately from the force on one planet and its speed against the carrier
    tolerance: 0.02 %
    design:
      planetary: {planets: 3, sun_face_load_factor: 1.4}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC}}
      planet: {teeth: 30, material: {kind: carburized-steel, hardness: 60 HRC}}
      ring: {teeth: 84, material: {kind: carburized-steel, hardness: 60 HRC}}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1000 h}
      methods: [agma-classic]
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
    recomputed:
      sun-planet/agma-classic: {F_wt: 2277.8 N, K_m: 1.4000, K_I.gear: 1.4200}
      planet-ring/agma-classic: {K_m: 1.6000}
