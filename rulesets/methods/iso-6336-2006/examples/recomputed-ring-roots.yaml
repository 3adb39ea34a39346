examples:
  - title: Spur ring whose cutter is not stated
    source: &source >-
      Recomputed separately from the substitute rack of ISO 6336-3:2006 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {iso_grade: 8}
      mounting: {support: balanced}
      methods: [iso-6336-2006]
    recomputed: {iso-6336-2006: {Y_F.gear: 0.91173, Y_S.gear: 2.3873, q_s.gear: 2.7724}}

  - title: Helical ring with a shifted cutter
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 20 deg}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, tool: {teeth: 25, profile_shift: 0.1, tip_radius: 0.2},
        material: *steel}
    recomputed: {iso-6336-2006: {Y_F.gear: 0.92602, Y_S.gear: 2.5516, q_s.gear: 3.2051}}
