examples:
  - title: The allowable power of the stage
    source: Recomputed separately from the force on one planet and its speed against the carrier
    tolerance: 0.02 %
    design:
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC}}
      planet: {teeth: 30, material: {kind: carburized-steel, hardness: 60 HRC}}
      ring: {teeth: 84, material: {kind: carburized-steel, hardness: 60 HRC}}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1000 h}
      methods: {lewis: {given: {F_allow: {value: 3000 N, reason: to keep the arithmetic short}}}}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
    recomputed:
      sun-planet/lewis: {F_design: 2277.8 N, P_max: 33.102 kW}
