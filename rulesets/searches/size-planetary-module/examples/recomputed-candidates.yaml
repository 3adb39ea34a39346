examples:
  - title: Every stated diameter grows with the module
    source: &source Recomputed separately from the teeth and the pitch circles
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm, centre_distance: 81 mm}
      sun: {teeth: 24, tip_diameter: 78 mm, rim_inner_diameter: 30 mm}
      planet: {teeth: 30, tip_diameter: 96 mm, rim_inner_diameter: 45 mm}
      ring: {teeth: 84, tip_diameter: 247.5 mm, rim_outer_diameter: 300 mm}
      duty: {torque: 200 N*m, speed: 1200 rpm}
      methods: [geometry]
      sizing: {mesh: {module: 4 mm}}
    recomputed:
      sun-planet/size-planetary-module: {a_scaled: 108.00 mm, d_a_sun_scaled: 104.00 mm, d_a_planet_scaled: 128.00 mm,
        d_i_sun_scaled: 40.000 mm, d_i_planet_scaled: 60.000 mm, d_a_ring_scaled: 330.00 mm,
        d_o_ring_scaled: 400.00 mm}

  - title: A diametral pitch
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 84}
      sizing: {mesh: {diametral_pitch: 8 /in}}
    recomputed:
      sun-planet/size-planetary-module: {k_scale: 1.0583}
      sun-planet/geometry: {d_a_ring: 0 mm, d_o_ring: 0 mm}

  - title: A module that is not standard
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 84}
      sizing: {exact: 2.7 mm}
    recomputed:
      sun-planet/size-planetary-module: {k_scale: 0.90000}
