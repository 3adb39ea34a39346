examples:
  - title: Spur pair with an undercut pinion
    source: &source >-
      Separate calculation from AGMA 908 (second-hand), with the contact starting where a sweep of the tool's outline
      leaves the involute whole
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {torque: 60 N*m, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 12, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-2101]
    recomputed: {agma-2101: {eps_alpha: 1.27456, Z_I: 0.0845907, Y_J.pinion: 0.260542, Y_J.gear: 0.423839}}

  - title: Spur pair of 14.5 degrees, both members undercut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}, pinion: {teeth: 18,
      material: *steel}, gear: {teeth: 24, material: *steel}}
    recomputed: {agma-2101: {eps_alpha: 1.34763, Z_I: 0.0631398, Y_J.pinion: 0.230662, Y_J.gear: 0.290951}}

  - title: Undercut helical pinion with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {teeth: 45, material: *steel}}
    recomputed: {agma-2101: {eps_alpha: 1.28791, Z_I: 0.129211, Y_J.pinion: 0.341833, Y_J.gear: 0.462691,
      C_psi: 1.25666}}

  - title: Undercut helical pinion with full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, helix_angle: 22 deg},
      pinion: {teeth: 16, material: *steel}, gear: {teeth: 50, material: *steel}}
    recomputed: {agma-2101: {eps_alpha: 1.30732, Z_I: 0.132300, Y_J.pinion: 0.303664, Y_J.gear: 0.345323}}

  - title: Undercut pinion on a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 13, material: *steel},
      gear: {rack: true, material: *steel}}
    recomputed: {agma-2101: {eps_alpha: 1.36631, Z_I: 0.101208, Y_J.pinion: 0.281843}}

  - title: Undercut helical pinion on a rack, with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {rack: true, material: *steel}}
    recomputed: {agma-2101: {eps_alpha: 1.28791, Z_I: 0.158920, Y_J.pinion: 0.301207, C_psi: 1.30703}}

  - title: Cast teeth have no undercut to clear the tips
    source: *source
    design: {<<: *pair, accuracy: {cut: cast}}
    lacking: {agma-2101: {Z_I: The teeth interfere}}

  - title: Composite teeth below the base circle have no contact ratio
    source: *source
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, tooth_system: composite}}
    lacking: {agma-2101: {eps_alpha: The teeth interfere}}
