examples:
  - title: Spur ring with a rim of 3.7 modules
    source: &source Recomputed separately from ISO 6336 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 75, internal: true, profile_shift: -0.3, rim_outer_diameter: 342 mm, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {iso_grade: 8}
      mounting: {support: balanced}
      methods: [iso-6336]
    recomputed: {iso-6336: {Z_BD.gear: 1.00000, Y_B.gear: 1.00000}}

  - title: Helical ring with a rim of 2.4 modules, whose tips reach the pinion's fillet
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 10 deg}
      pinion: {teeth: 24, profile_shift: 0.3, tool: {basic_rack: A}, material: *steel}
      gear: {teeth: 75, internal: true, profile_shift: -0.3, rim_outer_diameter: 336 mm, material: *steel}
    recomputed: {iso-6336: {eps_gamma: 2.26277, Y_B.gear: 1.44396}}

  - title: Rack under a harder pinion, with the dynamic factor of method C
    source: *source
    note: A rack takes no credit for the ratio of the hardnesses.
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {rack: true, material: {kind: through-hardened-steel, hardness: 220 HB}}
      methods: {iso-6336: {dynamic_method: C}}
    recomputed: {iso-6336: {s_v: 0.603186, K_v: 1.32971, Z_W.gear: 1.00000}}
