examples:
  - title: The twist of the sun, the load cycles and the pin
    source: &source Recomputed separately from the force on one planet and its speed against the carrier
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24, material: {kind: carburized-steel, hardness: 60 HRC}}
      planet: {teeth: 30, material: {kind: carburized-steel, hardness: 60 HRC}}
      ring: {teeth: 84, material: {kind: carburized-steel, hardness: 60 HRC}}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1000 h}
      methods: {iso-6336: {given: {K_v: {value: 1.1, reason: to keep the arithmetic short}}}}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
    recomputed:
      sun-planet/iso-6336: {f_sh: 1.6675 um, m_red: 0.0047628 kg/mm, N.pinion: 1.6800e8 cycles,
        N.gear: 4.4800e7 cycles, F_pin_max: 4556.5 N}
      planet-ring/iso-6336: {f_sh: 0.21344 um, N.gear: 4.8000e7 cycles, Y_M.pinion: 0.70000, Y_M.gear: 1.0000}

  - title: Double helical teeth with the carrier held, for a life in revolutions
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: carrier, ring_face_load_factor: 1.3}
      mesh: {module: 3 mm, face_width: 60 mm, helix_angle: 28 deg, double_helical: true}
      duty: {torque: 200 N*m, speed: 1200 rpm, life: 1e7 cycles, driven: moderate-shock}
    recomputed:
      sun-planet/iso-6336: {f_sh: 1.8939 um, N.pinion: 3.0000e7 cycles}
      planet-ring/iso-6336: {K_Hbeta: 1.3000, N.pinion: 8.0000e6 cycles}

  - title: The face load factor for a given misalignment, with the sun held
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: sun}
      methods: {iso-6336: {given: {K_v: {value: 1.1, reason: to keep the arithmetic short}, F_betay: {value: 4 um,
        reason: to keep the arithmetic short}, c_gamma_beta: {value: 17 N/mm/um,
        reason: to keep the arithmetic short}}}}
    recomputed:
      sun-planet/iso-6336: {K_Hbeta: 2.3873}
      planet-ring/iso-6336: {m_red: 0.027277 kg/mm}

  - title: A spectrum and a peak
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {speed: 1200 rpm, peak_torque: 500 N*m, spectrum: [{torque: 200 N*m, hours: 100 h}, {torque: 100 N*m,
        hours: 900 h}]}
      methods: [iso-6336]
    recomputed:
      sun-planet/iso-6336: {N.pinion: 1.6800e8 cycles}
      sun-planet/geometry: {T_1peak: 166.67 N*m}
      planet-ring/iso-6336: {N.pinion: 4.4800e7 cycles}
      planet-ring/geometry: {T_1peak: 208.33 N*m}

  - title: A stall without a life in cycles
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {torque: 200 N*m, speed: 0 rpm, life: 1000 h}
      methods: [iso-6336]
    recomputed:
      sun-planet/geometry: {F_t: 1851.9 N}
    lacking:
      sun-planet/iso-6336: {N.pinion: in cycles}

  - title: No life
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      duty: {torque: 200 N*m, speed: 1200 rpm}
      methods: [iso-6336]
    recomputed:
      sun-planet/geometry: {F_t: 1851.9 N}
    lacking:
      sun-planet/iso-6336: {N.pinion: duty.life}
