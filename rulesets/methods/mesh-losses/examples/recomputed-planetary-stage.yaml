examples:
  - title: The losses at all planets
    source: Recomputed separately from the force on one planet and its speed against the carrier
    tolerance: 0.02 %
    design:
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm, efficiency: calculated}
      sun: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC}}
      planet: {teeth: 30, material: {kind: carburized-steel, hardness: 60 HRC}}
      ring: {teeth: 84, material: {kind: carburized-steel, hardness: 60 HRC}}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1000 h}
      methods: {mesh-losses: {given: {mu_mz: {value: 0.05, reason: to keep the arithmetic short},
        H_V_mesh: {value: 0.2, reason: likewise}}}}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
    recomputed:
      sun-planet/mesh-losses: {P: 6.5159 kW, P_VZP: 0.19548 kW, K_gamma: 1.2300}
      sun-planet/geometry: {eta_stage: 0.98452}
