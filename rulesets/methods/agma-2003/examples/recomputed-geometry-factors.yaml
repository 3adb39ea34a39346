examples:
  - title: Unshifted pair with the assumed tool
    source: &source Recomputed separately from annex C of AGMA 2003 (second-hand)
    tolerance: 0.01 %
    design: &pair
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm}
      pinion: {teeth: 24}
      gear: {teeth: 48}
      methods: [agma-2003]
    recomputed: {agma-2003: {Z_I: 0.078218, Y_J.pinion: 0.22934, Y_J.gear: 0.25731}}

  - title: Shifted and thinned teeth at 25° and a shaft angle of 60°, with a stated tool
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {type: bevel, module: 4 mm, face_width: 40 mm, pressure_angle: 25 deg, shaft_angle: 60 deg}
      pinion: {teeth: 16, profile_shift: 0.3, tooth_thinning: 0.1 mm, tool: &tool {addendum: 1.2, tip_radius: 0.2}}
      gear: {teeth: 40, tooth_thinning: 0.1 mm, tool: *tool}
    recomputed: {agma-2003: {Z_I: 0.056826, Y_J.pinion: 0.22287, Y_J.gear: 0.20136}}

  - title: An undercut pinion, on a face of which only the outer part counts
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {type: bevel, module: 4 mm, face_width: 40 mm}
      pinion: {teeth: 15}
      gear: {teeth: 45}
    recomputed: {agma-2003: {Z_I: 0.057140, Y_J.pinion: 0.16433, Y_J.gear: 0.22453}}

  - title: A contact ratio over 2
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      mesh: {type: bevel, module: 4 mm, face_width: 30 mm, pressure_angle: 14.5 deg}
      pinion: {teeth: 40}
      gear: {teeth: 60}
    recomputed: {agma-2003: {Z_I: 0.081673, Y_J.pinion: 0.23912, Y_J.gear: 0.24415}}
