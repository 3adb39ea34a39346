examples:
  - title: Cast iron spur pair, 50 hp
    source: Pancholi, the running example
    note: >-
      The slides halve the load and count the cycles at 450 rpm. The values that rest on those two are recomputed, as is
      the contact stress, which the slides do not finish.
    design: &pair
      mesh: {diametral_pitch: 4 /in, pressure_angle: 20 deg, face_width: 3 in}
      pinion: {teeth: 20, material: &iron {kind: grey-iron, grade: 40}}
      gear: {teeth: 40, material: *iron}
      duty: {power: 50 hp, speed: 1500 rpm, life: 20000 h, reliability: 99 %, driver: uniform, driven: uniform,
        temperature: 80 degF}
      accuracy: {agma_qv: 10}
      methods: {agma-classic: {given: {J.pinion: 0.34, J.gear: 0.38}}}
    published:
      agma-classic: {B: 0.397, A: 83.8, K_v: 0.845, K_m: 1.63, rho.pinion: 0.691 in, rho.gear: 1.87 in, I: 0.095,
        C_p: 1960 psi^0.5, S_fb0.pinion: 13 ksi}
    recomputed:
      geometry: {F_t: 840.3 lbf}
      agma-classic: {v_max: 8240 ft/min, sigma_F.pinion: 6357 psi, sigma_F.gear: 5688 psi, K_L.pinion: 0.928,
        K_L.gear: 0.939, S_F.pinion: 1.897, S_F.gear: 2.147, sigma_H: 66130 psi}

  - title: The same at the slides' own count of cycles
    source: Pancholi, Fatigue Bending Strength for Example
    design: {<<: *pair, duty: {power: 50 hp, speed: 450 rpm, life: 20000 h}}
    published: {agma-classic: {N.pinion: 5.4e8 cycles, K_L.pinion: 0.948, S_fb.pinion: 12.3 ksi}}

  - title: A cell of the table of J
    source: Pancholi, Table 11-9
    design: {<<: *pair, pinion: {teeth: 26, material: *iron}, gear: {teeth: 55, material: *iron},
      methods: [agma-classic]}
    published: {agma-classic: {J.pinion: 0.37, J.gear: 0.41}}

  - title: A U cell is worked out by AGMA 908
    source: Pancholi, Table 11-9
    note: The table prints no value. These are from a separate calculation, for the table's tool.
    tolerance: 0.01 %
    design: {<<: *pair, pinion: {teeth: 17, material: *iron}, gear: {teeth: 35, material: *iron},
      methods: [agma-classic]}
    recomputed: {agma-classic: {J.pinion: 0.309792, J.gear: 0.365198}}

  - title: A column that the slides cut off
    source: AGMA 908-B89, table for 20° spur gears (second-hand)
    design: {<<: *pair, pinion: {teeth: 35}, gear: {teeth: 135}, methods: [agma-classic]}
    published: {agma-classic: {I: 0.120, J.pinion: 0.41, J.gear: 0.45}}
