examples:
  - title: Square shafts
    source: &source Recomputed separately from the pitch cones, and from ISO 21771 for Tredgold's spur gears at mid-face
    tolerance: 0.02 %
    design: &first
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm}
      pinion: {teeth: 20}
      gear: {teeth: 50}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {geometry: {delta.pinion: 21.801 deg, R_e: 107.70 mm, m_m: 3.4429 mm, eps_alpha: 1.7287,
      rho_red: 10.933 mm, v: 1.8027 m/s, F_t: 2904.5 N, s_an.pinion: 2.8145 mm, delta_a.pinion: 23.928 deg,
      delta_f.gear: 65.541 deg, z_v.pinion: 21.541, d_a.pinion: 87.428 mm, F_r.pinion: 981.55 N, F_a.pinion: 392.62 N,
      z_v.gear: 134.63, d_a.gear: 202.97 mm, F_r.gear: 392.62 N, F_a.gear: 981.55 N}}

  - title: Shafts at 60°, with a long-addendum pinion
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: bevel, module: 3 mm, face_width: 25 mm, shaft_angle: 60 deg}
      pinion: {teeth: 16, profile_shift: 0.35}
      gear: {teeth: 41}
    recomputed: {geometry: {delta.pinion: 15.790 deg, R_e: 88.199 mm, m_m: 2.5748 mm, eps_alpha: 1.5608,
      rho_red: 5.6725 mm, v: 1.0785 m/s, F_t: 4854.7 N, s_an.pinion: 1.5038 mm, delta_a.pinion: 18.419 deg,
      delta_f.gear: 41.095 deg, z_v.pinion: 16.627, d_a.pinion: 55.794 mm, F_r.pinion: 1700.3 N, F_a.pinion: 480.81 N,
      z_v.gear: 57.200, d_a.gear: 125.80 mm, F_r.gear: 1266.5 N, F_a.gear: 1232.1 N}}

  - title: Shafts at 110°
    source: *source
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: bevel, module: 5 mm, face_width: 28 mm, shaft_angle: 110 deg}
      pinion: {teeth: 24}
      gear: {teeth: 36}
    recomputed: {geometry: {delta.pinion: 39.059 deg, R_e: 95.220 mm, m_m: 4.2649 mm, eps_alpha: 1.7615,
      rho_red: 17.606 mm, v: 2.6797 m/s, F_t: 1954.0 N, s_an.pinion: 3.7003 mm, delta_a.pinion: 42.065 deg,
      delta_f.gear: 67.186 deg, z_v.pinion: 30.908, d_a.pinion: 127.76 mm, F_r.pinion: 552.23 N, F_a.pinion: 448.13 N,
      z_v.gear: 110.25, d_a.gear: 183.27 mm, F_r.gear: 232.23 N, F_a.gear: 672.20 N}}
