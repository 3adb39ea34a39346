examples:
  - title: Spur pair with an undercut pinion
    source: &source >-
      Separate calculation from AGMA 908 (second-hand) for the table's tool, with the contact starting where a sweep of
      the tool's outline leaves the involute whole
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      accuracy: {agma_qv: 8}
      duty: {torque: 60 N*m, speed: 1000 rpm, life: 1e8 cycles}
      pinion: {teeth: 12, material: &steel {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 60, material: *steel}
      methods: [agma-classic]
    recomputed: {agma-classic: {eps_alpha: 1.27456, I: 0.0845907, J.pinion: 0.230663, J.gear: 0.383586}}

  - title: Spur pair of 14.5 degrees, both members undercut
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg}, pinion: {teeth: 18,
      material: *steel}, gear: {teeth: 24, material: *steel}}
    recomputed: {agma-classic: {eps_alpha: 1.34763, I: 0.0631398, J.pinion: 0.205052, J.gear: 0.258510}}

  - title: Undercut helical pinion with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {teeth: 45, material: *steel}}
    recomputed: {agma-classic: {eps_alpha: 1.28791, I: 0.129211, J.pinion: 0.302909, J.gear: 0.428454, C_psi: 1.25666}}

  - title: Undercut helical pinion with full overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, pressure_angle: 14.5 deg, helix_angle: 22 deg},
      pinion: {teeth: 16, material: *steel}, gear: {teeth: 50, material: *steel}}
    recomputed: {agma-classic: {eps_alpha: 1.30732, I: 0.132300, J.pinion: 0.272981, J.gear: 0.317900}}

  - title: Undercut pinion on a rack
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm}, pinion: {teeth: 13, material: *steel},
      gear: {rack: true, material: *steel}}
    recomputed: {agma-classic: {eps_alpha: 1.36631, I: 0.101208, J.pinion: 0.249830}}

  - title: Undercut helical pinion on a rack, with a low overlap
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, mesh: {module: 3 mm, face_width: 30 mm, helix_angle: 10 deg}, pinion: {teeth: 12,
      material: *steel}, gear: {rack: true, material: *steel}}
    recomputed: {agma-classic: {eps_alpha: 1.28791, I: 0.158920, J.pinion: 0.269388, C_psi: 1.30703}}
