examples:
  - title: A ring with thinned teeth, whose shift fills the centre distance
    source: &ring >-
      Recomputed separately from the tooth and the space on the operating pitch circles, and from points on the line of
      action
    tolerance: 0.02 %
    design: &first
      mesh: {module: 3 mm, face_width: 30 mm, centre_distance: 73 mm}
      pinion: {teeth: 24, profile_shift: 0.2, tooth_thinning: 0.06 mm}
      gear: {teeth: 72, internal: true, tooth_thinning: 0.09 mm}
      duty: {torque: 100 N*m, speed: 500 rpm}
      methods: [geometry]
    recomputed: {geometry: {x_sum: -0.35002, x.gear: -0.55002, j_wt: 0.15208 mm, j_rate: -0.81031, h_f.gear: 5.4001 mm,
      h_w: 5.9499 mm, g_a.gear: 8.3358 mm, n.gear: 166.67 rpm}}

  - title: A ring with a stated rim, bored out past its standard tips
    source: *ring
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 3 mm, face_width: 30 mm}
      pinion: {teeth: 24}
      gear: {teeth: 72, internal: true, tip_diameter: 211 mm, rim_outer_diameter: 250 mm}
    recomputed: {geometry: {s_ring: 13.250 mm, m_B.gear: 2.1200, d_a_min: 208.86 mm, d_a_clear: 210.65 mm,
      h_w: 5.5000 mm}}

  - title: A rack set back from its shifted pinion
    source: Recomputed separately as the overlap of the pinion's tip circle and the rack's tip line
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {module: 4 mm, face_width: 40 mm, centre_distance: 49.1 mm}
      pinion: {teeth: 24, profile_shift: 0.2}
      gear: {rack: true}
    recomputed: {geometry: {h_w: 7.7000 mm}}

  - title: Bevel pair with a long-addendum pinion
    source: Recomputed separately from the back cones, with Khurmi's Table 28.1 and NASA's Table 1
    tolerance: 0.02 %
    design:
      <<: *first
      mesh: {type: bevel, module: 4 mm, face_width: 28 mm}
      pinion: {teeth: 18, profile_shift: 0.3}
      gear: {teeth: 45}
    recomputed: {geometry: {pair_type: straight-bevel, h.pinion: 9.0000 mm, h.gear: 9.0000 mm, c.pinion: 1.0000 mm,
      c.gear: 1.0000 mm, d_f.pinion: 64.944 mm, d_f.gear: 175.39 mm, n.gear: 200.00 rpm, v_commercial: 5.0000 m/s,
      v_aircraft: 50.000 m/s}}
