# The tables are for a tool with an addendum of 1.25 and a tip radius of 0.25 (1.157 and 0.157 at 14.5°),
# teeth thinned by 0.024 modules, and an overlap ratio of 2 if helical.
examples:
  - title: 21/21 teeth, spur
    source: &tables AGMA 908-B89 tables (second-hand)
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: &cut {tooth_thinning: 0.024 mm, tool: {addendum: 1.25, tip_radius: 0.25}}, teeth: 21}
      gear: {<<: *cut, teeth: 21}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.078, Y_J.pinion: 0.33, Y_J.gear: 0.33}}

  - title: 35/135 teeth, spur
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 35}
      gear: {<<: *cut, teeth: 135}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.120, Y_J.pinion: 0.41, Y_J.gear: 0.45}}

  - title: 21/135 teeth, spur
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 21}
      gear: {<<: *cut, teeth: 135}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.118, Y_J.pinion: 0.35, Y_J.gear: 0.43}}

  - title: 35/135 teeth, spur, shift 0.25
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 35, profile_shift: 0.25}
      gear: {<<: *cut, teeth: 135, profile_shift: -0.25}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.129, Y_J.pinion: 0.45, Y_J.gear: 0.42}}

  - title: 21/35 teeth, helix 30 deg, shift 0.25
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 12.5664 mm, helix_angle: 30 deg}
      pinion: {<<: *cut, teeth: 21, profile_shift: 0.25}
      gear: {<<: *cut, teeth: 35, profile_shift: -0.25}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.174, Y_J.pinion: 0.49, Y_J.gear: 0.44}}

  - title: 26/26 teeth, helix 30 deg, shift 0.25
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 12.5664 mm, helix_angle: 30 deg}
      pinion: {<<: *cut, teeth: 26, profile_shift: 0.25}
      gear: {<<: *cut, teeth: 26, profile_shift: -0.25}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.133, Y_J.pinion: 0.50, Y_J.gear: 0.42}}

  - title: 55/55 teeth, helix 30 deg, shift 0.5
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 12.5664 mm, helix_angle: 30 deg}
      pinion: {<<: *cut, teeth: 55, profile_shift: 0.5}
      gear: {<<: *cut, teeth: 55, profile_shift: -0.5}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.141, Y_J.pinion: 0.55, Y_J.gear: 0.47}}

  - title: 135/135 teeth, helix 20 deg, pressure angle 14.5 deg
    source: *tables
    design:
      mesh: {module: 1 mm, pressure_angle: 14.5 deg, face_width: 18.3708 mm, helix_angle: 20 deg}
      pinion: {<<: &cut-14 {tooth_thinning: 0.024 mm, tool: {addendum: 1.157, tip_radius: 0.157}}, teeth: 135}
      gear: {<<: *cut-14, teeth: 135}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.146, Y_J.pinion: 0.53, Y_J.gear: 0.53}}

  - title: 21/21 teeth, helix 15 deg
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 24.2764 mm, helix_angle: 15 deg}
      pinion: {<<: *cut, teeth: 21}
      gear: {<<: *cut, teeth: 21}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.128, Y_J.pinion: 0.47, Y_J.gear: 0.47}}

  - title: 35/35 teeth, helix 15 deg
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 24.2764 mm, helix_angle: 15 deg}
      pinion: {<<: *cut, teeth: 35}
      gear: {<<: *cut, teeth: 35}
      methods: [agma-2101]
    published: {agma-2101: {Z_I: 0.137, Y_J.pinion: 0.54, Y_J.gear: 0.54}}

  - title: 26/26 teeth, spur
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 26}
      gear: {<<: *cut, teeth: 26}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.35, Y_J.gear: 0.35}}

  - title: 35/35 teeth, spur
    source: *tables
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 35}
      gear: {<<: *cut, teeth: 35}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.39, Y_J.gear: 0.39}}

  - title: 21/26 teeth, spur
    source: &slides Pancholi, Table 11-9
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 21}
      gear: {<<: *cut, teeth: 26}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.33, Y_J.gear: 0.35}}

  - title: 21/35 teeth, spur
    source: *slides
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 21}
      gear: {<<: *cut, teeth: 35}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.34, Y_J.gear: 0.37}}

  - title: 21/55 teeth, spur
    source: *slides
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 21}
      gear: {<<: *cut, teeth: 55}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.34, Y_J.gear: 0.40}}

  - title: 26/35 teeth, spur
    source: *slides
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 26}
      gear: {<<: *cut, teeth: 35}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.36, Y_J.gear: 0.38}}

  - title: 26/55 teeth, spur
    source: *slides
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 26}
      gear: {<<: *cut, teeth: 55}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.37, Y_J.gear: 0.41}}

  - title: 26/135 teeth, spur
    source: *slides
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {<<: *cut, teeth: 26}
      gear: {<<: *cut, teeth: 135}
      methods: [agma-2101]
    published: {agma-2101: {Y_J.pinion: 0.38, Y_J.gear: 0.44}}

  - title: Every step for a pinion of 21 teeth, cut by a cutter of 10000
    source: Separate calculation from the formulas of AGMA 908-B89
    tolerance: 0.001 %
    design:
      mesh: {module: 1 mm, face_width: 10 mm}
      pinion: {teeth: 21, tooth_thinning: 0.024 mm, tool: {addendum: 1.25, tip_radius: 0.25, teeth: 10000}}
      gear: {<<: *cut, teeth: 35}
      methods: [agma-2101]
    recomputed:
      agma-2101: {t_W.pinion: 0.410850, alpha_L.pinion: 0.322289 rad, r_L.pinion: 10.402359,
        alpha_F.pinion: 0.684419 rad, s_F.pinion: 1.878466, h_F.pinion: 1.026464, rho_F.pinion: 0.342685,
        K_f.pinion: 1.880724, Y_form.pinion: 0.631984, Y_J.pinion: 0.336032, Z_I: 0.091431}
