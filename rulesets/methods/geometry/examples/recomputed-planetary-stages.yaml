examples:
  - title: The ring held, and the sun driving
    source: &source >-
      Recomputed separately, by solving the rolling condition and the balance of torques as linear equations
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3, held: ring, input: sun}
      mesh: {module: 3 mm, face_width: 30 mm, efficiency: 98 %}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 84}
      duty: {torque: 200 N*m, speed: 1200 rpm}
      methods: [geometry]
    recomputed:
      sun-planet/geometry: {output_member: carrier, i: 4.5000, n_sun: 1200.0 rpm, n_ring: 0 rpm,
        n_carrier: 266.67 rpm, T_sun: 200.00 N*m, T_ring: 700.00 N*m, T_carrier: 900.00 N*m, n.pinion: 933.33 rpm,
        k_n: 0.77778, F_t: 1851.9 N, T.gear: 83.333 N*m, eta_stage: 0.96920, driving_member: pinion, F_pin: 3704.9 N}
      planet-ring/geometry: {n.gear: 266.67 rpm, k_n: 0.62222, F_t: 1851.9 N, T_out: 872.28 N*m, i: 4.5000,
        driving_member: pinion, sense_out: same}

  - title: The ring held, and the carrier driving
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: ring, input: carrier}
    recomputed:
      sun-planet/geometry: {output_member: sun, i: 0.22222, n_sun: 5400.0 rpm, n_ring: 0 rpm, n_carrier: 1200.0 rpm,
        T_sun: 44.444 N*m, T_ring: 155.56 N*m, T_carrier: 200.00 N*m, n.pinion: 4200.0 rpm, k_n: 3.5000,
        F_t: 411.52 N, T.gear: 18.519 N*m, eta_stage: 0.96893, driving_member: gear, F_pin: 2081.1 N}
      planet-ring/geometry: {n.gear: 1200.0 rpm, k_n: 2.8000, F_t: 411.52 N, T_out: 43.063 N*m, i: 0.22222,
        driving_member: gear, sense_out: same}

  - title: The sun held, and the ring driving
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: sun, input: ring}
    recomputed:
      sun-planet/geometry: {output_member: carrier, i: 1.2857, n_sun: 0 rpm, n_ring: 1200.0 rpm,
        n_carrier: 933.33 rpm, T_sun: 57.143 N*m, T_ring: 200.00 N*m, T_carrier: 257.14 N*m, n.pinion: 933.33 rpm,
        k_n: 0.77778, F_t: 529.10 N, T.gear: 23.810 N*m, eta_stage: 0.99120, driving_member: gear, F_pin: 1567.4 N}
      planet-ring/geometry: {n.gear: 266.67 rpm, k_n: 0.62222, F_t: 529.10 N, T_out: 254.88 N*m, i: 1.2857,
        driving_member: gear, sense_out: same}

  - title: The sun held, and the carrier driving
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: sun, input: carrier}
    recomputed:
      sun-planet/geometry: {output_member: ring, i: 0.77778, n_sun: 0 rpm, n_ring: 1542.9 rpm, n_carrier: 1200.0 rpm,
        T_sun: 44.444 N*m, T_ring: 155.56 N*m, T_carrier: 200.00 N*m, n.pinion: 1200.0 rpm, k_n: 1.0000,
        F_t: 411.52 N, T.gear: 18.519 N*m, eta_stage: 0.99092, driving_member: pinion, F_pin: 2081.1 N}
      planet-ring/geometry: {n.gear: 342.86 rpm, k_n: 0.80000, F_t: 411.52 N, T_out: 154.14 N*m, i: 0.77778,
        driving_member: pinion, sense_out: same}

  - title: The carrier held, and the sun driving
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: carrier, input: sun}
    recomputed:
      sun-planet/geometry: {output_member: ring, i: 3.5000, n_sun: 1200.0 rpm, n_ring: 342.86 rpm, n_carrier: 0 rpm,
        T_sun: 200.00 N*m, T_ring: 700.00 N*m, T_carrier: 900.00 N*m, n.pinion: 1200.0 rpm, k_n: 1.0000,
        F_t: 1851.9 N, T.gear: 83.333 N*m, eta_stage: 0.96040, driving_member: pinion, F_pin: 3703.7 N}
      planet-ring/geometry: {n.gear: 342.86 rpm, k_n: 0.80000, F_t: 1851.9 N, T_out: 672.28 N*m, i: 3.5000,
        driving_member: pinion, sense_out: opposite}

  - title: The carrier held, and the ring driving
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: carrier, input: ring}
    recomputed:
      sun-planet/geometry: {output_member: sun, i: 0.28571, n_sun: 4200.0 rpm, n_ring: 1200.0 rpm, n_carrier: 0 rpm,
        T_sun: 57.143 N*m, T_ring: 200.00 N*m, T_carrier: 257.14 N*m, n.pinion: 4200.0 rpm, k_n: 3.5000,
        F_t: 529.10 N, T.gear: 23.810 N*m, eta_stage: 0.96040, driving_member: gear, F_pin: 1058.2 N}
      planet-ring/geometry: {n.gear: 1200.0 rpm, k_n: 2.8000, F_t: 529.10 N, T_out: 54.880 N*m, i: 0.28571,
        driving_member: gear, sense_out: opposite}

  - title: The sun held and no input named, with a sun and a ring that are loaded both ways
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: sun, planet_mass: 2 kg}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24, reversed_bending: true}
      ring: {teeth: 84, reversed_bending: true}
    recomputed:
      sun-planet/geometry: {input_member: ring, F_c: 1547.6 N, root_load.pinion: reversed, root_load.gear: reversed,
        K_gamma: 1.23}
      planet-ring/geometry: {root_load.gear: reversed, T.gear: 66.667 N*m, P: 25.133 kW, i_in: 1}

  - title: One helical planet with a bore
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 1}
      mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 15 deg}
      planet: {teeth: 30, rim_inner_diameter: 50 mm}
    recomputed:
      sun-planet/geometry: {K_gamma: 1, M_pin: 133.97 N*m, m_planet: 1.1404 kg, root_load.pinion: one-way}
      planet-ring/geometry: {root_load.gear: one-way}

  - title: Planets that are smaller than the sun, and drive it
    source: *source
    design:
      <<: *first
      planetary: {planets: 3, input: carrier}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 42}
      planet: {teeth: 21}
    recomputed:
      sun-planet/geometry: {driving_member: pinion, n.pinion: 4800.0 rpm, n.gear: 2400.0 rpm}

  - title: The same planets, driven by the sun
    source: *source
    design:
      <<: *first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 42}
      planet: {teeth: 21}
    recomputed:
      sun-planet/geometry: {driving_member: gear, n.pinion: 1600.0 rpm}

  - title: A pair, a planetary stage and another pair in a train
    source: *source
    tolerance: 0.02 %
    design:
      duty: {torque: 100 N*m, speed: 1800 rpm}
      mesh: {module: 3 mm, face_width: 30 mm}
      methods: [geometry]
      train: {first: {pinion: {teeth: 20}, gear: {teeth: 40}}, second: {planetary: {planets: 3,
        mesh_load_factor: 1.1}, sun: {teeth: 24}, planet: {teeth: 30}, ring: {teeth: 84}},
        third: {pinion: {teeth: 20}, gear: {teeth: 60}}}
    recomputed:
      second/sun-planet/geometry: {T_sun: 200.00 N*m, n_carrier: 200.00 rpm, k_n: 0.38889, K_gamma: 1.1000}
      third/geometry: {T_out: 2700.0 N*m, i_total: 27.000, k_n: 0.11111, sense_out: same}
