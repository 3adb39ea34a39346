examples:
  - title: A helical candidate for an exact centre distance
    source: &source Recomputed separately from the pitch circles, with a shift moving the centres by as many modules
    tolerance: 0.02 %
    design: &first
      mesh: {helix_angle: 15 deg, centre_distance: 148 mm, face_width_modules: 12}
      pinion: {profile_shift: 0.25}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
      sizing: {ratio: 3.15, mesh: {module: 3 mm}, pinion: {teeth: 23}}
    recomputed: {size-design: {sizes: first, u_wanted: 3.1500, metric_size: 3.0000 mm, z_1: 23, z_2: 72,
      psi_tried: 12.000, a_exact: 148.00 mm, a_plain: 147.53 mm, a_shifted: 148.28 mm, x_needed: 0.15771,
      ratio_error: 0.0062112, shifts: 0.34229}}

  - title: An inch candidate of a stated width, at the ratio of the teeth as written
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {diametral_pitch: 6 /in}
      pinion: {teeth: 17, profile_shift: 0.5}
      gear: {teeth: 42}
      sizing: {mesh: {diametral_pitch: 8 /in, face_width: 1.5 in}, pinion: {teeth: 19}, teeth_added: 1}
    recomputed: {size-design: {sizes: diametral-pitch, u_wanted: 2.4706, m_tried: 3.1750 mm, inch_size: 8.0000 /in,
      z_2: 48, b_tried: 38.100 mm, a_plain: 106.36 mm, ratio_error: 0.022556, shifts: 0.50000}}

  - title: A candidate pinion in a ring
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {helix_angle: 15 deg, centre_distance: 74 mm, face_width_modules: 12}
      gear: {internal: true}
      sizing: {ratio: 3, mesh: {module: 3 mm}, pinion: {teeth: 24}}
    recomputed: {size-design: {z_2: 72, a_plain: 74.540 mm, a_shifted: 73.790 mm, x_needed: 0.17996}}
