examples:
  - title: A worm that fills a stated centre distance
    source: &source >-
      Recomputed separately from the Gears slides' proportions, NASA's Table 1, and AGMA 6034's friction and limits
      (second-hand), with the worm as a screw
    tolerance: 0.02 %
    design: &first
      mesh: {type: worm, module: 5 mm, centre_distance: 125 mm, face_width_modules: 7}
      pinion: {teeth: 2}
      gear: {teeth: 40}
      duty: {power: 3 kW, speed: 1450 rpm}
      methods: [geometry]
    recomputed: {geometry: {pair_type: worm, b: 35.000 mm, d.pinion: 50.000 mm, p_x: 15.708 mm, p_z: 31.416 mm,
      alpha_x: 20.364 deg, h.pinion: 11.000 mm, P_out: 2.6512 kW, gamma_max: 25.000, z_min: 21.000, d_least: 34.141 mm,
      d_most: 64.015 mm, v_commercial: 25.000 m/s, v_aircraft: 50.000 m/s, eta_usual: 0.50000}}

  - title: Five starts at 25°, on a wheel with a width of its own
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: worm, module: 4 mm, centre_distance: 80 mm, pressure_angle: 25 deg}
      pinion: {teeth: 5}
      gear: {teeth: 31, face_width: 24 mm}
    recomputed: {geometry: {b: 24.000 mm, d.pinion: 36.000 mm, p_x: 12.566 mm, p_z: 62.832 mm, alpha_x: 28.077 deg,
      h.pinion: 8.8000 mm, P_out: 2.8056 kW, gamma_max: 35.000, z_min: 14.000, d_least: 23.104 mm, d_most: 43.320 mm}}

  - title: A worm pair with a module, but no width and no size of worm
    source: The Gears slides' proportions, in which the worm's diameter is free
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: worm, module: 5 mm}
    recomputed: {geometry: {d.gear: 200.00 mm}}
    lacking: {geometry: {d.pinion: pinion.pitch_diameter, b: mesh.face_width}}

  - title: A worm pair without a tooth size
    source: The starts and the teeth alone give the ratio and no length
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: worm, face_width: 35 mm}
    recomputed: {geometry: {u: 20.000}}
    lacking: {geometry: {m_x: mesh.module}}
