examples:
  - title: Spur ring whose cutter is not stated
    source: &source >-
      Recomputed separately by the construction of AGMA 908 (second-hand), with a search for the ring's weakest section
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 4 mm, face_width: 44 mm}
      pinion: {teeth: 24, profile_shift: 0.3, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, material: *steel}
      duty: {torque: 300 N*m, speed: 500 rpm, life: 1e9 cycles}
      accuracy: {iso_grade: 8}
      mounting: {support: balanced}
      methods: [agma-2101]
    recomputed: {agma-2101: {Y_J.gear: 0.56610}}

  - title: Spur ring loaded at the tip
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      methods: {agma-2101: {load_point: tip}}
    recomputed: {agma-2101: {Y_J.gear: 0.35647}}

  - title: Helical ring with a shifted cutter
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 20 deg}
      gear: {teeth: 76, internal: true, profile_shift: -0.4, tool: {teeth: 25, profile_shift: 0.1, tip_radius: 0.2},
        material: *steel}
    recomputed: {agma-2101: {Y_J.gear: 0.62025}}

  - title: Helical ring with a low overlap
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 10 deg}
    recomputed: {agma-2101: {Y_J.gear: 0.46265}}

  - title: Spur rack
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      gear: {rack: true, material: *steel}
    recomputed: {agma-2101: {Y_J.gear: 0.46795}}

  - title: Helical rack
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, helix_angle: 20 deg}
      gear: {rack: true, material: *steel}
    recomputed: {agma-2101: {Y_J.gear: 0.59392}}

  - title: Spur rack with a contact ratio over 2
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {module: 4 mm, face_width: 44 mm, pressure_angle: 14.5 deg}
      pinion: {teeth: 48, material: *steel}
      gear: {rack: true, material: *steel}
    recomputed: {agma-2101: {Y_J.gear: 0.35410}}
