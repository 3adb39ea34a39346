examples:
  - title: Spur ring with a rim of 1.31 tooth depths, rated at the pitch point
    source: &source Recomputed separately from AGMA 908 and 2101 and Shigley's I and size factor (all second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.3, rim_outer_diameter: 336 mm, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {agma_qv: 9}
      mounting: {support: balanced}
      methods: {agma-2101: {contact_geometry: pitch-point}}
    recomputed: {agma-2101: {K_B.gear: 1.00000, Z_I: 0.236319}}

  - title: Helical ring with a low overlap and a thin rim
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 10 deg}
      methods: [agma-2101]
    recomputed: {agma-2101: {rho_m.gear: 56.0031 mm, C_psi: 1.30498, Z_I: 0.399570}}
    lacking: {agma-2101: {K_B.gear: no factor is available for so thin a ring}}

  - title: Rack under a harder pinion, with the size factor from the Lewis form
    source: *source
    note: A rack takes no credit for the ratio of the hardnesses.
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 200 HB}}
      methods: {agma-2101: {size_factor: lewis}}
    recomputed: {agma-2101: {Y_Lewis.gear: 0.485000, K_s.pinion: 1.08014, K_s.gear: 1.09071, Z_W.gear: 1.00000}}
