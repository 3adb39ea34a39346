examples:
  - title: A stage that is driven at its carrier
    source: ANSI/AGMA 6123-C16 annex C, as quoted in the tests of pydome by r3kste
    note: >-
      The source gives the speeds, the torque and the mesh load factor. Material, accuracy and oil are added here.
    design:
      planetary: {planets: 3, held: ring, input: carrier, application_level: 2}
      mesh: {module: 6 mm, face_width: 104 mm, centre_distance: 139 mm}
      sun: {teeth: 16, profile_shift: 0.738, material: {kind: carburized-steel, iso_quality: MQ}}
      planet: {teeth: 28, profile_shift: 0.629, material: {kind: carburized-steel, iso_quality: MQ}}
      ring: {teeth: 74, profile_shift: -0.799, material: {kind: carburized-steel, iso_quality: MQ}}
      duty: {torque: 23.5 kN*m, speed: 61 rpm, life: 87600 h}
      accuracy: {iso_grade: 6}
      lubricant: {viscosity_40: 220 mm2/s}
      methods: [iso-6336]
    published:
      sun-planet/geometry: {n_sun: 343.125 rpm, n.pinion: 282.125 rpm, T_sun: 4178 N*m, i_total: 0.17778}
      sun-planet/iso-6336: {K_gamma: 1.05}
