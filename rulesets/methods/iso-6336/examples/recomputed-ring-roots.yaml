examples:
  - title: Spur ring whose cutter is not stated
    source: &source >-
      Recomputed separately from ISO 6336 (second-hand), on the fillet that the cutter generates
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {iso_grade: 8}
      mounting: {support: balanced}
      methods: [iso-6336]
    recomputed: {iso-6336: {Y_F.gear: 0.88577, Y_S.gear: 2.7191, q_s.gear: 3.6365}}

  - title: Helical ring with a shifted cutter
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 20 deg}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, tool: {teeth: 25, profile_shift: 0.1, tip_radius: 0.2},
        material: *steel}
    recomputed: {iso-6336: {Y_F.gear: 0.68729, Y_S.gear: 3.1885, q_s.gear: 5.1761}}

  - title: A small cutter has no room for the standard tip radius
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {teeth: 76, internal: true, profile_shift: -0.3, tool: {teeth: 18}, material: *steel}
    recomputed: {iso-6336: {rho_c.gear: 0.31945, Y_F.gear: 0.88866, Y_S.gear: 2.6609, q_s.gear: 3.4744}}

  - title: The assumed cutter is shifted to mesh with a ring of thick teeth
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      pinion: {teeth: 18, profile_shift: 0, material: *steel}
      gear: {teeth: 50, internal: true, profile_shift: 0.5, material: *steel}
    recomputed: {geometry: {z_0.gear: 25, x_0.gear: -0.088132}}

  - title: A cutter whose teeth would be pointed
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, pressure_angle: 25 deg}
      gear: {teeth: 76, internal: true, profile_shift: -0.3, tool: {teeth: 12, profile_shift: 0.4}, material: *steel}
    lacking: {iso-6336: {Y_F.gear: would be pointed}}

  - title: A given stress correction factor earns no credit for the notch
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      methods: {iso-6336: {given: {Y_F.gear: 1.1, Y_S.gear: 2.3}}}
    recomputed: {iso-6336: {Y_delta.gear: 1.00000}}

  - title: Shifts whose sum lies below the range of the stiffness formula
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {teeth: 76, internal: true, profile_shift: -1, material: *steel}
    recomputed: {iso-6336: {x_q.gear: -0.80000, q_th: 0.053533}}
