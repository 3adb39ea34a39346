examples:
  - title: A ratio of 5 with the ring held
    source: &source Recomputed separately from the teeth and the pitch circles
    tolerance: 0.02 %
    design: &first
      planetary: {planets: 3}
      mesh: {module: 3 mm, face_width: 30 mm}
      sun: {teeth: 24}
      planet: {teeth: 30}
      ring: {teeth: 84}
      duty: {torque: 200 N*m, speed: 1200 rpm}
      methods: [geometry]
      sizing: {ratio: 5.1, mesh: {module: 2 mm}, teeth: 21, teeth_added: 1, width_ratio: 0.8}
    recomputed:
      sun-planet/size-planetary: {i_0wanted: 4.1000, z_sun_start: 20, z_planet_start: 31, z_ring_start: 82, z_s: 21,
        z_p: 34, z_r: 89, ratio_error: 0.027077, b_chosen: 32.000 mm, d_a_free: 174.35 mm, d_a_bored: 174.35 mm,
        rho_form: 1.3350 mm}
    verdicts:
      sun-planet/size-planetary: {near_ratio: fail, planets_fit: fail, no_undercut: pass}

  - title: Helical inch gears with the sun held, at the ratio of the teeth as written
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: sun}
      mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}
      sun: {teeth: 40}
      planet: {teeth: 20}
      ring: {teeth: 80}
      sizing: {mesh: {diametral_pitch: 10 /in}, teeth: 18, teeth_added: 0, width_ratio: 0.8}
    recomputed:
      sun-planet/size-planetary: {i_wanted: 1.5000, z_s: 36, z_p: 18, i_found: 1.5000, b_chosen: 1.5000 in,
        d_a_bored: 7.1320 in}
    verdicts:
      sun-planet/size-planetary: {near_ratio: pass, planets_fit: pass}

  - title: The carrier held
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      planetary: {planets: 3, held: carrier}
      sizing: {ratio: 4, mesh: {module: 2 mm}, teeth: 18, teeth_added: 0, width_ratio: 0.8}
    recomputed:
      sun-planet/size-planetary: {z_p: 27, i_found: 4.0000}

  - title: A ratio that no stage has
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      sizing: {ratio: 1.5, mesh: {module: 2 mm}, teeth: 18, teeth_added: 0, width_ratio: 0.8}
    recomputed:
      sun-planet/size-planetary: {i_wanted: 1.5000}
    lacking:
      sun-planet/size-planetary: {i_0wanted: above 2 with the ring held}

  - title: Neither a ratio nor teeth
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      sun: {face_width: 30 mm}
      sizing: {mesh: {module: 2 mm}, teeth: 18, teeth_added: 0, width_ratio: 0.8}
    recomputed:
      sun-planet/size-planetary: {m_tried: 2.0000 mm}
    lacking:
      sun-planet/size-planetary: {i_wanted: --ratio}
